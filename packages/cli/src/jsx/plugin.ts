import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { requireUtf8 } from '../compile/require-utf8.ts';
import { type Finding, transformJsx } from './transform.ts';

export type { Finding };

export interface JsxPluginOptions {
  /** Told of each lint finding, every time that its file is loaded. */
  onFinding?: (finding: Finding) => void;
}

/** Points esbuild's JSX at `@skerry/html`, folds what is static, and lints the HTML. */
export function jsxPlugin({ onFinding }: JsxPluginOptions = {}): Plugin {
  return {
    name: 'skerry-jsx',
    setup(build) {
      build.initialOptions.jsx ??= 'automatic';
      build.initialOptions.jsxImportSource ??= '@skerry/html';
      build.onLoad({ filter: /\.[jt]sx$/, namespace: 'file' }, ({ path, with: attributes }) => {
        if (/[\\/]node_modules[\\/]/.test(path) || attributes.type) return undefined;
        const bytes = readFileSync(path);
        requireUtf8(build.initialOptions.absWorkingDir ?? '.', path, bytes);
        const source = bytes.toString().replace(/^\ufeff/, '');
        return {
          contents: transformJsx(source, path, onFinding),
          loader: path.endsWith('.tsx') ? 'tsx' : 'jsx',
        };
      });
    },
  };
}
