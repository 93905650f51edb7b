import { isBuiltin } from 'node:module';
import type { Metafile, Plugin } from 'esbuild';
import { CompileError, type Problem } from '../../compile/compile-error.ts';
import { covers } from '../../compile/external-packages.ts';

/** Leaves the runtime's modules out. Node's do no harm where nothing uses them, so they wait for `refuseNodeImports`. */
export const runtimeModulesPlugin: Plugin = {
  name: 'runtime-modules',
  setup(build) {
    build.onResolve({ filter: /^\w/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      const external = { external: true, sideEffects: false };
      if (path.startsWith('cloudflare:')) return external;
      if (pluginData || !isBuiltin(path)) return undefined;
      // A package may stand in for `buffer` or `events`, or do without `fs` where it is no Node.
      const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: true });
      return found.errors.length > 0 ? external : undefined;
    });
  },
};

interface Step {
  file: string;
  /** How each import on the way from the app's last own file was written. */
  through: string[];
}

/** The nearest way from the routes to each module. `file` is the last of the app's own on it. */
function waysFromApp({ inputs }: Metafile): Map<string, Step> {
  const isOwn = (from: Step, specifier: string) =>
    from.through.length === 0 && !/^[\w@]/.test(specifier);
  const ways = new Map<string, Step>([['skerry:app', { file: '', through: [] }]]);
  for (const [module, way] of ways) {
    for (const { path, original = path, external } of inputs[module]?.imports ?? []) {
      if (external || ways.has(path)) continue;
      const through = /^[\w@]/.test(original) ? [...way.through, original] : way.through;
      // The framework's own entries lead to all of its Node code, little of which is in use.
      if (module === 'skerry:app' && through.length > 0) continue;
      ways.set(path, isOwn(way, original) ? { file: path, through } : { file: way.file, through });
    }
  }
  return ways;
}

function problemOf(wanted: string, way: Step | undefined): Problem {
  const what = isBuiltin(wanted) ? wanted : `${wanted}, a package with native code`;
  const how = way?.through.length ? `${way.through.join(', which imports ')}, which needs ` : '';
  return {
    file: way?.file,
    message: `It imports ${how}${what}. Workers have no such module. Use something else there, with a "workerd" condition under "imports" in package.json.`,
  };
}

/** Fails when what is left after tree shaking needs Node, unless `allowed` lists it. */
export function refuseNodeImports(metafile: Metafile, allowed: string[]): void {
  const output = Object.values(metafile.outputs).find(({ entryPoint }) => entryPoint);
  const isAllowed = (path: string) =>
    /^(?:cloudflare:|\.\/)/.test(path) ||
    allowed.some((item) => covers(item, path) || covers(item.replace(/^node:/, ''), path));
  const wanted = new Set(
    output?.imports.map(({ path }) => path).filter((path) => !isAllowed(path)),
  );
  if (!output || wanted.size === 0) return;
  const ways = waysFromApp(metafile);
  const problems = new Map<string | undefined, Problem>();
  for (const [module, { bytesInOutput }] of Object.entries(output.inputs)) {
    const way = ways.get(module);
    const isPackage = way?.through.length !== 0;
    const needed = metafile.inputs[module]?.imports.find(
      // A library's `import()` is how it tries for Node where it may find none.
      ({ path, kind }) => wanted.has(path) && !(isPackage && kind === 'dynamic-import'),
    );
    // One line for each file and package, however much of Node that package needs.
    const key = way && `${way.file} ${way.through[0]}`;
    if (!needed || bytesInOutput === 0 || problems.has(key)) continue;
    problems.set(key, problemOf(needed.path, way));
  }
  // A module that no route leads to is blamed only when there is no better answer.
  if (problems.size > 1) problems.delete(undefined);
  if (problems.size > 0) throw new CompileError([...problems.values()], 'NODE_ONLY_IMPORT');
}
