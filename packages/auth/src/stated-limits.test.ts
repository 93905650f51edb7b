import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { outcome, PASSWORD } from './auth.fixture.ts';
import { DAY, MINUTE } from './durations.ts';
import { holdUntil } from './methods/race.fixture.ts';
import { ADA, openSite } from './site.fixture.ts';

// The limits in docs/auth.md that no test of a flow takes to the edge.

beforeEach(() => {
  const frozen = Date.now();
  vi.spyOn(Date, 'now').mockReturnValue(frozen);
});
afterEach(() => void vi.restoreAllMocks());

const times = (length, make) => Promise.all(Array.from({ length }, (_, at) => make(at)));
const newKey = (client, fields) =>
  outcome(client.post('/auth/api-keys/create', { name: 'CI', scopes: ['api'], ...fields }));

async function team() {
  const site = await openSite();
  const owner = await site.signUp(ADA, { verified: true });
  const { id } = await site.auth.organisations.create('Tide', owner.user.id);
  const invite = (email) =>
    outcome(owner.post(`/auth/organisations/${id}/invite`, { email, role: 'member' }));
  return { site, owner, id, invite };
}

it('takes a body of 64 KiB', async () => {
  const client = (await openSite()).visitor();
  const room = 2 ** 16 - JSON.stringify({ email: ADA, pad: '' }).length;
  const ask = (size) =>
    outcome(client.post('/auth/sign-in', { email: ADA, pad: 'x'.repeat(size) }));
  expect([await ask(room), await ask(room + 1)]).toEqual([
    '422 INVALID_FIELD',
    '413 BODY_TOO_LARGE',
  ]);
});

it('takes an address of 254 characters, 64 of them before the @', async () => {
  const site = await openSite();
  const signUp = (local, length) => {
    const email = `${'a'.repeat(local)}@${'domain.'.repeat(26)}`.padEnd(length, 'x');
    return outcome(site.visitor().post('/auth/sign-up', { email, password: PASSWORD }));
  };
  expect([await signUp(64, 254), await signUp(64, 255), await signUp(65, 254)]).toEqual([
    '200',
    '422 INVALID_FIELD',
    '422 INVALID_FIELD',
  ]);
});

it('follows a `next` of 2,048 characters', async () => {
  const client = await (await openSite()).signUp(ADA);
  const landing = async (next) =>
    (await (await client.post('/auth/sign-in', { email: ADA, password: PASSWORD, next })).json())
      .next;
  const longest = '/'.padEnd(2048, 'x');
  expect([await landing(longest), await landing(`${longest}x`)]).toEqual([longest, '/']);
});

it('takes 60 tries a minute from an address', async () => {
  const site = await openSite({ rateLimits: {} });
  const guess = (at) =>
    outcome(site.visitor().post('/auth/sign-in', { email: `${at}@example.com`, password: 'x' }));
  expect(new Set(await times(60, guess))).toEqual(new Set(['401 WRONG_CREDENTIALS']));
  site.clock.advance(MINUTE - 1);
  expect(await guess(60)).toBe('429 RATE_LIMITED');
  site.clock.advance(1);
  expect(await guess(60)).toBe('401 WRONG_CREDENTIALS');
});

it('keeps a session fresh for ten minutes, and an idle one for a week', async () => {
  const site = await openSite();
  const [ada, used, unused] = await times(3, () => site.signUp());
  site.clock.advance(10 * MINUTE - 1);
  expect(await newKey(ada)).toBe('200');
  site.clock.advance(2);
  expect(await newKey(ada)).toBe('401 FRESH_SESSION_NEEDED');
  site.clock.advance(7 * DAY - 10 * MINUTE - 2);
  expect(await used.whoAmI()).toBe(used.user.email);
  site.clock.advance(2);
  expect(await unused.whoAmI()).toBeUndefined();
});

it('gives a user 50 keys, with names of 100 characters, for 3,650 days', async () => {
  const ada = await (await openSite()).signUp();
  const longest = { name: 'é'.repeat(100), days: 3650 };
  expect(await newKey(ada, { name: `${longest.name}x` })).toBe('422 INVALID_FIELD');
  expect(await newKey(ada, { days: 3651 })).toBe('422 INVALID_FIELD');
  expect(new Set(await times(50, () => newKey(ada, longest)))).toEqual(new Set(['200']));
  expect(await newKey(ada)).toBe('409 LIMIT_REACHED');
});

it('holds its limits against requests that arrive together', async () => {
  const { site, owner, id, invite } = await team();
  const { store, auth } = site;
  const mine = { userId: owner.user.id };
  const people = await times(503, (at) => auth.users.create({ email: `${at}@example.com` }));
  const join = (at) => auth.organisations.addMember(id, people[at].id, 'member');
  const found = () => auth.organisations.create('Another', owner.user.id);
  const newId = (at) => ({ id: `${at}`, hash: `${at}` });
  for (const [table, where, limit, add, differences] of [
    ['apiKeys', mine, 50, () => newKey(owner), newId],
    ['invitations', { organisationId: id }, 100, (at) => invite(`${at}@example.com`), newId],
    ['members', { organisationId: id }, 500, join, (at) => ({ userId: people[at].id })],
    ['members', mine, 100, found],
  ]) {
    await add(500);
    const rows = await store.list(table, where);
    await times(limit - 1 - rows.length, (at) =>
      differences ? store.insert(table, { ...rows.at(-1), ...differences(at) }) : add(),
    );
    holdUntil(store, 'insert', table, 2);
    await Promise.allSettled([add(501), add(502)]);
    expect([limit - 1, limit], table).toContain((await store.list(table, where)).length);
  }
});

it('keeps 100 invitations open, for a week', async () => {
  const { site, invite } = await team();
  const outcomes = await times(100, (at) => invite(`${at}@example.com`));
  expect(new Set(outcomes)).toEqual(new Set(['200']));
  expect(await invite('one.more@example.com')).toBe('409 LIMIT_REACHED');
  expect(await invite('0@example.com')).toBe('200');
  const accept = async (email) => {
    const { token } = await site.takeMail('invitation', email);
    return outcome((await site.signUp(email)).post('/auth/invitation', { token }));
  };
  site.clock.advance(7 * DAY - 1);
  expect(await accept('1@example.com')).toBe('200');
  site.clock.advance(1);
  expect(await accept('2@example.com')).toBe('400 INVALID_TOKEN');
});

it("shows 500 members and 100 organisations within D1's 50 queries", async () => {
  const { site, owner, id } = await team();
  const { users, organisations } = site.auth;
  const [spare, ...others] = await times(500, (at) => users.create({ email: `${at}@example.com` }));
  for (const user of others) await organisations.addMember(id, user.id, 'member');
  await times(99, () => organisations.create('Another', owner.user.id));
  const full = { code: 'LIMIT_REACHED' };
  await expect(organisations.addMember(id, spare.id, 'member')).rejects.toMatchObject(full);
  await expect(organisations.create('One more', owner.user.id)).rejects.toMatchObject(full);
  await organisations.addMember(id, owner.user.id, 'member');

  const queries = Object.keys(site.store).map((operation) => vi.spyOn(site.store, operation));
  const { members, role } = await (await owner.get(`/auth/organisations/${id}`)).json();
  const { memberships } = await (await owner.get('/auth/organisations')).json();
  expect([members.length, role, memberships.length]).toEqual([500, 'owner', 100]);
  expect(await outcome(owner.get('/auth/account', { accept: 'text/html' }))).toBe('200');
  expect(queries.flatMap((spy) => spy.mock.calls).length).toBeLessThan(50);
});

it("ends 99 other sessions within D1's 50 queries", async () => {
  const site = await openSite();
  const ada = await site.signUp(ADA);
  const mine = { userId: ada.user.id };
  const [row] = await site.store.list('sessions', mine);
  await times(99, (at) => site.store.insert('sessions', { ...row, id: `${at}`, hash: `${at}` }));
  const take = vi.spyOn(site.store, 'take');
  expect(await outcome(ada.post('/auth/sessions/revoke-others'))).toBe('200');
  expect(await site.store.list('sessions', mine)).toMatchObject([{ id: row.id }]);
  expect(take).toHaveBeenCalledOnce();
});
