import { expect, it, vi } from 'vitest';
import { createApp } from '../index.ts';
import { eventStream } from '../realtime/sse/index.ts';
import { createTopics } from '../realtime/topics/index.ts';
import { gate } from './probes.fixture.ts';

async function readUntil(response, ending) {
  let text = '';
  for await (const piece of response.body.pipeThrough(new TextDecoderStream())) {
    text += piece;
    if (text.includes(ending)) break;
  }
  return text;
}

export function eventsSuite(host) {
  async function start(produce, options) {
    const errors = [];
    const app = createApp({ reportError: (error) => errors.push(error) });
    const request = await host.start(app.get('/', (c) => eventStream(c, produce, options)));
    return { open: (init) => request('/', init), errors };
  }

  it('sends events, and ends when the producer returns', async () => {
    const { open } = await start(
      async (stream) => {
        await stream.send('grüß 🌊');
        await stream.send('', { event: 'tick', id: '7' });
      },
      { retry: 250 },
    );
    const response = await open();
    expect(response.headers.get('content-type')).toBe('text/event-stream; charset=utf-8');
    expect(response.headers.get('cache-control')).toBe('no-cache, no-transform');
    expect(await response.text()).toBe(
      'retry: 250\n\ndata: grüß 🌊\n\nevent: tick\nid: 7\ndata: \n\n',
    );
  });

  it('writes an endless retry in digits', async () => {
    const { open } = await start(() => {}, { retry: Infinity });
    expect(await (await open()).text()).toMatch(/^retry: \d{10}\n\n$/);
  });

  it.each([
    [100, true],
    [99, false],
  ])('with 100 bytes waiting and room for %i, stays open: %s', async (maxBuffered, isOpen) => {
    const stayed = gate();
    const produce = (stream) => {
      // The opening comment takes 3 bytes, and an event 8 beside its data.
      stream.send('x'.repeat(89));
      stream.send('next');
      stayed.open(!stream.signal.aborted);
    };
    await (await (await start(produce, { maxBuffered })).open()).text();
    expect(await stayed.opened).toBe(isOpen);
  });

  it('keeps line breaks in data from starting fields', async () => {
    const { open } = await start((stream) => stream.send(' a\r\n\nevent: x\rid: y\n'));
    expect(await (await open()).text()).toBe(
      ':\n\ndata:  a\ndata: \ndata: event: x\ndata: id: y\ndata: \n\n',
    );
  });

  it.each([{ id: '1\ndata: x' }, { event: 'a\rb' }, { id: 'a\0' }, { id: 'a\x1f' }])(
    'refuses %j',
    async (bad) => {
      const { open, errors } = await start((stream) => stream.send('x', bad));
      expect(await (await open()).text()).toBe(':\n\n');
      expect(errors).toMatchObject([{ code: 'INVALID_EVENT' }]);
    },
  );

  it('reads Last-Event-ID as UTF-8', async () => {
    const { open } = await start((stream) => stream.send(`${stream.lastEventId}`));
    const id = String.fromCharCode(...new TextEncoder().encode('é-€'));
    expect(await (await open({ headers: { 'last-event-id': id } })).text()).toContain('data: é-€');
    expect(await (await open()).text()).toContain('data: undefined');
  });

  it.each([
    [undefined, 'id: 41\n\n'],
    [250, 'retry: 250\nid: 41\n\n'],
  ])("keeps a reconnecting client's id, with a retry of %s", async (retry, opening) => {
    const { open } = await start((stream) => stream.send('x'), { retry });
    const response = await open({ headers: { 'last-event-id': '41' } });
    expect(await response.text()).toBe(`${opening}data: x\n\n`);
  });

  it('sends comments while nothing happens', async () => {
    const { open } = await start((stream) => stream.closed, { keepAlive: 5 });
    expect(await readUntil(await open(), ':\n\n'.repeat(4))).toMatch(/^(:\n\n)+$/);
  });

  it('aborts once, settles a pending write and runs finally when the client leaves', async () => {
    const [stuck, done] = [gate(), gate()];
    const onAbort = vi.fn();
    const { open, errors } = await start(async (stream) => {
      stream.signal.addEventListener('abort', onAbort);
      let isSent = true;
      try {
        while (isSent) {
          const timer = setTimeout(stuck.open, 100);
          isSent = await stream.send('x'.repeat(65_536));
          clearTimeout(timer);
        }
      } finally {
        done.open(isSent);
      }
    });
    const leaving = new AbortController();
    const response = await open({ signal: leaving.signal });
    await response.body.getReader().read();
    await stuck.opened;
    leaving.abort();
    expect(await done.opened).toBe(false);
    expect(onAbort).toHaveBeenCalledOnce();
    expect(errors).toEqual([]);
  });

  it('does not start the producer for HEAD', async () => {
    const produce = vi.fn();
    const { open } = await start(produce);
    expect((await open({ method: 'HEAD' })).status).toBe(200);
    expect(produce).not.toHaveBeenCalled();
  });

  it('follows a topic until the client leaves', async () => {
    const topics = createTopics();
    const { open } = await start((stream) => topics.subscribe('a', stream) && stream.closed);
    const reading = readUntil(await open(), 'AP8=\n\n');
    await expect.poll(() => topics.count('a')).toBe(1);
    topics.publish('a', 'one\ntwo', { event: 'note', id: '1' });
    topics.publish('a', Uint8Array.of(0, 255));
    expect(await reading).toBe(':\n\nevent: note\nid: 1\ndata: one\ndata: two\n\ndata: AP8=\n\n');
    await expect.poll(() => topics.count('a')).toBe(0);
  });

  it('drops a subscriber that does not read', async () => {
    const topics = createTopics();
    const { open } = await start((stream) => topics.subscribe('a', stream) && stream.closed, {
      maxBuffered: 200_000,
    });
    const reader = (await open()).body.getReader();
    await reader.read();
    for (let sent = 0; sent < 2000 && topics.count('a') > 0; sent++) {
      topics.publish('a', 'x'.repeat(65_536));
      await new Promise((resolve) => setTimeout(resolve));
    }
    expect(topics.count('a')).toBe(0);
    await reader.cancel();
  });
}
