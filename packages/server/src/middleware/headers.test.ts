import { describe, expect, it } from 'vitest';
import { answer } from '../behaviour/probes.fixture.ts';
import { behind } from './behind.fixture.ts';
import { cors, etag, securityHeaders } from './index.ts';

const INVALID = expect.objectContaining({ code: 'INVALID_OPTION' });
const corsHeaders = ({ headers }) =>
  Object.fromEntries([...headers].filter(([name]) => /^access-|vary/.test(name)));

describe('cors', () => {
  const origin = 'https://app.example';
  const options = { origin: ['HTTPS://App.example:443/'], credentials: true, expose: ['x-total'] };

  it('opens replies, errors too, to a listed origin only', async () => {
    const get = behind(cors(options), () => Promise.reject(new Error('broken')));
    expect(corsHeaders(await get({ origin }))).toEqual({
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': 'true',
      'access-control-expose-headers': 'x-total',
      vary: 'Origin',
    });
    for (const other of [{}, { origin: `${origin}.evil.example` }, { origin: 'null' }]) {
      expect(corsHeaders(await get(other))).toEqual({ vary: 'Origin' });
    }
  });

  it('keeps its Vary when a handler sets one', async () => {
    const get = behind(cors(options), (c) => {
      c.setHeader('Vary', 'Cookie');
      return c.text('');
    });
    expect((await get({})).headers.get('vary')).toBe('Origin, Cookie');
  });

  it('answers a preflight, and leaves a plain OPTIONS to the routes', async () => {
    const ask = (headers) => behind(cors(options))(headers, undefined, { method: 'OPTIONS' });
    const preflight = {
      'access-control-request-method': 'PUT',
      'access-control-request-headers': 'x-key',
    };
    const response = await ask({ origin, ...preflight });
    expect([response.status, corsHeaders(response)]).toMatchObject([
      204,
      {
        'access-control-allow-methods': expect.stringContaining('PUT'),
        'access-control-allow-headers': 'x-key',
        'access-control-max-age': '600',
      },
    ]);
    expect(corsHeaders(await ask({ origin: 'https://other.example', ...preflight }))).toEqual({
      vary: 'Origin',
    });
    expect((await ask({ origin })).headers.get('allow')).toBe('GET, HEAD, OPTIONS, POST');
  });

  it.each([
    [1.5, '1'],
    [Infinity, '2147483648'],
  ])('writes a maxAge of %d as %s', async (maxAge, written) => {
    const preflight = { origin, 'access-control-request-method': 'PUT' };
    const { headers } = await behind(cors({ origin, maxAge }))(preflight, undefined, {
      method: 'OPTIONS',
    });
    expect(headers.get('access-control-max-age')).toBe(written);
  });

  it('takes everyone, or a test', async () => {
    expect(corsHeaders(await behind(cors({ origin: '*' }))())).toEqual({
      'access-control-allow-origin': '*',
    });
    const get = behind(cors({ origin: async (asking) => asking === origin }));
    expect((await get({ origin })).headers.get('access-control-allow-origin')).toBe(origin);
    expect(corsHeaders(await get({ origin: 'https://other.example' }))).toEqual({ vary: 'Origin' });
  });

  it.each([
    { origin: '*', credentials: true },
    ...['methods', 'headers', 'expose'].map((name) => ({
      origin,
      credentials: true,
      [name]: ['*'],
    })),
    { origin, methods: ['GET PUT'] },
    { origin, headers: ['x-key:'] },
    { origin, expose: 'x-total' },
    { origin: 'app.example' },
    { origin: 'https://*.example' },
    { origin: `${origin}/path` },
    {},
  ])('refuses %o at start-up', (mistake) => expect(() => cors(mistake)).toThrow(INVALID));
});

describe('securityHeaders', () => {
  it('gives each request a nonce, in the policy and in its markup', async () => {
    const get = behind(securityHeaders(), (c) => c.html({ toBody: ({ nonce }) => nonce }));
    const [first, second] = [await get(), await get()];
    const nonce = await first.text();
    expect(nonce).toMatch(/^[\da-f]{32}$/);
    expect(await second.text()).not.toBe(nonce);
    expect(first.headers.get('content-security-policy')).toContain(
      `script-src 'self' 'nonce-${nonce}'`,
    );
    expect(first.headers.get('x-content-type-options')).toBe('nosniff');
  });

  it('sends HSTS over HTTPS only', async () => {
    const hsts = async (url) =>
      (await behind(securityHeaders())({}, undefined, { url })).headers.get(
        'strict-transport-security',
      );
    expect([await hsts('http://h/'), await hsts('https://h/')]).toEqual([null, 'max-age=31536000']);
  });

  it("takes changes, and yields to a reply's own", async () => {
    const options = {
      csp: { 'img-src': ['*'], 'base-uri': false },
      reportOnly: true,
      headers: { 'X-Frame-Options': false },
    };
    const { headers } = await behind(securityHeaders(options), (c) =>
      c.send('', { headers: { 'referrer-policy': 'no-referrer' } }),
    )();
    expect(headers.get('content-security-policy-report-only')).toContain(
      "img-src *; object-src 'none'; form-action",
    );
    expect([headers.get('x-frame-options'), headers.get('referrer-policy')]).toEqual([
      null,
      'no-referrer',
    ]);
  });

  it('keeps a new nonce off a 304, whose page has the old one', async () => {
    expect(
      (await behind(securityHeaders(), (c) => c.empty(304))()).headers.get(
        'content-security-policy',
      ),
    ).toBeNull();
  });

  it.each([{ scriptSrc: ["'self'"] }, { 'img-src': ['self'] }, { 'img-src': ['a; script-src *'] }])(
    'refuses %o at start-up',
    (csp) => {
      expect(() => securityHeaders({ csp })).toThrow(INVALID);
    },
  );
});

describe('etag', () => {
  it('answers 304 until the content changes', async () => {
    let text = 'one';
    const get = behind(etag(), (c) => c.text(text));
    const tag = (await get()).headers.get('etag');
    const fresh = await get({ 'if-none-match': `W/${tag}` });
    expect([fresh.headers.get('etag'), ...(await answer(fresh))]).toEqual([tag, 304, '']);
    text = 'two';
    expect(await answer(get({ 'if-none-match': tag }))).toEqual([200, 'two']);
    expect((await get({ 'if-match': tag })).status).toBe(412);
  });

  it("honours the reply's Last-Modified", async () => {
    const [earlier, modified] = [1, 2].map((day) => new Date(Date.UTC(2020, 0, day)).toUTCString());
    const get = behind(etag(), (c) => c.send('a', { headers: { 'last-modified': modified } }));
    const statuses = [];
    for (const name of ['if-modified-since', 'if-unmodified-since'])
      for (const date of [earlier, modified]) statuses.push((await get({ [name]: date })).status);
    expect(statuses).toEqual([200, 304, 412, 200]);
  });

  it("honours a stream's own tag, and tags no other stream, error or POST", async () => {
    const stream = (headers) =>
      behind(etag(), (c) => c.send(ReadableStream.from(['a']), { headers }));
    expect((await stream({ etag: '"v1"' })({ 'if-none-match': '"v1"' })).status).toBe(304);
    const untagged = [
      stream()(),
      behind(etag(), (c) => c.notFound())(),
      behind(etag())({}, undefined, { method: 'POST' }),
    ];
    expect((await Promise.all(untagged)).map(({ headers }) => headers.get('etag'))).toEqual([
      null,
      null,
      null,
    ]);
  });
});
