import { once } from 'node:events';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { gate } from '../../behaviour/probes.fixture.ts';
import { createApp, HttpError } from '../../index.ts';
import { serve } from '../index.ts';
import { webSocket } from './index.ts';
import { connect } from './peer.fixture.ts';

const echo = () => ({ message: (socket, data) => socket.send(data) });

describe.each(['skerry', 'node'])('WebSocket routes on the %s engine', (engine) => {
  async function start(handler, middleware) {
    const errors = [];
    const app = createApp({ reportError: (error) => errors.push(error) });
    if (middleware) app.use(middleware);
    app.get('/:room?', handler);
    const server = await serve(app, { port: 0, host: '127.0.0.1', engine });
    onTestFinished(() => server.close({ timeout: 0 }));
    return { server, url: server.url, errors };
  }

  it('carries text and bytes both ways, between open and close', async () => {
    const closed = gate();
    const { url } = await start(
      webSocket((c) => ({
        ...echo(),
        open: (socket) => socket.send(c.params.room),
        close: (socket, info) => closed.open([info, socket.signal.aborted, socket.send('late')]),
      })),
    );
    const peer = await connect(`${url}/lobby`);
    peer.ws.send('grüß 🌊');
    peer.ws.send(Buffer.of(0, 255));
    expect(await peer.next()).toBe('lobby');
    expect(await peer.next()).toBe('grüß 🌊');
    expect(await peer.next()).toEqual(Buffer.of(0, 255));
    peer.ws.close(4000, 'bye');
    expect(await closed.opened).toEqual([{ code: 4000, reason: 'bye' }, true, false]);
  });

  it('runs middleware first, and puts its headers and cookies on the 101', async () => {
    const statuses = [];
    const { url } = await start(webSocket(echo), async (c, next) => {
      if (c.header('authorization') !== 'ok') throw new HttpError(401);
      c.setCookie('a', '1');
      c.setCookie('b', '2');
      statuses.push((await next()).status);
      c.setHeader('x-place', 'Tromsø');
    });
    expect((await connect(url)).status).toBe(401);
    const { headers } = await connect(url, { headers: { authorization: 'ok' } });
    expect(headers['set-cookie'].map((line) => line.slice(0, 3))).toEqual(['a=1', 'b=2']);
    expect(headers['x-place']).toBe('Tromsø');
    expect(statuses).toEqual([101]);
  });

  it('lets the route, or middleware after it, refuse', async () => {
    const open = vi.fn();
    const { url } = await start(
      webSocket(async (c) => (c.params.room === 'full' ? c.text('Full', 409) : { open })),
      async (c, next) => (c.params.room === 'late' ? (await next()).with({ status: 403 }) : next()),
    );
    expect(await connect(`${url}/full`)).toMatchObject({ status: 409, body: 'Full' });
    expect((await connect(`${url}/late`)).status).toBe(403);
    expect(open).not.toHaveBeenCalled();
  });

  it('answers a plain request, or another version, with 426', async () => {
    const { url } = await start(webSocket(echo));
    const response = await fetch(url);
    expect([response.status, response.headers.get('upgrade')]).toEqual([426, 'websocket']);
    const old = await connect(url, { protocolVersion: 8 });
    expect([old.status, old.headers['sec-websocket-version']]).toEqual([426, '13']);
  });

  it('picks the best subprotocol on offer, and needs none', async () => {
    const { url } = await start(
      webSocket({ protocols: ['v2', 'v1'] }, () => ({ open: (s) => s.send(`${s.protocol}`) })),
    );
    const peer = await connect(url, { protocols: ['v0', 'v1', 'v2'] });
    expect([peer.ws.protocol, await peer.next()]).toEqual(['v2', 'v2']);
    expect(await (await connect(url)).next()).toBe('undefined');
  });

  it('takes only its own origin, and those listed', async () => {
    const { url } = await start(webSocket({ origins: ['https://App.example/'] }, echo));
    const status = async (origin) => (await connect(url, { origin })).status;
    for (const origin of [url, url.replace('http', 'https'), 'https://app.example'])
      expect(await status(origin), origin).toBe(101);
    for (const origin of ['http://app.example', 'http://127.0.0.1:1', 'null', `${url}.example`])
      expect(await status(origin), origin).toBe(403);
  });

  it('closes with 1009 on a message over the limit', async () => {
    const closed = gate();
    const { url, errors } = await start(
      webSocket({ maxMessageSize: 10 }, () => ({ ...echo(), close: (_, i) => closed.open(i) })),
    );
    const peer = await connect(url);
    peer.ws.send('x'.repeat(10));
    expect(await peer.next()).toHaveLength(10);
    peer.ws.send('x'.repeat(11));
    expect((await peer.closed)[0]).toBe(1009);
    expect((await closed.opened).code).toBe(1009);
    expect(errors).toEqual([]);
  });

  it('drops a peer that does not answer pings', async () => {
    const closed = gate();
    const { url } = await start(
      webSocket({ pingInterval: 5, pingTimeout: 20 }, () => ({ close: (_, i) => closed.open(i) })),
    );
    await connect(url, { autoPong: false });
    expect(await closed.opened).toEqual({ code: 1006, reason: expect.stringContaining('ping') });
  });

  it('keeps pinging a peer that answers', async () => {
    const { url } = await start(webSocket({ pingInterval: 1 }, echo));
    const { ws } = await connect(url);
    for (let count = 0; count < 3; count++) await once(ws, 'ping');
    expect(ws.readyState).toBe(ws.OPEN);
  });

  it('awaits each callback in turn, and holds a pong back until then', async () => {
    const log = [];
    const slowly = (entry) => new Promise((done) => setTimeout(() => done(log.push(entry)), 5));
    const { url } = await start(
      webSocket(() => ({
        open: () => slowly('open'),
        message: (_, data) => (data === 'b' ? log.push(data) : slowly(data)),
        ping: () => slowly('ping'),
      })),
    );
    const { ws } = await connect(url);
    for (const text of 'abc') ws.send(text);
    ws.ping('mark');
    expect(String((await once(ws, 'pong'))[0])).toBe('mark');
    expect(log).toEqual(['open', 'a', 'b', 'c', 'ping']);
  });

  it('stops reading while a callback is busy, and loses nothing', async () => {
    const go = gate();
    const closed = gate();
    let count = 0;
    const { url } = await start(
      webSocket(() => ({
        message: () => go.opened.then(() => count++),
        close: () => closed.open(count),
      })),
    );
    const { ws } = await connect(url);
    for (let sent = 0; sent < 64; sent++) ws.send(Buffer.alloc(512 * 1024));
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(ws.bufferedAmount).toBeGreaterThan(8 * 1024 * 1024);
    ws.close();
    go.open();
    expect(await closed.opened).toBe(64);
  });

  it('signals a full buffer, and calls drain', async () => {
    const [full, drain] = [gate(), gate()];
    const { url } = await start(
      webSocket(() => ({
        async message(socket) {
          while (socket.send(new Uint8Array(65_536)));
          full.open();
          await socket.drained();
          socket.close(4001);
        },
        drain: drain.open,
      })),
    );
    const peer = await connect(url);
    peer.ws.send('go');
    await Promise.all([full.opened, drain.opened]);
    expect((await peer.closed)[0]).toBe(4001);
  });

  it('drops a peer that leaves too much unread', async () => {
    const closed = gate();
    let most = 0;
    const { url } = await start(
      webSocket({ maxBuffered: 100_000 }, () => ({
        message(socket) {
          for (; socket.isOpen; most = Math.max(most, socket.buffered))
            socket.send('x'.repeat(10_000));
        },
        close: (_, info) => closed.open(info),
      })),
    );
    (await connect(url)).ws.send('go');
    expect((await closed.opened).reason).toContain('100000 bytes');
    expect(most).toBeLessThan(111_000);
  });

  it('counts a first message that has to wait in bytes', async () => {
    const waiting = gate();
    const { url } = await start(
      webSocket({ maxBuffered: 50_000_000 }, () => ({
        open(socket) {
          socket.send('€'.repeat(10_000_000));
          waiting.open(socket.buffered);
        },
      })),
    );
    await connect(url);
    expect(await waiting.opened).toBeGreaterThanOrEqual(30_000_000);
  });

  it('counts waiting text in bytes, and still sends it as text', async () => {
    const text = '€'.repeat(10_000);
    const growth = gate();
    const { url } = await start(
      webSocket(() => ({
        open(socket) {
          while (socket.buffered === 0) socket.send(new Uint8Array(100_000));
          const before = socket.buffered;
          socket.send(text);
          growth.open(socket.buffered - before);
        },
      })),
    );
    const peer = await connect(url);
    let message = await peer.next();
    while (message.length === 100_000) message = await peer.next();
    // A frame of this size has a head of 4 bytes.
    expect([await growth.opened, message]).toEqual([30_004, text]);
  });

  it.each(['open', 'message'])('reports a failing %s, and closes with 1011', async (name) => {
    const failure = new Error('secret');
    const throwing = () => {
      throw failure;
    };
    for (const fail of [throwing, async () => throwing()]) {
      const { url, errors } = await start(webSocket(() => ({ [name]: fail, close: fail })));
      const peer = await connect(url);
      peer.ws.send('x');
      expect(await peer.closed).toEqual([1011, 'The server failed.']);
      await expect.poll(() => errors).toEqual([failure, failure]);
    }
  });

  it('cuts a long reason at a character, and hears no more after closing', async () => {
    const message = vi.fn((socket) => socket.close(1008, 'é'.repeat(100)));
    const { url } = await start(webSocket(() => ({ message })));
    const peer = await connect(url);
    peer.ws.send('a');
    peer.ws.send('b');
    expect(await peer.closed).toEqual([1008, 'é'.repeat(61)]);
    expect(message).toHaveBeenCalledOnce();
  });

  it('says goodbye at shutdown, and waits for the close callback', async () => {
    let isSaved = false;
    const { server, url } = await start(
      webSocket(() => ({
        shutdown: async (socket) => socket.send('bye'),
        close: () => new Promise((done) => setTimeout(done, 20)).then(() => (isSaved = true)),
      })),
    );
    const peer = await connect(url);
    await server.close();
    expect([await peer.next(), (await peer.closed)[0], isSaved]).toEqual(['bye', 1001, true]);
  });

  it('does not let an endless callback keep the close frame back', async () => {
    const { server, url, errors } = await start(
      webSocket({ closeTimeout: 50 }, () => ({
        open: (socket) => once(new EventTarget(), 'never', { signal: socket.signal }),
      })),
    );
    const peer = await connect(url);
    await server.close();
    expect([(await peer.closed)[0], errors]).toEqual([1001, []]);
  });
});

it.each([
  { maxMessageSize: '1mb' },
  { maxPayload: 1 },
  { pingTimeout: 0 },
  { origins: ['example.com'] },
  { origins: 'https://example.com' },
  { protocols: ['a b'] },
])('refuses %o at start-up', (options) => {
  expect(() => webSocket(options, echo)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION' }),
  );
});
