import { ServerError } from '../../errors.ts';

export interface EventFields {
  /** The name that the client listens for. Default: `message`. */
  event?: string | undefined;
  /** What the client sends as `Last-Event-ID` when it reconnects. */
  id?: string | undefined;
}

export const COMMENT = ':\n\n';

/** The format has no escape, and a line break would begin a field of the text's choosing. */
const NOT_IN_NAME = /[\r\n\0]/;
/** An id comes back in a header, and one with a control character would fail every reconnection. */
const NOT_IN_ID = /[^\t\x20-\x7e\x80-\uffff]/;

function refuse(fault: string): never {
  throw new ServerError(
    'INVALID_EVENT',
    `An event's ${fault}. Encode it, for instance with encodeURIComponent.`,
  );
}

export function checkFields({ event = '', id = '' }: EventFields): void {
  if (NOT_IN_NAME.test(event)) refuse('name cannot hold a line break or NUL');
  if (NOT_IN_ID.test(id)) refuse('id cannot hold a line break or another control character');
}

/**
 * A stream's first block, which fires no event. Each stream starts with an empty id, and any blank
 * line makes that the client's last (HTML standard, 9.2.6), so the one that it came with is repeated.
 */
export function formatOpening(retry: number | undefined, lastEventId: string | undefined): string {
  const wait = retry === undefined ? '' : `retry: ${Math.round(retry)}\n`;
  const id = lastEventId === undefined ? '' : `id: ${lastEventId}\n`;
  return wait || id ? `${wait}${id}\n` : COMMENT;
}

/** One event, as the HTML standard (9.2.5) writes it. */
export function formatEvent(data: string, fields: EventFields): string {
  const event = fields.event === undefined ? '' : `event: ${fields.event}\n`;
  const id = fields.id === undefined ? '' : `id: ${fields.id}\n`;
  return `${event}${id}data: ${data.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
