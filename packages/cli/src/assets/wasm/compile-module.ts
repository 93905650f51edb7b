import { existsSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { DiagnosticMessage } from 'assemblyscript/asc';
import type { Transform } from 'assemblyscript/transform';
import { CompileError, type Problem, placeAt } from '../../compile/compile-error.ts';
import { readSource } from '../../compile/source-text.ts';
import { importOptionalPackage } from '../../optional-package.ts';
import { pathFrom } from '../../project/list-files.ts';
import type { Project } from '../../project/project.ts';
import type { CompiledAsset } from '../compiler.ts';
import { declarationsOf } from './declarations.ts';

type Compiler = typeof import('assemblyscript/asc');

const ERROR_CATEGORY = 3;

/** Reads for the compiler, which may see wasm/ and installed packages, and nothing else. */
class Sources {
  /** By absolute path. */
  readonly texts = new Map<string, string>();
  /** Paths from the app's folder, of files that exist and were held back. */
  readonly refused: string[] = [];
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  read(path: string): string | null {
    // An asconfig.json could change the options that keep the module free of imports.
    if (!path.endsWith('.ts') || !statSync(path, { throwIfNoEntry: false })?.isFile()) return null;
    const real = realpathSync(path);
    const name = pathFrom(this.#root, real);
    if (!real.startsWith(join(this.#root, 'wasm', sep)) && !/(?:^|\/)node_modules\//.test(name)) {
      this.refused.push(name);
      return null;
    }
    const text = readSource(real);
    this.texts.set(path, text);
    return text;
  }

  problemOf({ message, range }: DiagnosticMessage): Problem {
    const file = range?.source.normalizedPath;
    const text = file && this.texts.get(resolve(this.#root, file));
    return range && text ? { message, file, ...placeAt(text, range.start) } : { message, file };
  }
}

function refuseImports(contents: Uint8Array<ArrayBuffer>, file: string): void {
  const needed = WebAssembly.Module.imports(new WebAssembly.Module(contents));
  if (needed.length === 0) return;
  const names = needed.map(({ module, name }) => `${module}.${name}`).join(', ');
  const message = `This needs ${names} from JavaScript, but a module in wasm/ loads with no imports. Pass such values as arguments, and do without console, trace, Date.now, Math.random and "declare".`;
  throw new CompileError([{ message, file }], 'WASM_NEEDS_IMPORTS');
}

/** Only when it differs, so that the watcher and version control stay quiet. */
function writeDeclarations(path: string, text: string): void {
  const before = existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  if (before !== text) writeFileSync(path, text);
}

/** Compiles AssemblyScript to a module with no imports, and writes its types beside the source. */
export async function compileWasm(file: string, { root, mode }: Project): Promise<CompiledAsset> {
  const entry = pathFrom(root, file);
  const asc = await importOptionalPackage<Compiler>('assemblyscript/dist/asc.js', {
    root,
    neededBy: entry,
    remedy: 'npx skerry add wasm',
  });
  const sources = new Sources(root);
  const problems: Problem[] = [];
  let contents = new Uint8Array();
  let declarations = '';
  class Describe {
    afterCompile(this: Transform, module: Parameters<typeof declarationsOf>[1]): void {
      if (problems.length === 0) declarations = declarationsOf(this, module);
    }
  }
  const flags = mode === 'production' ? ['-O3', '--shrinkLevel', '1'] : ['--debug'];
  // With no `abort` to call, a failed check traps.
  const args = [entry, '--baseDir', root, '--outFile', 'out.wasm', '--use', 'abort=', ...flags];
  const { error } = await asc.main(args, {
    readFile: (name, base) => sources.read(resolve(root, base, name)),
    listFiles: () => null,
    writeFile(_name, written) {
      if (typeof written !== 'string') contents = new Uint8Array(written);
    },
    reportDiagnostic(diagnostic) {
      if (diagnostic.category === ERROR_CATEGORY) problems.push(sources.problemOf(diagnostic));
    },
    // The compiler takes classes here, though its types ask for instances.
    transforms: [Describe as unknown as Transform],
  });
  if (error) {
    const refusals = sources.refused.map((name) => ({
      message: `${name} is outside wasm/, so a browser's module cannot import it. Move what it needs into wasm/.`,
      file: entry,
    }));
    const found = [...refusals, ...problems];
    throw new CompileError(found.length > 0 ? found : [{ message: error.message, file: entry }]);
  }
  refuseImports(contents, entry);
  writeDeclarations(file.replace(/ts$/, 'wasm.d.ts'), declarations);
  return { contents, extension: '.wasm', inputs: [...sources.texts.keys()] };
}
