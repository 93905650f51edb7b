import type { Context, Reply } from '@skerry/server';
import type { Core } from '../core.ts';
import { MINUTE } from '../durations.ts';
import { Refusal } from '../errors.ts';
import { browserOf, markBrowser } from '../methods/browser.ts';
import { Form } from '../pages/parts.tsx';
import type { Links } from './links.ts';
import type { OAuthProvider } from './provider.ts';
import type { Identity } from './provider-client.ts';

interface Newcomer {
  identity: Identity;
  email: string;
  next: string;
}

const LIFETIME = 30 * MINUTE;

/**
 * Sign-up for someone whose provider does not vouch for their address: we mail it a link. Adds the
 * link's route, and gives the function that sends it. It never leads into an existing account.
 */
export function addEmailConfirmation(
  core: Core,
  { id, name }: OAuthProvider,
  links: Links,
): (c: Context, newcomer: Newcomer) => Promise<Reply> {
  const path = `/oauth/${id}/confirm`;

  core.form(path, {
    title: 'Confirm your email address',
    view: (_c, { values }) => (
      <Form action={core.path + path} submit="Create my account" hidden={{ token: values.token }} />
    ),
    async submit(c, { token }) {
      const taken = await core.tokens.take<Newcomer>(`${path}:${browserOf(core, c)}`, token);
      if (!taken) {
        const message = `This link is used or expired, or this is not the browser in which you signed in with ${name}.`;
        throw new Refusal(400, 'INVALID_TOKEN', message);
      }
      const { identity, email, next } = taken.data;
      const account = (await links.accountOf(identity)) ?? (await links.signUp(identity, email));
      if (!account) throw links.notVouchedFor();
      return core.signIn(c, account, { method: `oauth:${id}`, next });
    },
  });

  return async (c, newcomer) => {
    const { email } = newcomer;
    if (!core.settings.signUp || !core.mailer.isOn) throw links.notVouchedFor();
    await core.limits.guess('mail verify-email', email);
    const purpose = `${path}:${markBrowser(core, c)}`;
    // Only the mail tells whether there is an account, since anybody can claim any address.
    core.mailer.send(c, async () => {
      const head = { to: email, subject: `Signing in with ${name}` };
      if (await core.accounts.find(email)) {
        const text = `This address has an account already. ${name} does not vouch for the address, so sign in another way.`;
        return { ...head, kind: 'notice', text };
      }
      const token = await core.tokens.issue(purpose, LIFETIME, newcomer);
      const text = `To finish signing up with ${name}, open this link in the same browser.`;
      return { ...head, kind: 'verify-email', text, action: { path, token, lasts: '30 minutes' } };
    });
    return core.page(
      c,
      { title: 'Check your mail', status: 202 },
      <p>
        {name} does not vouch for {email}, so we have mailed it the next step.
      </p>,
    );
  };
}
