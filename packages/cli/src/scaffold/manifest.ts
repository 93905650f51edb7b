import { existsSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { readSource } from '../compile/source-text.ts';
import { runProgram } from '../run-program.ts';
import { print, withProgress } from '../terminal/output.ts';
import { readForEditing } from './editable-text.ts';

type Versions = Record<string, string>;

/** What the CLI reads of a package.json. */
export interface Manifest {
  name?: string;
  version?: string;
  scripts?: Versions;
  dependencies?: Versions;
  devDependencies?: Versions;
  peerDependencies?: Versions;
}

export function readManifest(folder: string): Manifest {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) {
    throw new CliError('NO_APP', `${folder} has no package.json. Go to your app's folder.`);
  }
  try {
    const manifest: unknown = JSON.parse(readSource(path));
    if (manifest?.constructor !== Object) throw new Error('It must hold an object.');
    return manifest as Manifest;
  } catch (error) {
    throw new CliError('INVALID_MANIFEST', `${path} is not valid: ${(error as Error).message}`);
  }
}

/** For a command that will rewrite it, and should refuse before it has changed anything else. */
export function readManifestForEditing(folder: string): Manifest {
  const manifest = readManifest(folder);
  readForEditing(folder, 'package.json');
  return manifest;
}

/** Replaces a package.json, keeping its indentation and line ends. */
export function rewriteManifest(folder: string, manifest: Manifest): void {
  const path = join(folder, 'package.json');
  const before = readSource(path);
  const text = `${JSON.stringify(manifest, null, /^[ \t]+(?=")/m.exec(before)?.[0] ?? 2)}\n`;
  writeFileSync(path, before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
}

/** A name that suits a package, a file and a Worker alike. */
export function plainName(text: string): string {
  const letters = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = letters.match(/[a-z0-9]+/g) ?? ['app'];
  return words.join('-').slice(0, 63).replace(/-$/, '');
}

/** The app's name: that of its package without the scope, or else that of its folder. */
export function appName(root: string): string {
  const { name } = existsSync(join(root, 'package.json')) ? readManifest(root) : {};
  return plainName(basename(typeof name === 'string' ? name : root));
}

const lockFiles = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock' };

/** Told by the nearest lock file. */
function packageManagerOf(folder: string): string {
  const found = Object.entries(lockFiles).find(([, file]) => existsSync(join(folder, file)));
  return found?.[0] ?? (dirname(folder) === folder ? 'npm' : packageManagerOf(dirname(folder)));
}

/** Runs the app's package manager or, for `--no-install`, says how to. */
export async function installPackages(root: string, isSkipped = false): Promise<void> {
  const program = packageManagerOf(root);
  if (isSkipped) print(`Now run: ${program} install`);
  else await withProgress('Installing', () => runProgram(program, ['install'], root));
}
