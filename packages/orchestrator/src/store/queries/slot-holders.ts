import type { StateType } from '../../wire/states.ts';
import { flowRuns, inStates } from '../entities/runs.ts';
import type { WorkQueue } from '../entities/work-pools.ts';
import { holds } from '../filters.ts';
import type { Session } from '../session.ts';
import { and, isIn, type Sql, sql } from '../sql.ts';

/** The states in which a run counts against the limits of its pool and queue. */
export const ACTIVE_TYPES: StateType[] = ['PENDING', 'RUNNING'];
/** The routes that predate pools count a run until its cancellation is over. */
export const ACTIVE_OR_CANCELLING: StateType[] = [...ACTIVE_TYPES, 'CANCELLING'];

/** How many runs each of these queues has in these states. A queue with none is left out. */
export async function countByQueue(session: Session, queueIds: string[], types: StateType[]) {
  if (queueIds.length === 0) return new Map<string | null, number>();
  const where = and(isIn(flowRuns.column('work_queue_id'), queueIds), inStates('flow_run', types));
  return session.countBy(flowRuns, 'work_queue_id', where);
}

/** The runs of a queue from before pools, which picks them by tags and deployments. */
export function pickedBy(filter: NonNullable<WorkQueue['filter']>): Sql {
  const { tags, deployment_ids: ids } = filter;
  return and(
    sql`flow_run.deployment_id IS NOT NULL`,
    ids && isIn(flowRuns.column('deployment_id'), ids),
    tags?.length ? holds(flowRuns.column('tags'), 'all', tags) : undefined,
  );
}

/** The runs that belong to a queue by its id, or that have only its name. */
export function heldIn({ id, name }: WorkQueue): Sql {
  return and(
    inStates('flow_run', ACTIVE_OR_CANCELLING),
    sql`(work_queue_id = ${id} OR (work_queue_id IS NULL AND work_queue_name = ${name}))`,
  );
}

export function activeIn({ id }: WorkQueue): Sql {
  return and(inStates('flow_run', ACTIVE_TYPES), sql`work_queue_id = ${id}`);
}

export function lateIn(queueId: string): Sql {
  return and(inStates('flow_run', ['Late'], 'name'), sql`work_queue_id = ${queueId}`);
}
