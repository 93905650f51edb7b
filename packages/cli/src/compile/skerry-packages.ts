import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, ResolveResult } from 'esbuild';
import { CliError } from '../cli-error.ts';
import { packageNameOf } from '../optional-package.ts';
import { cliFolder } from '../own-package.ts';

const ours = /^@skerry\/(?:cli|html|pages|router|server|validate|worker-adapter)(?:\/|$)/;

/** A package's `exports`, or a part of it. */
interface Exports {
  [key: string]: Exports | string;
}

function sourceIn(exports: Exports, built: string): string | undefined {
  if (exports.default === built) return exports['@skerry/source'] as string | undefined;
  return Object.values(exports)
    .map((inner) => (typeof inner === 'string' ? undefined : sourceIn(inner, built)))
    .find(Boolean);
}

/** The source of a built entry. Packages ship both, and the source is in smaller pieces to shake. */
function sourceOf(path: string): string {
  const [, folder, name] = /^(.*)[\\/]dist[\\/](.*\.js)$/.exec(path) ?? [];
  if (!folder || !name) return path;
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const source = sourceIn(exports, `./dist/${name.replaceAll('\\', '/')}`);
  return source ? join(folder, source) : path;
}

/**
 * Takes the framework's packages from the app where it has them installed, and otherwise from the
 * CLI. Every importer gets the same copy, since two copies would not know each other's classes.
 * `resolved` remembers the answers, and may be shared between builds.
 */
export function skerryPackagesPlugin(
  root: string,
  resolved: Map<string, Promise<ResolveResult>> = new Map(),
  framework?: 'source',
): Plugin {
  return {
    name: 'skerry-packages',
    setup(build) {
      async function find(path: string): Promise<ResolveResult> {
        const from = (resolveDir: string) =>
          build.resolve(path, { kind: 'import-statement', resolveDir, pluginData: ours });
        // Generated code is written against the runtime of the CLI that generates it.
        const inApp = path.startsWith('@skerry/cli') ? undefined : await from(root);
        const found = inApp?.errors.length === 0 ? inApp : await from(cliFolder());
        return framework ? { ...found, path: sourceOf(found.path) } : found;
      }

      build.onResolve({ filter: ours }, async ({ path, pluginData }) => {
        if (pluginData === ours) return undefined;
        if (!resolved.has(path)) resolved.set(path, find(path));
        const found = await resolved.get(path);
        if (!found || found.errors.length > 0) return undefined;
        if (found.external) {
          const message = `${packageNameOf(path)} must be in the bundle. Take it out of "external".`;
          throw new CliError('INVALID_CONFIG', message);
        }
        return { path: found.path, sideEffects: found.sideEffects };
      });
    },
  };
}
