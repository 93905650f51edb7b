import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathFrom } from '../project/list-files.ts';
import { encodingOf } from '../runtime/text-encoding.ts';
import { CompileError, type Problem, placeAt } from './compile-error.ts';

export const NOT_UTF8 = 'This is not UTF-8. Save it as UTF-8.';

function problemsIn(root: string, path: string): Problem[] {
  const file = pathFrom(root, path);
  if (/(?:^|\/)node_modules\//.test(file) || !existsSync(path)) return [];
  const bytes = readFileSync(path);
  if (encodingOf(bytes) !== 'utf-8') return [{ message: NOT_UTF8, file }];
  if (isUtf8(bytes)) return [];
  const text = bytes.toString();
  return [{ message: NOT_UTF8, file, ...placeAt(text, text.indexOf('\ufffd')) }];
}

/** Refuses the app's files that a compiler has read as UTF-8, and so has silently garbled. */
export function requireUtf8(root: string, files: string[]): void {
  const problems = files.flatMap((file) => problemsIn(root, resolve(root, file)));
  if (problems.length > 0) throw new CompileError(problems);
}
