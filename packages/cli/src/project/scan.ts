import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { CliError } from '../cli-error.ts';
import { patternOfFile, patternOfPublicFile, shapesOf } from './file-pattern.ts';
import { listFiles } from './list-files.ts';
import type { Role } from './route-exports.ts';

export interface RouteFile {
  /** From the app's folder, as every path here is: `app/users/[id].tsx`. */
  file: string;
  pattern: string;
}

/** A folder under `app/`, with the files that apply to all beneath it. */
export interface PageFolder {
  layout?: string;
  notFound?: string;
  error?: string;
  pages: RouteFile[];
  folders: PageFolder[];
}

/** What an app's folder holds, as told by the names of its files. */
export interface AppFiles {
  tree: PageFolder;
  pages: RouteFile[];
  api: RouteFile[];
  /** Paths from `public/`. */
  publicFiles: string[];
  server: string | undefined;
  background: string | undefined;
  env: string | undefined;
}

const sourceFile = /\.(?:[jt]sx?|m[jt]s)$/;
const notARoute = /\.(?:test|spec|fixture|client|shared|d)\.\w+$/;
const roles = new Map<string, 'layout' | 'notFound' | 'error'>([
  ['layout', 'layout'],
  ['404', 'notFound'],
  ['error', 'error'],
]);

export function requireApp(folder: string): void {
  if (!['app', 'api'].some((name) => existsSync(join(folder, name)))) {
    throw new CliError(
      'NO_APP',
      `${folder} has no app/ or api/ folder. Go to your app's folder, or make one with \`skerry init <name>\`.`,
    );
  }
}

/** The file of this name in the app's folder, in whichever source language it is written. */
export function findSourceFile(root: string, stem: string): string | undefined {
  return ['ts', 'tsx', 'mts', 'js', 'jsx', 'mjs']
    .map((extension) => `${stem}.${extension}`)
    .find((name) => existsSync(join(root, name)));
}

function routeFilesIn(root: string, folder: string): string[] {
  const isPrivate = (name: string) =>
    /^(?:[._]|node_modules$)/.test(name) && name !== '.well-known';
  return listFiles(join(root, folder), isPrivate)
    .filter((name) => sourceFile.test(name) && !notARoute.test(name))
    .map((name) => `${folder}/${name}`);
}

function conflict(first: string, second: string, over: string): CliError {
  const message = `${first} and ${second} ${over}. Rename or remove one of them.`;
  return new CliError('ROUTE_CONFLICT', message);
}

function refuseConflicts(routes: RouteFile[]): void {
  const owners = new Map<string, string>();
  for (const { file, pattern } of routes) {
    for (const shape of shapesOf(pattern)) {
      const owner = owners.get(shape);
      if (owner) throw conflict(owner, file, `both answer ${pattern}`);
      owners.set(shape, file);
    }
  }
}

function scanPages(root: string): Pick<AppFiles, 'tree' | 'pages'> {
  const tree: PageFolder = { pages: [], folders: [] };
  const folders = new Map([['app', tree]]);
  const pages: RouteFile[] = [];
  const folderAt = (path: string): PageFolder => {
    let folder = folders.get(path);
    if (!folder) {
      folder = { pages: [], folders: [] };
      folders.set(path, folder);
      folderAt(posix.dirname(path)).folders.push(folder);
    }
    return folder;
  };
  for (const file of routeFilesIn(root, 'app')) {
    const { dir, name } = posix.parse(file);
    const folder = folderAt(dir);
    const role = roles.get(name.toLowerCase());
    if (role) {
      const other = folder[role];
      if (other) throw conflict(other, file, `are both the folder's ${name}`);
      folder[role] = file;
      continue;
    }
    const page = { file, pattern: patternOfFile(file) };
    folder.pages.push(page);
    pages.push(page);
  }
  return { tree, pages };
}

/** Reads the routes from file names alone. Two files that answer the same path are an error. */
export function scanApp(root: string): AppFiles {
  const { tree, pages } = scanPages(root);
  const api = routeFilesIn(root, 'api').map((file) => ({ file, pattern: patternOfFile(file) }));
  const isHidden = (name: string) => name.startsWith('.') && name !== '.well-known';
  const publicFiles = listFiles(join(root, 'public'), isHidden);
  refuseConflicts([
    ...pages,
    ...api,
    ...publicFiles.map((name) => ({ file: `public/${name}`, pattern: patternOfPublicFile(name) })),
  ]);
  const [server, background, env] = ['server', 'background', 'env'].map((stem) =>
    findSourceFile(root, stem),
  );
  return { tree, pages, api, publicFiles, server, background, env };
}

/** Every file whose exports the framework reads, with the part that it plays. */
export function rolesOf({ tree, api, server, background }: AppFiles): Map<string, Role> {
  const found = new Map<string, Role>(api.map(({ file }) => [file, 'api']));
  if (server) found.set(server, 'server');
  if (background) found.set(background, 'background');
  const visit = ({ layout, notFound, error, pages, folders }: PageFolder) => {
    if (layout) found.set(layout, 'layout');
    for (const file of [notFound, error, ...pages.map((page) => page.file)]) {
      if (file) found.set(file, 'page');
    }
    folders.forEach(visit);
  };
  visit(tree);
  return found;
}
