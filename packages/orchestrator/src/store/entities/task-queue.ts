import { t } from '../../wire/types.ts';
import { defineEntity, type RowOf } from '../entity.ts';

/** Our own table: the background task runs that wait for a task worker, or that one has taken. */
export const queuedTasks = defineEntity('skerry_task_queue', {
  task_run_id: t.uuid,
  task_key: t.string,
  /** Until then, one worker is being offered the run. */
  offered_until: t.instant.nullable(),
  is_taken: t.boolean.default(false),
});

export type QueuedTask = RowOf<typeof queuedTasks>;
