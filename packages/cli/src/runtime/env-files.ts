import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { encodingOf } from './text-encoding.ts';

export type Mode = 'development' | 'production';

/** The files that settings come from, strongest first. The real environment beats them all. */
export function envFileNames(mode: Mode): string[] {
  return [`.env.${mode}.local`, '.env.local', `.env.${mode}`, '.env'];
}

const skipped = /(?:\s+|#.*)*/y;
const assignment = /(?:export[ \t]+)?([A-Za-z_][\w.-]*)[^\S\n]*=/y;
const quoted = /[^\S\n]*(?:"((?:[^"\\]|\\[\s\S])*)"|'([^']*)'|`([^`]*)`)[^\S\n]*(?:#.*)?$/my;
const bare = /.*/y;
const escapes: Record<string, string> = { n: '\n', r: '\r', '"': '"', '\\': '\\' };

/** Reads `NAME=value` lines. A fault names its line but never shows it, as it may hold a secret. */
export function parseEnvFile(bytes: Uint8Array, name: string): Map<string, string> {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  const values = new Map<string, string>();
  let offset = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  };
  const fault = (problem: string) => {
    const line = text.slice(0, offset).split('\n').length;
    return new CliError('INVALID_ENV_FILE', `${name}:${line}: ${problem}`);
  };
  for (take(skipped); offset < text.length; take(skipped)) {
    const key = take(assignment)?.[1];
    if (key === undefined) throw fault('Write NAME=value, or start the line with # for a comment.');
    const inQuotes = take(quoted);
    const rest = inQuotes ? '' : (take(bare)?.[0] ?? '');
    if (/^\s*["'`]/.test(rest)) throw fault(`The quote that opens ${key} must close its value.`);
    const value =
      inQuotes?.[1]?.replace(/\\(.)/g, (whole, letter: string) => escapes[letter] ?? whole) ??
      inQuotes?.[2] ??
      inQuotes?.[3] ??
      rest.replace(/\s#.*/, '').trim();
    if (/[\0\ufffd]/.test(value)) throw fault(`${key} is not UTF-8. Save the file as UTF-8.`);
    values.set(key, value);
  }
  return values;
}

/** Adds the settings of a folder's `.env` files to `process.env`, leaving those already set. */
export function loadEnvFiles(folder: string, mode: Mode): void {
  // Packages outside the bundle read this too. The bundler would replace the dotted spelling.
  Object.assign(process.env, { NODE_ENV: mode });
  for (const name of envFileNames(mode)) {
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(join(folder, name));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A folder named .env is a Python virtual environment.
      if (code === 'ENOENT' || code === 'EISDIR') continue;
      throw new CliError('INVALID_ENV_FILE', `${name} cannot be read (${code}).`);
    }
    for (const [key, value] of parseEnvFile(bytes, name)) process.env[key] ??= value;
  }
}
