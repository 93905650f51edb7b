import { digest, randomToken } from './digest.ts';
import { Refusal } from './errors.ts';
import type { Store } from './store/store.ts';
import type { Row } from './store/tables.ts';
import type { Account } from './user.ts';

/** Random, single-use, expiring and stored hashed. `data` must survive JSON. */
export interface Tokens {
  /** With an `account`, the token also dies when its password or address changes. */
  issue(purpose: string, lifetime: number, data: unknown, account?: Account): Promise<string>;
  peek<Data>(purpose: string, token: string | undefined): Promise<Redeemed<Data> | undefined>;
  take<Data>(purpose: string, token: string | undefined): Promise<Redeemed<Data> | undefined>;
  /** Records somebody else's identifier until `expiresAt`. Only the first caller gets `true`. */
  once(purpose: string, identifier: string, expiresAt: number): Promise<boolean>;
}

export interface Redeemed<Data> {
  data: Data;
  account: Account | undefined;
}

export function invalidToken(): Refusal {
  return new Refusal(400, 'INVALID_TOKEN', 'This link has expired or was used. Ask for a new one.');
}

export function createTokens(store: Store, now: () => number): Tokens {
  async function redeem<Data>(row: Row<'tokens'> | undefined): Promise<Redeemed<Data> | undefined> {
    if (!row || row.expiresAt <= now()) return undefined;
    const { data, stamp } = JSON.parse(row.data) as { data: Data; stamp: string };
    if (row.userId === null) return { data, account: undefined };
    const account = await store.find('users', { id: row.userId, stamp });
    return account && { data, account };
  }

  return {
    async issue(purpose, lifetime, data, account) {
      const token = randomToken();
      await store.insert('tokens', {
        hash: digest(token),
        purpose,
        userId: account?.id ?? null,
        data: JSON.stringify({ data, stamp: account?.stamp }),
        expiresAt: now() + lifetime,
      });
      return token;
    },
    async peek(purpose, token = '') {
      return redeem(await store.find('tokens', { hash: digest(token), purpose }));
    },
    async take(purpose, token = '') {
      const [row] = await store.take('tokens', { hash: digest(token), purpose });
      return redeem(row);
    },
    once(purpose, identifier, expiresAt) {
      const hash = digest(JSON.stringify([purpose, identifier]));
      return store.insert('tokens', { hash, purpose: 'once', userId: null, data: '{}', expiresAt });
    },
  };
}
