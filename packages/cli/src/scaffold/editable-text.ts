import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { decodeSource } from '../compile/source-text.ts';

/** The text of a file that will be written back, where a guess at its encoding could spoil it. */
export function readForEditing(root: string, file: string): string {
  const bytes = readFileSync(join(root, file));
  try {
    return decodeSource(bytes, { fatal: true });
  } catch {
    throw new CliError('NOT_UTF8', `${file} is not UTF-8. Save it as UTF-8, and run this again.`);
  }
}
