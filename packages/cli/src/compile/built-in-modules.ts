import { dirname, sep } from 'node:path';
import type { Plugin, PluginBuild } from 'esbuild';

/** The framework's code in these entries' folders imports Node's modules by their members' names. */
const FRAMEWORK_ENTRIES = ['@skerry/server/node', '@skerry/cli/internal/runtime'];

async function folderOf(build: PluginBuild, entry: string): Promise<string> {
  const resolveDir = build.initialOptions.absWorkingDir;
  const { path } = await build.resolve(entry, { kind: 'import-statement', resolveDir });
  return dirname(path) + sep;
}

/**
 * Makes a bundle `require` Node's own modules. An `import` reads every lazy property of a module,
 * and so loads much that the app never uses, which slows each start.
 */
export const requiredBuiltInsPlugin: Plugin = {
  name: 'required-built-ins',
  setup(build) {
    let framework: Promise<string[]> | undefined;
    build.onResolve({ filter: /^node:/ }, async ({ path, kind, importer }) => {
      if (kind !== 'import-statement') return undefined;
      framework ??= Promise.all(FRAMEWORK_ENTRIES.map((entry) => folderOf(build, entry)));
      const isOurs = (await framework).some((folder) => importer.startsWith(folder));
      return { path, namespace: isOurs ? 'built-in-members' : 'built-in', sideEffects: false };
    });
    build.onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)});`,
    }));
    // For each import, esbuild's code copies a module's own members, but not those it inherits.
    build.onLoad({ filter: /./, namespace: 'built-in-members' }, ({ path }) => ({
      contents: `module.exports = { __proto__: require(${JSON.stringify(path)}) };`,
    }));
  },
};
