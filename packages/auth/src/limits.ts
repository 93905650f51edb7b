import { type Context, HttpError } from '@skerry/server';
import { rateLimit } from '@skerry/server/middleware';
import { digest } from './digest.ts';
import { HOUR, MINUTE } from './durations.ts';
import type { Settings } from './settings.ts';
import type { Store } from './store/store.ts';

export interface Limits {
  /** Counts a request of this client's address, and throws a 429 beyond `rateLimits.address`. */
  address(c: Context, action: string): Promise<void>;
  /**
   * Counts a guess at a secret of `subject`, and throws a 429 beyond `rateLimits.account`. Call
   * what it gives when the guess was right, so that only wrong ones add up.
   */
  guess(action: string, subject: string): Promise<() => Promise<void>>;
}

/** Hashed, so that the table holds no address of somebody who has no account. */
export function counterName(action: string, subject: string): string {
  return digest(JSON.stringify([action, subject]));
}

/** The counts are in the store, so a limit holds across processes. */
export function createLimits(store: Store, { addressRate, accountRate, now }: Settings): Limits {
  let sweptAt = Number.NEGATIVE_INFINITY;
  return {
    async address(c, action) {
      // Whatever leaves rows to expire comes through here, and a Worker has no timers.
      if (now() - sweptAt > HOUR) {
        sweptAt = now();
        c.waitUntil(store.sweep(sweptAt));
      }
      const hit = async (network: string, window: number) => {
        const name = counterName(`address ${action}`, network);
        const { hits, expiresAt } = await store.count(name, 1, now(), window);
        return { count: hits, resetsIn: expiresAt - now() };
      };
      await rateLimit({ ...addressRate, store: { hit } })(c, () => c.empty());
    },

    async guess(action, subject) {
      // Counted before it is checked, or else guesses sent together would all be let in.
      const name = counterName(action, subject);
      const { hits, expiresAt } = await store.count(name, 1, now(), accountRate.window);
      const takeBack = async () => {
        if (now() < expiresAt) await store.count(name, -1, now(), accountRate.window);
      };
      if (hits <= accountRate.limit) return takeBack;
      await takeBack();
      const wait = Math.max(expiresAt - now(), 1);
      throw new HttpError(429, `Too many attempts. Try again in ${Math.ceil(wait / MINUTE)} min.`, {
        code: 'RATE_LIMITED',
        headers: { 'retry-after': String(Math.ceil(wait / 1000)) },
      });
    },
  };
}
