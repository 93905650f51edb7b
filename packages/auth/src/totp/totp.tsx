import type { Context, Reply } from '@skerry/server';
import type { Core } from '../core.ts';
import { invalidOption, Refusal } from '../errors.ts';
import type { AuthMethod } from '../method.ts';
import { endOtherSessions } from '../methods/other-sessions.ts';
import { requireVerified } from '../methods/verified-email.ts';
import { Authenticators } from './authenticators.ts';
import { recoveryCodesLeft, replaceRecoveryCodes, useRecoveryCode } from './recovery-codes.ts';
import { AskForCode, AskForRecoveryCode, RecoveryCodes, Settings, SetUp } from './views.tsx';

function addSettingsRoutes(core: Core, authenticators: Authenticators): void {
  const base = `${core.path}/totp`;
  const accountPage = `${core.path}/account`;

  async function showNewCodes(c: Context, userId: string): Promise<Reply> {
    const codes = await replaceRecoveryCodes(core.store, userId);
    if (!core.wantsPage(c)) return c.json({ recoveryCodes: codes });
    const content = <RecoveryCodes codes={codes} back={accountPage} />;
    return core.page(c, { title: 'Your recovery codes' }, content);
  }

  core.routes.post('/totp/set-up', async (c) => {
    const { user } = await core.requireSession(c, { fresh: true });
    // Whoever holds the mailbox can claim an unverified account by mail, which turns this off again.
    if (core.mailer.isOn) requireVerified(user);
    return core.done(c, { json: await authenticators.begin(user), to: `${base}/confirm` });
  });

  core.form('/totp/confirm', {
    title: 'Set up two-step sign-in',
    async view(c, form) {
      const { user } = await core.requireSession(c, { fresh: true });
      return <SetUp base={base} form={form} {...(await authenticators.waiting(c, user))} />;
    },
    async submit(c, { code = '' }) {
      const signedIn = await core.requireSession(c, { fresh: true });
      const { id, email } = signedIn.user;
      await authenticators.confirm(c, id, code);
      await endOtherSessions(core, signedIn);
      core.notify(
        c,
        email,
        'Two-step sign-in is on',
        'Signing in now asks for a code from your app.',
      );
      return showNewCodes(c, id);
    },
  });

  core.routes.post('/totp/recovery-codes', async (c) => {
    const { user } = await core.requireSession(c, { fresh: true });
    await authenticators.requireOn(user.id);
    core.notify(c, user.email, 'You have new recovery codes', 'The earlier ones no longer work.');
    return showNewCodes(c, user.id);
  });

  core.routes.post('/totp/turn-off', async (c) => {
    const { user } = await core.requireSession(c, { fresh: true });
    await authenticators.requireOn(user.id);
    await core.store.take('totpSecrets', { userId: user.id });
    await core.store.take('recoveryCodes', { userId: user.id });
    core.notify(c, user.email, 'Two-step sign-in is off', 'Signing in no longer asks for a code.');
    return core.done(c, { to: accountPage, notice: 'Two-step sign-in is off.' });
  });
}

function addSignInRoutes(core: Core, authenticators: Authenticators): void {
  const base = `${core.path}/totp`;

  core.form('/totp/verify', {
    title: 'Enter your code',
    async view(c, form) {
      await core.pendingAccount(c);
      return <AskForCode base={base} form={form} />;
    },
    async submit(c, { code = '' }) {
      const account = await core.pendingAccount(c);
      await authenticators.check(c, account.id, code);
      return core.passSecondFactor(c);
    },
  });

  core.form('/totp/recover', {
    title: 'Enter a recovery code',
    async view(c, form) {
      await core.pendingAccount(c);
      return <AskForRecoveryCode base={base} form={form} />;
    },
    async submit(c, { code = '' }) {
      const { id, email } = await core.pendingAccount(c);
      await core.limits.address(c, 'recovery-code');
      if (!(await useRecoveryCode(core.store, id, code))) {
        throw new Refusal(422, 'INVALID_CODE', 'That code is wrong, or has been used.', 'code');
      }
      const left = await recoveryCodesLeft(core.store, id);
      core.notify(c, email, 'A recovery code was used to sign in', `You have ${left} left.`);
      return core.passSecondFactor(c);
    },
  });
}

/** A second factor: codes from an authenticator app, with recovery codes. */
export function totp(...unexpected: never[]): AuthMethod {
  if (unexpected.length > 0) throw invalidOption('totp() takes no options.');
  return {
    name: 'totp',
    install(core) {
      const authenticators = new Authenticators(core);
      addSettingsRoutes(core, authenticators);
      addSignInRoutes(core, authenticators);
      return {
        secondFactor: { path: '/totp/verify', isEnrolled: (id) => authenticators.isOn(id) },
        async account(_c, { user }) {
          const isOn = await authenticators.isOn(user.id);
          const codesLeft = isOn ? await recoveryCodesLeft(core.store, user.id) : undefined;
          return <Settings base={`${core.path}/totp`} codesLeft={codesLeft} />;
        },
      };
    },
  };
}
