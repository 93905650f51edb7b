import type { Child } from '@skerry/html';
import { type App, type Context, createApp, type Reply } from '@skerry/server';
import { Accounts } from './accounts.ts';
import { type Cookies, createCookies } from './cookies.ts';
import { type Fields, readFields } from './fields.ts';
import { refuseClosedSignUp } from './flows/sign-up.tsx';
import { createLimits, type Limits } from './limits.ts';
import { createMailer, type Mailer } from './mailer.ts';
import type { MethodParts } from './method.ts';
import {
  addForm,
  answerError,
  done,
  type FormRoute,
  type Outcome,
  wantsPage,
} from './pages/answers.tsx';
import { type PageOptions, renderPage } from './pages/shell.tsx';
import { seal, unseal } from './secrets.ts';
import { Sessions, SignInNeeded } from './sessions.ts';
import type { Settings } from './settings.ts';
import { passSecondFactor, pendingAccount, type SignInOptions, signIn } from './sign-in-steps.ts';
import type { Store } from './store/store.ts';
import { createTokens, type Tokens } from './tokens.ts';
import type { Account, SignedIn } from './user.ts';

/** What every flow and sign-in method is given. Durations are milliseconds. */
export interface Core {
  readonly settings: Settings;
  readonly store: Store;
  readonly accounts: Accounts;
  readonly sessions: Sessions;
  readonly mailer: Mailer;
  readonly tokens: Tokens;
  readonly cookies: Cookies;
  readonly limits: Limits;
  /** The app's name, as pages and mail show it. */
  readonly name: string;
  /** The mount, such as `/auth`. */
  readonly path: string;
  /** Routes below the mount. They refuse cross-site posts, and show a browser errors as pages. */
  readonly routes: App;
  /** The same, for posts that come from another site by design. */
  readonly crossSiteRoutes: App;
  /** What the flows and methods have added to the shared pages, in order. */
  readonly parts: MethodParts[];
  now(): number;
  /** The configured origin, or else the request's. */
  origin(c: Context): string;
  /** `target` if it is a path or on an allowed origin, and else the default page. */
  safeRedirect(target: unknown): string;
  /** Encrypts with the app's secret. `context` must be the same to decrypt. */
  seal(text: string, context: string): Promise<string>;
  unseal(sealed: string, context: string): Promise<string | undefined>;

  /** Gives `undefined` if the address is taken. Throws a 403 if sign-up is closed. */
  createAccount(email: string, emailVerified: boolean): Promise<Account | undefined>;
  session(c: Context): Promise<SignedIn | undefined>;
  /** Throws a 401, which sends a browser to sign in. `fresh` asks for a recent sign-in. */
  requireSession(c: Context, options?: { fresh?: boolean }): Promise<SignedIn>;
  /** The same, with the stored account as the session knows it. */
  requireAccount(
    c: Context,
    options?: { fresh?: boolean },
  ): Promise<SignedIn & { account: Account }>;
  /** Starts a session, or the second-factor step, and gives the reply. */
  signIn(c: Context, account: Account, options: SignInOptions): Promise<Reply>;
  /** Whose first factor this client has passed. Throws a 401 if nobody's. */
  pendingAccount(c: Context): Promise<Account>;
  /** Uses up the pending step, starts the session and gives the reply. */
  passSecondFactor(c: Context): Promise<Reply>;
  /** Mails the user about a change to their account, after the reply. */
  notify(c: Context, email: string, subject: string, text: string): void;

  fields(c: Context): Promise<Fields>;
  wantsPage(c: Context): boolean;
  page(c: Context, options: PageOptions, content: Child): Promise<Reply>;
  /** Answers with JSON, or with a 303 for a browser. */
  done(c: Context, outcome: Outcome): Promise<Reply>;
  /** Adds a GET that shows a form and a POST that takes it. */
  form(path: string, route: FormRoute): void;
}

const BODY_LIMIT = 64 * 1024;

export function createCore(settings: Settings, store: Store): Core {
  const { name, path, now, origins, secrets } = settings;
  const cookies = createCookies(origins);
  const accounts = new Accounts(store, now);
  const sessions = new Sessions(store, cookies, settings);
  const mailer = createMailer(settings);
  const routes = () =>
    createApp({ maxBodySize: BODY_LIMIT }).onError((error, c) => answerError(core, c, error));

  const core: Core = {
    settings,
    store,
    cookies,
    accounts,
    sessions,
    mailer,
    name,
    path,
    now,
    parts: [],
    tokens: createTokens(store, now),
    limits: createLimits(store, settings),
    crossSiteRoutes: routes(),
    routes: routes().use((c, next) => {
      origins.refuseCrossSite(c);
      return next();
    }),
    origin: (c) => origins.of(c),
    safeRedirect: (target) => origins.allowed(target) ?? settings.afterSignIn,
    seal: (text, context) => seal(secrets, text, context),
    unseal: (sealed, context) => unseal(secrets, sealed, context),
    async createAccount(email, emailVerified) {
      refuseClosedSignUp(core);
      return accounts.create(email, emailVerified);
    },
    session: (c) => sessions.read(c),
    requireSession: (c, options) => sessions.require(c, options),
    async requireAccount(c, options) {
      const signedIn = await sessions.require(c, options);
      // The session's own stamp, so that a request overtaken by a reset can change nothing.
      const { user, session } = signedIn;
      const row = await store.find('sessions', { userId: user.id, id: session.id });
      const account = row && (await store.find('users', { id: user.id, stamp: row.stamp }));
      if (!account) throw new SignInNeeded();
      return { ...signedIn, account };
    },
    signIn: (c, account, options) => signIn(core, c, account, options),
    pendingAccount: (c) => pendingAccount(core, c),
    passSecondFactor: (c) => passSecondFactor(core, c),
    notify: (c, to, subject, text) =>
      mailer.send(c, async () => ({ kind: 'notice', to, subject, text })),
    fields: readFields,
    wantsPage,
    page: (c, options, content) => renderPage(core, c, options, content),
    done: async (c, outcome) => done(core, c, outcome),
    form: (pattern, route) => addForm(core, pattern, route),
  };
  return core;
}
