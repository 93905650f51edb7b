import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { OnLoadResult, Plugin } from 'esbuild';
import { compilerFor } from '../assets/table.ts';
import { decodeSource } from './source-text.ts';

export function loadText(path: string): OnLoadResult {
  const bytes = readFileSync(path);
  try {
    return { contents: decodeSource(bytes, { fatal: true }), loader: 'text' };
  } catch {
    return {
      errors: [{ text: `${basename(path)} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.` }],
    };
  }
}

/**
 * Makes an import of `file?raw` give its text, and lets `file?url` name only an asset. It goes
 * first, so that nothing compiles the file.
 */
export const importSuffixesPlugin: Plugin = {
  name: 'import-suffixes',
  setup(build) {
    build.onLoad({ filter: /./, namespace: 'file' }, ({ path, suffix }) => {
      if (suffix === '?raw') return loadText(path);
      if (suffix !== '?url' || compilerFor(path)) return undefined;
      // The import would give the file's contents, and a page would print them as an address.
      const text = `${basename(path)} has no URL. ?url takes a client module, a stylesheet, an image, a font or media. Put any other file in public/.`;
      return { errors: [{ text }] };
    });
  },
};
