import { once } from 'node:events';
import { webSocket } from '@skerry/server/websocket';
import { describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { outcome } from './auth.fixture.ts';
import { DAY } from './durations.ts';
import { ADA, HTML, openSite } from './site.fixture.ts';

async function guardedSite() {
  const site = await openSite({ scopes: ['read', 'write'], roles: ['editor', 'viewer'] });
  const { app, auth } = site;
  const who = (c) => c.json({ email: c.state.user?.email, role: c.state.role });
  const accept = webSocket((c) => ({ open: (socket) => auth.watch(c, socket, 10) }));
  app.all('/private', { use: [auth.required()] }, who);
  app.all('/page', { use: [auth.required({ redirect: true })] }, who);
  app.all('/data', { use: [auth.required({ redirect: false })] }, who);
  app.all('/verified', { use: [auth.required({ verified: true })] }, who);
  app.all('/fresh', { use: [auth.required({ fresh: true })] }, who);
  app.all('/anyone', { use: [auth.optional()] }, who);
  app.all('/read', { use: [auth.required({ scope: 'read' })] }, who);
  app.all('/write', { use: [auth.required({ scope: 'write' })] }, who);
  app.use('/teams', auth.member({ role: 'editor', param: 'team', scope: 'read' }));
  app.get('/teams/:team', who).get('/teams/:team/live', accept);
  app.get('/unnamed', { use: [auth.member()] }, who);
  const ada = await site.signUp(ADA);
  return { site, auth, ada, team: await auth.organisations.create('Team', ada.user.id) };
}

it('sends a browser to sign in and gives a program 401', async () => {
  const { site, ada } = await guardedSite();
  expect(await outcome(site.visitor().get('/private'))).toBe('401 NOT_SIGNED_IN');
  expect(await outcome(site.visitor().get('/data', HTML))).toBe('401 NOT_SIGNED_IN');
  expect(await outcome(site.visitor().get('/page'))).toBe('303');
  const page = await site.visitor().get('/private?a=1', HTML);
  expect(page.headers.get('location')).toBe('/auth/sign-in?next=%2Fprivate%3Fa%3D1');
  const response = await ada.get('/private', { authorization: 'Basic YTpi' });
  expect([await response.json(), response.headers.get('cache-control')]).toEqual([
    { email: ADA },
    'private, no-store',
  ]);
});

it('can ask for a confirmed address or a recent sign-in, or for nothing', async () => {
  const { site, ada } = await guardedSite();
  expect(await outcome(ada.get('/verified'))).toBe('403 EMAIL_NOT_VERIFIED');
  expect(await outcome(ada.get('/fresh'))).toBe('200');
  site.clock.advance(DAY);
  expect(await outcome(ada.get('/fresh'))).toBe('401 FRESH_SESSION_NEEDED');
  expect(await (await ada.get('/anyone')).json()).toEqual({ email: ADA });
  expect(await (await site.visitor().get('/anyone')).json()).toEqual({});
});

it("refuses a cross-site post to the app's own routes", async () => {
  const { ada } = await guardedSite();
  for (const path of ['/private', '/anyone', '/read']) {
    expect(await outcome(ada.post(path, {}, { 'sec-fetch-site': 'cross-site' }))).toBe(
      '403 CROSS_SITE_POST',
    );
  }
  const withJunk = ada.post(
    '/private',
    {},
    { 'sec-fetch-site': 'cross-site', authorization: 'Bearer junk' },
  );
  expect(await outcome(withJunk)).toBe('401 NOT_SIGNED_IN');
});

it('refuses a member of another organisation, and one whose role is too low', async () => {
  const { site, auth, ada, team } = await guardedSite();
  const other = await site.signUp();
  await auth.organisations.create('Other', other.user.id);
  expect(await (await ada.get(`/teams/${team.id}`)).json()).toEqual({ email: ADA, role: 'owner' });
  for (const id of [team.id, 'missing'])
    expect(await outcome(other.get(`/teams/${id}`))).toBe('403 NOT_A_MEMBER');
  await auth.organisations.addMember(team.id, other.user.id, 'viewer');
  expect(await outcome(other.get(`/teams/${team.id}`))).toBe('403 ROLE_NEEDED');
  await site.store.setRole(team.id, other.user.id, 'a retired role');
  expect(await outcome(other.get(`/teams/${team.id}`))).toBe('403 ROLE_NEEDED');
});

it('fails on a mistake in a guard', async () => {
  const { site, auth, ada } = await guardedSite();
  for (const options of [
    { role: 'admn' },
    { role: undefined },
    { roles: ['admin'] },
    { scope: 'all' },
    { scope: 'read', fresh: true },
  ]) {
    expect(() => auth.member(options)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
  }
  // A timer would take each of these for 1 ms.
  for (const interval of [0, Number.NaN, 2 ** 31, Number.POSITIVE_INFINITY]) {
    expect(() => auth.watch({ state: {} }, {}, interval)).toThrow('interval must be');
  }
  expect((await ada.get('/unnamed')).status).toBe(500);
  expect(site.errors.splice(0)).toMatchObject([{ code: 'INVALID_ROUTE' }]);
});

it('guards a socket, and closes it at sign-out', async () => {
  const { site, ada, team } = await guardedSite();
  const url = `${site.origin.replace('http', 'ws')}/teams/${team.id}/live`;
  const headers = { cookie: [...ada.cookies][0].join('=') };
  const refusal = async (options) => (await once(new WebSocket(url, options), 'error'))[0].message;
  expect(await refusal({})).toContain('401');
  expect(await refusal({ headers, origin: 'https://evil.example' })).toContain('403');
  const socket = new WebSocket(url, { headers });
  await once(socket, 'open');
  const closed = once(socket, 'close');
  await ada.post('/auth/sign-out');
  expect((await closed).map(String)).toEqual(['1008', 'NOT_SIGNED_IN']);
});

describe('an API key', () => {
  async function withKey() {
    const { site, ada, team } = await guardedSite();
    const made = await ada.post('/auth/api-keys/create', { name: 'CI', scopes: ['read'], days: 2 });
    const { id, key } = await made.json();
    const call = (path) => outcome(site.visitor().get(path, { authorization: `Bearer ${key}` }));
    return { site, ada, team, id, key, call };
  }

  it('opens only routes that name its scope', async () => {
    const { call, team } = await withKey();
    const paths = ['/read', `/teams/${team.id}`, '/write', '/private', '/auth/api-keys'];
    expect(await Promise.all(paths.map(call))).toEqual([
      '200',
      '200',
      '403 SCOPE_NEEDED',
      '401 NOT_SIGNED_IN',
      '401 NOT_SIGNED_IN',
    ]);
  });

  it('is shown once, stored hashed, and expires', async () => {
    const { site, ada, key, call } = await withKey();
    await call('/read');
    const { apiKeys } = await (await ada.get('/auth/api-keys')).json();
    expect(apiKeys).toMatchObject([{ name: 'CI', scopes: ['read'], usedAt: expect.any(Number) }]);
    expect(
      JSON.stringify([apiKeys, await site.store.list('apiKeys', { name: 'CI' })]),
    ).not.toContain(key.slice(10));
    site.clock.advance(2 * DAY);
    expect(await call('/read')).toBe('401 NOT_SIGNED_IN');
  });

  it('is revoked by its owner alone', async () => {
    const { site, ada, id, call } = await withKey();
    expect(await outcome((await site.signUp()).post('/auth/api-keys/revoke', { id }))).toBe(
      '404 NOT_FOUND',
    );
    await ada.post('/auth/api-keys/revoke', { id });
    expect(await call('/read')).toBe('401 NOT_SIGNED_IN');
  });

  it('needs a name, known scopes and a sound lifetime', async () => {
    const { ada } = await withKey();
    for (const change of [
      { name: ' ' },
      { scopes: [] },
      { scopes: ['root'] },
      { scopes: 'read' },
      { days: -1 },
      { days: 0 },
      { days: 1e9 },
    ]) {
      const made = ada.post('/auth/api-keys/create', { name: 'CI', scopes: ['read'], ...change });
      expect(await outcome(made)).toBe('422 INVALID_FIELD');
    }
  });
});
