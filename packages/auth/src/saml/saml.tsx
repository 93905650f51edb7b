import { createPrivateKey, type KeyObject } from 'node:crypto';
import type { Core } from '../core.ts';
import { checkOptionNames, invalidOption, Refusal } from '../errors.ts';
import { normaliseEmail } from '../fields.ts';
import type { AuthMethod } from '../method.ts';
import { leaveFor } from '../methods/leave.tsx';
import { checkIds } from '../methods/provider-options.ts';
import { domainOf } from '../methods/verified-email.ts';
import { Field, Form, LinkButton } from '../pages/parts.tsx';
import { isDevelopment } from '../secrets.ts';
import {
  checkProvider,
  type FileContent,
  readCertificates,
  type SamlProvider,
  textOf,
} from './identity-provider.ts';
import { addProviderRoutes, type Begin } from './routes.ts';
import type { KeyPair } from './service-provider.ts';

export interface SamlOptions {
  providers: readonly SamlProvider[];
  /** An RSA key in PEM. With it, requests are signed and assertions may be encrypted. */
  key?: FileContent;
  /** The key's certificate, which goes into our metadata. */
  certificate?: FileContent;
}

function checkKeyPair({ key, certificate }: SamlOptions): KeyPair | undefined {
  if (key === undefined && certificate === undefined) return undefined;
  if (!key || !certificate)
    throw invalidOption('saml() needs both key and certificate, or neither.');
  let parsed: KeyObject;
  try {
    parsed = createPrivateKey(textOf(key));
  } catch {
    throw invalidOption('saml() needs key to be a private key in PEM, without a passphrase.');
  }
  const [leaf] = readCertificates('saml()', certificate);
  if (parsed.asymmetricKeyType !== 'rsa' || !leaf?.checkPrivateKey(parsed)) {
    throw invalidOption('saml() needs an RSA key, and the certificate of that key.');
  }
  return {
    key: String(parsed.export({ type: 'pkcs8', format: 'pem' })),
    certificate: String(leaf),
  };
}

/** Asks for an address, so that no page lists the organisations that use the app. */
function addProviderChoice(
  core: Core,
  byDomain: Map<string, { name: string; begin: Begin }>,
): void {
  core.form('/saml/sign-in', {
    title: 'Single sign-on',
    view: (_c, form) => (
      <Form
        action={`${core.path}/saml/sign-in`}
        submit="Continue"
        hidden={{ next: form.values.next }}
      >
        <Field label="Work email" name="email" type="email" autocomplete="email" form={form} />
      </Form>
    ),
    async submit(c, { email, next }) {
      const provider = byDomain.get(domainOf(normaliseEmail(email) ?? ''));
      if (provider) return leaveFor(core, c, provider.name, await provider.begin(c, next));
      const message = 'Single sign-on is not set up for this address.';
      throw new Refusal(422, 'UNKNOWN_DOMAIN', message, 'email');
    },
  });
}

/** Sign-in through SAML 2.0 identity providers. It needs Node. */
export function saml(options: SamlOptions): AuthMethod {
  checkOptionNames('saml()', options ?? {}, ['providers', 'key', 'certificate']);
  checkIds('saml()', 'providers', options?.providers);
  const providers = options.providers.map(checkProvider);
  const keyPair = checkKeyPair(options);
  const domains = providers.flatMap((provider) => provider.domains);
  const repeated = domains.find((domain, index) => domains.indexOf(domain) !== index);
  if (repeated) throw invalidOption(`saml() has ${repeated} twice. A domain has one provider.`);

  return {
    name: 'saml',
    install(core) {
      if (!core.settings.origins.own && !isDevelopment()) {
        throw invalidOption(
          'saml() needs origin, or a forged Host header would choose the audience.',
        );
      }
      const byDomain = providers.flatMap((provider) => {
        const choice = { name: provider.name, begin: addProviderRoutes(core, provider, keyPair) };
        return provider.domains.map((domain) => [domain, choice] as const);
      });
      addProviderChoice(core, new Map(byDomain));
      return {
        signIn: (_c, next) => (
          <LinkButton href={`${core.path}/saml/sign-in?${new URLSearchParams({ next })}`}>
            Continue with single sign-on
          </LinkButton>
        ),
      };
    },
  };
}
