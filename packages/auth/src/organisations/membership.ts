import type { Core } from '../core.ts';
import { Refusal } from '../errors.ts';
import { requireName } from '../fields.ts';
import type { Store } from '../store/store.ts';

export interface Organisation {
  readonly id: string;
  readonly name: string;
}

export interface Membership<Role extends string = string> {
  readonly organisation: Organisation;
  readonly role: Role;
}

const MAX_MEMBERSHIPS = 100;
const MAX_MEMBERS = 500;

export function lastOwner({ name }: Organisation): Refusal {
  return new Refusal(409, 'LAST_OWNER', `${name} needs an owner. Make somebody else one first.`);
}

/** A role that is no longer in the settings ranks below all. */
export function isAtLeast({ settings: { roles } }: Core, role: string, wanted: string): boolean {
  const rank = (name: string) => (roles.includes(name) ? roles.indexOf(name) : roles.length);
  return rank(role) <= rank(wanted);
}

export function requireRank(core: Core, { role }: Membership, wanted: string): void {
  if (isAtLeast(core, role, wanted)) return;
  throw new Refusal(403, 'ROLE_NEEDED', `This needs the role ${wanted}.`);
}

export function requireRole({ settings: { roles } }: Core, role: string | undefined): string {
  if (role !== undefined && roles.includes(role)) return role;
  throw new Refusal(422, 'INVALID_FIELD', `Choose a role: ${roles.join(', ')}.`, 'role');
}

export async function findMembership(
  store: Store,
  organisationId: string,
  userId: string,
): Promise<Membership | undefined> {
  const member = await store.find('members', { organisationId, userId });
  const row = member && (await store.find('organisations', { id: organisationId }));
  return row && { organisation: { id: row.id, name: row.name }, role: member.role };
}

/** A stranger gets the same answer whether or not the organisation exists. */
export async function requireMembership(
  store: Store,
  organisationId: string,
  userId: string,
): Promise<Membership> {
  const membership = await findMembership(store, organisationId, userId);
  if (membership) return membership;
  throw new Refusal(403, 'NOT_A_MEMBER', 'You are not a member of this organisation.');
}

export async function membershipsOf(store: Store, userId: string): Promise<Membership[]> {
  return (await store.organisationsOf(userId))
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(({ id, name, role }) => ({ organisation: { id, name }, role }));
}

/** Refuses if the user or the organisation would be over its limit with `more` rows. */
async function requireRoom(store: Store, organisationId: string, userId: string, more: number) {
  if ((await store.list('members', { userId })).length + more > MAX_MEMBERSHIPS) {
    throw new Refusal(409, 'LIMIT_REACHED', `One can be in ${MAX_MEMBERSHIPS} organisations.`);
  }
  if ((await store.list('members', { organisationId })).length + more > MAX_MEMBERS) {
    throw new Refusal(409, 'LIMIT_REACHED', `An organisation can have ${MAX_MEMBERS} members.`);
  }
}

/** Somebody who is a member already keeps their role. */
export async function addMember(core: Core, organisationId: string, userId: string, role: string) {
  const { store } = core;
  if (await store.find('members', { organisationId, userId })) return;
  await requireRoom(store, organisationId, userId, 1);
  const member = { organisationId, userId, role, createdAt: core.now() };
  if (!(await store.insert('members', member))) return;
  // Counted again, since requests sent together have all found room.
  await requireRoom(store, organisationId, userId, 0).catch(async (error) => {
    await store.setRole(organisationId, userId, null);
    throw error;
  });
}

export async function createOrganisation(
  core: Core,
  name: string | undefined,
  ownerId: string,
): Promise<Organisation> {
  const organisation = { id: crypto.randomUUID(), name: requireName(name) };
  await core.store.insert('organisations', { ...organisation, createdAt: core.now() });
  try {
    await addMember(core, organisation.id, ownerId, 'owner');
  } catch (error) {
    await core.store.take('organisations', { id: organisation.id });
    throw error;
  }
  return organisation;
}
