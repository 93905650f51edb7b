import {
  type AuthenticationResponseJSON,
  generateAuthenticationOptions,
  generateRegistrationOptions,
  type RegistrationResponseJSON,
  verifyAuthenticationResponse,
  verifyRegistrationResponse,
} from '@simplewebauthn/server';
import { decodeAttestationObject, decodeClientDataJSON } from '@simplewebauthn/server/helpers';
import type { Context } from '@skerry/server';
import type { Core } from '../core.ts';
import { fromBase64, toBase64Url } from '../digest.ts';
import { MINUTE } from '../durations.ts';
import { Refusal } from '../errors.ts';
import { browserOf, markBrowser } from '../methods/browser.ts';
import type { Row } from '../store/tables.ts';
import type { Account, SignedIn } from '../user.ts';

export type Passkey = Row<'passkeys'>;

/** What the library checks a response against. */
interface Expected {
  expectedChallenge: string;
  expectedOrigin: string;
  expectedRPID: string;
  requireUserVerification: true;
}

const LIFETIME = 5 * MINUTE;
const MAX_PASSKEYS = 20;
// WebAuthn allows 1,023 bytes.
const CREDENTIAL_ID = /^[\w-]{1,1364}$/;
const TRANSPORTS = ['ble', 'hybrid', 'internal', 'nfc', 'smart-card', 'usb'] as const;

const encoder = new TextEncoder();

function refused(reason: string): Refusal {
  return new Refusal(400, 'INVALID_PASSKEY', `The passkey was not accepted. ${reason}`);
}

function tooMany(): Refusal {
  const message = `An account can have ${MAX_PASSKEYS} passkeys. Remove one first.`;
  return new Refusal(409, 'TOO_MANY_PASSKEYS', message);
}

/** The library throws plain errors, all of them about what the client sent. */
async function refusing<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await check();
  } catch (error) {
    throw refused(error instanceof TypeError ? 'It is malformed.' : (error as Error).message);
  }
}

/** We ask for no attestation, and checking a chain would fetch the URLs in its certificates. */
function refuseCertificates({ response }: RegistrationResponseJSON): void {
  const attestation = decodeAttestationObject(fromBase64(response.attestationObject));
  const format = attestation.get('fmt');
  if (format === 'none' || (format === 'packed' && !attestation.get('attStmt').get('x5c'))) return;
  throw new Error('It carries an attestation that was not asked for.');
}

/** WebAuthn's two ceremonies. Each gives options for the browser, and then checks its response. */
export class Ceremonies {
  readonly #core: Core;
  readonly #domain: string | undefined;

  constructor(core: Core, domain: string | undefined) {
    this.#core = core;
    this.#domain = domain;
  }

  async registrationOptions(c: Context, { user, session }: SignedIn): Promise<object> {
    const held = await this.#core.store.list('passkeys', { userId: user.id });
    if (held.length >= MAX_PASSKEYS) throw tooMany();
    return generateRegistrationOptions({
      rpName: this.#core.name,
      rpID: this.#rpId(c),
      userID: encoder.encode(user.id),
      userName: user.email,
      userDisplayName: user.email,
      challenge: await this.#challenge(c, `passkey-add:${session.id}`),
      timeout: LIFETIME,
      attestationType: 'none',
      authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
      excludeCredentials: held.map(({ id, transports }) => ({
        id,
        transports: JSON.parse(transports),
      })),
    });
  }

  async register(c: Context, signedIn: SignedIn, sent: unknown, name: string): Promise<Passkey> {
    const response = sent as RegistrationResponseJSON;
    const expected = await this.#expect(c, `passkey-add:${signedIn.session.id}`, response);
    const { registrationInfo } = await refusing(() => {
      refuseCertificates(response);
      return verifyRegistrationResponse({ response, ...expected });
    });
    if (!registrationInfo) throw refused('Its signature is wrong.');
    const { id, publicKey, counter, transports } = registrationInfo.credential;
    if (!CREDENTIAL_ID.test(id)) throw refused('Its ID is empty or too long.');

    const { store } = this.#core;
    const named = Array.isArray(transports) ? transports : [];
    const passkey: Passkey = {
      id,
      userId: signedIn.user.id,
      name,
      publicKey: toBase64Url(publicKey),
      counter,
      transports: JSON.stringify(TRANSPORTS.filter((transport) => named.includes(transport))),
      backedUp: registrationInfo.credentialBackedUp,
      createdAt: this.#core.now(),
      usedAt: null,
    };
    if (!(await store.insert('passkeys', passkey))) throw refused('It is registered already.');
    // Counted afterwards, or else requests sent together would all find room.
    const held = await store.list('passkeys', { userId: passkey.userId });
    if (held.length <= MAX_PASSKEYS) return passkey;
    await store.take('passkeys', { id });
    throw tooMany();
  }

  async signInOptions(c: Context): Promise<object> {
    return generateAuthenticationOptions({
      rpID: this.#rpId(c),
      challenge: await this.#challenge(c, `passkey:${markBrowser(this.#core, c)}`),
      timeout: LIFETIME,
      userVerification: 'required',
    });
  }

  async authenticate(c: Context, sent: unknown): Promise<Account> {
    const { store } = this.#core;
    const response = sent as AuthenticationResponseJSON;
    const expected = await this.#expect(c, `passkey:${browserOf(this.#core, c)}`, response);
    const { id } = response;
    const isId = typeof id === 'string' && CREDENTIAL_ID.test(id);
    const passkey = isId ? await store.find('passkeys', { id }) : undefined;
    const account = passkey && (await store.find('users', { id: passkey.userId }));
    if (!account || response.response.userHandle !== toBase64Url(encoder.encode(account.id))) {
      throw refused('It belongs to no account here.');
    }

    const { counter } = passkey;
    const credential = { id, counter, publicKey: fromBase64(passkey.publicKey) };
    const { verified, authenticationInfo } = await refusing(() =>
      verifyAuthenticationResponse({ response, credential, ...expected }),
    );
    if (!verified) throw refused('Its signature is wrong.');
    const changes = {
      counter: authenticationInfo.newCounter,
      backedUp: authenticationInfo.credentialBackedUp,
      usedAt: this.#core.now(),
    };
    if (await store.update('passkeys', { id, counter }, changes)) return account;
    throw refused('It was used or removed meanwhile.');
  }

  #rpId(c: Context): string {
    return this.#domain ?? new URL(this.#core.origin(c)).hostname;
  }

  /** The challenge is a token's bytes, so the response names the token to use up. */
  async #challenge(c: Context, purpose: string): Promise<Uint8Array<ArrayBuffer>> {
    await this.#core.limits.address(c, 'passkey');
    return fromBase64(await this.#core.tokens.issue(purpose, LIFETIME, null));
  }

  async #expect(
    c: Context,
    purpose: string,
    sent: RegistrationResponseJSON | AuthenticationResponseJSON,
  ): Promise<Expected> {
    const { challenge, crossOrigin } = await refusing(() => ({
      ...decodeClientDataJSON(sent.response.clientDataJSON),
    }));
    if (crossOrigin) throw refused('It was used inside a frame of another site.');
    if (typeof challenge !== 'string' || !(await this.#core.tokens.take(purpose, challenge))) {
      throw new Refusal(400, 'INVALID_STATE', 'This attempt is used or has expired. Try again.');
    }
    return {
      expectedChallenge: challenge,
      expectedOrigin: this.#core.origin(c),
      expectedRPID: this.#rpId(c),
      requireUserVerification: true,
    };
  }
}
