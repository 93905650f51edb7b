import { type Context, type Reply, ServerError } from '@skerry/server';
import type { Core } from '../core.ts';
import { randomToken } from '../digest.ts';
import { MINUTE } from '../durations.ts';
import { Refusal } from '../errors.ts';
import { browserOf, markBrowser } from '../methods/browser.ts';
import { leaveFor } from '../methods/leave.tsx';
import { endOtherSessions } from '../methods/other-sessions.ts';
import { domainOf, foreignDomain, requireVerified } from '../methods/verified-email.ts';
import type { Fetch } from './bounded-fetch.ts';
import { addEmailConfirmation } from './confirm-email.tsx';
import { Links } from './links.ts';
import type { OAuthProvider } from './provider.ts';
import { type Attempt, type Identity, ProviderClient } from './provider-client.ts';

/** Signing in and going on to `next`, or linking for the session that asked. */
type Goal = { next: string } | { sessionId: string };

const LIFETIME = 10 * MINUTE;

function wrongState(): Refusal {
  const message = 'This sign-in has expired, or began in another browser. Start again.';
  return new Refusal(400, 'INVALID_STATE', message);
}

/** The app hears why, and the visitor only that it failed. Library errors carry tokens in `cause`. */
function failure(c: Context, { name }: OAuthProvider, error: unknown): Refusal {
  const reason = error instanceof Error ? error.message : String(error);
  c.report(new ServerError('PROVIDER_FAILED', `Signing in with ${name} failed: ${reason}`));
  return new Refusal(502, 'PROVIDER_FAILED', `Signing in with ${name} did not work. Try again.`);
}

export function addProviderRoutes(core: Core, provider: OAuthProvider, send: Fetch): void {
  const { id, name, domains } = provider;
  const base = `/oauth/${id}`;
  const method = `oauth:${id}`;
  const accountPage = `${core.path}/account`;
  const client = new ProviderClient(provider, send, () => core.now());
  const links = new Links(core, provider);
  const confirmByMail = addEmailConfirmation(core, provider, links);

  async function begin(c: Context, goal: Goal): Promise<string> {
    await core.limits.address(c, 'oauth');
    const redirectUri = `${core.origin(c)}${core.path}${base}/callback`;
    const attempt = { redirectUri, verifier: randomToken(), nonce: randomToken() };
    const purpose = `${base}:${markBrowser(core, c)}`;
    const state = await core.tokens.issue(purpose, LIFETIME, { ...attempt, ...goal });
    return client.authorizationUrl(attempt, state).catch((error) => {
      throw failure(c, provider, error);
    });
  }

  async function identify(c: Context, query: URLSearchParams, attempt: Attempt): Promise<Identity> {
    const error = query.get('error');
    if (error === 'access_denied') {
      throw new Refusal(403, 'SIGN_IN_DECLINED', `Signing in with ${name} was declined.`);
    }
    if (error) throw failure(c, provider, `It answered ${JSON.stringify(error.slice(0, 100))}.`);
    const identity = await client.identify(query, attempt).catch((cause) => {
      throw failure(c, provider, cause);
    });
    const { email = '', emailVerified } = identity;
    if (domains && !(emailVerified && domains.includes(domainOf(email)))) throw foreignDomain(name);
    return identity;
  }

  async function signIn(c: Context, identity: Identity, next: string): Promise<Reply> {
    const linked = await links.accountOf(identity);
    if (linked) return core.signIn(c, linked, { method, next });

    const { email } = identity;
    if (!email) {
      const message = `${name} gave no email address. Add one there, or sign in another way.`;
      throw new Refusal(403, 'EMAIL_MISSING', message);
    }
    if (!identity.emailVerified) return confirmByMail(c, { identity, email, next });

    const existing = await core.accounts.find(email);
    if (existing) await links.match(c, identity, existing);
    const account = existing ?? (await links.signUp(identity, email));
    // Nothing means that a rival request has just taken the address.
    if (!account) throw wrongState();
    return core.signIn(c, account, { method, next });
  }

  core.routes.get(`${base}/sign-in`, async (c) =>
    c.redirect(await begin(c, { next: core.safeRedirect(c.query.next) })),
  );

  core.routes.get(`${base}/callback`, async (c) => {
    const query = c.url.searchParams;
    const purpose = `${base}:${browserOf(core, c)}`;
    const taken = await core.tokens.take<Attempt & Goal>(purpose, query.get('state') ?? undefined);
    if (!taken) throw wrongState();
    const attempt = taken.data;
    const identity = await identify(c, query, attempt);
    if ('next' in attempt) return signIn(c, identity, attempt.next);

    const signedIn = await core.session(c);
    if (signedIn?.session.id !== attempt.sessionId) throw wrongState();
    await links.add(c, identity, signedIn.user);
    return core.done(c, { to: accountPage, notice: `${name} is linked.` });
  });

  core.routes.post(`${base}/link`, async (c) => {
    const { user, session } = await core.requireSession(c, { fresh: true });
    requireVerified(user);
    return leaveFor(core, c, name, await begin(c, { sessionId: session.id }));
  });

  core.routes.post(`${base}/unlink`, async (c) => {
    const signedIn = await core.requireSession(c, { fresh: true });
    await links.remove(c, signedIn.user);
    await endOtherSessions(core, signedIn, method);
    return core.done(c, { to: accountPage, notice: `${name} is unlinked.` });
  });
}
