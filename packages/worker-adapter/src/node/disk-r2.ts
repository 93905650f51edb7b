import { createHash } from 'node:crypto';
import type {
  R2Bucket,
  R2Conditions,
  R2List,
  R2ListOptions,
  R2Object,
  R2ObjectBody,
  R2PutOptions,
  R2Range,
  R2Value,
} from '../bindings/r2-types.ts';
import {
  bytesOf,
  checkOptions,
  demand,
  fromCursor,
  pageSize,
  sizeOf,
  toCursor,
} from './arguments.ts';
import { type ObjectFacts, toHttpMetadata, toObject, withBody } from './r2-object.ts';
import type { RecordFolder, Stored } from './record-folder.ts';

const MAX_KEY = 1024;
const MAX_METADATA = 8192;
const MAX_DELETES = 1000;
/** Less than R2 takes, since an object passes through memory here. */
const MAX_VALUE = 1024 ** 3;

function checkKey(key: string): void {
  demand(
    typeof key === 'string' && Buffer.byteLength(key) <= MAX_KEY,
    'An R2 key is text of at most 1,024 bytes.',
  );
}

function conditionOf(onlyIf: R2Conditions): (stored: Stored<ObjectFacts> | undefined) => boolean {
  demand(!(onlyIf instanceof Headers), 'Give onlyIf as { etagMatches } or { etagDoesNotMatch }.');
  checkOptions(onlyIf, 'etagMatches', 'etagDoesNotMatch');
  const { etagMatches, etagDoesNotMatch } = onlyIf;
  demand(
    ![etagMatches, etagDoesNotMatch].some((tag) => tag?.startsWith('"')),
    "A condition takes an object's etag, which has no quotes, and not its httpEtag.",
  );
  return (stored) => {
    const is = (tag?: string): boolean => !!stored && (tag === '*' || tag === stored.facts.etag);
    return (etagMatches === undefined || is(etagMatches)) && !is(etagDoesNotMatch);
  };
}

function spanOf(range: R2Range | undefined, size: number): { offset: number; length: number } {
  if (!range) return { offset: 0, length: size };
  demand(!(range instanceof Headers), 'Give range as { offset, length } or { suffix }.');
  checkOptions(range, ...(range.suffix === undefined ? ['offset', 'length'] : ['suffix']));
  const { suffix, offset = suffix === undefined ? 0 : Math.max(size - suffix, 0) } = range;
  const length = Math.min(range.length ?? size, size - offset);
  demand(
    Number.isInteger(offset) && Number.isInteger(length) && offset >= 0 && length > 0,
    `This range is not within the object's ${size} bytes.`,
  );
  return { offset, length };
}

async function contentOf(value: R2Value): Promise<Uint8Array> {
  demand(sizeOf(value) <= MAX_VALUE, 'An R2 object on disk is at most 1 GiB.');
  const bytes =
    value instanceof Blob ? new Uint8Array(await value.arrayBuffer()) : bytesOf(value ?? '');
  demand(
    bytes,
    'An R2 value is a string, bytes or a Blob. Read a stream first, as c.readBytes() does.',
  );
  return bytes;
}

function metadataOf({ httpMetadata = {}, customMetadata = {} }: R2PutOptions) {
  const entries = Object.entries(customMetadata).map(([name, value]) => [name, String(value)]);
  const http = toHttpMetadata(httpMetadata);
  demand(
    Buffer.byteLength([...entries.flat(), ...Object.values(http)].join('')) <= MAX_METADATA,
    "An R2 object's metadata is at most 8,192 bytes.",
  );
  return { httpMetadata: http, customMetadata: Object.fromEntries(entries) };
}

/** An R2 bucket in a folder, with the same limits. */
export class DiskR2 implements R2Bucket {
  readonly #records: RecordFolder<ObjectFacts>;

  constructor(records: RecordFolder<ObjectFacts>) {
    this.#records = records;
  }

  async head(key: string): Promise<R2Object | null> {
    checkKey(key);
    return (await this.#records.read(key, toObject)) ?? null;
  }

  get(key: string, options?: { range?: R2Range }): Promise<R2ObjectBody | null>;
  async get(
    key: string,
    options: { range?: R2Range; onlyIf?: R2Conditions } = {},
  ): Promise<R2Object | null> {
    checkKey(key);
    checkOptions(options, 'range', 'onlyIf');
    const holds = conditionOf(options.onlyIf ?? {});
    const found = await this.#records.read(key, async (stored, content) => {
      if (!holds(stored)) return toObject(stored);
      const span = spanOf(options.range, stored.size);
      return withBody(toObject(stored), span, await content(span.offset, span.length));
    });
    return found ?? null;
  }

  put(key: string, value: R2Value, options?: R2PutOptions): Promise<R2Object>;
  async put(
    key: string,
    value: R2Value,
    options: R2PutOptions & { onlyIf?: R2Conditions } = {},
  ): Promise<R2Object | null> {
    checkKey(key);
    checkOptions(options, 'httpMetadata', 'customMetadata', 'onlyIf');
    const holds = options.onlyIf && conditionOf(options.onlyIf);
    const metadata = metadataOf(options);
    const content = await contentOf(value);
    const etag = createHash('md5').update(content).digest('hex');
    const facts = { etag, uploaded: Date.now(), ...metadata };
    const stored = await this.#records.write(key, facts, content, holds);
    return stored ? toObject(stored) : null;
  }

  async delete(keys: string | string[]): Promise<void> {
    const all = [keys].flat();
    demand(all.length <= MAX_DELETES, 'R2 deletes at most 1,000 keys at a time.');
    all.forEach(checkKey);
    for (const key of all) await this.#records.remove(key);
  }

  async list(options: R2ListOptions = {}): Promise<R2List> {
    checkOptions(options, 'prefix', 'delimiter', 'startAfter', 'limit', 'cursor', 'include');
    const { prefix = '', delimiter, startAfter, include = [] } = options;
    const limit = pageSize(options.limit);
    const objects: R2Object[] = [];
    const delimitedPrefixes: string[] = [];
    let last = '';
    for (const stored of await this.#records.list(
      prefix,
      fromCursor(options.cursor) ?? startAfter,
    )) {
      const cut = delimiter ? stored.key.indexOf(delimiter, prefix.length) : -1;
      const group = cut === -1 ? undefined : stored.key.slice(0, cut) + delimiter;
      if (group === undefined || group !== delimitedPrefixes.at(-1)) {
        if (objects.length + delimitedPrefixes.length === limit) {
          return { objects, delimitedPrefixes, truncated: true, cursor: toCursor(last) };
        }
        if (!include.includes('httpMetadata')) stored.facts.httpMetadata = {};
        if (!include.includes('customMetadata')) stored.facts.customMetadata = {};
        if (group === undefined) objects.push(toObject(stored));
        else delimitedPrefixes.push(group);
      }
      last = stored.key;
    }
    return { objects, delimitedPrefixes, truncated: false };
  }
}
