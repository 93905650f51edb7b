import type { Context } from '../context.ts';
import { queuedTasks } from '../store/entities/task-queue.ts';
import type { Transaction } from '../store/transaction.ts';

/** Puts a background task run at the end of its line, and wakes the workers on every server. */
export function enqueueTask(
  { feeds }: Context,
  tx: Transaction,
  { id: task_run_id, task_key }: { id: string; task_key: string },
): void {
  // A new row, so that a late answer to an earlier offer does not settle this one.
  tx.include(tx.delete(queuedTasks, { task_run_id }));
  tx.include(tx.insertMany(queuedTasks, [{ task_run_id, task_key }], { skipConflicts: true }));
  tx.afterCommit(() => feeds.taskKeys.publish(task_key));
}
