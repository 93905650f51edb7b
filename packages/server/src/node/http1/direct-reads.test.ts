import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { readDirectly } from './direct-reads.ts';

async function pair() {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const client = connect(listener.address().port, '127.0.0.1');
  const [socket] = await once(listener, 'connection');
  onTestFinished(() => {
    for (const end of [client, socket]) end.destroy();
    listener.close();
  });
  readDirectly(socket);
  return { client, socket };
}

it('gives every byte in order, and the end, however often it is paused', async () => {
  const { client, socket } = await pair();
  const sent = randomBytes(4 * 1024 * 1024);
  const chunks = [];
  let whilePaused = 0;
  socket.on('data', async (chunk) => {
    if (socket.isPaused()) whilePaused++;
    if (chunks.push(chunk) % 3) return;
    socket.pause();
    await setImmediate();
    await setImmediate();
    socket.resume();
  });
  client.end(sent);
  await once(socket, 'end');
  expect([Buffer.concat(chunks).equals(sent), whilePaused]).toEqual([true, 0]);
});

it('stops reading while it is paused', async () => {
  const { client, socket } = await pair();
  const size = 32 * 1024 * 1024;
  client.end(Buffer.alloc(size));
  const first = await new Promise((resolve) => {
    socket.once('data', (chunk) => resolve(socket.pause() && chunk));
  });
  await expect.poll(() => socket.readableLength).toBeGreaterThan(0);
  for (let turn = 0; turn < 100; turn++) await setImmediate();
  expect(socket.bytesRead).toBeLessThan(512 * 1024);
  expect(first.length + (await buffer(socket)).length).toBe(size);
});

it('leaves a later reader its encoding', async () => {
  const { client, socket } = await pair();
  const heard = once(socket.setEncoding('utf8'), 'data');
  client.write('é');
  expect(await heard).toEqual(['é']);
  socket.pause();
  client.end('€');
  expect(await text(socket)).toBe('€');
});
