import type { Instant } from '../../time.ts';
import { t } from '../../wire/types.ts';
import { type EventFilter, eventsWhere, labelOf } from '../entities/event-filters.ts';
import { events, type StoredEvent } from '../entities/events.ts';
import type { Session } from '../session.ts';
import { at, epochSeconds, raw, type Sql, sql } from '../sql.ts';

function matching(filter: EventFilter): Sql {
  if (!filter.resource?.distinct) return eventsWhere(filter);
  return sql`events.id IN (SELECT id FROM (
    SELECT id, row_number() OVER (PARTITION BY resource_id ORDER BY occurred ${raw(filter.order)}) AS place
    FROM events WHERE ${eventsWhere(filter)}) AS ranked WHERE place = 1)`;
}

export function listEvents(
  session: Session,
  filter: EventFilter,
  page: { limit?: number; offset?: number },
): Promise<StoredEvent[]> {
  const order = raw(`events.occurred ${filter.order}, events.id ${filter.order}`);
  return session.list(events, matching(filter), { ...page, order });
}

export function countEvents(session: Session, filter: EventFilter): Promise<number> {
  return session.count(events, matching(filter));
}

/** Counts by event name or by resource. A resource goes by the name in its latest event. */
export function countEventsBy(
  session: Session,
  filter: EventFilter,
  subject: 'event' | 'resource',
) {
  const value = events.column(subject === 'event' ? 'event' : 'resource_id');
  const own = (label: string) => labelOf(events.column('resource'), label);
  const name = sql`coalesce(${own('prefect.resource.name')}, ${own('prefect.name')}, ${value})`;
  const label = subject === 'event' ? value : name;
  return session.query(
    sql`SELECT counted, label, count(*), min(occurred), max(occurred) FROM (
      SELECT ${value} AS counted, occurred,
        first_value(${label}) OVER (PARTITION BY ${value} ORDER BY occurred DESC) AS label
      FROM events WHERE ${eventsWhere(filter)}) AS named
    GROUP BY counted, label ORDER BY 3 DESC, label`,
    { value: t.string, label: t.string, count: t.int, start_time: t.instant, end_time: t.instant },
  );
}

/** Counts in spans of `seconds`, numbered from the one that begins at `start`. */
export function countEventsOverTime(
  session: Session,
  filter: EventFilter,
  start: Instant,
  seconds: number,
) {
  const elapsed = sql`${epochSeconds(events.column('occurred'))} - ${epochSeconds(at(start))}`;
  return session.query(
    sql`SELECT floor((${elapsed}) / ${seconds}), count(*) FROM events WHERE ${eventsWhere(filter)} GROUP BY 1`,
    { span: t.int, count: t.int },
  );
}
