import { describePattern, type PatternForm } from '@skerry/router';
import type { Mountable } from '../app/app-types.ts';
import type { RouteDocs, RouteInfo } from '../app/route-types.ts';
import { ServerError } from '../errors.ts';
import { checkKnown } from '../known-options.ts';
import type { OpenApiDocument, OpenApiOptions, Operation } from './document-types.ts';
import { mergeOperations } from './merge.ts';
import { Models } from './models.ts';
import { declaredOutcomes, operationOf } from './operation.ts';

const COMMON_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const METHODS = [...COMMON_METHODS, 'head', 'options', 'trace'];

export const DOCUMENT_OPTIONS: (keyof OpenApiOptions)[] = [
  'info',
  'servers',
  'tags',
  'security',
  'securitySchemes',
  'errors',
  'include',
  'toJsonSchema',
];

function refuse(message: string): never {
  throw new ServerError('INVALID_DOCS', message);
}

/** A route for any method that declares nothing is a fallback, such as static files. */
function methodsOf({ method, options }: RouteInfo): string[] {
  if (method === '*') return Object.keys(options).length > 0 ? COMMON_METHODS : [];
  return METHODS.filter((known) => known === method.toLowerCase());
}

function checkSecurity(owner: string, used: RouteDocs['security'], options: OpenApiOptions): void {
  for (const name of (used ?? []).flatMap(Object.keys)) {
    if (Object.hasOwn(options.securitySchemes ?? {}, name)) continue;
    refuse(`${owner} names the security scheme "${name}". Add it to securitySchemes.`);
  }
}

function checkDocs(routes: RouteInfo[], options: OpenApiOptions): void {
  if (typeof options?.info?.title !== 'string' || typeof options.info.version !== 'string') {
    refuse("An OpenAPI document needs info: { title: '…', version: '…' }.");
  }
  checkSecurity('The document', options.security, options);
  for (const { method, pattern, options: own } of routes) {
    checkSecurity(`${method} ${pattern}`, own.docs?.security, options);
  }
}

/** One route can make several operations, and an id may stand only once. */
function numberRepeatedIds(paths: OpenApiDocument['paths']): void {
  const taken = new Set<string>();
  for (const operation of Object.values(paths).flatMap((item) => Object.values(item))) {
    const wanted = operation.operationId;
    if (wanted === undefined) continue;
    let id = wanted;
    for (let count = 2; taken.has(id); count++) id = `${wanted}_${count}`;
    taken.add(id);
    operation.operationId = id;
  }
}

/** Paths that differ only in their parameters' names are one path, with the first one's names. */
function renamed(operation: Operation, { params }: PatternForm): Operation {
  const parameters = operation.parameters?.map((one, at) => ({
    ...one,
    name: params[at]?.name ?? one.name,
  }));
  return { ...operation, parameters };
}

/** Describes an app's routes, those of mounted apps included, as an OpenAPI 3.1 document. */
export function openApiDocument(app: Mountable, options: OpenApiOptions): OpenApiDocument {
  checkKnown('openApiDocument', options ?? {}, DOCUMENT_OPTIONS);
  const routes = app
    .routes()
    .filter((route) => !route.options.docs?.hidden && (options?.include?.(route) ?? true))
    .filter((route) => methodsOf(route).length > 0)
    .sort((a, b) => Number(a.method === '*') - Number(b.method === '*'));
  checkDocs(routes, options);
  const models = new Models(options.toJsonSchema);
  // Replies choose their names first, so that `User` is what a client reads, and `UserInput` what it sends.
  for (const route of routes) declaredOutcomes(route, models);

  const paths: OpenApiDocument['paths'] = {};
  const firstForms = new Map<string, PatternForm>();
  for (const route of routes) {
    for (const form of describePattern(route.pattern)) {
      const shape = form.path.replace(/\{[^}]*\}/g, '{}');
      const first = firstForms.get(shape) ?? form;
      firstForms.set(shape, first);
      const item = (paths[first.path] ??= {});
      for (const method of methodsOf(route)) {
        const earlier = item[method];
        if (earlier && route.method === '*') continue;
        const operation = renamed(operationOf(route, form, models, options), first);
        item[method] = earlier ? mergeOperations(earlier, operation) : operation;
      }
    }
  }
  numberRepeatedIds(paths);
  const { info, servers, tags, security, securitySchemes } = options;
  const schemas = Object.fromEntries([...models.schemas].sort(([a], [b]) => (a < b ? -1 : 1)));
  const components = { schemas, securitySchemes };
  // The round trip drops unset fields, and shares no object between operations.
  return JSON.parse(
    JSON.stringify({ openapi: '3.1.0', info, servers, tags, security, paths, components }),
  );
}
