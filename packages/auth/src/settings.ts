import { DAY, MINUTE } from './durations.ts';
import { checkOptionNames, invalidOption } from './errors.ts';
import { consoleMail } from './mail.ts';
import type { AuthOptions } from './options.ts';
import { Origins } from './origins.ts';
import { isDevelopment, resolveSecrets } from './secrets.ts';

export type Settings = ReturnType<typeof resolveSettings>;

/** What `typeof` must say of each option. The secret has checks of its own. */
const KINDS: Record<keyof AuthOptions, string> = {
  secret: 'any',
  store: 'object',
  mail: 'function',
  origin: 'string',
  trustedOrigins: 'list',
  name: 'string',
  path: 'string',
  afterSignIn: 'string',
  methods: 'list',
  signUp: 'boolean',
  magicLinks: 'boolean',
  requireVerifiedEmail: 'boolean',
  organisations: 'boolean',
  roles: 'list',
  scopes: 'list',
  session: 'object',
  password: 'object',
  argon2: 'object',
  rateLimits: 'object',
  pages: 'object',
  beforeDelete: 'function',
  now: 'function',
};

function checkKinds(options: AuthOptions): void {
  checkOptionNames('createAuth', options, Object.keys(KINDS));
  for (const [name, value] of Object.entries(options)) {
    const wanted = KINDS[name as keyof AuthOptions];
    const kind = Array.isArray(value) ? 'list' : typeof value;
    if (value !== undefined && wanted !== 'any' && (kind !== wanted || value === null)) {
      throw invalidOption(`createAuth: ${name} must be of the type ${wanted}.`);
    }
  }
}

type Ranges = Record<string, [usual: number, least: number, most?: number]>;

export function wholeNumbers<Given extends Ranges>(
  owner: string,
  given: Partial<Record<keyof Given, number | undefined>> = {},
  ranges: Given,
): Record<keyof Given, number> {
  checkOptionNames(owner, given, Object.keys(ranges));
  const entries = Object.entries(ranges).map(([name, [usual, least, most = 3650 * DAY]]) => {
    const value = given[name] ?? usual;
    if (Number.isInteger(value) && value >= least && value <= most) return [name, value];
    throw invalidOption(`${owner}.${name} must be a whole number from ${least} to ${most}.`);
  });
  return Object.fromEntries(entries);
}

function words(owner: string, list: readonly string[]): readonly string[] {
  const isWord = (word: string) => typeof word === 'string' && /^[\w:.-]{1,64}$/.test(word);
  if (list.every(isWord) && new Set(list).size === list.length) return list;
  throw invalidOption(`Each of ${owner} must be one word, and listed once: ${list.join(', ')}.`);
}

function mailOf({ mail, origin, requireVerifiedEmail }: AuthOptions): AuthOptions['mail'] {
  if (isDevelopment()) return mail ?? consoleMail;
  if (mail && mail !== consoleMail && !origin) {
    throw invalidOption(
      'Links in mail need origin, such as https://example.com: anybody can forge a Host header.',
    );
  }
  if (!mail && requireVerifiedEmail) throw invalidOption('requireVerifiedEmail needs mail.');
  return mail;
}

export function resolveSettings(options: AuthOptions) {
  checkKinds(options);
  const { path = '/auth', afterSignIn = '/', rateLimits = {}, pages = {} } = options;
  const { check, ...lengths } = options.password ?? {};
  checkOptionNames('rateLimits', rateLimits, ['address', 'account']);
  checkOptionNames('pages', pages, ['stylesheet', 'layout']);
  for (const [name, hook] of Object.entries({
    'password.check': check,
    'pages.layout': pages.layout,
  })) {
    if (hook !== undefined && typeof hook !== 'function') {
      throw invalidOption(`${name} must be a function.`);
    }
  }
  if (!/^(\/[\w-]+)+$/.test(path)) throw invalidOption(`path must look like /auth, not "${path}".`);
  const origins = new Origins(options.origin, options.trustedOrigins);
  if (!origins.allowed(afterSignIn)) {
    throw invalidOption('afterSignIn must be a path, or a URL on one of trustedOrigins.');
  }
  if (options.store && typeof options.store.findSession !== 'function') {
    throw invalidOption('store must come from sqliteStore, postgresStore, d1Store or memoryStore.');
  }
  return {
    secrets: resolveSecrets(options.secret),
    mail: mailOf(options),
    name: options.name ?? (origins.own ? new URL(origins.own).hostname : 'Skerry'),
    origins,
    path,
    afterSignIn,
    pages,
    signUp: options.signUp ?? true,
    magicLinks: options.magicLinks ?? true,
    requireVerifiedEmail: options.requireVerifiedEmail ?? false,
    organisations: options.organisations ?? true,
    roles: words('roles', ['owner', 'admin', ...(options.roles ?? ['member'])]),
    scopes: words('scopes', options.scopes ?? ['api']),
    session: wholeNumbers('session', options.session, {
      idle: [7 * DAY, 1000],
      // Browsers keep no cookie for longer.
      lifetime: [30 * DAY, 1000, 400 * DAY],
      fresh: [10 * MINUTE, 1000],
    }),
    password: { check, ...wholeNumbers('password', lengths, { minLength: [8, 8, 64] }) },
    // The defaults are OWASP's. Anything cheaper than its cheapest advice is only for tests.
    argon2: wholeNumbers('argon2', options.argon2, {
      memory: [19_456, isDevelopment() ? 8 : 7168, 1_048_576],
      passes: [2, 1, 100],
    }),
    addressRate: wholeNumbers('rateLimits.address', rateLimits.address, {
      limit: [60, 1],
      window: [MINUTE, 1000],
    }),
    accountRate: wholeNumbers('rateLimits.account', rateLimits.account, {
      limit: [10, 1],
      window: [15 * MINUTE, 1000],
    }),
    beforeDelete: options.beforeDelete,
    now: options.now ?? Date.now,
  };
}
