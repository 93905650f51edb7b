import type { Context, HttpError } from '@skerry/server';
import type { Core } from '../core.ts';
import { Refusal } from '../errors.ts';
import { type Fields, requireName } from '../fields.ts';
import { BackLink } from '../flows/shared-fields.tsx';
import type { MethodParts } from '../method.ts';
import { isShownInPlace } from '../pages/answers.tsx';
import { Field, Form, Item, LinkButton, Section } from '../pages/parts.tsx';
import type { User } from '../user.ts';
import { acceptInvitationFlow, invite, openInvitations } from './invitations.tsx';
import {
  createOrganisation,
  isAtLeast,
  lastOwner,
  type Membership,
  membershipsOf,
  requireMembership,
  requireRank,
  requireRole,
} from './membership.ts';
import { OrganisationPage, type Overview } from './page.tsx';

interface Asking {
  c: Context;
  user: User;
  own: Membership;
  fields: Fields;
}

interface Action {
  /** The least role that may do it. */
  needs?: string;
  /** The user is no member afterwards. */
  exits?: boolean;
  /** Gives the notice. */
  run(core: Core, asking: Asking): Promise<string>;
}

/** Nobody changes a member who outranks them, or gives a role above their own. */
async function changeMember(core: Core, own: Membership, userId: string, role: string | null) {
  const organisationId = own.organisation.id;
  const member = await core.store.find('members', { organisationId, userId });
  if (!member) throw new Refusal(404, 'NOT_FOUND', 'That user is not a member.');
  requireRank(core, own, member.role);
  if (role !== null) requireRank(core, own, role);
  if (!(await core.store.setRole(organisationId, userId, role))) throw lastOwner(own.organisation);
  if (role !== null) return;
  // An invitation that they kept back would let them in again.
  const account = await core.store.find('users', { id: userId });
  if (account) await core.store.take('invitations', { organisationId, email: account.email });
}

const ACTIONS: Record<string, Action> = {
  invite: {
    needs: 'admin',
    run: (core, { c, user, own, fields }) => invite(core, c, user, own, fields),
  },
  withdraw: {
    needs: 'admin',
    async run({ store }, { own, fields: { id = '' } }) {
      await store.take('invitations', { organisationId: own.organisation.id, id });
      return 'The invitation is withdrawn.';
    },
  },
  'set-role': {
    needs: 'admin',
    async run(core, { own, fields: { userId = '', role } }) {
      await changeMember(core, own, userId, requireRole(core, role));
      return 'The role is changed.';
    },
  },
  remove: {
    needs: 'admin',
    async run(core, { own, fields: { userId = '' } }) {
      await changeMember(core, own, userId, null);
      return 'The member is removed.';
    },
  },
  leave: {
    exits: true,
    async run(core, { user, own }) {
      await changeMember(core, own, user.id, null);
      return `You left ${own.organisation.name}.`;
    },
  },
  rename: {
    needs: 'admin',
    async run({ store }, { own, fields }) {
      const name = requireName(fields.name);
      await store.update('organisations', { id: own.organisation.id }, { name });
      return 'The name is changed.';
    },
  },
  delete: {
    needs: 'owner',
    exits: true,
    async run(core, { c, own: { organisation }, fields }) {
      await core.requireSession(c, { fresh: true });
      if (fields.name?.trim() !== organisation.name) {
        throw new Refusal(422, 'INVALID_FIELD', `To delete it, enter "${organisation.name}".`);
      }
      await core.store.take('organisations', { id: organisation.id });
      return `${organisation.name} is deleted.`;
    },
  },
};

async function overviewOf(core: Core, own: Membership): Promise<Overview> {
  const organisationId = own.organisation.id;
  const members = await core.store.membersOf(organisationId);
  const isAdmin = isAtLeast(core, own.role, 'admin');
  const invitations = isAdmin ? await openInvitations(core, organisationId) : [];
  return { ...own, members, invitations };
}

export function organisationsFlow(core: Core): MethodParts {
  const base = `${core.path}/organisations`;

  async function enter(c: Context) {
    const { user } = await core.requireSession(c);
    return { user, own: await requireMembership(core.store, String(c.params.id), user.id) };
  }

  async function show(c: Context, user: User, own: Membership, refusal?: HttpError) {
    const overview = await overviewOf(core, own);
    if (!core.wantsPage(c)) return c.json(overview);
    const { status = 200, message: alert } = refusal ?? {};
    const page = <OrganisationPage core={core} overview={overview} ownId={user.id} />;
    return core.page(c, { title: own.organisation.name, wide: true, status, alert }, page);
  }

  core.routes.get('/organisations', async (c) => {
    const { user } = await core.requireSession(c);
    return c.json({ memberships: await membershipsOf(core.store, user.id) });
  });

  core.form('/organisations/create', {
    title: 'New organisation',
    async view(c, form) {
      await core.requireSession(c);
      return [
        <Form action={`${base}/create`} submit="Create organisation">
          <Field label="Name" name="name" maxlength={100} autocomplete="organization" form={form} />
        </Form>,
        <BackLink core={core} />,
      ];
    },
    async submit(c, { name }) {
      const { user } = await core.requireSession(c);
      await core.limits.address(c, 'organisation');
      const organisation = await createOrganisation(core, name, user.id);
      return core.done(c, { to: `${base}/${organisation.id}`, json: { organisation } });
    },
  });

  core.routes.get('/organisations/:id', async (c) => {
    const { user, own } = await enter(c);
    return show(c, user, own);
  });

  for (const [name, { needs, exits, run }] of Object.entries(ACTIONS)) {
    core.routes.post(`/organisations/:id/${name}`, async (c) => {
      const { user, own } = await enter(c);
      try {
        if (needs) requireRank(core, own, needs);
        const notice = await run(core, { c, user, own, fields: await core.fields(c) });
        const to = exits ? `${core.path}/account` : `${base}/${own.organisation.id}`;
        return core.done(c, { to, notice });
      } catch (error) {
        if (!isShownInPlace(c, error)) throw error;
        return show(c, user, own, error);
      }
    });
  }

  acceptInvitationFlow(core);

  return {
    account: async (_c, { user }) => (
      <Section title="Organisations">
        {(await membershipsOf(core.store, user.id)).map(({ organisation: { id, name }, role }) => (
          <Item title={<a href={`${base}/${id}`}>{name}</a>} detail={role} />
        ))}
        <LinkButton href={`${base}/create`}>New organisation</LinkButton>
      </Section>
    ),
  };
}
