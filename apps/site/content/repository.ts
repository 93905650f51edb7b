import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The files that the site is made from. Paths are from the repository's root, with slashes. */
export interface Repository {
  has(path: string): boolean;
  read(path: string): string;
  /** The names in a folder, which may be missing. */
  list(folder: string): string[];
}

function decode(bytes: Buffer, path: string): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0') || (encoding === 'utf-8' && !isUtf8(bytes))) {
    throw new Error(
      `${path} is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8.`,
    );
  }
  return text.replace(/\r\n?/g, '\n');
}

/** `watch` hears of each file and folder before it is read. */
export function openRepository(root: string, watch: (path: string) => void): Repository {
  const has = (path: string): boolean => existsSync(join(root, path));
  return {
    has,
    read(path): string {
      watch(join(root, path));
      return decode(readFileSync(join(root, path)), path);
    },
    list(folder): string[] {
      watch(join(root, folder));
      return has(folder) ? readdirSync(join(root, folder)).sort() : [];
    },
  };
}
