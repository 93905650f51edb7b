import { checkOptionNames, invalidOption } from '../errors.ts';
import type { AuthMethod } from '../method.ts';
import { checkIds } from '../methods/provider-options.ts';
import { Form, Item, LinkButton, Section } from '../pages/parts.tsx';
import type { Fetch } from './bounded-fetch.ts';
import type { OAuthProvider } from './provider.ts';
import { addProviderRoutes } from './routes.ts';

export interface OAuthOptions {
  providers: readonly OAuthProvider[];
  /** Makes the server's calls to providers, for instance through a proxy. */
  fetch?: Fetch;
}

/** Sign-in through OAuth 2 and OpenID Connect providers. */
export function oauth(options: OAuthOptions): AuthMethod {
  checkOptionNames('oauth()', options ?? {}, ['providers', 'fetch']);
  checkIds('oauth()', 'providers', options?.providers);
  const { providers, fetch: send = (url, init) => fetch(url, init) } = options;
  if (providers.some((provider) => typeof provider.profile !== 'function')) {
    throw invalidOption('oauth() needs providers that were made by google(), oidc() and the like.');
  }
  if (typeof send !== 'function') throw invalidOption('oauth() needs fetch to be a function.');

  return {
    name: 'oauth',
    install(core) {
      for (const provider of providers) addProviderRoutes(core, provider, send);
      const base = `${core.path}/oauth`;
      return {
        signIn: (_c, next) =>
          providers.map(({ id, name }) => (
            <LinkButton href={`${base}/${id}/sign-in?${new URLSearchParams({ next })}`}>
              Continue with {name}
            </LinkButton>
          )),
        async account(_c, { user }) {
          const links = await core.store.list('identities', { userId: user.id });
          const items = providers.map(({ id, name }) => {
            const link = links.find(({ provider }) => provider === id);
            const verb = link ? 'Unlink' : 'Link';
            const action = `${base}/${id}/${verb.toLowerCase()}`;
            return (
              <Item title={name} detail={link ? (link.email ?? 'Linked') : 'Not linked'}>
                <Form action={action} submit={verb} label={`${verb} ${name}`} tone="quiet" />
              </Item>
            );
          });
          return <Section title="Linked accounts">{items}</Section>;
        },
      };
    },
  };
}
