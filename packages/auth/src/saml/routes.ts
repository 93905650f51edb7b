import { type Context, ServerError } from '@skerry/server';
import type { Core } from '../core.ts';
import { randomToken } from '../digest.ts';
import { MINUTE } from '../durations.ts';
import { Refusal } from '../errors.ts';
import { browserOf, markBrowser } from '../methods/browser.ts';
import { domainOf, foreignDomain, unverifiedAccount } from '../methods/verified-email.ts';
import type { IdentityProvider } from './identity-provider.ts';
import { type KeyPair, ServiceProvider } from './service-provider.ts';

interface SentRequest {
  id: string;
  browser: string;
  next: string;
}

interface Answer {
  email: string;
  next: string;
}

/** Records a request, and gives the provider's URL that carries it. */
export type Begin = (c: Context, next: unknown) => Promise<string>;

const REQUEST_LIFETIME = 10 * MINUTE;
const ANSWER_LIFETIME = MINUTE;
const BODY_LIMIT = 256 * 1024;

function wrongState(): Refusal {
  const message = 'This sign-in has expired, or did not begin here in this browser. Start again.';
  return new Refusal(400, 'INVALID_STATE', message);
}

/** The app hears why. The sender does not, as that would help to probe an encrypted assertion. */
function badAssertion(c: Context, name: string, reason: string): Refusal {
  const quoted = JSON.stringify(reason.slice(0, 300));
  c.report(new ServerError('INVALID_ASSERTION', `A response from ${name} was refused: ${quoted}`));
  return new Refusal(403, 'INVALID_ASSERTION', `The answer from ${name} was not accepted.`);
}

export function addProviderRoutes(
  core: Core,
  provider: IdentityProvider,
  keyPair: KeyPair | undefined,
): Begin {
  const { id, name, domains } = provider;
  const base = `/saml/${id}`;
  const ourSide = (c: Context): ServiceProvider =>
    new ServiceProvider(provider, core.origin(c) + core.path + base, keyPair);

  const begin: Begin = async (c, next) => {
    await core.limits.address(c, 'saml');
    const request: SentRequest = {
      id: `_${randomToken()}`,
      browser: markBrowser(core, c),
      next: core.safeRedirect(next),
    };
    return ourSide(c).signInUrl(
      request.id,
      await core.tokens.issue(base, REQUEST_LIFETIME, request),
    );
  };

  async function emailFrom(c: Context, response: string, request: SentRequest): Promise<string> {
    const assertion = await ourSide(c)
      .verify(response, request.id)
      .catch((error: Error) => {
        throw badAssertion(c, name, error.message);
      });
    if (!(await core.tokens.once(`${base}/assertion`, assertion.id, assertion.expiresAt))) {
      throw badAssertion(c, name, 'The assertion has been used.');
    }
    const { email } = assertion;
    if (!email) throw new Refusal(403, 'EMAIL_MISSING', `${name} gave no email address.`);
    if (!domains.includes(domainOf(email))) throw foreignDomain(name);
    return email;
  }

  core.routes.get(`${base}/metadata`, (c) =>
    c.send(ourSide(c).metadata(), { type: 'application/samlmetadata+xml' }),
  );

  core.routes.get(`${base}/sign-in`, async (c) => c.redirect(await begin(c, c.query.next)));

  core.crossSiteRoutes.post(`${base}/acs`, { maxBodySize: BODY_LIMIT }, async (c) => {
    const { SAMLResponse = '', RelayState } = await core.fields(c);
    const request = (await core.tokens.take<SentRequest>(base, RelayState))?.data;
    if (!request) throw wrongState();
    const answer: Answer = { email: await emailFrom(c, SAMLResponse, request), next: request.next };
    // A cross-site post brings none of our cookies. The GET that follows it does.
    const token = await core.tokens.issue(`${base}:${request.browser}`, ANSWER_LIFETIME, answer);
    return c.redirect(`${core.path}${base}/finish?token=${token}`, 303);
  });

  core.routes.get(`${base}/finish`, async (c) => {
    const taken = await core.tokens.take<Answer>(`${base}:${browserOf(core, c)}`, c.query.token);
    if (!taken) throw wrongState();
    const { email, next } = taken.data;
    const account = (await core.accounts.find(email)) ?? (await core.createAccount(email, true));
    // Nothing means that a rival request has just taken the address.
    if (!account) throw wrongState();
    if (!account.emailVerified) throw unverifiedAccount();
    return core.signIn(c, account, { method: `saml:${id}`, next });
  });

  return begin;
}
