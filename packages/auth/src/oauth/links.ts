import type { Context } from '@skerry/server';
import type { Core } from '../core.ts';
import { Refusal } from '../errors.ts';
import { refuseLastWayIn } from '../methods/last-way-in.ts';
import { unverifiedAccount } from '../methods/verified-email.ts';
import type { Account, User } from '../user.ts';
import type { OAuthProvider } from './provider.ts';
import type { Identity } from './provider-client.ts';

/** Which accounts belong to which people at one provider. An account has one of them at most. */
export class Links {
  readonly #core: Core;
  readonly #provider: OAuthProvider;

  constructor(core: Core, provider: OAuthProvider) {
    this.#core = core;
    this.#provider = provider;
  }

  async accountOf({ subject }: Identity): Promise<Account | undefined> {
    const { store } = this.#core;
    const link = await store.find('identities', { provider: this.#provider.id, subject });
    return link && store.find('users', { id: link.userId });
  }

  /** Makes an account for an address that is proven, unless it has one. */
  async signUp(identity: Identity, email: string): Promise<Account | undefined> {
    const account = await this.#core.createAccount(email, true);
    if (account) await this.#insert(identity, account);
    return account;
  }

  /** Links by an address that the provider has verified, if the account has verified it too. */
  async match(c: Context, identity: Identity, account: Account): Promise<void> {
    if (!account.emailVerified) throw unverifiedAccount();
    if (await this.#core.store.find('identities', this.#unlinkedMark(account))) {
      const message = `Sign in another way, and link ${this.#provider.name} on your account page.`;
      throw new Refusal(409, 'NOT_LINKED', message);
    }
    await this.add(c, identity, account);
  }

  /** The caller has seen to it that the account's own address is verified. */
  async add(c: Context, identity: Identity, user: User): Promise<void> {
    const { store } = this.#core;
    const { id, name } = this.#provider;
    if (!identity.email || !identity.emailVerified) throw this.notVouchedFor();
    if (identity.email !== user.email) {
      const message = `That ${name} account has the address ${identity.email}. Link one that has ${user.email}.`;
      throw new Refusal(403, 'WRONG_ACCOUNT', message);
    }
    const held = await store.find('identities', { provider: id, userId: user.id });
    if (held?.subject === identity.subject) return;
    if (held) {
      throw new Refusal(409, 'ALREADY_LINKED', `The account is linked to another ${name} account.`);
    }
    await this.#insert(identity, user);
    await store.take('identities', this.#unlinkedMark(user));
    const text = `The ${name} account ${identity.email} can now sign in to your account.`;
    this.#core.notify(c, user.email, `${name} was linked to your account`, text);
  }

  async remove(c: Context, user: User): Promise<void> {
    const { store } = this.#core;
    const { id, name } = this.#provider;
    const link = { provider: id, userId: user.id };
    if (!(await store.find('identities', link))) {
      throw new Refusal(404, 'NOT_LINKED', `${name} is not linked to your account.`);
    }
    await refuseLastWayIn(this.#core, user.id);
    const mark = { ...this.#unlinkedMark(user), userId: user.id, email: null };
    await store.insert('identities', { ...mark, createdAt: this.#core.now() });
    await store.take('identities', link);
    const text = `${name} can no longer sign in to your account.`;
    this.#core.notify(c, user.email, `${name} was unlinked from your account`, text);
  }

  notVouchedFor(): Refusal {
    const message = `${this.#provider.name} does not vouch for your address, so it cannot be linked.`;
    return new Refusal(403, 'EMAIL_NOT_VERIFIED', message);
  }

  /** Without this row, the next sign-in would undo an unlinking by matching the address again. */
  #unlinkedMark(user: User): { provider: string; subject: string } {
    return { provider: `unlinked:${this.#provider.id}`, subject: user.id };
  }

  async #insert(identity: Identity, user: User): Promise<void> {
    const isNew = await this.#core.store.insert('identities', {
      provider: this.#provider.id,
      subject: identity.subject,
      userId: user.id,
      email: identity.email ?? null,
      createdAt: this.#core.now(),
    });
    if (isNew || (await this.accountOf(identity))?.id === user.id) return;
    const message = `That ${this.#provider.name} account is linked to another account here.`;
    throw new Refusal(409, 'ALREADY_LINKED', message);
  }
}
