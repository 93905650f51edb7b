import { fileURLToPath } from 'node:url';
import { collectGarbage } from '@skerry/testkit';
import { build } from 'esbuild';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { createApp } from '../index.ts';
import { serve } from '../node/index.ts';
import { app } from './api.fixture.ts';
import { createClient } from './index.ts';

const server = await serve(createApp().mount('/base', app), { port: 0, host: '127.0.0.1' });
afterAll(() => server.close());

const headers = async () => ({ 'x-key': 'shared', 'X-Level': '0' });
const EPOCH = '1970-01-01T00:00:00.000Z';

describe.each([
  ['app.fetch', createClient<typeof app>('http://localhost', { fetch: app.fetch, headers })],
  ['a socket', createClient<typeof app>(`http://127.0.0.1:${server.port}/base/`, { headers })],
])('through %s', (_, client) => {
  it('sends and reads JSON, with dates and bigints as text', async () => {
    const body = { id: 2, born: new Date(0), score: 2n ** 70n };
    const { status, ok, data } = await client.post('/users', { body });
    expect([status, ok, data]).toEqual([
      201,
      true,
      { id: 2, born: EPOCH, score: '1180591620717411303424' },
    ]);
    expect((await client.get('/days/:day', { params: { day: new Date(0) } })).data).toEqual([
      EPOCH,
    ]);
  });

  it('gives refusals as results, and tells a problem from a declared reply', async () => {
    expect(await client.get('/users/:id<int32>', { params: { id: 7 } })).toMatchObject({
      status: 404,
      ok: false,
      data: { missing: 7 },
      problem: undefined,
    });
    const { problem } = await client.post('/users', { body: { id: 1.5, born: EPOCH, score: 1 } });
    expect(problem).toMatchObject({ status: 422, errors: [{ in: 'body', path: ['id'] }] });
  });

  it('writes a query and headers as the server reads them', async () => {
    const query = { q: 'a&b=ü +', tags: ['x,y'], rows: [{ on: true }, { on: false }] };
    const { data } = await client.get('/search', {
      query: { ...query, since: new Date(0), page: undefined },
      headers: { 'x-level': 3 },
    });
    expect(data).toEqual({ ...query, since: EPOCH, page: 1, level: 3, key: 'shared' });
  });

  it('sends files, forms and bytes', async () => {
    const photo = new File(['pixels'], 'ü.png');
    expect((await client.post('/photos', { body: { title: 'Me', photo } })).data).toBe(
      'Me ü.png pixels',
    );
    expect(
      (await client.post('/form', { body: { n: 1 }, type: 'application/x-www-form-urlencoded' }))
        .data,
    ).toEqual({ n: 1 });
    const path = 'a b/c?#%.png';
    const stored = await client.put('/files/*path', {
      params: { path },
      body: photo.stream(),
      type: 'image/png',
    });
    expect([await (stored.data as Blob).text(), stored.headers.get('x-path')]).toEqual([
      'pixels',
      encodeURI(path),
    ]);
  });

  it('takes any method, and an empty reply', async () => {
    expect(await client.method('PURGE')('/cache')).toMatchObject({ status: 202, data: 'PURGE' });
    expect(await client.delete('/users/:id<int32>', { params: { id: 1 } })).toMatchObject({
      status: 204,
      data: undefined,
    });
  });
});

it('throws for what cannot be sent or read', async () => {
  expect(() => createClient('localhost:3000')).toThrow('Give a base URL');
  const fetch = () => new Response('<html>', { headers: { 'content-type': 'application/json' } });
  const client = createClient<typeof app>('http://localhost', { fetch });
  await expect(client.method('PURGE')('/cache')).rejects.toMatchObject({ code: 'MALFORMED_REPLY' });
  await expect(
    client.put('/files/*path', { params: { path: '../x' }, type: 'image/png' }),
  ).rejects.toMatchObject({ code: 'INVALID_PARAM' });
  const real = createClient<typeof app>(`http://127.0.0.1:${server.port}`);
  await expect(
    real.method('PURGE')('/cache', { signal: AbortSignal.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
});

it.each([
  ['a reply that has not begun', '/silent'],
  ['half a body', '/half'],
  ['an event stream', '/events'],
])('gives up %s when its signal aborts, even after a garbage collection', async (_, path) => {
  const seen = [];
  const forever = () => new ReadableStream({ start: (to) => to.enqueue(':\n\n') });
  const stalled = createApp()
    .use((c, next) => {
      seen.push('asked');
      c.signal.addEventListener('abort', () => seen.push('left'));
      return next();
    })
    .get('/silent', () => new Promise(() => {}))
    .get('/half', (c) => c.send(forever(), { type: 'text/plain' }))
    .get('/events', (c) => c.send(forever(), { type: 'text/event-stream' }));
  const { url, close } = await serve(stalled, { port: 0, host: '127.0.0.1' });
  onTestFinished(() => close({ timeout: 0 }));
  const stop = new AbortController();
  const outcome = createClient<typeof stalled>(url)
    .get(path, { signal: stop.signal })
    .then(({ response }) => response.body.pipeTo(new WritableStream()))
    .catch((error) => error.name);
  await expect.poll(() => seen).toEqual(['asked']);
  await collectGarbage();
  stop.abort();
  await expect.poll(() => seen).toEqual(['asked', 'left']);
  expect(await outcome).toBe('AbortError');
});

it('bundles for a browser with no part of the server but the reading of media types', async () => {
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
    entryPoints: ['client/index.ts'],
    conditions: ['@skerry/source'],
    bundle: true,
    write: false,
    metafile: true,
  });
  const others = Object.keys(metafile.inputs).filter((file) => !/^client\/|\/router\//.test(file));
  expect(others).toEqual(['http/media-type.ts']);
});

it('reads text in the charset that the reply names', async () => {
  const type = 'text/plain; charset=windows-1252';
  const legacy = createApp().get('/', (c) => c.send(Uint8Array.of(0x80, 0xe9), { type }));
  const client = createClient<typeof legacy>('http://localhost', { fetch: legacy.fetch });
  expect((await client.get('/')).data).toBe('€é');
});
