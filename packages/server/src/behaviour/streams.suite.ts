import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { createApp } from '../index.ts';
import { answer, gate } from './probes.fixture.ts';

const textOf = ({ value }) => Buffer.from(value).toString();

export function streamsSuite({ start }) {
  it.each([
    ['a generator', (c, parts) => c.send(parts)],
    ['a web stream', (c, parts) => c.send(ReadableStream.from(parts))],
    ['a Node stream', (c, parts) => c.send(Readable.from(parts))],
    ['a Response', (_, parts) => new Response(ReadableStream.from(parts))],
  ])('sends each part of %s as it comes', async (_, send) => {
    const second = gate();
    async function* parts() {
      yield Buffer.from('first');
      yield Buffer.alloc(0);
      await second.opened;
      yield Buffer.from('second');
    }
    const request = await start(createApp().get('/', (c) => send(c, parts())));
    const reader = (await request('/')).body.getReader();
    expect(textOf(await reader.read())).toBe('first');
    second.open();
    let rest = '';
    for (let read = await reader.read(); !read.done; read = await reader.read())
      rest += textOf(read);
    expect(rest).toBe('second');
  });

  it('sends the status before a stream has anything to say', async () => {
    const request = await start(
      createApp().get('/', (c) => c.send(new ReadableStream(), { status: 202 })),
    );
    expect((await request('/')).status).toBe(202);
  });

  it('echoes a body as it arrives', async () => {
    const request = await start(
      createApp({ maxBodySize: 1e7 }).post('/', (c) => c.send(c.readStream())),
    );
    const body = 'abcdefg'.repeat(100_000);
    expect((await (await request('/', { method: 'POST', body })).text()) === body).toBe(true);
  });

  it('aborts, cancels the source and cleans up when the client leaves a stream', async () => {
    const events = [];
    const app = createApp().get('/', (c) => {
      c.signal.addEventListener('abort', () => events.push('abort'));
      c.defer(() => events.push('clean-up'));
      return c.send(
        new ReadableStream({ start: (to) => to.enqueue('x'), cancel: () => events.push('cancel') }),
      );
    });
    const reader = (await (await start(app))('/')).body.getReader();
    await reader.read();
    await reader.cancel();
    await expect.poll(() => events.toSorted()).toEqual(['abort', 'cancel', 'clean-up']);
  });

  it('aborts when the client leaves before the reply, and does not report that', async () => {
    const [started, cleaned] = [gate(), gate()];
    const reported = [];
    const app = createApp({ reportError: (error) => reported.push(error) }).get('/', async (c) => {
      c.defer(cleaned.open);
      await new Promise((resolve) => {
        c.signal.addEventListener('abort', resolve);
        started.open();
      });
      c.signal.throwIfAborted();
    });
    const client = new AbortController();
    const pending = (await start(app))('/', { signal: client.signal }).catch(() => {});
    await started.opened;
    client.abort();
    await Promise.all([pending, cleaned.opened]);
    expect(reported).toEqual([]);
  });

  it('breaks the reply off when its stream fails, and reports why', async () => {
    const reported = [];
    async function* parts() {
      yield 'so far';
      throw new Error('source failed');
    }
    const request = await start(
      createApp({ reportError: ({ message }) => reported.push(message) }).get('/', (c) =>
        c.send(parts()),
      ),
    );
    await expect(answer(request('/'))).rejects.toThrow();
    expect(reported).toEqual(['source failed']);
  });

  it.each([
    ['for HEAD', 'HEAD', (_, next) => next()],
    ['when middleware replaces it', 'GET', async (c, next) => (await next()) && c.empty()],
  ])('releases a stream that is not sent %s', async (_, method, middleware) => {
    const source = new Readable({ read() {} });
    const request = await start(
      createApp()
        .use(middleware)
        .get('/', (c) => c.send(source)),
    );
    await request('/', { method });
    await expect.poll(() => source.destroyed).toBe(true);
  });

  it('runs every clean-up, last first, even when the handler and one of them throw', async () => {
    const events = [];
    const app = createApp({ reportError: ({ message }) => events.push(message) }).get('/', (c) => {
      c.defer(() => events.push('first'));
      c.defer(async () => Promise.reject(new Error('second failed')));
      throw new Error('handler failed');
    });
    await (await start(app))('/');
    await expect.poll(() => events).toEqual(['handler failed', 'second failed', 'first']);
  });

  it('replies without waiting for later work, whose signal stays quiet and whose failure is reported', async () => {
    const work = gate();
    const reported = [];
    const app = createApp({ reportError: ({ message }) => reported.push(message) }).get(
      '/',
      (c) => {
        const { signal } = c;
        c.waitUntil(
          work.opened.then(() => Promise.reject(new Error(`aborted: ${signal.aborted}`))),
        );
        return c.text('accepted');
      },
    );
    expect(await answer((await start(app))('/'))).toEqual([200, 'accepted']);
    work.open();
    await expect.poll(() => reported).toEqual(['aborted: false']);
  });
}
