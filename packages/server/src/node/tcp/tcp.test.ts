import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '@skerry/testkit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { gate } from '../../behaviour/probes.fixture.ts';
import { dial, LOOPBACK, streamPair, watched } from '../loopback.fixture.ts';
import { issue, local, root } from '../tls/authority.fixture.ts';
import { peerCertificate, tls } from '../tls/index.ts';
import { connectTcp, listenTcp } from './index.ts';

const FOREVER = Number.POSITIVE_INFINITY;
const echo = { data: (connection, bytes) => connection.send(bytes) };

async function listening(protocol, options = {}) {
  const server = await listenTcp(protocol, { ...(options.path ? {} : LOOPBACK), ...options });
  onTestFinished(() => server.close({ timeout: 0 }));
  return server;
}

/** A client whose `state.text` is what it has received. */
async function client(options, protocol = {}) {
  const data = ({ state }, bytes) => {
    state.text = (state.text ?? '') + bytes;
  };
  const connection = await connectTcp({ data, ...protocol }, { host: '127.0.0.1', ...options });
  onTestFinished(() => connection.destroy());
  return connection;
}

describe('a TCP protocol', () => {
  it.each(['plain', 'TLS', 'a Unix socket'])('echoes megabytes over %s', async (kind) => {
    const path = kind === 'a Unix socket' ? join(scratchFolder(), 'echo.sock') : undefined;
    const server = await listening(echo, { path, tls: kind === 'TLS' ? tls(local) : undefined });
    const connection = await client({
      port: server.port,
      path,
      tls: kind === 'TLS' && { ca: root.cert },
    });
    const parts = Array.from({ length: 40 }, (_, index) => `${index},`.repeat(30_000));
    for (const part of parts) await connection.send(part);
    await expect.poll(() => connection.state.text === parts.join('')).toBe(true);
    await connection.close();
    expect(await connection.send('late')).toBe(false);
  });

  it('runs its callbacks one at a time, and answers a peer that has stopped sending', async () => {
    const events = [];
    const step = async (name) => events.push(`${name}<`) && events.push(await sleep(10, '>'));
    const server = await listening({
      open: ({ address }) => step(address),
      data: (connection, bytes) => step(bytes).then(() => connection.send('answer')),
      close: (_, error) => events.push(`close ${error}`),
    });
    const socket = await dial(server);
    await socket.end('x').gone;
    await expect.poll(() => events.join('')).toBe('127.0.0.1<>x<>close undefined');
    expect(socket.text).toBe('answer');
  });

  it('can await its own close, and keeps what was sent before it', async () => {
    const closed = gate();
    const server = await listening({
      data: (connection) => connection.send('x'.repeat(3e6)) && connection.close(),
      close: closed.open,
    });
    const socket = await dial(server);
    socket.write('quit');
    await Promise.all([socket.gone, closed.opened]);
    expect(socket.text.length).toBe(3e6);
  });

  it('pings a silent peer, and drops one that never answers', async () => {
    const closed = gate();
    const protocol = {
      data() {},
      ping: (connection) => connection.send('?'),
      close: (_, error) => closed.open(error),
    };
    const socket = await dial(
      await listening(protocol, { limits: { pingInterval: 20, idleTimeout: 200 } }),
    );
    await socket.gone;
    expect([socket.text[0], (await closed.opened).code]).toEqual(['?', 'IDLE_TIMEOUT']);
  });

  it('pings from the connecting side too', async () => {
    const { port } = await listening(echo);
    const connection = await client(
      { port, limits: { pingInterval: 5 } },
      { ping: (to) => to.send('?') },
    );
    await expect.poll(() => connection.state.text).toMatch(/^\?{3}/);
  });

  it('drops a peer that does not read', async () => {
    const closed = gate();
    const open = (connection) => {
      for (let count = 0; count < 64; count++) connection.send(Buffer.alloc(2 ** 20));
    };
    const server = await listening({ ...echo, open, close: (_, error) => closed.open(error) });
    (await dial(server)).pause();
    expect((await closed.opened).code).toBe('SLOW_PEER');
  });

  it.each([
    [3 * 2 ** 20, 'SLOW_PEER'],
    [3 * 2 ** 20 + 3, undefined],
  ])('counts waiting text in bytes, against a sendBuffer of %i', async (sendBuffer, code) => {
    const closed = gate();
    const open = (connection) => {
      connection.socket.cork();
      for (const text of ['€'.repeat(2 ** 20 + 1), 'more']) connection.send(text);
      connection.destroy();
    };
    const close = (_, error) => closed.open(error?.code);
    await dial(await listening({ ...echo, open, close }, { limits: { sendBuffer } }));
    expect(await closed.opened).toBe(code);
  });

  it('lets any amount wait when sendBuffer is Infinity', async () => {
    const sent = gate();
    const open = (connection) => {
      const block = Buffer.alloc(2 ** 20);
      connection.socket.cork();
      for (let count = 0; count < 3000; count++) connection.send(block);
      sent.open(connection.socket.writableLength);
      connection.destroy();
    };
    await dial(await listening({ ...echo, open }, { limits: { sendBuffer: FOREVER } }));
    expect(await sent.opened).toBe(3000 * 2 ** 20);
  });

  it("waits for a result that is not a native promise, as a database library's query is", async () => {
    const reported = gate();
    // biome-ignore lint/suspicious/noThenProperty: it stands for such a query
    const data = () => ({ then: (_, reject) => reject('refused') });
    const socket = await dial(await listening({ data }, { reportError: reported.open }));
    socket.write('x');
    await socket.gone;
    expect(await reported.opened).toBe('refused');
  });

  it('reports a failing callback, and ends only that connection', async () => {
    const reported = [];
    const data = async (connection, bytes) => connection.send(`${JSON.parse(bytes)}`);
    const server = await listening({ data }, { reportError: ({ name }) => reported.push(name) });
    const [bad, good] = [await dial(server), await dial(server)];
    bad.write('{');
    await bad.gone;
    await good.end('1').gone;
    expect([reported, good.text]).toEqual([['SyntaxError'], '1']);
  });

  it('finishes work in flight and says goodbye at shutdown', async () => {
    const [begun, work] = [gate(), gate()];
    const server = await listening({
      data: async (connection) => begun.open() ?? connection.send(await work.opened),
      shutdown: (connection) => connection.send('bye '),
    });
    const socket = await dial(server);
    socket.write('job');
    await begun.opened;
    const closing = server.close({ timeout: FOREVER });
    await expect.poll(() => socket.text).toBe('bye ');
    work.open('done');
    await Promise.all([closing, socket.gone]);
    expect(socket.text).toBe('bye done');
  });

  it('runs on any duplex stream', async () => {
    const [ours, theirs] = streamPair();
    const open = (connection) => sleep(10).then(() => connection.send('oh '));
    (await listening({ ...echo, open }, { listen: false })).accept(theirs.pause());
    watched(ours).write('hi');
    await expect.poll(() => ours.text).toBe('oh hi');
  });
});

describe('connecting', () => {
  it('shows each side the other, with client certificates and ALPN', async () => {
    const open = (connection) =>
      connection.send(`${peerCertificate(connection).subject} ${connection.socket.alpnProtocol}`);
    const secure = tls({ ...local, clientCertificates: { ca: root.cert } });
    const { port } = await listening({ ...echo, open }, { tls: secure, alpn: 'mine/1' });
    const own = await issue('Client', { issuer: root, names: ['client.test'] });
    const connection = await client({ port, tls: { ...own, ca: root.cert, alpn: 'mine/1' } });
    await expect.poll(() => connection.state.text).toBe('CN=Client mine/1');
    expect(peerCertificate(connection).subject).toBe('CN=Local');
  });

  it.each([
    [true, /unable to verify/],
    [{ ca: root.cert, servername: 'other.test' }, /does not match/],
  ])('verifies the server (%#)', async (options, reason) => {
    const { port } = await listening(echo, { tls: tls(local) });
    await expect(client({ port, tls: options })).rejects.toThrow(reason);
  });

  it('says why it cannot', async () => {
    const mute = createServer((socket) => socket.on('error', () => {}).resume());
    await new Promise((resolve) => mute.listen(LOOPBACK, resolve));
    const stalled = client({
      port: mute.address().port,
      tls: true,
      limits: { connectTimeout: 50 },
    });
    await expect(stalled).rejects.toMatchObject({ code: 'CONNECT_TIMEOUT' });
    mute.close();
    await expect(client({ path: join(scratchFolder(), 'none.sock') })).rejects.toMatchObject({
      code: 'CANNOT_CONNECT',
    });
    await expect(client({})).rejects.toThrow('needs a port');
    await expect(listening(echo, { tls: tls(local), alpn: '' })).rejects.toThrow('An ALPN name');
    await expect(listenTcp({})).rejects.toThrow('needs a data');
  });
});
