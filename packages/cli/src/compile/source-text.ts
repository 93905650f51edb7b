import { readFileSync } from 'node:fs';
import { encodingOf } from '../runtime/text-encoding.ts';

/** The text of a source file in UTF-8 or UTF-16. With `fatal`, any other file throws. */
export function decodeSource(bytes: Uint8Array, options?: { fatal: boolean }): string {
  const text = new TextDecoder(encodingOf(bytes), options).decode(bytes);
  // Binary data, and UTF-16 that was not recognised, can both pass for UTF-8.
  if (options?.fatal && text.includes('\0')) throw new TypeError('Text holds no NUL.');
  return text;
}

export function readSource(path: string): string {
  return decodeSource(readFileSync(path));
}
