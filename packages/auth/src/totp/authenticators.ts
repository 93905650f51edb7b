import { type Context, ServerError } from '@skerry/server';
import { Secret, TOTP } from 'otpauth';
import type { Core } from '../core.ts';
import { DAY } from '../durations.ts';
import { Refusal } from '../errors.ts';
import type { Row } from '../store/tables.ts';
import type { User } from '../user.ts';

/** What an authenticator app is given. */
export interface Enrolment {
  secret: string;
  uri: string;
}

// Three codes in a million are right at any time, so a limit that lifts within minutes would
// let a patient guesser in within the year.
const WRONG_CODES_A_DAY = 20;

function wrongCode(): Refusal {
  const message = 'That code is wrong, or has been used. Wait for the next one and try again.';
  return new Refusal(422, 'INVALID_CODE', message, 'code');
}

/** Each user's TOTP secret, from its making to the checking of its codes. */
export class Authenticators {
  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  async isOn(userId: string): Promise<boolean> {
    return (await this.#core.store.find('totpSecrets', { userId, confirmed: true })) !== undefined;
  }

  /** Makes a secret that counts for nothing until a code confirms it. */
  async begin(user: User): Promise<Enrolment> {
    const { store } = this.#core;
    const secret = new Secret({ size: 20 }).base32;
    await store.take('totpSecrets', { userId: user.id, confirmed: false });
    const isNew = await store.insert('totpSecrets', {
      userId: user.id,
      secret: await this.#core.seal(secret, `totp:${user.id}`),
      confirmed: false,
      lastStep: 0,
      createdAt: this.#core.now(),
    });
    if (isNew) return this.#enrolment(user, secret);
    throw new Refusal(
      409,
      'TOTP_ALREADY_ON',
      'Turn two-step sign-in off before setting it up anew.',
    );
  }

  /** The secret that waits to be confirmed. A confirmed one is never shown again. */
  async waiting(c: Context, user: User): Promise<Enrolment> {
    return this.#enrolment(user, await this.#secretOf(c, await this.#row(user.id, false)));
  }

  async confirm(c: Context, userId: string, code: string): Promise<void> {
    await this.#use(c, await this.#row(userId, false), code);
  }

  async check(c: Context, userId: string, code: string): Promise<void> {
    const { store, limits } = this.#core;
    const forgive = await limits.guess('totp', userId);
    const count = (amount: number): Promise<Row<'counters'>> =>
      store.count(`totp-day:${userId}`, amount, this.#core.now(), DAY);
    if ((await count(1)).hits > WRONG_CODES_A_DAY) {
      const message = 'Too many wrong codes today. Use a recovery code, and change your password.';
      throw new Refusal(429, 'TOTP_LOCKED', message);
    }
    await this.#use(c, await this.#row(userId, true), code);
    await Promise.all([forgive(), count(-1)]);
  }

  async requireOn(userId: string): Promise<void> {
    await this.#row(userId, true);
  }

  async #row(userId: string, confirmed: boolean): Promise<Row<'totpSecrets'>> {
    const row = await this.#core.store.find('totpSecrets', { userId, confirmed });
    if (row) return row;
    const message = confirmed ? 'Two-step sign-in is off.' : 'Start set-up on your account page.';
    throw new Refusal(409, 'TOTP_NOT_SET_UP', message);
  }

  async #use(c: Context, row: Row<'totpSecrets'>, code: string): Promise<void> {
    const secret = await this.#secretOf(c, row);
    const token = code.normalize('NFKC').replace(/[\s-]/g, '');
    if (!/^\d{6}$/.test(token)) throw wrongCode();
    const timestamp = this.#core.now();
    const drift = TOTP.validate({ token, secret: Secret.fromBase32(secret), timestamp, window: 1 });
    if (drift === null) throw wrongCode();
    const step = TOTP.counter({ timestamp }) + drift;
    if (step <= row.lastStep) throw wrongCode();

    const { userId, lastStep } = row;
    // Sealing it again moves it to the newest of the app's secrets.
    const sealed = await this.#core.seal(secret, `totp:${userId}`);
    const changed = await this.#core.store.update(
      'totpSecrets',
      { userId, lastStep, secret: row.secret },
      { lastStep: step, secret: sealed, confirmed: true },
    );
    if (changed === 0) throw wrongCode();
  }

  async #secretOf(c: Context, { userId, secret }: Row<'totpSecrets'>): Promise<string> {
    const opened = await this.#core.unseal(secret, `totp:${userId}`);
    if (opened !== undefined) return opened;
    const cause = `The TOTP secret of user ${userId} was sealed with a secret that is not listed.`;
    c.report(new ServerError('TOTP_UNREADABLE', cause));
    const message = 'Your app’s codes cannot be checked. Use a recovery code, and set it up anew.';
    throw new Refusal(409, 'TOTP_UNREADABLE', message);
  }

  #enrolment(user: User, secret: string): Enrolment {
    // In the URI, a colon parts the issuer from the label.
    const issuer = this.#core.name.replaceAll(':', ' ');
    return { secret, uri: new TOTP({ issuer, label: user.email, secret }).toString() };
  }
}
