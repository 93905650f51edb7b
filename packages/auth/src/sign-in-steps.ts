import type { Context, Reply } from '@skerry/server';
import type { Core } from './core.ts';
import { MINUTE } from './durations.ts';
import { Refusal } from './errors.ts';
import { bearerToken } from './sessions.ts';
import { type Account, userOf } from './user.ts';

export interface SignInOptions {
  /** Kept with the session, such as `passkey`. */
  method: string;
  /** Where to go afterwards. It is made safe here. */
  next?: string | undefined;
  /** The proof was two factors by itself, so no second is asked for. */
  multiFactor?: boolean;
  /** Gives the session's token in the reply instead of a cookie. */
  bearer?: boolean | undefined;
}

const PENDING = 'pending';
const PENDING_LIFETIME = 10 * MINUTE;

const pendingToken = (core: Core, c: Context) => bearerToken(c) ?? core.cookies.get(c, PENDING);

function noPendingSignIn(): Refusal {
  return new Refusal(401, 'NO_PENDING_SIGN_IN', 'This sign-in has expired. Start it again.');
}

async function secondFactorPath(core: Core, account: Account): Promise<string | undefined> {
  for (const { secondFactor } of core.parts) {
    if (await secondFactor?.isEnrolled(account.id)) return core.path + secondFactor?.path;
  }
  return undefined;
}

/** Every way in ends here, so none can skip a second factor or the check of the address. */
export async function signIn(
  core: Core,
  c: Context,
  account: Account,
  { method, bearer, multiFactor, next: wanted }: SignInOptions,
): Promise<Reply> {
  if (core.settings.requireVerifiedEmail && !account.emailVerified) {
    throw new Refusal(
      403,
      'EMAIL_NOT_VERIFIED',
      'Confirm your address with the link we mailed you.',
    );
  }
  const next = core.safeRedirect(wanted);
  const secondFactor = multiFactor ? undefined : await secondFactorPath(core, account);
  if (secondFactor === undefined) {
    const token = await core.sessions.start(c, account, { method, bearer });
    return core.done(c, { to: next, json: { user: userOf(account), next, token } });
  }
  const options: SignInOptions = { method, bearer, next };
  const token = await core.tokens.issue(PENDING, PENDING_LIFETIME, options, account);
  if (!bearer) core.cookies.set(c, PENDING, token, PENDING_LIFETIME);
  const json = { secondFactor, token: bearer ? token : undefined };
  return core.done(c, { to: secondFactor, json });
}

export async function pendingAccount(core: Core, c: Context): Promise<Account> {
  const pending = await core.tokens.peek(PENDING, pendingToken(core, c));
  if (!pending?.account) throw noPendingSignIn();
  return pending.account;
}

export async function takePending(core: Core, c: Context) {
  const token = pendingToken(core, c);
  if (token === undefined) return undefined;
  if (core.cookies.get(c, PENDING)) core.cookies.delete(c, PENDING);
  return core.tokens.take<SignInOptions>(PENDING, token);
}

export async function passSecondFactor(core: Core, c: Context): Promise<Reply> {
  const pending = await takePending(core, c);
  if (!pending?.account) throw noPendingSignIn();
  return signIn(core, c, pending.account, { ...pending.data, multiFactor: true });
}
