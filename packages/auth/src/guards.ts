import { type Context, HttpError, type Middleware, ServerError } from '@skerry/server';
import { isApiKey, userOfKey } from './api-keys.ts';
import type { Core } from './core.ts';
import { DAY } from './durations.ts';
import { checkOptionNames, invalidOption, Refusal } from './errors.ts';
import { type Membership, requireMembership, requireRank } from './organisations/membership.ts';
import { toSignIn, wantsPage } from './pages/answers.tsx';
import { bearerToken, SignInNeeded } from './sessions.ts';
import { wholeNumbers } from './settings.ts';
import type { Session, SignedIn, User } from './user.ts';

interface GuardOptions {
  /** Only a user who signed in lately. */
  fresh?: boolean;
  /** Only a user who has confirmed their address. */
  verified?: boolean;
  /** Whether to send a signed-out client to sign in. Default: if it asks for HTML. */
  redirect?: boolean;
}

interface MemberOptions<Role> extends GuardOptions {
  /** This role or a higher one. Default: any. */
  role?: Role;
  /** The route's parameter that holds the organisation's id. Default: `organisation`. */
  param?: string;
}

/** Also lets in an API key that has this scope. There is then no session. */
interface KeyOption<Scope> {
  scope: Scope;
}

interface Caller {
  readonly user: User;
  readonly session: Session | undefined;
}

/** What is used of a WebSocket. */
interface Socket {
  readonly signal: AbortSignal;
  close(code: number, reason: string): void;
}

export interface Guards<Role extends string, Scope extends string> {
  /** Lets in a signed-in user. A browser is sent to sign in, and a program gets 401. */
  required(options: GuardOptions & KeyOption<Scope>): Middleware<Caller>;
  required(options?: GuardOptions): Middleware<SignedIn>;
  /** Lets in everybody, and says who is signed in. */
  optional(): Middleware<Partial<SignedIn>>;
  /** Lets in a member of the organisation that the path names. */
  member(options: MemberOptions<Role> & KeyOption<Scope>): Middleware<Caller & Membership<Role>>;
  member(options?: MemberOptions<Role>): Middleware<SignedIn & Membership<Role>>;
  /** Closes a socket with 1008 once the guards that let it in no longer would. */
  watch(c: Context, socket: Socket, interval?: number): void;
}

type AnyOptions = MemberOptions<string> & Partial<KeyOption<string>>;
type Check = (c: Context) => Promise<object>;

const CHECKS = Symbol('checks');

type Guarded = { [CHECKS]?: Check[] };

function checkOptions({ settings }: Core, options: AnyOptions, more: string[]): void {
  checkOptionNames('A guard', options, ['fresh', 'verified', 'redirect', 'scope', ...more]);
  for (const [name, known] of [
    ['scope', settings.scopes],
    ['role', settings.roles],
  ] as const) {
    if (name in options && !known.includes(options[name] as string)) {
      throw invalidOption(`"${options[name]}" is not a ${name}. There are: ${known.join(', ')}.`);
    }
  }
  if (options.fresh && options.scope) throw invalidOption('An API key is never fresh.');
}

async function callerOf(core: Core, c: Context, options: AnyOptions): Promise<Caller> {
  const token = bearerToken(c);
  const caller =
    options.scope !== undefined && isApiKey(token)
      ? { user: await userOfKey(core, token, options.scope), session: undefined }
      : await core.sessions.require(c, options);
  if (options.verified && !caller.user.emailVerified) {
    throw new Refusal(403, 'EMAIL_NOT_VERIFIED', 'Confirm your email address first.');
  }
  return caller;
}

/** No other site can make a browser send a bearer token, so only cookies need this. */
function protect(core: Core, c: Context): void {
  if (bearerToken(c) === undefined) core.settings.origins.refuseCrossSite(c);
  c.setHeader('cache-control', 'private, no-store');
}

function guard(core: Core, { redirect }: AnyOptions, check: Check): Middleware {
  return async (c, next) => {
    protect(core, c);
    try {
      Object.assign(c.state, await check(c));
    } catch (error) {
      if (error instanceof SignInNeeded && (redirect ?? wantsPage(c)))
        return toSignIn(core, c, error);
      throw error;
    }
    const state = c.state as Guarded;
    state[CHECKS] = [...(state[CHECKS] ?? []), check];
    return next();
  };
}

function watch(c: Context, socket: Socket, every?: number): void {
  const { interval } = wholeNumbers(
    'auth.watch',
    { interval: every },
    { interval: [30_000, 1, DAY] },
  );
  const checks = (c.state as Guarded)[CHECKS];
  if (!checks)
    throw invalidOption('auth.watch needs auth.required() or auth.member() on its route.');
  if (socket.signal.aborted) return;
  const timer = setInterval(async () => {
    try {
      for (const check of checks) await check(c);
    } catch (error) {
      if (error instanceof HttpError) return socket.close(1008, error.code);
      c.report(error);
      socket.close(1011, 'The session could not be checked.');
    }
  }, interval);
  socket.signal.addEventListener('abort', () => clearInterval(timer));
}

export function createGuards(core: Core): Guards<string, string> {
  const guards = {
    watch,
    required(options: AnyOptions = {}) {
      checkOptions(core, options, []);
      return guard(core, options, (c) => callerOf(core, c, options));
    },
    optional: (): Middleware => async (c, next) => {
      const signedIn = await core.sessions.read(c);
      c.appendHeader('vary', 'Cookie, Authorization');
      if (signedIn) protect(core, c);
      Object.assign(c.state, signedIn);
      return next();
    },
    member(options: AnyOptions = {}) {
      checkOptions(core, options, ['role', 'param']);
      const { role, param = 'organisation' } = options;
      return guard(core, options, async (c) => {
        const id = c.params[param];
        if (id === undefined && c.route !== undefined) {
          throw new ServerError('INVALID_ROUTE', `auth.member() needs :${param} in ${c.route}.`);
        }
        const caller = await callerOf(core, c, options);
        const membership = await requireMembership(core.store, String(id), caller.user.id);
        if (role !== undefined) requireRank(core, membership, role);
        return { ...caller, ...membership };
      });
    },
  };
  return guards as Guards<string, string>;
}
