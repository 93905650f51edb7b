import type { EventFilter } from '../store/entities/event-filters.ts';
import { countEventsOverTime } from '../store/queries/events.ts';
import type { Session } from '../store/session.ts';
import { fromMicros, type Instant, toMicros } from '../time.ts';
import { refuse } from '../wire/api-error.ts';

export const UNIT_SECONDS = { week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };

/** Spans are laid out from this Monday, so that weeks begin on one. */
const PIVOT = Date.UTC(2024, 3, 1) * 1000;
const MAX_SPANS = 1000;

export interface Spans {
  unit: keyof typeof UNIT_SECONDS;
  interval: number;
}

/** The number of events in each span of the filter's time, empty spans included. */
export async function countOverTime(
  session: Session,
  filter: EventFilter,
  { unit, interval }: Spans,
  now: Instant,
) {
  const unitLength = UNIT_SECONDS[unit] * 1e6;
  const length = Math.round(unitLength * interval);
  const [since, until] = [toMicros(filter.occurred.since), toMicros(filter.occurred.until)];
  const needed = Math.ceil((until - since) / length);
  if (needed > MAX_SPANS) {
    refuse(
      422,
      `The given interval would create ${needed} buckets, which is too many. Please increase ` +
        `the interval or reduce the time range to produce ${MAX_SPANS} buckets or fewer.`,
    );
  }
  const roundDown = (micros: number, step: number) =>
    PIVOT + Math.floor((micros - PIVOT) / step) * step;
  const first = roundDown(since, length);
  const end =
    filter.occurred.until > now ? roundDown(toMicros(now), unitLength) + unitLength : until;
  const found = await countEventsOverTime(session, filter, fromMicros(first), length / 1e6);
  const counts = new Map(found.map(({ span, count }) => [span, count]));
  return Array.from({ length: Math.ceil((end - first) / length) }, (_, span) => {
    const start_time = fromMicros(first + span * length);
    return {
      value: String(span),
      label: start_time.replace(/(\.0+)?Z/, '+00:00'),
      count: counts.get(span) ?? 0,
      start_time,
      end_time: fromMicros(first + (span + 1) * length - 1),
    };
  });
}
