import type { Instant } from '../../time.ts';
import { inStates } from '../entities/runs.ts';
import { queuedTasks } from '../entities/task-queue.ts';
import { at, isIn, jsonText, raw, sql } from '../sql.ts';
import type { Transaction } from '../transaction.ts';

/** Locks the oldest run under a key that no worker has, or is being offered. */
export function nextInLine(tx: Transaction, taskKey: string, now: Instant) {
  const isFree = sql`task_key = ${taskKey} AND NOT is_taken
    AND (offered_until IS NULL OR offered_until < ${at(now)})`;
  return tx.find(queuedTasks, isFree, { order: queuedTasks.column('created'), lock: 'skip' });
}

/** Queues the waiting runs that the Python server left, which kept its queue in memory. */
export function adoptWaitingTasks(tx: Transaction, taskKeys: string[]): Promise<number> {
  const deferred = jsonText(raw('state.state_details'), 'deferred');
  // A run that has begun and is scheduled again is waiting, inside its worker, to retry.
  return tx.execute(sql`INSERT INTO skerry_task_queue (task_run_id, task_key, created)
    SELECT task_run.id, task_run.task_key, task_run.created
    FROM task_run JOIN task_run_state AS state ON state.id = task_run.state_id
    WHERE ${inStates('task_run', ['SCHEDULED'])} AND ${isIn(raw('task_run.task_key'), taskKeys)}
      AND task_run.run_count = 0 AND CAST(${deferred} AS text) IN ('true', '1')
    ON CONFLICT DO NOTHING`);
}

/** Forgets the runs that no longer wait. Until then, its row keeps a taken one from adoption. */
export function forgetStartedTasks(tx: Transaction): Promise<number> {
  return tx.execute(sql`DELETE FROM skerry_task_queue WHERE NOT EXISTS (SELECT 1 FROM task_run
    WHERE task_run.id = skerry_task_queue.task_run_id AND task_run.state_type = 'SCHEDULED')`);
}
