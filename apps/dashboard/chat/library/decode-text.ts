import { ChatError } from '../chat-error.ts';

/** Without a byte-order mark, UTF-16 shows by the zero half of each Latin letter or space. */
function unicodeFormOf(bytes: Uint8Array): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  if (mark === 0xfffe) return 'utf-16le';
  if (mark === 0xfeff) return 'utf-16be';
  const start = bytes.subarray(0, 512);
  const zerosAt = (half: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === half).length;
  // Other scripts have only their spaces and stops, but those zeros still keep to one half.
  const isHighHalf = (half: number): boolean =>
    zerosAt(half) > Math.min(start.length / 4, 3 + 4 * zerosAt(1 - half));
  if (isHighHalf(1)) return 'utf-16le';
  return isHighHalf(0) ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const form = unicodeFormOf(bytes);
  try {
    return new TextDecoder(form, { fatal: true }).decode(bytes);
  } catch {
    if (form !== 'utf-8') throw new ChatError('It is damaged UTF-16. Save it as UTF-8.');
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1, and loses its € and quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with plain line endings and spaces. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (text.includes('\0')) throw new ChatError('It is not a text file.');
  return text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\ufeff', '')
    .replaceAll('\u00a0', ' ')
    .normalize();
}
