import type { Context } from '@skerry/server';
import type { Core } from '../core.ts';
import { checkOptionNames, invalidOption, Refusal } from '../errors.ts';
import { requireName } from '../fields.ts';
import type { AuthMethod } from '../method.ts';
import { refuseLastWayIn } from '../methods/last-way-in.ts';
import { endOtherSessions } from '../methods/other-sessions.ts';
import { checkDomains } from '../methods/verified-email.ts';
import { SignInNeeded } from '../sessions.ts';
import { BROWSER_SCRIPT } from './browser-script.ts';
import { Ceremonies, type Passkey } from './ceremonies.ts';
import { Add, Settings, SignIn } from './views.tsx';

export interface PasskeyOptions {
  /** The domain that passkeys are bound to for good. Default: the origin's host. */
  domain?: string;
}

async function bodyOf(c: Context): Promise<Record<string, unknown>> {
  return { ...((await c.readJson()) as object) };
}

function nameOf(name: unknown = 'Passkey'): string {
  return requireName(typeof name === 'string' ? name : undefined);
}

async function passkeysOf(core: Core, userId: string): Promise<Passkey[]> {
  const rows = await core.store.list('passkeys', { userId });
  return rows.sort((a, b) => a.createdAt - b.createdAt);
}

function addRoutes(core: Core, ceremonies: Ceremonies): void {
  const { routes } = core;
  const accountPage = `${core.path}/account`;

  routes.get('/passkeys/script.js', (c) =>
    c.send(BROWSER_SCRIPT, { type: 'text/javascript; charset=utf-8' }),
  );

  routes.post('/passkeys/sign-in/options', async (c) => c.json(await ceremonies.signInOptions(c)));

  routes.post('/passkeys/sign-in', async (c) => {
    const { credential, next } = await bodyOf(c);
    const account = await ceremonies.authenticate(c, credential);
    // The device is one factor, and the PIN or biometric that it verified is the other.
    const options = { method: 'passkey', next: core.safeRedirect(next), multiFactor: true };
    return core.signIn(c, account, options);
  });

  routes.get('/passkeys', async (c) => {
    const { user } = await core.requireSession(c);
    const rows = await passkeysOf(core, user.id);
    return c.json({
      passkeys: rows.map(({ id, name, backedUp, createdAt, usedAt }) => {
        return { id, name, backedUp, createdAt, usedAt };
      }),
    });
  });

  routes.get('/passkeys/add', async (c) => {
    await core.requireSession(c, { fresh: true });
    const content = <Add base={`${core.path}/passkeys`} nonce={c.nonce} />;
    return core.page(c, { title: 'Add a passkey' }, content);
  });

  routes.post('/passkeys/add/options', async (c) => {
    const signedIn = await core.requireSession(c, { fresh: true });
    // Checked now too, or the device would keep a passkey that we then refuse.
    nameOf((await core.fields(c)).name);
    return c.json(await ceremonies.registrationOptions(c, signedIn));
  });

  routes.post('/passkeys/add', async (c) => {
    const signedIn = await core.requireSession(c, { fresh: true });
    const { credential, name } = await bodyOf(c);
    const passkey = await ceremonies.register(c, signedIn, credential, nameOf(name));
    // A reset may have overtaken this request, and it must leave a stranger no way back in.
    if (!(await core.session(c))) {
      await core.store.take('passkeys', { id: passkey.id });
      throw new SignInNeeded();
    }
    const text = 'A new passkey can sign in to your account.';
    core.notify(c, signedIn.user.email, 'A passkey was added', text);
    return c.json({ id: passkey.id, next: accountPage }, 201);
  });

  routes.post('/passkeys/remove', async (c) => {
    const signedIn = await core.requireSession(c, { fresh: true });
    const { user } = signedIn;
    const { id } = await core.fields(c);
    const passkey = (await passkeysOf(core, user.id)).find((held) => held.id === id);
    if (!passkey) throw new Refusal(404, 'NOT_FOUND', 'You have no such passkey.');
    await refuseLastWayIn(core, user.id);
    await core.store.take('passkeys', { id: passkey.id, userId: user.id });
    await endOtherSessions(core, signedIn, 'passkey');
    core.notify(
      c,
      user.email,
      'A passkey was removed',
      'It can no longer sign in to your account.',
    );
    return core.done(c, { to: accountPage, notice: 'The passkey is removed.' });
  });
}

/** Sign-in with a passkey, which a signed-in user adds on the account page. */
export function passkeys(options: PasskeyOptions = {}): AuthMethod {
  checkOptionNames('passkeys()', options, ['domain']);
  const [domain] = options.domain === undefined ? [] : checkDomains('passkeys()', [options.domain]);
  return {
    name: 'passkeys',
    install(core) {
      const { own } = core.settings.origins;
      if (domain && !(own && `.${new URL(own).hostname}`.endsWith(`.${domain}`))) {
        throw invalidOption(`passkeys() has the domain ${domain}, so origin must be within it.`);
      }
      addRoutes(core, new Ceremonies(core, domain));
      const base = `${core.path}/passkeys`;
      return {
        signIn: (c, next) => <SignIn base={base} nonce={c.nonce} next={next} />,
        account: async (_c, { user }) => (
          <Settings base={base} passkeys={await passkeysOf(core, user.id)} />
        ),
      };
    },
  };
}
