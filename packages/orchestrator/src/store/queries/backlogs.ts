import { t } from '../../wire/types.ts';
import type { Session } from '../session.ts';
import { sql } from '../sql.ts';

/** How much waits in each of our own queues. */
export function countBacklogs(session: Session) {
  const query = sql`SELECT 'task_runs', count(*) FROM skerry_task_queue WHERE NOT is_taken
    UNION ALL SELECT 'triggers', count(*) FROM skerry_event_queue WHERE waits_for IS NULL
    UNION ALL SELECT 'actions', count(*) FROM skerry_action`;
  return session.query(query, { queue: t.string, count: t.int });
}
