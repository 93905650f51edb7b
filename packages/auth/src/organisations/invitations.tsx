import type { Context } from '@skerry/server';
import type { Core } from '../core.ts';
import { digest, randomToken } from '../digest.ts';
import { DAY } from '../durations.ts';
import { Refusal } from '../errors.ts';
import { type Fields, requireEmail } from '../fields.ts';
import { Form } from '../pages/parts.tsx';
import { invalidToken } from '../tokens.ts';
import type { User } from '../user.ts';
import {
  addMember,
  findMembership,
  isAtLeast,
  type Membership,
  requireRank,
  requireRole,
} from './membership.ts';

const MAX_INVITATIONS = 100;

export async function openInvitations({ store, now }: Core, organisationId: string) {
  const rows = await store.list('invitations', { organisationId });
  return rows
    .filter(({ expiresAt }) => expiresAt > now())
    .sort((a, b) => a.expiresAt - b.expiresAt)
    .map(({ id, email, role, expiresAt }) => ({ id, email, role, expiresAt }));
}

/** Replaces any earlier invitation to the same address. */
export async function invite(core: Core, c: Context, from: User, own: Membership, fields: Fields) {
  const { id: organisationId, name } = own.organisation;
  const email = requireEmail(fields.email);
  const role = requireRole(core, fields.role);
  requireRank(core, own, role);
  core.mailer.require();
  if (!from.emailVerified) {
    throw new Refusal(
      403,
      'EMAIL_NOT_VERIFIED',
      'Confirm your own address before you invite others.',
    );
  }
  await core.limits.address(c, 'mail');
  await core.limits.guess('mail invitation', email);
  await core.store.take('invitations', { organisationId, email });
  const token = randomToken();
  await core.store.insert('invitations', {
    hash: digest(token),
    id: crypto.randomUUID(),
    organisationId,
    userId: from.id,
    email,
    role,
    expiresAt: core.now() + 7 * DAY,
  });
  // Counted afterwards, or else requests sent together would all find room.
  if ((await openInvitations(core, organisationId)).length > MAX_INVITATIONS) {
    await core.store.take('invitations', { hash: digest(token) });
    throw new Refusal(409, 'LIMIT_REACHED', `${MAX_INVITATIONS} invitations are open already.`);
  }
  core.mailer.send(c, async () => ({
    kind: 'invitation',
    to: email,
    subject: `Join ${name}`,
    text: `${from.email} invites you to join "${name}" as ${role}.`,
    action: { path: '/invitation', token, lasts: 'a week' },
  }));
  return `We sent an invitation to ${email}.`;
}

export function acceptInvitationFlow(core: Core): void {
  const { path, store } = core;

  async function open(c: Context, token = '') {
    const invitation = await store.find('invitations', { hash: digest(token) });
    if (!invitation || invitation.expiresAt <= core.now()) throw invalidToken();
    // An admin who was removed must not get back in by an invitation made beforehand.
    const inviter = await findMembership(store, invitation.organisationId, invitation.userId);
    const mayInvite = (role: string) => inviter && isAtLeast(core, inviter.role, role);
    if (!inviter || !mayInvite('admin') || !mayInvite(invitation.role)) throw invalidToken();
    const { user } = await core.requireSession(c);
    if (user.email !== invitation.email) {
      const message = `This invitation is for ${invitation.email}. Sign in with that address.`;
      throw new Refusal(403, 'WRONG_ACCOUNT', message);
    }
    return { user, invitation, organisation: inviter.organisation };
  }

  core.form('/invitation', {
    title: 'You are invited',
    async view(c, { values: { token } }) {
      const { invitation, organisation } = await open(c, token);
      return (
        <Form action={`${path}/invitation`} submit="Accept invitation" hidden={{ token }}>
          <p>
            Join {organisation.name} as {invitation.role}.
          </p>
        </Form>
      );
    },
    async submit(c, { token }) {
      const { user, invitation, organisation } = await open(c, token);
      const [taken] = await store.take('invitations', { hash: invitation.hash });
      if (!taken) throw invalidToken();
      await addMember(core, organisation.id, user.id, taken.role).catch(async (error) => {
        // So that the link still works once there is room.
        await store.insert('invitations', taken);
        throw error;
      });
      // The link came by mail, and the session is the account's own.
      await store.update('users', { id: user.id, email: taken.email }, { emailVerified: true });
      const to = `${path}/organisations/${organisation.id}`;
      return core.done(c, {
        to,
        json: { organisation },
        notice: `You joined ${organisation.name}.`,
      });
    },
  });
}
