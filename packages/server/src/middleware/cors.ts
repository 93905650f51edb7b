import type { Middleware } from '../app/route-types.ts';
import type { Context } from '../context/context.ts';
import { checkLimit, ServerError } from '../errors.ts';
import { deltaSeconds } from '../http/dates.ts';
import { TOKEN } from '../http/header-list.ts';
import { normalOrigin } from '../http/origin.ts';
import { checkKnown } from '../known-options.ts';
import { andThen, type MaybePromise } from '../maybe-promise.ts';

export interface CorsOptions {
  /** Who may read replies: origins such as `https://app.example`, a test, or `*` for everyone. */
  origin: string | readonly string[] | ((origin: string, c: Context) => MaybePromise<boolean>);
  /** Lets those origins send cookies. Not with `*`. */
  credentials?: boolean;
  /** Default: GET, HEAD, POST, PUT, PATCH and DELETE. */
  methods?: readonly string[];
  /** The request headers allowed. Default: whichever the browser asks for. */
  headers?: readonly string[];
  /** The reply headers that scripts may read, beyond the standard few. */
  expose?: readonly string[];
  /** How many seconds a browser may remember a preflight. Default: 600. */
  maxAge?: number;
}

function testFor(
  origin: CorsOptions['origin'],
): (origin: string, c: Context) => MaybePromise<boolean> {
  if (typeof origin === 'function') return origin;
  const origins = new Set([origin].flat().map(normalOrigin));
  return (asking) => origins.has(asking);
}

/** Browsers reject a whole list for one item that is not a token. */
function listIn(options: CorsOptions, name: 'methods' | 'headers' | 'expose'): string | undefined {
  const names = options[name];
  if (names === undefined) return undefined;
  if (Array.isArray(names) && names.every((one) => TOKEN.test(one))) return names.join(', ');
  throw new ServerError(
    'INVALID_OPTION',
    `cors: ${name} is a list with one name in each item, not ${JSON.stringify(names)}.`,
  );
}

/** Lets pages on other origins call this app. Add it with `app.use`, where preflights reach it. */
export function cors(options: CorsOptions): Middleware {
  checkKnown('cors', options, ['origin', 'credentials', 'methods', 'headers', 'expose', 'maxAge']);
  const { credentials = false } = options;
  const isOpen = [options.origin].flat().includes('*');
  // With credentials, browsers take a `*` in any of these for a name.
  for (const name of ['origin', 'methods', 'headers', 'expose'] as const) {
    if (!credentials || ![options[name]].flat().includes('*')) continue;
    throw new ServerError(
      'INVALID_OPTION',
      `cors: with credentials, ${name} cannot be '*'. Name each one.`,
    );
  }
  const allows = isOpen ? undefined : testFor(options.origin);
  const methods =
    listIn(options, 'methods')?.toUpperCase() ?? 'GET, HEAD, POST, PUT, PATCH, DELETE';
  const [headers, expose] = [listIn(options, 'headers'), listIn(options, 'expose')];
  const maxAge = deltaSeconds(checkLimit('maxAge', options.maxAge ?? 600));

  return (c, next) => {
    const origin = c.header('origin');
    if (allows) c.appendHeader('vary', 'Origin');
    const isPreflight =
      c.method === 'OPTIONS' &&
      origin !== undefined &&
      c.header('access-control-request-method') !== undefined;
    return andThen(allows ? origin !== undefined && allows(origin, c) : true, (isAllowed) => {
      if (!isAllowed) return isPreflight ? c.empty() : next();
      c.setHeader('access-control-allow-origin', allows ? origin : '*');
      if (credentials) c.setHeader('access-control-allow-credentials', 'true');
      if (!isPreflight) {
        if (expose) c.setHeader('access-control-expose-headers', expose);
        return next();
      }
      c.setHeader('access-control-allow-methods', methods);
      c.setHeader(
        'access-control-allow-headers',
        headers ?? c.header('access-control-request-headers'),
      );
      c.setHeader('access-control-max-age', maxAge);
      if (!headers) c.appendHeader('vary', 'Access-Control-Request-Headers');
      return c.empty();
    });
  };
}
