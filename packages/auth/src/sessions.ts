import { type Context, HttpError } from '@skerry/server';
import type { Cookies } from './cookies.ts';
import { digest, randomToken } from './digest.ts';
import { MINUTE } from './durations.ts';
import type { Settings } from './settings.ts';
import type { Store } from './store/store.ts';
import type { Row } from './store/tables.ts';
import { type Account, type SignedIn, userOf } from './user.ts';

const COOKIE = 'session';
const MAX_SESSIONS = 100;

export function bearerToken(c: Context): string | undefined {
  const header = c.header('authorization');
  return header && /^bearer +(\S+)$/i.exec(header)?.[1];
}

/** A browser that gets one of these is sent to sign in. */
export class SignInNeeded extends HttpError {
  constructor(isStale = false) {
    super(401, isStale ? 'Sign in again to confirm that it is you.' : 'Sign in first.', {
      code: isStale ? 'FRESH_SESSION_NEEDED' : 'NOT_SIGNED_IN',
      headers: { 'www-authenticate': 'Bearer' },
    });
  }
}

/**
 * Only `start` inserts a row or sets the cookie. A read merely updates a row that is still there,
 * so one that is overtaken by a sign-out has nothing to bring back.
 */
export class Sessions {
  readonly #store: Store;
  readonly #cookies: Cookies;
  readonly #times: Settings['session'];
  readonly #now: () => number;

  constructor(store: Store, cookies: Cookies, settings: Settings) {
    this.#store = store;
    this.#cookies = cookies;
    this.#times = settings.session;
    this.#now = settings.now;
  }

  async read(c: Context): Promise<SignedIn | undefined> {
    const token = bearerToken(c) ?? this.#cookies.get(c, COOKIE);
    return token === undefined ? undefined : this.#use(digest(token));
  }

  async #use(hash: string): Promise<SignedIn | undefined> {
    const found = await this.#store.findSession(hash);
    if (!found) return undefined;
    const { sessionId: id, method, createdAt, usedAt } = found;
    const now = this.#now();
    // Both, so that shortening the settings also shortens the sessions that exist.
    if (Math.min(found.expiresAt, this.#expiry(createdAt, usedAt)) <= now) return undefined;
    if (now - usedAt >= Math.min(this.#times.idle / 10, 5 * MINUTE)) {
      const changes = { usedAt: now, expiresAt: this.#expiry(createdAt, now) };
      if ((await this.#store.update('sessions', { hash }, changes)) === 0) return undefined;
    }
    return { user: userOf(found), session: { id, method, createdAt } };
  }

  #expiry(createdAt: number, usedAt: number): number {
    return Math.min(createdAt + this.#times.lifetime, usedAt + this.#times.idle);
  }

  async require(c: Context, { fresh = false } = {}): Promise<SignedIn> {
    const signedIn = await this.read(c);
    if (!signedIn) throw new SignInNeeded();
    if (fresh && this.#now() - signedIn.session.createdAt > this.#times.fresh) {
      throw new SignInNeeded(true);
    }
    return signedIn;
  }

  /** Replaces whatever session the client had. A bearer session's token is given, not set. */
  async start(
    c: Context,
    account: Account,
    { method, bearer = false, createdAt = this.#now() }: StartOptions,
  ): Promise<string | undefined> {
    await this.#remove(bearer ? bearerToken(c) : this.#cookies.get(c, COOKIE));
    const token = randomToken();
    const now = this.#now();
    await this.#store.insert('sessions', {
      hash: digest(token),
      id: crypto.randomUUID(),
      userId: account.id,
      stamp: account.stamp,
      method,
      address: c.ip ?? null,
      userAgent: c.header('user-agent')?.slice(0, 256) ?? null,
      createdAt,
      usedAt: now,
      expiresAt: this.#expiry(createdAt, now),
    });
    for (const { hash } of (await this.list(account)).slice(MAX_SESSIONS)) {
      await this.#store.take('sessions', { hash });
    }
    if (bearer) return token;
    this.#cookies.set(c, COOKIE, token, createdAt + this.#times.lifetime - now);
    return undefined;
  }

  async end(c: Context): Promise<void> {
    await this.#remove(bearerToken(c));
    await this.#remove(this.#cookies.get(c, COOKIE));
    this.#cookies.delete(c, COOKIE);
  }

  async #remove(token: string | undefined): Promise<void> {
    if (token !== undefined) await this.#store.take('sessions', { hash: digest(token) });
  }

  /** The live ones, last used first. */
  async list({ id, stamp }: Account): Promise<Row<'sessions'>[]> {
    const rows = await this.#store.list('sessions', { userId: id, stamp });
    return rows.filter((row) => row.expiresAt > this.#now()).sort((a, b) => b.usedAt - a.usedAt);
  }
}

interface StartOptions {
  method: string;
  bearer?: boolean | undefined;
  /** For a session that carries on from another, and so is no fresher. */
  createdAt?: number;
}
