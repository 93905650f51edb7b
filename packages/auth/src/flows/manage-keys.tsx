import type { Context } from '@skerry/server';
import { newApiKey } from '../api-keys.ts';
import type { Core } from '../core.ts';
import { digest } from '../digest.ts';
import { DAY } from '../durations.ts';
import { Refusal } from '../errors.ts';
import { isForm, requireName } from '../fields.ts';
import type { MethodParts } from '../method.ts';
import { Day, Field, Form, Item, LinkButton, Section } from '../pages/parts.tsx';
import { SignInNeeded } from '../sessions.ts';
import { BackLink } from './shared-fields.tsx';

const MAX_KEYS = 50;
const MAX_DAYS = 3650;

async function chosenScopes(c: Context, known: readonly string[]): Promise<string[]> {
  const chosen = isForm(c)
    ? (await c.readForm()).getAll('scopes')
    : ((await c.readJson()) as { scopes?: unknown }).scopes;
  if (Array.isArray(chosen) && chosen.length > 0 && chosen.every((one) => known.includes(one))) {
    return known.filter((scope) => chosen.includes(scope));
  }
  throw new Refusal(422, 'INVALID_FIELD', `Choose one or more scopes of: ${known.join(', ')}.`);
}

function lifetimeOf(days: string | undefined): number | undefined {
  if (!days) return undefined;
  if (/^[1-9]\d*$/.test(days) && Number(days) <= MAX_DAYS) return Number(days) * DAY;
  throw new Refusal(422, 'INVALID_FIELD', `Enter from 1 to ${MAX_DAYS} days, or none.`, 'days');
}

export function manageKeysFlow(core: Core): MethodParts {
  const { path, store, settings } = core;

  async function keysOf(userId: string) {
    const rows = await store.list('apiKeys', { userId });
    return rows
      .filter(({ expiresAt }) => expiresAt === null || expiresAt > core.now())
      .sort((a, b) => a.createdAt - b.createdAt)
      .map(({ id, name, hint, scopes, createdAt, usedAt, expiresAt }) => {
        return { id, name, hint, scopes: scopes.split(' '), createdAt, usedAt, expiresAt };
      });
  }

  core.routes.get('/api-keys', async (c) => {
    const { user } = await core.requireSession(c);
    return c.json({ apiKeys: await keysOf(user.id) });
  });

  core.form('/api-keys/create', {
    title: 'New API key',
    async view(c, form) {
      await core.requireSession(c, { fresh: true });
      const hint = 'Leave this empty for a key that never expires.';
      return (
        <>
          <Form action={`${path}/api-keys/create`} submit="Create key">
            <Field label="Name" name="name" maxlength={100} form={form} />
            <Field
              label="Days"
              name="days"
              type="number"
              required={false}
              hint={hint}
              form={form}
            />
            <fieldset>
              <legend>Scopes</legend>
              {settings.scopes.map((scope, _at, { length }) => (
                <label>
                  <input type="checkbox" name="scopes" value={scope} checked={length === 1} />{' '}
                  {scope}
                </label>
              ))}
            </fieldset>
          </Form>
          <BackLink core={core} />
        </>
      );
    },
    async submit(c, fields) {
      const { user, session } = await core.requireSession(c, { fresh: true });
      const name = requireName(fields.name);
      const lifetime = lifetimeOf(fields.days);
      const scopes = await chosenScopes(c, settings.scopes);
      await core.limits.address(c, 'api-key');
      const key = newApiKey();
      const id = crypto.randomUUID();
      await store.insert('apiKeys', {
        hash: digest(key),
        id,
        userId: user.id,
        name,
        hint: key.slice(-4),
        scopes: scopes.join(' '),
        createdAt: core.now(),
        usedAt: null,
        expiresAt: lifetime === undefined ? null : core.now() + lifetime,
      });
      // Counted afterwards, or else requests sent together would all find room.
      if ((await keysOf(user.id)).length > MAX_KEYS) {
        await store.take('apiKeys', { userId: user.id, id });
        throw new Refusal(409, 'LIMIT_REACHED', `You can have ${MAX_KEYS} keys. Revoke one first.`);
      }
      // A reset that ran meanwhile has revoked the keys, and must not miss this one.
      if ((await core.session(c))?.session.id !== session.id) {
        await store.take('apiKeys', { userId: user.id, id });
        throw new SignInNeeded();
      }
      core.notify(c, user.email, 'An API key was created', `The new key is named "${name}".`);
      if (!core.wantsPage(c)) return c.json({ id, key });
      return core.page(c, { title: 'Your new API key' }, [
        <p>Copy it now. It will not be shown again.</p>,
        <code class="auth-secret">{key}</code>,
        <BackLink core={core} />,
      ]);
    },
  });

  core.routes.post('/api-keys/revoke', async (c) => {
    const { user } = await core.requireSession(c);
    const { id = '' } = await core.fields(c);
    const [key] = await store.take('apiKeys', { userId: user.id, id });
    if (!key) throw new Refusal(404, 'NOT_FOUND', 'That key is already revoked.');
    return core.done(c, { to: `${path}/account`, notice: `"${key.name}" is revoked.` });
  });

  return {
    account: async (_c, { user }) => (
      <Section title="API keys">
        {(await keysOf(user.id)).map(({ id, name, hint, scopes, usedAt, expiresAt }) => (
          <Item
            title={name}
            detail={[
              `Ends in ${hint} · ${scopes.join(', ')} · `,
              usedAt === null ? 'never used' : ['last used ', <Day time={usedAt} />],
              expiresAt !== null && [' · expires ', <Day time={expiresAt} />],
            ]}
          >
            <Form
              action={`${path}/api-keys/revoke`}
              submit="Revoke"
              label={`Revoke ${name}`}
              tone="quiet"
              hidden={{ id }}
            />
          </Item>
        ))}
        <LinkButton href={`${path}/api-keys/create`}>New API key</LinkButton>
      </Section>
    ),
  };
}
