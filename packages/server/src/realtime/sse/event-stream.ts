import type { BaseContext } from '../../context/context.ts';
import type { RequestContext } from '../../context/request-context.ts';
import { checkLimit } from '../../errors.ts';
import { toBytes } from '../../http/body-stream.ts';
import { asUtf8 } from '../../http/header-text.ts';
import type { Reply } from '../../http/reply.ts';
import { after, LONGEST_WAIT, resolveNumbers } from '../../numeric-options.ts';
import { COMMENT, formatOpening } from './event-format.ts';
import { type EventStream, OpenStream } from './open-stream.ts';
import { Outbox } from './outbox.ts';

/** Sizes are in bytes and times in milliseconds. */
export interface EventStreamOptions {
  /** How often a comment is sent, so that proxies keep the connection. Default: 15 s. */
  keepAlive?: number;
  /** A client is dropped when an event is due and more than this still waits for it. Default: 4 MiB. */
  maxBuffered?: number;
  /** How long the client should wait before it reconnects. Default: the client's own choice. */
  retry?: number;
  /** The server is stopping. The stream closes once this is done. */
  shutdown?(stream: EventStream): unknown;
}

const DEFAULTS = { keepAlive: 15_000, maxBuffered: 4 * 1024 * 1024 };

/** The last two keep compressors and proxies from holding events back. */
const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-cache, no-transform',
  'x-accel-buffering': 'no',
};

/**
 * Answers with server-sent events. `produce` starts when the reply does, and the stream ends when
 * it returns. If it throws, that is reported and the stream ends too.
 */
export function eventStream(
  context: BaseContext<unknown, unknown>,
  produce: (stream: EventStream) => unknown,
  { retry, shutdown, ...numbers }: EventStreamOptions = {},
): Reply {
  const c = context as RequestContext;
  const { keepAlive, maxBuffered } = resolveNumbers(DEFAULTS, numbers);
  // Clients ignore a wait that is not all digits.
  const wait = retry === undefined ? retry : Math.min(checkLimit('retry', retry), LONGEST_WAIT);
  const outbox = new Outbox();
  const lastEventId = asUtf8(c.header('last-event-id') ?? '') || undefined;
  const stream = new OpenStream(outbox, lastEventId, maxBuffered);

  async function closeAfter(step: EventStreamOptions['shutdown']): Promise<void> {
    try {
      await step?.(stream);
    } catch (error) {
      const isAbort = stream.signal.aborted && (error as Error | undefined)?.name === 'AbortError';
      if (!isAbort) c.report(error);
    }
    stream.close();
  }

  function start(): void {
    const { closing } = c.incoming.host;
    const shutDown = (): void => c.waitUntil(closeAfter(shutdown));
    const beat = (): void => {
      if (outbox.size === 0) outbox.push(toBytes(COMMENT));
      timer = after(keepAlive, beat);
    };
    let timer = after(keepAlive, beat);
    stream.signal.addEventListener('abort', () => {
      clearTimeout(timer);
      closing?.removeEventListener('abort', shutDown);
    });
    closing?.addEventListener('abort', shutDown);
    // Some hosts send no headers until the body begins.
    outbox.push(toBytes(formatOpening(wait, lastEventId)));
    c.waitUntil(closeAfter(produce));
    if (closing?.aborted && !stream.signal.aborted) shutDown();
  }

  let isStarted = false;
  // Not a generator, which could not be stopped while it waits for the next event.
  const body: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => body,
    async next() {
      if (!isStarted && !stream.signal.aborted) start();
      isStarted = true;
      const value = await outbox.take();
      return value ? { done: false, value } : { done: true, value };
    },
    async return() {
      stream.drop();
      return { done: true, value: undefined };
    },
  };
  return c.send(body, { headers: HEADERS });
}
