import { dirname, join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { CompileError, type Problem, placeAt } from '../compile/compile-error.ts';
import { requireUtf8 } from '../compile/require-utf8.ts';
import { readSource } from '../compile/source-text.ts';
import { findOptionalPackage, importOptionalPackage } from '../optional-package.ts';
import { pathFrom } from '../project/list-files.ts';
import type { Project } from '../project/project.ts';
import type { CompiledAsset } from './compiler.ts';
import { compileStylesheet } from './stylesheet.ts';

type Compiler = typeof import('@tailwindcss/node');
type Oxide = typeof import('@tailwindcss/oxide');

/** Tailwind's syntax errors say where they lie, as an offset into a source. */
interface TailwindError extends Error {
  loc?: [source: { file: string | null; code: string }, start: number, end: number] | null;
}

function problemOf({ message, loc }: TailwindError, file: string, root: string): Problem {
  if (!loc) return { message, file: pathFrom(root, file) };
  const [source, start] = loc;
  return {
    message: message.replace(/^.*?:\d+:\d+: /, ''),
    file: pathFrom(root, source.file ?? file),
    ...placeAt(source.code, start),
  };
}

async function generate(file: string, root: string, inputs: string[]): Promise<string> {
  const need = { root, neededBy: 'Tailwind', remedy: 'npx skerry add css' };
  const folder = dirname(findOptionalPackage('tailwindcss/package.json', need));
  const { compile } = await importOptionalPackage<Compiler>('@tailwindcss/node', need);
  const { Scanner } = await importOptionalPackage<Oxide>('@tailwindcss/oxide', need);
  const compiler = await compile(readSource(file), {
    base: dirname(file),
    from: file,
    shouldRewriteUrls: true,
    onDependency: (path) => inputs.push(path),
    async customCssResolver(id) {
      const [own, part = 'index'] = /^tailwindcss(?:\/(\w+)(?:\.css)?)?$/.exec(id) ?? [];
      return own && join(folder, `${part}.css`);
    },
  });
  // Tailwind reads the imports by itself.
  for (const path of inputs) requireUtf8(root, path);
  const searched = compiler.root ?? { base: root, pattern: '**/*' };
  const sources = [
    ...(searched === 'none' ? [] : [{ ...searched, negated: false }]),
    // Or the last build would keep its classes alive, in an app that has no .gitignore.
    ...['dist', '.skerry'].map((pattern) => ({ base: root, pattern, negated: true })),
    ...compiler.sources,
  ];
  return compiler.build(new Scanner({ sources }).scan());
}

/** Compiles a stylesheet with Tailwind, for the classes that the app's files name. */
export async function compileTailwind(file: string, project: Project): Promise<CompiledAsset> {
  const inputs: string[] = [];
  const css = await generate(file, project.root, inputs).catch((error: TailwindError) => {
    throw error instanceof CliError
      ? error
      : new CompileError([problemOf(error, file, project.root)]);
  });
  const asset = await compileStylesheet(file, project, css);
  return { ...asset, inputs: [...asset.inputs, ...inputs], readsAllSources: true };
}
