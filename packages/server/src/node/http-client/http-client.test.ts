import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { collectGarbage } from '@skerry/testkit';
import { v } from '@skerry/validate';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { gate } from '../../behaviour/probes.fixture.ts';
import { clientOf, codeOf, upstream } from './upstream.fixture.ts';

const sending = (body, headers) => upstream((_, out) => out.writeHead(200, headers).end(body));
const redirecting = (status, location) =>
  upstream((request, out) =>
    request.url === '/end' ? out.end('{}') : out.writeHead(status, { location }).end('moved'),
  );

describe('requests', () => {
  it('joins the base, the query and the headers, on a kept connection', async () => {
    const { url, seen, sockets } = await upstream();
    const baseUrl = `${url.replace('//', '//me:p%40ss@')}/v1`;
    const client = clientOf({ baseUrl, connections: 1, headers: { 'X-A': '1', 'X-B': '2' } });
    const query = { q: 'a&b', n: [1, 2], none: undefined };
    await client.request('/users?x=0', { query, headers: { 'x-a': undefined, 'x-b': '3' } });
    await client.request('users');
    expect(seen.map((one) => one.url)).toEqual(['/v1/users?x=0&q=a%26b&n=1&n=2', '/v1/users']);
    expect(seen[0].headers).toMatchObject({
      'x-b': '3',
      authorization: `Basic ${btoa('me:p@ss')}`,
    });
    expect([seen[0].headers['x-a'], sockets.size]).toEqual([undefined, 1]);
    expect(await codeOf(client.request((await upstream()).url))).toBe('INVALID_URL');
  });

  it.each([
    [{ json: { a: 'é' } }, 'application/json', '{"a":"é"}'],
    [{ body: 'é' }, 'text/plain; charset=utf-8', 'é'],
    [{ body: new URLSearchParams({ a: 'b c' }) }, 'application/x-www-form-urlencoded', 'a=b+c'],
    [{ body: new Blob(['a,b'], { type: 'text/csv' }) }, 'text/csv', 'a,b'],
    [{ body: Readable.from(['a', 'b']) }, undefined, 'ab'],
  ])('posts body %#', async (options, type, body) => {
    const { url, seen } = await upstream();
    await clientOf().request(url, options);
    const [{ method, headers }] = seen;
    expect([method, headers['content-type'], seen[0].body]).toEqual(['POST', type, body]);
  });

  it('posts a form, with its length', async () => {
    const { url, seen } = await upstream();
    const body = new FormData();
    body.append('a"\n', 'é\n');
    body.append('f', new File(['hi'], 'å.txt'));
    await clientOf().request(url, { body });
    const form = await new Response(seen[0].body, { headers: seen[0].headers }).formData();
    expect([form.get('a"\r\n'), form.get('f').name, await form.get('f').text()]).toEqual([
      'é\r\n',
      'å.txt',
      'hi',
    ]);
    expect(Number(seen[0].headers['content-length'])).toBe(Buffer.byteLength(seen[0].body));
  });

  it('asks for a range of the plain body', async () => {
    const { url, seen } = await upstream();
    await clientOf().request(url, { headers: { range: 'bytes=1-' } });
    expect(seen[0].headers['accept-encoding']).toBe('identity');
  });

  it('refuses mistakes before sending', async () => {
    const { url, seen } = await upstream();
    const client = clientOf();
    expect(await codeOf(client.request('/relative'))).toBe('INVALID_URL');
    expect(await codeOf(client.request(url, { body: { a: 1 } }))).toBe('INVALID_REQUEST');
    expect(await codeOf(client.request(url, { headers: { a: 'b\r\nc: d' } }))).toBe(
      'INVALID_REQUEST',
    );
    await client.close();
    expect([await codeOf(client.request(url)), seen]).toEqual(['CLIENT_CLOSED', []]);
    for (const options of [
      { timeout: '1s' },
      { retry: 1 },
      { baseUrl: 'x' },
      { tls: { ca: 'a.pem' } },
    ])
      expect(() => clientOf(options)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
  });
});

describe('responses', () => {
  it('checks JSON against any standard schema', async () => {
    const { url } = await sending('\ufeff{"id":1,"tags":["a",2]}');
    const client = clientOf();
    expect(await client.json(url, { schema: v.object({ id: v.int() }) })).toEqual({ id: 1 });
    await expect(
      client.json(url, { schema: z.object({ tags: z.array(z.string()) }) }),
    ).rejects.toMatchObject({
      code: 'INVALID_RESPONSE',
      message: expect.stringContaining('tags.1'),
    });
    expect(await codeOf(client.json((await sending('<html>')).url))).toBe('MALFORMED_RESPONSE');
  });

  it('throws on another status only in json, and keeps the query out of the message', async () => {
    const { url } = await upstream((_, out) => out.writeHead(404).end('gone'));
    expect(await clientOf().request(url)).toMatchObject({ status: 404, ok: false });
    const error = await clientOf()
      .json(`${url}/a?key=secret`)
      .catch((thrown) => thrown);
    expect([error.message, error.response.text()]).toEqual([`${url}/a answered 404.`, 'gone']);
  });

  it('honours the charset', async () => {
    const { url } = await sending(Buffer.of(0x80), {
      'content-type': 'text/plain; charset=cp1252',
    });
    expect((await clientOf().request(url)).text()).toBe('€');
  });

  it.each([
    ['identity', Buffer.from],
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
  ])('caps a body in %s by its plain size', async (coding, encode) => {
    const plain = 'x'.repeat(200_000);
    const { url } = await sending(encode(plain), { 'content-encoding': coding });
    const client = clientOf({ maxBodySize: 199_999 });
    expect(await codeOf(client.request(url))).toBe('RESPONSE_TOO_LARGE');
    expect((await client.request(url, { maxBodySize: 200_000 })).text()).toBe(plain);
    expect(await text((await client.stream(url)).body)).toBe(plain);
    const capped = client.stream(url, { maxBodySize: 1000 }).then(({ body }) => text(body));
    expect(await codeOf(capped)).toBe('RESPONSE_TOO_LARGE');
    expect((await client.request(url, { method: 'HEAD' })).bytes).toHaveLength(0);
  });

  it('says so when a body is not in its coding', async () => {
    const { url } = await sending('plain', { 'content-encoding': 'gzip' });
    expect(await codeOf(clientOf().request(url))).toBe('MALFORMED_RESPONSE');
    expect((await clientOf().request(url, { decompress: false })).text()).toBe('plain');
  });

  it.each(['gzip', 'br'])('takes an empty body that claims to be %s', async (coding) => {
    const { url } = await sending('', {
      'content-encoding': coding,
      'transfer-encoding': 'chunked',
    });
    expect((await clientOf().request(url)).text()).toBe('');
    expect(await text((await clientOf().stream(url)).body)).toBe('');
    const cutOff = await sending(gzipSync('a').subarray(0, 1), { 'content-encoding': 'gzip' });
    expect(await codeOf(clientOf().request(cutOff.url))).toBe('MALFORMED_RESPONSE');
  });

  it('joins a body of very many chunks', async () => {
    const pieces = Array.from({ length: 3000 }, (_, index) => `${index},`);
    const { url } = await upstream((_, out) => Readable.from(pieces).pipe(out));
    expect((await clientOf().request(url)).text()).toBe(pieces.join(''));
  });

  it('streams no faster than it is read, and hangs up when the reader does', async () => {
    const [stalled, left] = [gate(), gate()];
    const { url } = await upstream(async (_, out) => {
      out.on('close', left.open);
      for (let sent = 0; sent < 1000; sent++) {
        const timer = setTimeout(stalled.open, 100, 'stalled');
        if (!out.write(Buffer.alloc(65_536))) await once(out, 'drain');
        clearTimeout(timer);
      }
      stalled.open('sent everything');
    });
    const { body } = await clientOf().stream(url);
    expect(await stalled.opened).toBe('stalled');
    for await (const _ of body) break;
    await left.opened;
  });
});

describe('time limits', () => {
  it('covers the headers, the body and the wait for a connection', async () => {
    const silent = await upstream(() => {});
    const unfinished = await upstream((_, out) => out.write('a'));
    const client = clientOf({ timeout: 50, connections: 1 });
    expect(await codeOf(client.request(unfinished.url))).toBe('TIMEOUT');
    const first = codeOf(client.request(silent.url, { timeout: 60_000, retries: 0 }));
    expect(await codeOf(client.request(silent.url))).toBe('TIMEOUT');
    await expect.poll(() => silent.seen).toHaveLength(1);
    silent.stop();
    expect(await first).toBe('CONNECTION_FAILED');
  });

  it('ends a stream that falls silent, or whose signal aborts', async () => {
    const { url } = await upstream((_, out) => out.write('a'));
    const idle = await clientOf().stream(url, { idleTimeout: 50 });
    expect(await codeOf(text(idle.body))).toBe('TIMEOUT');
    const controller = new AbortController();
    const { body } = await clientOf().stream(url, { signal: controller.signal });
    controller.abort(new Error('enough'));
    await expect(text(body)).rejects.toThrow('enough');
  });
});

describe('retries', () => {
  const flaky = () =>
    upstream((request, out, count) => {
      if (count === 1) request.socket.destroy();
      else out.writeHead(count === 2 ? 503 : 200).end();
    });

  it.each([{}, { method: 'PUT', body: new Blob(['a']) }, { body: 'a', idempotent: true }])(
    'repeats idempotent call %# after a reset and a 503',
    async (options) => {
      const { url, seen } = await flaky();
      expect((await clientOf().request(url, options)).status).toBe(200);
      expect(seen.map(({ body }) => body)).toEqual(Array(3).fill(options.body ? 'a' : ''));
    },
  );

  it.each([{ body: 'a' }, { method: 'PUT', body: Readable.from(['a']) }, { retries: 0 }])(
    'sends call %# only once',
    async (options) => {
      const { url, seen } = await flaky();
      expect([await codeOf(clientOf().request(url, options)), seen.length]).toEqual([
        'CONNECTION_FAILED',
        1,
      ]);
    },
  );

  it('gives the last response when attempts run out, or Retry-After is past the deadline', async () => {
    const { url, seen } = await upstream((request, out) =>
      out.writeHead(429, { 'retry-after': request.url.slice(1) }).end(),
    );
    expect([(await clientOf().request(`${url}/3600`)).status, seen.length]).toEqual([429, 1]);
    const start = performance.now();
    expect([(await clientOf({ retries: 1 }).request(`${url}/1`)).status, seen.length]).toEqual([
      429, 3,
    ]);
    expect(performance.now() - start).toBeGreaterThan(950);
  });
});

describe('redirects', () => {
  const headers = { authorization: 'a', cookie: 'b', 'x-api-key': 'c', accept: 'text/csv' };

  it.each([
    [302, 'GET', ''],
    [303, 'GET', ''],
    [307, 'POST', 'x'],
    [308, 'POST', 'x'],
  ])('follows a POST through %i as %s, with credentials at home', async (status, method, body) => {
    const { url, seen } = await redirecting(status, '/end');
    expect((await clientOf({ headers }).request(url, { body: 'x' })).url).toBe(`${url}/end`);
    expect(seen[1]).toMatchObject({ method, body, headers });
    expect('content-type' in seen[1].headers).toBe(body !== '');
  });

  it('drops credentials on leaving the origin, and does not bring them back', async () => {
    const home = await upstream((_, out, count) =>
      count === 1 ? out.writeHead(302, { location: away.url }).end() : out.end(),
    );
    const away = await redirecting(302, home.url);
    await text((await clientOf({ headers }).stream(home.url)).body);
    for (const { headers: got } of [away.seen[0], home.seen[1]])
      expect(Object.keys(headers).filter((name) => name in got)).toEqual(['accept']);
  });

  it('follows as many as it may, and carries the fragment along', async () => {
    const { url } = await redirecting(302, '/end');
    expect((await clientOf({ maxRedirects: 1 }).request(`${url}/#a`)).url).toBe(`${url}/end#a`);
  });

  it('does not choose between two locations', async () => {
    const codeFor = async (location) =>
      codeOf(clientOf().request((await redirecting(302, location)).url));
    expect(await codeFor(['/end', '/end'])).toBe('no error');
    expect(await codeFor(['/end', '/other'])).toBe('INVALID_REDIRECT');
  });

  it('stops at a loop, at another scheme, and where a stream would be sent twice', async () => {
    const client = clientOf({ maxRedirects: 3 });
    const loop = await redirecting(307, '/');
    expect([await codeOf(client.request(loop.url)), loop.seen.length]).toEqual([
      'TOO_MANY_REDIRECTS',
      4,
    ]);
    expect((await client.request(loop.url, { maxRedirects: 0 })).status).toBe(307);
    expect(await codeOf(client.request(loop.url, { body: Readable.from('a') }))).toBe(
      'INVALID_REDIRECT',
    );
    expect(await codeOf(client.request((await redirecting(302, 'data:,a')).url))).toBe(
      'INVALID_REDIRECT',
    );
  });
});

describe('parallel', () => {
  it('has its calls in flight together, and sends identical ones once', async () => {
    const waiting = [];
    const { url, seen } = await upstream((request, out) => {
      if (waiting.push(() => out.end(JSON.stringify({ at: request.url }))) < 3) return;
      for (const answer of waiting) answer();
    });
    const schema = v.object({ at: v.string() });
    const calls = {
      a: '/a',
      b: '/b',
      again: { url: '/a', schema },
      c: { url: '/a', query: { n: 1 } },
    };
    const got = await clientOf({ baseUrl: url }).parallel(calls);
    expect(Object.values(got).map(({ at }) => at)).toEqual(['/a', '/b', '/a', '/a?n=1']);
    expect(seen).toHaveLength(3);
  });

  it('cancels the rest when one fails', async () => {
    const [arrived, cancelled] = [gate(), gate()];
    const { url } = await upstream((request, out) => {
      if (request.url === '/slow') arrived.open(out.on('close', cancelled.open));
      else arrived.opened.then(() => out.writeHead(500).end());
    });
    const failing = clientOf({ baseUrl: url }).parallel({ a: '/slow', b: '/bad' });
    expect(await codeOf(failing)).toBe('UNEXPECTED_STATUS');
    await cancelled.opened;
  });

  it.each([
    ['the group', (client) => client.parallel({ a: '/' }, { signal: AbortSignal.timeout(1000) })],
    ['a call', (client) => client.parallel({ a: { url: '/', signal: AbortSignal.timeout(1000) } })],
  ])('heeds a timeout signal of %s that nothing else holds', async (_, call) => {
    const { url } = await upstream(() => {});
    const outcome = call(clientOf({ baseUrl: url })).catch((error) => error.name);
    await collectGarbage();
    expect(await outcome).toBe('TimeoutError');
  });
});
