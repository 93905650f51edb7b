import type { Context as RequestContext } from '@skerry/server';
import { countOverTime, type Spans, UNIT_SECONDS } from '../events/counting.ts';
import { eventType, presentEvent } from '../events/event.ts';
import { receiveEvents } from '../events/receive.ts';
import { eventFilter, withSpan } from '../store/entities/event-filters.ts';
import { countEvents, countEventsBy, listEvents } from '../store/queries/events.ts';
import { refuse } from '../wire/api-error.ts';
import { type Fault, type Infer, t } from '../wire/types.ts';
import type { Api } from './api.ts';
import { originOf } from './origin.ts';
import { filterBody } from './query-routes.ts';

const PAGE_SIZE = 50;

const pageSize = t.int.min(0).max(PAGE_SIZE).default(PAGE_SIZE);

/** What a page token holds. It grants nothing that a filter does not, so it is not signed. */
const place = t.object({
  filter: eventFilter,
  total: t.int,
  limit: pageSize,
  offset: t.int.min(0),
});

function readToken(token: string): Infer<typeof place> {
  const faults: Fault[] = [];
  try {
    const read = place.read(JSON.parse(Buffer.from(token, 'base64url').toString()), faults);
    if (faults.length === 0) return read;
  } catch {
    // Refused below.
  }
  return refuse(403, 'Forbidden');
}

export function eventRoutes(api: Api): void {
  const { context } = api;
  const { store, clock } = context;

  async function page(c: RequestContext, { filter, total, limit, offset }: Infer<typeof place>) {
    const found = await listEvents(store, withSpan(filter, clock.now()), { limit, offset });
    const next = JSON.stringify({ filter, total, limit, offset: offset + limit });
    const link = `${originOf(c)}${api.base}/events/filter/next?page-token=${Buffer.from(next).toString('base64url')}`;
    return {
      events: found.map(presentEvent),
      total,
      next_page: offset + limit < total ? link : null,
    };
  }

  api.post('/events', { body: t.list(eventType(context.settings)) }, ({ body }) =>
    receiveEvents(context, body),
  );

  const search = filterBody({ filter: t.withDefaults(eventFilter), limit: pageSize });
  api.post('/events/filter', { body: search }, async ({ body, c }) => {
    const filter = withSpan(body.filter, clock.now());
    return page(c, {
      filter,
      total: await countEvents(store, filter),
      limit: body.limit,
      offset: 0,
    });
  });

  api.get('/events/filter/next', { query: { 'page-token': t.string } }, ({ query, c }) =>
    page(c, readToken(query['page-token'])),
  );

  const counting = {
    params: { countable: t.oneOf(['day', 'time', 'event', 'resource']) },
    body: filterBody({
      filter: eventFilter,
      time_unit: t.oneOf(Object.keys(UNIT_SECONDS) as Spans['unit'][]).default('day'),
      time_interval: t.float.min(0.01).default(1),
    }),
  };
  api.post('/events/count-by/{countable}', counting, ({ params: { countable }, body }) => {
    const now = clock.now();
    const filter = withSpan(body.filter, now);
    if (countable === 'event' || countable === 'resource')
      return countEventsBy(store, filter, countable);
    const spans: Spans =
      countable === 'day'
        ? { unit: 'day', interval: 1 }
        : { unit: body.time_unit, interval: body.time_interval };
    return countOverTime(store, filter, spans, now);
  });
}
