import { ServerError } from '@skerry/server';

const MAX_PAGE = 1000;

/** Refuses what Cloudflare would, so that an app which works here works there. */
export function demand(holds: unknown, rule: string): asserts holds {
  if (!holds) throw new ServerError('STORAGE_REFUSED', rule);
}

/** An option that is left out here must not be silently ignored. */
export function checkOptions(options: object, ...known: string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  demand(!unknown, `There is no option "${unknown}" on disk. Choose from ${known.join(', ')}.`);
}

export function pageSize(limit = MAX_PAGE): number {
  demand(limit >= 1 && limit <= MAX_PAGE, `A list's limit is from 1 to 1,000, not ${limit}.`);
  return Math.floor(limit);
}

/** In bytes. It reads and copies nothing, so that a value over a limit costs no memory. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string') return Buffer.byteLength(value);
  if (value instanceof Blob) return value.size;
  return value instanceof ArrayBuffer || ArrayBuffer.isView(value) ? value.byteLength : 0;
}

/** A copy, since the caller may change its bytes while they are written. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (typeof value === 'string') return Buffer.from(value);
  if (value instanceof ArrayBuffer) return new Uint8Array(value.slice(0));
  if (!ArrayBuffer.isView(value)) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
}

export function toCursor(key: string): string {
  return Buffer.from(key).toString('base64url');
}

export function fromCursor(cursor: string | undefined): string | undefined {
  return cursor ? Buffer.from(cursor, 'base64url').toString() : undefined;
}
