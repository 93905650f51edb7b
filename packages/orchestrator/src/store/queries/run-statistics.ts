import { type Instant, toMicros } from '../../time.ts';
import { FINAL_TYPES, stateType } from '../../wire/states.ts';
import { t } from '../../wire/types.ts';
import { deployments } from '../entities/deployments.ts';
import { isSubflowTask } from '../entities/run-filters.ts';
import { lateSeconds, type RunTable, runSeconds, taskRuns } from '../entities/runs.ts';
import type { Session } from '../session.ts';
import { and, at, byDialect, epochSeconds, isIn, raw, type Sql, sql } from '../sql.ts';

export interface Buckets {
  start: Instant;
  end: Instant;
  seconds: number;
}

/** The number of the bucket in which a time falls, from 0. */
function bucketOf(time: Sql, { start, seconds }: Buckets): Sql {
  const width = sql`CAST(${seconds} AS DOUBLE PRECISION)`;
  const elapsed = byDialect({
    sqlite: sql`round(${epochSeconds(time)} - ${toMicros(start) / 1e6}, 3)`,
    postgres: sql`date_part('epoch', ${time} - CAST(${at(start)} AS timestamptz))`,
  });
  return sql`floor(${elapsed} / ${width})`;
}

/** Counts and total times of the runs that were due in each bucket, by state. */
export function runHistory(
  session: Session,
  table: RunTable,
  where: Sql,
  buckets: Buckets,
  now: Instant,
) {
  const due = raw(`${table}.expected_start_time`);
  const within = sql`${due} >= ${at(buckets.start)} AND ${due} < ${at(buckets.end)}`;
  return session.query(
    sql`SELECT ${bucketOf(due, buckets)}, state_type, state_name, count(*),
        sum(${runSeconds(table, now)}), sum(${lateSeconds(table, now)})
      FROM ${raw(table)} WHERE ${and(within, where)} GROUP BY 1, 2, 3 ORDER BY 1, 2, 3`,
    {
      bucket: t.int,
      state_type: stateType,
      state_name: t.string,
      count_runs: t.int,
      sum_estimated_run_time: t.float,
      sum_estimated_lateness: t.float,
    },
  );
}

export async function averageLateness(session: Session, where: Sql, now: Instant) {
  const [row] = await session.query(
    sql`SELECT avg(${lateSeconds('flow_run', now)}) FROM flow_run WHERE ${where}`,
    { seconds: t.float.nullable() },
  );
  return row?.seconds ?? null;
}

/** How many of the task runs that started in each bucket ended in each way. */
export function endedTaskRuns(session: Session, where: Sql, buckets: Buckets) {
  const bucket = bucketOf(raw('task_run.start_time'), buckets);
  const hasEnded = isIn(raw('task_run.state_type'), FINAL_TYPES);
  return session.query(
    sql`SELECT ${bucket}, state_type, count(*) FROM task_run WHERE ${and(hasEnded, where)} GROUP BY 1, 2`,
    { bucket: t.int, type: stateType, count: t.int },
  );
}

const withZeros = (ids: string[], counts: Map<string | null, number>) =>
  Object.fromEntries(ids.map((id) => [id, counts.get(id) ?? 0]));

export async function taskRunsByFlowRun(session: Session, ids: string[]) {
  const where = and(isIn(taskRuns.column('flow_run_id'), ids), sql`NOT ${isSubflowTask}`);
  return withZeros(ids, await session.countBy(taskRuns, 'flow_run_id', where));
}

export async function deploymentsByFlow(session: Session, ids: string[]) {
  return withZeros(ids, await session.countBy(deployments, 'flow_id', { flow_id: ids }));
}

/** The scheduled run that is due first, for each of these flows that has one. */
export function nextRunsOfFlows(session: Session, ids: string[]) {
  return session.query(
    sql`SELECT id, flow_id, name, state_name, state_type, next_scheduled_start_time
      FROM (SELECT *, row_number() OVER (PARTITION BY flow_id ORDER BY next_scheduled_start_time) AS place
        FROM flow_run WHERE state_type = 'SCHEDULED' AND next_scheduled_start_time IS NOT NULL) AS ranked
      WHERE place = 1 AND ${isIn(raw('flow_id'), ids)}`,
    {
      id: t.uuid,
      flow_id: t.uuid,
      name: t.string,
      state_name: t.string,
      state_type: stateType,
      next_scheduled_start_time: t.instant,
    },
  );
}
