import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';
import { packageNameOf } from '../optional-package.ts';

const packageImport = /^[\w@][^:]*$/;
const addOnLoaders = /^(?:bindings|node-gyp-build|prebuild-install|@mapbox\/node-pre-gyp)$/;
const platformBuilds = /-(?:linux|darwin|win32)-(?:x64|arm64)/;

interface Manifest {
  dependencies?: object;
  optionalDependencies?: object;
}

function holdsAddOn(folder: string): boolean {
  if (existsSync(join(folder, 'binding.gyp'))) return true;
  const text = readFileSync(join(folder, 'package.json'), 'utf8');
  const { dependencies = {}, optionalDependencies = {} }: Manifest = JSON.parse(text.trim());
  return (
    Object.keys(dependencies).some((name) => addOnLoaders.test(name)) ||
    Object.keys(optionalDependencies).some((name) => platformBuilds.test(name))
  );
}

/** It loads SQLite's add-on, and finds files and threads' code beside itself. Its `/flows` does not. */
export const ORCHESTRATOR_SERVER = /^@skerry\/orchestrator(?:\/internal)?$/;

/** Whether an item of `external` names this import, or a package or folder that holds it. */
export function covers(item: string, path: string): boolean {
  return path === item || path.startsWith(`${item}/`);
}

/** Leaves out of a bundle the listed packages, and those with native code, which cannot go in. */
export function externalPackagesPlugin(listed: string[] = []): Plugin {
  const verdicts = new Map<string, boolean>();
  function staysOutside(path: string, from: string): boolean {
    const folder = join(from, 'node_modules', packageNameOf(path));
    const key = join(from, 'node_modules', path);
    let verdict = verdicts.get(key);
    if (verdict === undefined) {
      verdict = existsSync(join(folder, 'package.json'))
        ? ORCHESTRATOR_SERVER.test(path) || holdsAddOn(folder)
        : dirname(from) !== from && staysOutside(path, dirname(from));
      verdicts.set(key, verdict);
    }
    return verdict;
  }
  return {
    name: 'external-packages',
    setup(build) {
      build.onResolve({ filter: packageImport }, ({ path, resolveDir }) =>
        listed.some((item) => covers(item, path)) || staysOutside(path, resolveDir)
          ? { external: true }
          : undefined,
      );
    },
  };
}

/** The names of the packages that a finished bundle still imports. */
export function packagesOutside({ outputs }: Metafile): string[] {
  const names = Object.values(outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ path, external }) => external && packageImport.test(path) && !isBuiltin(path))
    .map(({ path }) => packageNameOf(path));
  return [...new Set(names)];
}
