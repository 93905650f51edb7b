import type { Plugin } from 'esbuild';
import { readSource } from '../compile/source-text.ts';
import type { Project } from '../project/project.ts';
import { bundleForBrowser } from './browser-bundle.ts';
import type { CompiledAsset } from './compiler.ts';

/** Bundles a stylesheet with its imports. `text` stands in for the file's own contents. */
export function compileStylesheet(
  file: string,
  project: Project,
  text?: string,
): Promise<CompiledAsset> {
  const plugin: Plugin = {
    name: 'stylesheets',
    setup(build) {
      // `url(/logo.svg)` means a file in public/.
      build.onResolve({ filter: /^\// }, ({ kind }) =>
        kind === 'entry-point' ? undefined : { external: true },
      );
      build.onLoad({ filter: /\.css$/ }, ({ path }) => ({
        contents: (path === file ? text : undefined) ?? readSource(path),
        loader: 'css',
      }));
    },
  };
  return bundleForBrowser(project, '.css', {
    entryPoints: [file],
    conditions: ['style'],
    plugins: [plugin],
  });
}
