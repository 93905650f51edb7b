import { addSeconds, type Instant } from '../../time.ts';
import { FINAL_TYPES, stateDetails, UNFINISHED_TYPES } from '../../wire/states.ts';
import { t } from '../../wire/types.ts';
import { deployments } from '../entities/deployments.ts';
import { inStates, type RunTable } from '../entities/runs.ts';
import type { Session } from '../session.ts';
import { at, epochSeconds, isIn, raw, type Sql, sql } from '../sql.ts';

// The conditions by which the background services find their work.

const isUnfinished = (table: RunTable) => inStates(table, UNFINISHED_TYPES);

export function lateRuns(dueBy: Instant): Sql {
  return sql`${inStates('flow_run', ['SCHEDULED'])} AND state_name = 'Scheduled'
    AND next_scheduled_start_time <= ${at(dueBy)}`;
}

export function stuckCancelling(since: Instant): Sql {
  return sql`${inStates('flow_run', ['CANCELLING'])} AND state_timestamp <= ${at(since)}`;
}

/** Unfinished task runs of the flow runs that were cancelled in the last day. */
export function tasksOfCancelledRuns(now: Instant): Sql {
  return sql`${isUnfinished('task_run')} AND EXISTS (SELECT 1 FROM flow_run
    WHERE flow_run.id = task_run.flow_run_id AND flow_run.state_type = 'CANCELLED'
      AND flow_run.end_time >= ${at(addSeconds(now, -86_400))})`;
}

/** Unfinished subflows of cancelled runs, apart from those whose own worker is stopping them. */
export const subflowsOfCancelledRuns = sql`${isUnfinished('flow_run')}
  AND NOT (flow_run.state_type = 'CANCELLING' AND flow_run.deployment_id IS NOT NULL)
  AND EXISTS (SELECT 1 FROM task_run JOIN flow_run AS parent ON parent.id = task_run.flow_run_id
    WHERE task_run.id = flow_run.parent_task_run_id AND parent.state_type = 'CANCELLED')`;

/** The state of every paused run. */
export function pausedRuns(session: Session) {
  return session.query(
    sql`SELECT state_id, state_details FROM flow_run
      JOIN flow_run_state AS state ON state.id = flow_run.state_id WHERE state_type = 'PAUSED'`,
    { state_id: t.uuid, details: stateDetails },
  );
}

export function silentWorkers(now: Instant, missedBeats: number, usualInterval: number): Sql {
  const silence = sql`${epochSeconds(at(now))} - ${epochSeconds(raw('last_heartbeat_time'))}`;
  const interval = sql`coalesce(heartbeat_interval_seconds, CAST(${usualInterval} AS REAL))`;
  return sql`status = 'ONLINE' AND ${silence} > ${interval} * ${missedBeats}`;
}

export const unstaffedPools = sql`status = 'READY' AND NOT EXISTS (SELECT 1 FROM worker
  WHERE worker.work_pool_id = work_pool.id AND worker.status = 'ONLINE')`;

export function unpolledQueues(since: Instant): Sql {
  return sql`status = 'READY' AND last_polled < ${at(since)}`;
}

export function unpolledDeployments(since: Instant): Sql {
  return sql`${unpolledQueues(since)} AND NOT EXISTS (SELECT 1 FROM work_queue
    WHERE work_queue.id = deployment.work_queue_id AND work_queue.last_polled >= ${at(since)})`;
}

/** The deployments of these queues that are not ready, or were last marked before `since`. */
export function unfreshDeployments(queueIds: string[], since: Instant): Sql {
  return sql`${isIn(deployments.column('work_queue_id'), queueIds)}
    AND (status != 'READY' OR last_polled IS NULL OR last_polled < ${at(since)})`;
}

export function unreservedTeardowns(poolId: string, now: Instant, mostDeliveries: number): Sql {
  return sql`work_pool_id = ${poolId} AND deliveries < ${mostDeliveries}
    AND (expiration IS NULL OR expiration <= ${at(now)})`;
}

export const createdBefore = (time: Instant): Sql => sql`created < ${at(time)}`;

/** Ended flow runs, apart from subflows: those lose their parent when it goes, and follow it. */
export function endedBefore(cutoff: Instant): Sql {
  return sql`end_time < ${at(cutoff)} AND ${inStates('flow_run', FINAL_TYPES)}
    AND parent_task_run_id IS NULL`;
}

/** Running flow runs that have sent heartbeats, but none since `time`. */
export function silentSince(time: Instant): Sql {
  const lastHeard = sql`SELECT received FROM events
    WHERE event = 'prefect.flow-run.heartbeat'
      AND resource_id = 'prefect.flow-run.' || CAST(flow_run.id AS text)
    ORDER BY occurred DESC LIMIT 1`;
  return sql`state_type = 'RUNNING' AND state_timestamp < ${at(time)}
    AND (${lastHeard}) < ${at(time)}`;
}
