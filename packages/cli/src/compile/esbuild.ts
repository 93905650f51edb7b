import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { BuildFailure, BuildOptions, Location, Message, Metafile, OutputFile } from 'esbuild';
import { exportConditions } from '../own-package.ts';
import type { Project } from '../project/project.ts';
import { CompileError, type Problem } from './compile-error.ts';
import { externalPackagesPlugin } from './external-packages.ts';
import { onlyUtf8Plugin } from './require-utf8.ts';
import { skerryPackagesPlugin } from './skerry-packages.ts';
import { readSource } from './source-text.ts';

export interface Compiled {
  outputFiles: OutputFile[];
  metafile: Metafile;
  warnings: Problem[];
}

/** esbuild sees JSX after folding, which keeps the lines but not their text. */
function lineAsWritten(folder: string, { file, line, lineText }: Location): string {
  const path = resolve(folder, file);
  if (!/\.[jt]sx$/.test(file) || !existsSync(path)) return lineText;
  return readSource(path).split(/\r\n?|[\n\u2028\u2029]/)[line - 1] ?? lineText;
}

function problemIn(folder: string, { text, location, notes }: Message): Problem {
  // Notes with a place point into other files, and those on bundler options are not for our users.
  const advice = notes.filter((note) => !note.location && !/external|esbuild/.test(note.text));
  const message = [text, ...advice.map((note) => note.text)].join(' ');
  if (!location) return { message };
  const { file, line, lineText } = location;
  const column = Buffer.from(lineText).subarray(0, location.column).toString().length + 1;
  return { message, file, line, column, lineText: lineAsWritten(folder, location) };
}

/** Runs one build in memory. Source that does not compile gives a `CompileError`. */
export async function runEsbuild(options: BuildOptions): Promise<Compiled> {
  // `require` spares Node from searching this large CommonJS file for its exports.
  const { build } = createRequire(import.meta.url)('esbuild') as typeof import('esbuild');
  const folder = options.absWorkingDir ?? '.';
  const problemOf = (message: Message) => problemIn(folder, message);
  try {
    const { outputFiles, metafile, warnings } = await build({
      logLevel: 'silent',
      ...options,
      plugins: [...(options.plugins ?? []), onlyUtf8Plugin(folder)],
      write: false,
      metafile: true,
    });
    return { outputFiles, metafile, warnings: warnings.map(problemOf) };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    // An error that a plug-in threw already says where it lies.
    const thrown = errors.find(({ detail }) => detail instanceof Error)?.detail;
    throw thrown ?? new CompileError(errors.map(problemOf));
  }
}

/** What every bundle of an app's code has in common, wherever it runs. */
export function sourceOptions({ root, mode }: Project): BuildOptions {
  return {
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    jsxImportSource: '@skerry/html',
    loader: { '.js': 'jsx' },
    conditions: exportConditions(),
    // Packages that are split into chunks are full of these, and they do no harm.
    logOverride: { 'ignored-bare-import': 'silent' },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  };
}

/** For a bundle that Node runs. CommonJS code in it gets the names that it expects. */
export function serverOptions(project: Project, framework?: 'source'): BuildOptions {
  const options = sourceOptions(project);
  return {
    ...options,
    platform: 'node',
    target: 'node20.19',
    banner: {
      js: 'const require=process.getBuiltinModule("module").createRequire(import.meta.url);',
    },
    define: {
      ...options.define,
      __dirname: 'import.meta.dirname',
      __filename: 'import.meta.filename',
    },
    plugins: [
      skerryPackagesPlugin(project.root, new Map(), framework),
      externalPackagesPlugin(project.config.external),
    ],
  };
}
