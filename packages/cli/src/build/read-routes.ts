import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Problem } from '../compile/compile-error.ts';
import { runEsbuild } from '../compile/esbuild.ts';
import { parseAhead } from '../jsx/parse-module.ts';
import type { Project } from '../project/project.ts';
import { misspeltExports, type Role, usedExports } from '../project/route-exports.ts';
import { type AppFiles, rolesOf, scanApp } from '../project/scan.ts';

export interface Routes extends AppFiles {
  /** What each route's file exports for the framework to use. */
  exports: Map<string, string[]>;
  warnings: Problem[];
}

/** Leaves out each import that is not code, as only the full build can load it. */
const onlySourcePlugin: Plugin = {
  name: 'only-source',
  setup(build) {
    build.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData, ...rest }) => {
      if (kind === 'entry-point' || pluginData) return undefined;
      // A WASM module may be still to compile.
      if (rest.with.type || path.endsWith('.wasm')) return { external: true };
      const found = await build.resolve(path, { kind, resolveDir, pluginData: true });
      const isCode = !found.suffix && /\.[cm]?[jt]sx?$/.test(found.path);
      return isCode || found.errors.length > 0 ? undefined : { external: true };
    });
  },
};

async function bundledExports({ root }: Project, file: string): Promise<string[]> {
  const { metafile } = await runEsbuild({
    absWorkingDir: root,
    entryPoints: [`./${file}`],
    bundle: true,
    packages: 'external',
    format: 'esm',
    loader: { '.js': 'jsx' },
    plugins: [onlySourcePlugin],
  });
  return Object.values(metafile.outputs)[0]?.exports ?? [];
}

async function exportsOf(project: Project, file: string): Promise<[string, string[]]> {
  const path = join(project.root, file);
  const { module, errors } = await parseAhead(path, readFileSync(path, 'utf8'));
  const names = module.staticExports
    .flatMap(({ entries }) => entries.filter(({ isType }) => !isType))
    .map(({ exportName: { kind, name } }) => (kind === 'Default' ? 'default' : name));
  // The bundler is slower, but it words syntax errors, and follows an `export *`, which has no name.
  const known = errors.length === 0 && names.every((name) => name !== null);
  return [file, known ? names : await bundledExports(project, file)];
}

/** Finds the routes and what they export, without running any of the app's code. */
export async function readRoutes(project: Project): Promise<Routes> {
  const app = scanApp(project.root);
  const roles = rolesOf(app);
  const names = await Promise.all([...roles.keys()].map((file) => exportsOf(project, file)));
  const exports = new Map<string, string[]>();
  const warnings: Problem[] = [];
  for (const [file, found] of names) {
    const role = roles.get(file) as Role;
    exports.set(file, usedExports(file, role, found));
    warnings.push(...misspeltExports(file, role, found));
  }
  return { ...app, exports, warnings };
}
