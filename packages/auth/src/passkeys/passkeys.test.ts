import { afterEach, beforeEach, expect, it } from 'vitest';
import { outcome, PASSWORD, startSite } from '../auth.fixture.ts';
import { createAuth } from '../index.ts';
import { holdUntil } from '../methods/race.fixture.ts';
import { stall } from '../site.fixture.ts';
import { addPasskey, answerChallenge, createPasskey } from './authenticator.fixture.ts';
import { passkeys } from './index.ts';

const ADA = 'ada@example.com';
const SIGN_IN = '/auth/passkeys/sign-in';
let site;
let owner;
let passkey;

beforeEach(async () => {
  site = await startSite({ methods: [passkeys()] });
  owner = await site.signUp(ADA, { verified: true });
  passkey = createPasskey(site.origin);
  await addPasskey(owner, passkey);
});
afterEach(() => site.close());

async function signIn(lies, extra) {
  const visitor = site.visitor();
  const body = await answerChallenge(visitor, passkey, lies);
  const reply = await visitor.post(SIGN_IN, { ...body, ...extra });
  return { visitor, reply, email: await visitor.whoAmI() };
}

const listed = async () => (await (await owner.get('/auth/passkeys')).json()).passkeys;

const LIES = [
  ['another origin', { client: { origin: 'https://evil.example' } }, 'origin'],
  ['another site’s frame', { client: { crossOrigin: true } }, 'frame'],
  ['another ceremony', { client: { type: 'payment.get' } }, 'type'],
  ['another relying party', { rpId: 'evil.example' }, 'RP ID'],
  ['a user who was not verified', { unverified: true }, 'verifi'],
];

it('signs in, again and again with a passkey that keeps no count', async () => {
  expect([(await signIn()).email, (await signIn()).email]).toEqual([ADA, ADA]);
  const times = { createdAt: expect.any(Number), usedAt: expect.any(Number) };
  expect(await listed()).toEqual([{ id: passkey.id, name: 'Passkey', backedUp: false, ...times }]);
  await expect.poll(() => site.mails.map(({ subject }) => subject).join()).toContain('was added');
});

it.each([
  ...LIES,
  ['a signature of something else', { signed: Buffer.from('other') }, 'signature'],
  ['another user’s handle', { userHandle: 'b3RoZXI' }, 'no account'],
])('refuses a sign-in with %s', async (_name, lies, reason) => {
  const { reply, email } = await signIn(lies);
  const problem = { code: 'INVALID_PASSKEY', detail: expect.stringContaining(reason) };
  expect([await reply.json(), email]).toMatchObject([problem, undefined]);
});

it.each([
  ...LIES,
  ['a chain of certificates', { format: 'packed', statement: [['x5c', []]] }, 'not asked for'],
  ['a vendor’s attestation', { format: 'android-key' }, 'not asked for'],
])('refuses to add a passkey with %s', async (_name, lies, reason) => {
  const reply = await addPasskey(owner, createPasskey(site.origin), lies);
  expect((await reply.json()).detail).toContain(reason);
  expect(await listed()).toHaveLength(1);
});

it('refuses a replayed or expired challenge, and one from another browser', async () => {
  const visitor = site.visitor();
  const body = await answerChallenge(visitor, passkey);
  expect(await outcome(site.visitor().post(SIGN_IN, body))).toBe('400 INVALID_STATE');
  holdUntil(site.store, 'take', 'tokens', 2);
  const replies = await Promise.all([visitor.post(SIGN_IN, body), visitor.post(SIGN_IN, body)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 400]);

  const timely = await answerChallenge(visitor, passkey);
  site.clock.advance(4 * 60_000);
  expect(await outcome(visitor.post(SIGN_IN, timely))).toBe('200');
  const late = await answerChallenge(visitor, passkey);
  site.clock.advance(5 * 60_000 + 1);
  expect(await outcome(visitor.post(SIGN_IN, late))).toBe('400 INVALID_STATE');
});

it('refuses a clone, whose count has not gone up', async () => {
  expect((await signIn({ counter: 2 ** 32 - 2 })).email).toBe(ADA);
  expect(await outcome((await signIn({ counter: 2 ** 32 - 2 })).reply)).toBe('400 INVALID_PASSKEY');
  holdUntil(site.store, 'update', 'passkeys', 2);
  const both = await Promise.all([1, 2].map(() => signIn({ counter: 2 ** 32 - 1 })));
  expect(both.map(({ email }) => email).sort()).toEqual([ADA, undefined]);
});

it.each([undefined, null, 'text', [], { response: { clientDataJSON: 'bnVsbA' } }, { response: 7 }])(
  'answers 400 to the credential %j',
  async (credential) => {
    expect((await site.visitor().post(SIGN_IN, { credential })).status).toBe(400);
    expect((await owner.post('/auth/passkeys/add', { credential })).status).toBe(400);
  },
);

it('lets nobody else take over, remove or answer for a passkey', async () => {
  const other = await site.signUp('eve@example.com', { verified: true });
  const twin = createPasskey(site.origin, Buffer.from(passkey.id, 'base64url'));
  expect(await outcome(addPasskey(other, twin))).toBe('400 INVALID_PASSKEY');
  expect((await other.post('/auth/passkeys/remove', { id: passkey.id })).status).toBe(404);

  const options = await (await other.post('/auth/passkeys/add/options', {})).json();
  const credential = createPasskey(site.origin).create(options);
  expect(await outcome(owner.post('/auth/passkeys/add', { credential }))).toBe('400 INVALID_STATE');
  expect((await signIn()).email).toBe(ADA);
});

it('shuts out a removed passkey, and ends its sessions', async () => {
  const { visitor } = await signIn();
  await owner.post('/auth/passkeys/remove', { id: passkey.id });
  expect([await owner.whoAmI(), await visitor.whoAmI()]).toEqual([ADA, undefined]);
  expect(await outcome((await signIn()).reply)).toBe('400 INVALID_PASSKEY');
});

it('leaves a squatter no passkey, even one that arrives during the reset', async () => {
  const email = 'victim@example.com';
  const squatter = await site.signUp(email);
  await addPasskey(squatter, createPasskey(site.origin));
  await site.visitor().post('/auth/forgot-password', { email });
  const { token } = await site.takeMail('reset-password', email);
  const insert = site.store.insert.bind(site.store);
  site.store.insert = async (table, row) => {
    if (table === 'passkeys') {
      await site.visitor().post('/auth/reset-password', { token, password: PASSWORD });
    }
    return insert(table, row);
  };
  expect(await outcome(addPasskey(squatter, createPasskey(site.origin)))).toBe('401 NOT_SIGNED_IN');
  expect(await site.store.list('passkeys', { userId: squatter.user.id })).toEqual([]);
});

it('leaves a squatter no session from a passkey that is used during the reset', async () => {
  const email = 'victim@example.com';
  const [squatter, victim] = [await site.signUp(email), site.visitor()];
  const held = createPasskey(site.origin);
  await addPasskey(squatter, held);
  await victim.post('/auth/forgot-password', { email });
  const { token } = await site.takeMail('reset-password', email);
  const change = stall(site, 'update', 'users');
  const reset = victim.post('/auth/reset-password', { token, password: PASSWORD });
  await change.reached;
  const signedIn = squatter.post('/auth/passkeys/sign-in', await answerChallenge(squatter, held));
  expect(await outcome(signedIn)).toBe('200');
  change.release();
  await reset;
  expect([await victim.whoAmI(), await squatter.whoAmI()]).toEqual([email, undefined]);
});

it('goes on to no foreign origin', async () => {
  const { reply } = await signIn({}, { next: 'https://evil.example' });
  expect((await reply.json()).next).toBe('/');
});

it('limits names, and the passkeys of an account', async () => {
  const ask = (name) => outcome(owner.post('/auth/passkeys/add/options', { name }));
  for (const name of [' ', 'x'.repeat(101), 'a\nb'])
    expect(await ask(name)).toBe('422 INVALID_FIELD');
  const row = await site.store.find('passkeys', { id: passkey.id });
  for (let n = 2; n < 20; n++) await site.store.insert('passkeys', { ...row, id: `id${n}` });
  expect(await ask('x'.repeat(100))).toBe('200');
  await addPasskey(owner, createPasskey(site.origin));
  expect(await ask('One more')).toBe('409 TOO_MANY_PASSKEYS');
});

it('keeps to 20 passkeys when the last two arrive together', async () => {
  const row = await site.store.find('passkeys', { id: passkey.id });
  for (let n = 2; n < 20; n++) await site.store.insert('passkeys', { ...row, id: `id${n}` });
  holdUntil(site.store, 'insert', 'passkeys', 2);
  await Promise.allSettled([1, 2].map(() => addPasskey(owner, createPasskey(site.origin))));
  expect((await listed()).length).toBeLessThanOrEqual(20);
});

it('binds passkeys to a parent domain when told to', async () => {
  await site.close();
  const methods = [passkeys({ domain: 'Example.com' })];
  site = await startSite({ methods, origin: 'https://app.example.com' });
  const request = new Request(`https://app.example.com${SIGN_IN}/options`, { method: 'POST' });
  expect((await (await site.app.fetch(request)).json()).rpId).toBe('example.com');
  for (const origin of [undefined, 'https://notexample.com']) {
    expect(() => createAuth({ store: site.store, methods, origin })).toThrow('must be within it');
  }
  expect(() => passkeys({ domain: 'https://example.com' })).toThrow('not a domain');
  expect(() => passkeys({ rpId: 'example.com' })).toThrow('"rpId"');
});
