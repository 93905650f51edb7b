import type { Core } from './core.ts';
import { digest, randomToken } from './digest.ts';
import { MINUTE } from './durations.ts';
import { Refusal } from './errors.ts';
import { SignInNeeded } from './sessions.ts';
import { type User, userOf } from './user.ts';

/** Lets secret scanners know a key. The dot is in no session token. */
const PREFIX = 'skerry.';

export const newApiKey = (): string => PREFIX + randomToken();

export const isApiKey = (token: string | undefined): token is string =>
  token?.startsWith(PREFIX) === true;

/** The key's user, if the key is live and has this scope. */
export async function userOfKey({ store, now }: Core, key: string, scope: string): Promise<User> {
  const hash = digest(key);
  const row = await store.find('apiKeys', { hash });
  const isLive = row && (row.expiresAt === null || row.expiresAt > now());
  const account = isLive && (await store.find('users', { id: row.userId }));
  if (!row || !account) throw new SignInNeeded();
  if (!row.scopes.split(' ').includes(scope)) {
    throw new Refusal(403, 'SCOPE_NEEDED', `This needs an API key with the scope ${scope}.`);
  }
  if (row.usedAt === null || now() - row.usedAt >= 5 * MINUTE) {
    await store.update('apiKeys', { hash }, { usedAt: now() });
  }
  return userOf(account);
}
