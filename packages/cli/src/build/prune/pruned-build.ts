import { existsSync, readFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import type { BuildOptions, Metafile, Plugin } from 'esbuild';
import { type Compiled, runEsbuild } from '../../compile/esbuild.ts';
import { packagesOutside } from '../../compile/external-packages.ts';
import { INTERNAL_NAMES } from './internal-names.ts';
import { STAND_IN, STAND_IN_SOURCE, withoutUnnamed } from './optional-parts.ts';
import { Vocabulary } from './vocabulary.ts';

/** The entries whose own use of each other the tags already allow for. */
const CORE_ENTRY =
  /^@skerry\/(?:(?:html(?:\/[\w-]+)?|pages|router|server(?:\/node)?|validate|worker-adapter)|cli\/internal\/runtime)$/;

const MAY_HOLD_TAGS = /[\\/](?:html|pages|router|server|validate)[\\/]src[\\/].*\.ts$/;

/** What a bundle takes in as code or as text. A file with no extension is code. */
const TEXT_TYPES = /^(?:\.(?:[cm]?[jt]sx?|json|txt))?$/i;

function pruningPlugin(isNamed: (word: string) => boolean): Plugin {
  return {
    name: 'prune',
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${STAND_IN}$`) }, ({ path }) => ({
        path,
        namespace: STAND_IN,
      }));
      build.onLoad({ filter: /./, namespace: STAND_IN }, () => ({ contents: STAND_IN_SOURCE }));
      build.onLoad({ filter: MAY_HOLD_TAGS, namespace: 'file' }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        const contents = withoutUnnamed(source, isNamed);
        return contents === source ? undefined : { contents, loader: 'ts' };
      });
    },
  };
}

/**
 * The source files of a bundle, apart from the framework's core and what that imports. An input's
 * name may end in import attributes or a query, and that of a generated one is no path.
 */
function filesAroundCore({ inputs }: Metafile, folder: string): string[] {
  const imports = Object.values(inputs).flatMap((input) => input.imports);
  const core = new Set(
    imports.filter(({ original = '' }) => CORE_ENTRY.test(original)).map(({ path }) => path),
  );
  for (const file of core) for (const { path } of inputs[file]?.imports ?? []) core.add(path);
  return Object.keys(inputs)
    .filter((input) => !core.has(input))
    .map((input) => input.replace(/ with \{.*\}$/, ''))
    .flatMap((input) => [input, input.replace(/[?#][^/]*$/, '')])
    .filter((file) => TEXT_TYPES.test(extname(file)) && existsSync(resolve(folder, file)));
}

/** What is known to be in a bundle before it is made. */
export interface Known {
  /** By their paths from the working folder. */
  files: Iterable<string>;
  generated: string[];
}

/**
 * Bundles without the parts of the framework that the rest of the code never names. That code is
 * known only afterwards, so a bundle is made again when `known` fell short.
 */
export async function runPruned(options: BuildOptions, known: Known): Promise<Compiled> {
  if (!options.minify) return runEsbuild(options);
  const folder = options.absWorkingDir ?? '';
  const vocabulary = new Vocabulary();
  const seen = new Set<string>();
  function read(files: Iterable<string>): void {
    for (const file of files) {
      if (seen.has(file)) continue;
      seen.add(file);
      vocabulary.add(readFileSync(resolve(folder, file), 'utf8'));
    }
  }
  read(known.files);
  for (const source of known.generated) vocabulary.add(source);
  // Any other host calls the app itself.
  if (options.platform !== 'node') vocabulary.add('fetch');
  // No code can name this word. It marks what generates code, which workerd forbids.
  const mayGenerateCode = !options.conditions?.includes('workerd');
  const isNamed = (word: string) =>
    word === 'code-generation' ? mayGenerateCode : vocabulary.names(word);

  for (;;) {
    const unnamed = INTERNAL_NAMES.filter((name) => !vocabulary.names(name));
    const compiled = await runEsbuild({
      ...options,
      mangleProps: new RegExp(`^(?:${unnamed.join('|')})$`),
      plugins: [pruningPlugin(isNamed), ...(options.plugins ?? [])],
    });
    // What a package outside the bundle calls cannot be seen.
    if (packagesOutside(compiled.metafile).length > 0) return runEsbuild(options);
    read(filesAroundCore(compiled.metafile, folder));
    if (!vocabulary.hasGrown()) return compiled;
  }
}
