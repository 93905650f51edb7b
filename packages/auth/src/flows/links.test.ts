import { describe, expect, it } from 'vitest';
import { outcome, PASSWORD, type Site } from '../auth.fixture.ts';
import { digest } from '../digest.ts';
import type { AuthMethod } from '../method.ts';
import { ADA, HTML, openSite, stall } from '../site.fixture.ts';

const LINKS = [
  { kind: 'magic-link', ask: 'magic-link', use: 'magic-link/confirm', to: ADA, minutes: 10 },
  { kind: 'reset-password', ask: 'forgot-password', use: 'reset-password', to: ADA, minutes: 30 },
  { kind: 'verify-email', ask: 'verify-email/send', use: 'verify-email', to: ADA, minutes: 1440 },
  {
    kind: 'change-email',
    ask: 'change-email',
    use: 'change-email/confirm',
    to: 'b@example.com',
    minutes: 60,
  },
] as const;

describe.each(LINKS)('a $kind link', ({ kind, ask, use, to, minutes }) => {
  async function mailed() {
    const site = await openSite();
    const ada = await site.signUp(ADA);
    await site.takeMail('verify-email', ADA);
    await ada.post(`/auth/${ask}`, { email: to });
    const { token, link } = await site.takeMail(kind, to);
    const client = () => (kind === 'change-email' ? ada : site.visitor());
    const redeem = (path = use) =>
      outcome(client().post(`/auth/${path}`, { token, password: PASSWORD }));
    return { site, token, link, client, redeem };
  }

  it('is not used up by a scanner, and cannot be replayed', async () => {
    const { site, link, client, redeem } = await mailed();
    const scanner = site.visitor();
    await fetch(link, { method: 'HEAD' });
    await scanner.get(link, HTML);
    expect(await scanner.whoAmI()).toBeUndefined();
    expect(await outcome(client().get(link, HTML))).toBe('200');
    expect([await redeem(), await redeem()]).toEqual(['200', '400 INVALID_TOKEN']);
  });

  it('works once in a race', async () => {
    const { redeem } = await mailed();
    const outcomes = await Promise.all(Array.from({ length: 6 }, () => redeem()));
    expect(outcomes.filter((one) => one === '200')).toHaveLength(1);
  });

  it('expires', async () => {
    const { site, link, client, redeem } = await mailed();
    site.clock.advance((minutes - 2) * 60_000);
    expect(await outcome(client().get(link, HTML))).toBe('200');
    site.clock.advance(2 * 60_000);
    expect(await redeem()).toBe('400 INVALID_TOKEN');
  });

  it('is stored hashed, and serves no other purpose', async () => {
    const { site, token, redeem } = await mailed();
    const rows = JSON.stringify(await site.store.list('tokens', { purpose: kind }));
    expect([rows.includes(token), rows.includes(digest(token))]).toEqual([false, true]);
    for (const other of LINKS.filter((link) => link.kind !== kind)) {
      expect(await redeem(other.use)).toMatch(/^40/);
    }
    expect(await redeem()).toBe('200');
  });
});

async function follow(site: Site, { kind, ask, use }: (typeof LINKS)[number], password = PASSWORD) {
  const client = site.visitor();
  await client.post(`/auth/${ask}`, { email: ADA });
  const { token } = await site.takeMail(kind, ADA);
  return { client, token, response: await client.post(`/auth/${use}`, { token, password }) };
}

const [MAGIC, RESET, VERIFY] = LINKS;

it.each([MAGIC, RESET])('answers $ask before it looks for the account', async ({ ask, kind }) => {
  const site = await openSite({ signUp: false });
  await site.auth.users.create({ email: ADA });
  const replies = [];
  for (const email of ['nobody@example.com', ADA]) {
    const lookUp = stall(site, 'find', 'users');
    const response = await site.visitor().post(`/auth/${ask}`, { email });
    replies.push([response.status, await response.text()]);
    await lookUp.reached;
    lookUp.release();
  }
  expect(replies).toEqual(Array(2).fill([200, '{"ok":true}']));
  await site.takeMail(kind, ADA);
  expect(site.mails).toEqual([]);
});

it('reports a failure to send, and answers as ever', async () => {
  const site = await openSite({ mail: () => Promise.reject(new Error('No route')) });
  expect(await outcome(site.visitor().post('/auth/magic-link', { email: ADA }))).toBe('200');
  await expect.poll(() => site.errors).toMatchObject([{ message: 'No route' }]);
  site.errors.length = 0;
});

it('builds links from the configured origin, whatever the Host', async () => {
  const site = await openSite({ origin: 'https://app.example' });
  await site.visitor().post('/auth/magic-link', { email: ADA });
  expect((await site.takeMail('magic-link', ADA)).link).toMatch(/^https:\/\/app\.example\/auth\//);
});

it('ends every session, link and API key at a reset, which survives a refused password', async () => {
  const site = await openSite();
  const ada = await site.signUp(ADA, { verified: true });
  await ada.post('/auth/api-keys/create', { name: 'CI', scopes: ['api'] });
  await ada.post('/auth/magic-link', { email: ADA });
  const magic = await site.takeMail('magic-link', ADA);
  const { client, token, response } = await follow(site, RESET, 'short');
  expect(await outcome(response)).toBe('422 WEAK_PASSWORD');
  await client.post('/auth/reset-password', { token, password: 'a new password' });
  expect([await client.whoAmI(), await ada.whoAmI()]).toEqual([ADA, undefined]);
  expect(await (await client.get('/auth/api-keys')).json()).toEqual({ apiKeys: [] });
  expect(await outcome(ada.post('/auth/magic-link/confirm', magic))).toBe('400 INVALID_TOKEN');
});

it.each([MAGIC, RESET])('keeps next through a $kind link, unless it is foreign', async (link) => {
  const site = await openSite();
  await site.auth.users.create({ email: ADA });
  const ada = site.visitor();
  const pageAt = async (path) => (await ada.get(path, HTML)).text();
  const asking = `/auth/${link.ask}?next=%2Forders`;
  expect(await pageAt('/auth/sign-in?next=/orders')).toContain(`href="${asking}"`);
  expect(await pageAt(asking)).toContain('name="next" value="/orders"');
  const locations = [];
  for (const next of ['/orders', 'https://evil.example/']) {
    await ada.submit(`/auth/${link.ask}`, { email: ADA, next });
    const { token } = await site.takeMail(link.kind, ADA);
    const reply = await ada.submit(`/auth/${link.use}`, { token, password: PASSWORD });
    locations.push(reply.headers.get('location'));
  }
  expect(locations).toEqual(['/orders', '/']);
});

it.each([MAGIC, RESET, VERIFY])('gives a bearer token for a $kind link', async (link) => {
  const site = await openSite();
  const ada = await site.signUp(ADA);
  await ada.post(`/auth/${link.ask}`, { email: ADA });
  const { token } = await site.takeMail(link.kind, ADA);
  const client = site.visitor();
  const reply = await client.post(`/auth/${link.use}`, { token, password: PASSWORD, bearer: true });
  const authorization = `Bearer ${(await reply.json()).token}`;
  expect(await outcome(client.get('/auth/session', { authorization }))).toBe('200');
  expect(client.cookies.size).toBe(0);
});

it('makes a confirmed account from a magic link, and keeps the password of a confirmed one', async () => {
  const site = await openSite();
  const { client, response } = await follow(site, MAGIC);
  expect((await response.json()).user).toMatchObject({ email: ADA, emailVerified: true });
  await client.post('/auth/change-password', { password: PASSWORD });
  await follow(site, MAGIC);
  expect(await outcome(client.post('/auth/sign-in', { email: ADA, password: PASSWORD }))).toBe(
    '200',
  );
});

it("leaves a stranger who signed up with an address no way into its owner's account", async () => {
  const site = await openSite();
  const stranger = await site.signUp(ADA);
  await stranger.post('/auth/api-keys/create', { name: 'Mine', scopes: ['api'] });
  const { token } = await site.takeMail('verify-email', ADA);
  expect(await outcome(site.visitor().post('/auth/verify-email', { token }))).toBe(
    '403 WRONG_PASSWORD',
  );
  const { client } = await follow(site, MAGIC);
  expect([await client.whoAmI(), await stranger.whoAmI()]).toEqual([ADA, undefined]);
  const again = stranger.post('/auth/sign-in', { email: ADA, password: PASSWORD });
  expect(await outcome(again)).toBe('401 WRONG_CREDENTIALS');
  expect(await (await client.get('/auth/api-keys')).json()).toEqual({ apiKeys: [] });
});

const secondFactor: AuthMethod = {
  name: 'second',
  install(core) {
    core.routes.post('/second', (c) => core.passSecondFactor(c));
    return { secondFactor: { path: '/second', isEnrolled: async () => true } };
  },
};

it.each([MAGIC, RESET])('asks for the second factor after a $kind link', async (link) => {
  const site = await openSite({ methods: [secondFactor] });
  await site.auth.users.create({ email: ADA, emailVerified: true });
  const { client, response } = await follow(site, link);
  expect([await response.json(), await client.whoAmI()]).toEqual([
    { secondFactor: '/auth/second' },
    undefined,
  ]);
  const cookie = `skerry_pending=${client.cookies.get('skerry_pending')}`;
  await client.post('/auth/second');
  expect(await client.whoAmI()).toBe(ADA);
  expect(await outcome(site.visitor().post('/auth/second', {}, { cookie }))).toBe(
    '401 NO_PENDING_SIGN_IN',
  );
});

it('takes a bearer client through the second factor without cookies', async () => {
  const site = await openSite({ methods: [secondFactor] });
  await site.auth.users.create({ email: ADA, password: PASSWORD });
  const client = site.visitor();
  const headersOf = async (response) => ({
    authorization: `Bearer ${(await response.json()).token}`,
  });
  const pending = await headersOf(
    await client.post('/auth/sign-in', { email: ADA, password: PASSWORD, bearer: true }),
  );
  expect(await outcome(client.get('/auth/session', pending))).toBe('401 NOT_SIGNED_IN');
  const session = await headersOf(await client.post('/auth/second', {}, pending));
  expect([await outcome(client.get('/auth/session', session)), client.cookies.size]).toEqual([
    '200',
    0,
  ]);
});
