import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Plugin } from 'esbuild';
import { pathFrom } from '../project/list-files.ts';
import { encodingOf } from '../runtime/text-encoding.ts';
import { CompileError, placeAt } from './compile-error.ts';
import { loadText } from './import-suffixes.ts';

/** A file with no extension is code too. */
const CODE = /^(?:\.(?:[cm]?[jt]sx?|json))?$/i;

const isInstalled = (root: string, path: string): boolean =>
  /(?:^|\/)node_modules\//.test(pathFrom(root, path));

/** Refuses a file of the app that a compiler would read as UTF-8, and so would silently garble. */
export function requireUtf8(root: string, path: string, bytes: Buffer = readFileSync(path)): void {
  const isUtf16 = encodingOf(bytes) !== 'utf-8';
  if ((!isUtf16 && isUtf8(bytes)) || isInstalled(root, path)) return;
  const text = bytes.toString();
  const place = isUtf16 ? {} : placeAt(text, text.indexOf('\ufffd'));
  const message = 'This is not UTF-8. Save it as UTF-8.';
  throw new CompileError([{ message, file: pathFrom(root, path), ...place }]);
}

/**
 * Keeps other bytes from esbuild, which never finishes the source map of a file that ends in half a
 * character. It goes last, so that it loads nothing which another plug-in would refuse.
 */
export function onlyUtf8Plugin(root: string): Plugin {
  return {
    name: 'only-utf8',
    setup(build) {
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path, with: { type } }) => {
        if (type === 'bytes') return undefined;
        if (type === 'text' || extname(path).toLowerCase() === '.txt') return loadText(path);
        if (!CODE.test(extname(path)) || !existsSync(path)) return undefined;
        const bytes = readFileSync(path);
        requireUtf8(root, path, bytes);
        // An installed package is not the user's to save again, and is read as Node would.
        return isUtf8(bytes) ? undefined : { contents: bytes.toString(), loader: 'default' };
      });
    },
  };
}
