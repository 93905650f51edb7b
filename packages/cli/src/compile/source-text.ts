import { readFileSync } from 'node:fs';

/** The text of a source file: UTF-8, or UTF-16 where a byte-order mark says so. */
export function decodeSource(bytes: Uint8Array, options?: { fatal: boolean }): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, options).decode(bytes);
}

export function readSource(path: string): string {
  return decodeSource(readFileSync(path));
}
