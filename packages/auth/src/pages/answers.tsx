import { type Context, HttpError, type Reply } from '@skerry/server';
import type { Core } from '../core.ts';
import { MINUTE } from '../durations.ts';
import { Refusal } from '../errors.ts';
import { type Fields, isForm, readFields } from '../fields.ts';
import type { Content } from '../method.ts';
import { SignInNeeded } from '../sessions.ts';

export interface FormState {
  /** What was posted, or else the query. */
  readonly values: Fields;
  /** The field that the page's alert is about. */
  readonly invalid?: string | undefined;
}

export interface FormRoute {
  title: string;
  view(c: Context, form: FormState): Content | Promise<Content>;
  /** An `HttpError` below 500 shows a browser the view again, under the error's message. */
  submit(c: Context, fields: Fields): Promise<Reply>;
}

export interface Outcome {
  /** For a client that asked for JSON. Default: `{ ok: true }`. */
  json?: object;
  /** Where a browser goes next. */
  to: string;
  /** Shown once, on the next of our pages. */
  notice?: string;
}

/** Whether this is a browser that follows a link or sends a form, and not a program. */
export function wantsPage(c: Context): boolean {
  const accept = c.header('accept') ?? '';
  if (isForm(c)) return c.accepts('text/html', 'application/json') !== 'application/json';
  const isRead = c.method === 'GET' || c.method === 'HEAD';
  return isRead && /text\/html/i.test(accept) && c.header('upgrade') === undefined;
}

export function done(core: Core, c: Context, { json, to, notice }: Outcome): Reply {
  // A provider's redirect back to us is a GET, whatever it accepts.
  if (!wantsPage(c) && c.method !== 'GET') return c.json(json ?? { ok: true });
  if (notice && to.startsWith(`${core.path}/`)) core.cookies.set(c, 'notice', notice, MINUTE);
  return c.redirect(to, 303);
}

/** A post cannot be repeated by a redirect, so its user comes back to the page that sent it. */
function returnAddress(core: Core, c: Context): string | undefined {
  if (c.method === 'GET' || c.method === 'HEAD') return c.url.pathname + c.url.search;
  const referrer = c.header('referer') ?? '';
  const url = URL.canParse(referrer) ? new URL(referrer) : undefined;
  return url?.origin === core.origin(c) ? url.pathname + url.search : undefined;
}

export function toSignIn(core: Core, c: Context, error: SignInNeeded): Reply {
  const next = encodeURIComponent(core.safeRedirect(returnAddress(core, c)));
  const again = error.code === 'FRESH_SESSION_NEEDED' ? '&again=1' : '';
  return c.redirect(`${core.path}/sign-in?next=${next}${again}`, 303);
}

function copyHeaders(c: Context, error: HttpError): void {
  for (const [name, value] of Object.entries(error.headers ?? {})) c.setHeader(name, value);
}

/** Shows a browser a refusal as a page. A program gets the server's problem document. */
export function answerError(core: Core, c: Context, error: unknown) {
  if (!(error instanceof HttpError) || !wantsPage(c)) return undefined;
  if (error instanceof SignInNeeded) return toSignIn(core, c, error);
  copyHeaders(c, error);
  return core.page(
    c,
    { title: 'That did not work', status: error.status, alert: error.message },
    <p class="auth-links">
      <a href={`${core.path}/account`}>Your account</a>
      <a href={`${core.path}/sign-in`}>Sign in</a>
    </p>,
  );
}

/** Whether a failed post is answered with the page that it came from, under an alert. */
export function isShownInPlace(c: Context, error: unknown): error is HttpError {
  if (!(error instanceof HttpError) || error.status >= 500 || !wantsPage(c)) return false;
  return !(error instanceof SignInNeeded);
}

export function addForm(core: Core, pattern: string, { title, view, submit }: FormRoute): void {
  core.routes.get(pattern, async (c) =>
    core.page(c, { title }, await view(c, { values: c.query as Fields })),
  );
  core.routes.post(pattern, async (c) => {
    const values = await readFields(c);
    try {
      return await submit(c, values);
    } catch (error) {
      if (!isShownInPlace(c, error)) throw error;
      const invalid = error instanceof Refusal ? error.field : undefined;
      const content = await view(c, { values, invalid });
      copyHeaders(c, error);
      return core.page(c, { title, status: error.status, alert: error.message }, content);
    }
  });
}
