import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { encodingOf } from '../runtime/text-encoding.ts';

/** The encoding that a stylesheet names for itself, unless that is unknown or Unicode. */
function olderCharsetOf(text: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(/^@charset ["']([\w.:-]+)["']/i.exec(text)?.[1]);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function decodeOlder(bytes: Uint8Array): string {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  // Mostly sound letters show UTF-8 with a stray byte. A few arise in Windows-1252 by chance.
  const isUtf8Mostly = text.startsWith('\ufeff') || count(/[\x80-\ufffc]/g) > count(/\ufffd/g);
  const guess = isUtf8Mostly ? 'utf-8' : 'windows-1252';
  // Without `stream`, Node 20 reads Windows-1252 as Latin-1, and loses its € and quotes.
  return new TextDecoder(olderCharsetOf(text) ?? guess).decode(bytes, { stream: true });
}

/** The text of a source file. With `fatal`, one that is neither UTF-8 nor UTF-16 throws. */
export function decodeSource(bytes: Uint8Array, options?: { fatal: boolean }): string {
  const encoding = encodingOf(bytes);
  if (!options?.fatal && encoding === 'utf-8' && !isUtf8(bytes)) return decodeOlder(bytes);
  const text = new TextDecoder(encoding, options).decode(bytes);
  // Binary data, and UTF-16 that was not recognised, can both pass for UTF-8.
  if (options?.fatal && text.includes('\0')) throw new TypeError('Text holds no NUL.');
  return text;
}

export function readSource(path: string): string {
  return decodeSource(readFileSync(path));
}
