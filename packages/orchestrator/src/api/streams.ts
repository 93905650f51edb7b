import type { Socket } from '@skerry/server/websocket';
import type { Context } from '../context.ts';
import { eventType, presentEvent } from '../events/event.ts';
import type { EventNews } from '../events/feed.ts';
import { Following } from '../events/following.ts';
import { Intake } from '../events/intake.ts';
import type { JsonObject } from '../json.ts';
import { type EventFilter, eventFilter, withSpan } from '../store/entities/event-filters.ts';
import { logFilter, logSorts, logs } from '../store/entities/logs.ts';
import { listEvents } from '../store/queries/events.ts';
import { and, isIn, type Sql } from '../store/sql.ts';
import { addSeconds } from '../time.ts';
import type { Fault, Infer, Type } from '../wire/types.ts';
import type { Api } from './api.ts';
import { alongside, PROTOCOL_ERROR, sendJson, socketRoute } from './sockets.ts';

const BACKFILL_PAGE = 250;

const describe = ([fault]: Fault[]): string => `${fault?.loc.join('.')}: ${fault?.msg}`;
const onGap = (socket: Socket) => () =>
  socket.close(1013, 'Event stream gap. Reconnect to replay.');

function takeEventsIn(api: Api): void {
  const { context } = api;
  const type = eventType(context.settings);
  socketRoute(api, '/events/in', (socket, c) => {
    const intake = new Intake(context);
    let watched: Promise<void> | undefined;
    return {
      message(message) {
        const faults: Fault[] = [];
        const event = type.read(message, faults);
        if (faults.length > 0)
          return context.log.warn(`An event was dropped: ${describe(faults)}.`);
        const hasRoom = intake.add(event);
        if (watched !== intake.stored) alongside(api, c, socket, intake.stored);
        watched = intake.stored;
        return hasRoom || intake.stored;
      },
      // A client forgets the events that it sent before a ping once the pong comes.
      ping: () => intake.stored,
    };
  });
}

/** Spares the database the events that the usual filters rule out by name. */
function mayMatch({ event: wanted }: EventFilter, { event: name }: EventNews): boolean {
  const { name: names, prefix } = wanted ?? {};
  return (
    (!names?.length || names.includes(name)) &&
    (!prefix?.length || prefix.some((start) => name.startsWith(start)))
  );
}

async function sendEvents(
  context: Context,
  socket: Socket,
  asked: Infer<typeof eventFilter>,
  { backfill }: JsonObject,
): Promise<void> {
  const { store, clock, settings, feeds } = context;
  const spanned = withSpan(asked, clock.now());
  const earliest = addSeconds(clock.now(), -settings.eventsMaximumWebsocketBackfill);
  const { since, until } = spanned.occurred;
  const isTooEarly = since < earliest;
  const filter: EventFilter = {
    ...spanned,
    order: 'ASC',
    occurred: { since: isTooEarly ? earliest : since, until },
  };
  const wants = (event: EventNews) =>
    mayMatch(filter, event) && (!filter.id.id?.length || filter.id.id.includes(event.id));
  const live = new Following(feeds.events, socket.signal, { wants, onOverflow: onGap(socket) });
  const leave = feeds.gaps.subscribe(onGap(socket));
  if (socket.signal.aborted) leave();
  socket.signal.addEventListener('abort', leave);

  // An event that arrives during the backfill may be in both, and may shift the pages.
  const backfilled = new Set<string>();
  for (let offset = 0; backfill !== false && socket.isOpen; offset += BACKFILL_PAGE) {
    const page = await listEvents(store, filter, { limit: BACKFILL_PAGE, offset });
    for (const event of page.filter(({ id }) => !backfilled.has(id))) {
      backfilled.add(event.id);
      await sendJson(socket, { type: 'event', event: presentEvent(event) });
    }
    if (page.length < BACKFILL_PAGE) break;
  }
  const resource = filter.resource && { ...filter.resource, distinct: false };
  for await (const id of live.batches()) {
    for (const event of await listEvents(store, { ...filter, resource, id: { id } }, {})) {
      if (!backfilled.delete(event.id))
        await sendJson(socket, { type: 'event', event: presentEvent(event) });
    }
  }
}

async function sendLogs(
  { store, feeds }: Context,
  socket: Socket,
  filter: Sql | null,
): Promise<void> {
  const live = new Following(feeds.logs, socket.signal, {
    wants: () => true,
    onOverflow: onGap(socket),
  });
  for await (const ids of live.batches()) {
    const where = and(isIn(logs.column('id'), ids), filter);
    for (const log of await store.list(logs, where, { order: logSorts.TIMESTAMP_ASC })) {
      await sendJson(socket, { type: 'log', log });
    }
  }
}

/** A socket whose first message is a filter, and which is then sent what passes it. */
function filteredStream<Filter>(
  api: Api,
  pattern: string,
  type: Type<Filter>,
  send: (context: Context, socket: Socket, filter: Filter, message: JsonObject) => Promise<void>,
): void {
  socketRoute(api, pattern, (socket, c) => {
    let hasBegun = false;
    return {
      message(message) {
        if (hasBegun) return;
        hasBegun = true;
        if (message.type !== 'filter')
          return socket.close(PROTOCOL_ERROR, "Expected 'filter' message");
        const faults: Fault[] = [];
        const filter = type.read(message.filter, faults);
        if (faults.length > 0)
          return socket.close(PROTOCOL_ERROR, `Invalid filter: ${describe(faults)}`);
        alongside(api, c, socket, send(api.context, socket, filter, message));
      },
    };
  });
}

export function streamRoutes(api: Api): void {
  takeEventsIn(api);
  filteredStream(api, '/events/out', eventFilter, sendEvents);
  filteredStream(api, '/logs/out', logFilter, sendLogs);
}
