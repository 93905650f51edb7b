import type { Mountable } from '../app/app-types.ts';
import { createApp } from '../app/create-app.ts';
import { checkKnown } from '../known-options.ts';
import { DOCUMENT_OPTIONS, openApiDocument } from './document.ts';
import type { OpenApiDocument, OpenApiOptions } from './document-types.ts';
import { referencePage } from './reference-page.ts';

export interface OpenApiRoutesOptions extends OpenApiOptions {
  /** Default: `/openapi.json`. */
  documentPath?: string;
  /** Default: `/docs`. `false` serves no page. */
  pagePath?: string | false;
}

const HIDDEN = { docs: { hidden: true } };

/** Relative, so that it holds under any prefix and behind any proxy. */
function linkBetween(pagePath: string, documentPath: string, requested: string): string {
  // A page at the root of a prefix is at `/prefix`, which browsers take for a file in its parent.
  if (pagePath === '/') return `./${requested.split('/').at(-1) || '.'}${documentPath}`;
  return `./${'../'.repeat(pagePath.split('/').length - 2)}${documentPath.slice(1)}`;
}

/**
 * Routes for an app's OpenAPI document and its reference page: `app.mount('/', openApi(app, …))`.
 * The document is made at the first request, so it also holds the routes that are added later.
 */
export function openApi(app: Mountable, options: OpenApiRoutesOptions): Mountable<never> {
  const { documentPath = '/openapi.json', pagePath = '/docs', ...described } = options ?? {};
  checkKnown('openApi', described, [...DOCUMENT_OPTIONS, 'documentPath', 'pagePath']);
  // A mistake in the options, or in a route added so far, is better found at start-up.
  openApiDocument(app, described);
  let made: OpenApiDocument | undefined;
  const document = (): OpenApiDocument => (made ??= openApiDocument(app, described));

  const routes = createApp();
  routes.get(documentPath, HIDDEN, (c) => c.json(document()));
  if (pagePath === false) return routes;
  routes.get(pagePath, HIDDEN, (c) => {
    const nonce = (c.nonce ??= crypto.randomUUID());
    c.setHeader(
      'content-security-policy',
      `default-src 'none'; style-src 'nonce-${nonce}'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'`,
    );
    const documentUrl = linkBetween(pagePath, documentPath, c.path);
    return c.html(referencePage(document(), { nonce, documentUrl }));
  });
  return routes;
}
