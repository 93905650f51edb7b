import type {
  KvForm,
  KvForms,
  KvList,
  KvListOptions,
  KvNamespace,
  KvPutOptions,
  KvRead,
  KvValue,
} from '../bindings/kv-types.ts';
import {
  bytesOf,
  checkOptions,
  demand,
  fromCursor,
  pageSize,
  sizeOf,
  toCursor,
} from './arguments.ts';
import type { RecordFolder, Stored } from './record-folder.ts';

const MAX_KEY = 512;
const MAX_VALUE = 25 * 1024 * 1024;
const MAX_METADATA = 1024;
const MIN_LIFE = 60;
const MIN_CACHE_TTL = 30;

interface Facts {
  expiration?: number | undefined;
  metadata?: unknown;
}

const textOf = (bytes: Uint8Array<ArrayBuffer>): string => Buffer.from(bytes.buffer).toString();

const READERS: { [Form in KvForm]: (bytes: Uint8Array<ArrayBuffer>) => KvForms[Form] } = {
  text: textOf,
  json: (bytes) => JSON.parse(textOf(bytes)),
  arrayBuffer: (bytes) => bytes.buffer,
  stream: (bytes) => new Blob([bytes]).stream(),
};

const nowInSeconds = (): number => Math.floor(Date.now() / 1000);

function hasExpired({ facts }: Stored<Facts>): boolean {
  return facts.expiration !== undefined && facts.expiration <= nowInSeconds();
}

function checkKey(key: string): void {
  demand(
    typeof key === 'string' && !/^\.{0,2}$/.test(key) && Buffer.byteLength(key) <= MAX_KEY,
    'A KV key is text of 1 to 512 bytes, other than "." and "..".',
  );
}

function expirationOf({ expiration, expirationTtl }: KvPutOptions): number | undefined {
  const now = nowInSeconds();
  const time = expirationTtl === undefined ? expiration : now + Number(expirationTtl);
  if (time === undefined) return undefined;
  demand(time >= now + MIN_LIFE, 'A KV value must live for at least 60 seconds.');
  demand((expirationTtl ?? time) < 2 ** 31, 'KV counts an expiration in seconds, below 2³¹.');
  return Math.floor(time);
}

async function contentOf(value: KvValue): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const add = (piece: unknown): void => {
    size += sizeOf(piece);
    demand(size <= MAX_VALUE, 'A KV value is at most 25 MiB. Keep larger ones in R2.');
    const bytes = bytesOf(piece);
    demand(bytes, 'A KV value is a string, bytes or a stream. For others, use JSON.stringify.');
    chunks.push(bytes);
  };
  if (value instanceof ReadableStream) for await (const piece of value) add(piece);
  else add(value);
  return Buffer.concat(chunks);
}

/** Workers KV in a folder, with the same limits. */
export class DiskKv implements KvNamespace {
  readonly #records: RecordFolder<Facts>;

  constructor(records: RecordFolder<Facts>) {
    this.#records = records;
  }

  async get<Form extends KvForm>(key: string, as?: KvRead<Form>): Promise<KvForms[Form] | null> {
    return (await this.getWithMetadata(key, as)).value;
  }

  async getWithMetadata<Metadata, Form extends KvForm>(
    key: string,
    as: KvRead<Form> = {},
  ): Promise<{ value: KvForms[Form] | null; metadata: Metadata | null }> {
    checkKey(key);
    const options = typeof as === 'string' ? { type: as } : as;
    checkOptions(options, 'type', 'cacheTtl');
    const { type = 'text' as Form, cacheTtl = MIN_CACHE_TTL } = options as Exclude<typeof as, Form>;
    demand(Object.hasOwn(READERS, type), 'KV reads a value as text, json, arrayBuffer or stream.');
    demand(cacheTtl >= MIN_CACHE_TTL, 'cacheTtl is at least 30 seconds.');
    const found = await this.#records.read(key, async (stored, content) =>
      hasExpired(stored)
        ? null
        : {
            value: READERS[type](await content(0, stored.size)),
            metadata: (stored.facts.metadata ?? null) as Metadata | null,
          },
    );
    if (found === null) await this.#records.remove(key, hasExpired);
    return found ?? { value: null, metadata: null };
  }

  async put(key: string, value: KvValue, options: KvPutOptions = {}): Promise<void> {
    checkKey(key);
    checkOptions(options, 'expiration', 'expirationTtl', 'metadata');
    const { metadata } = options;
    demand(
      Buffer.byteLength(JSON.stringify(metadata) ?? '') <= MAX_METADATA,
      "A KV value's metadata is at most 1,024 bytes as JSON.",
    );
    const facts = { expiration: expirationOf(options), metadata };
    await this.#records.write(key, facts, await contentOf(value));
  }

  async delete(key: string): Promise<void> {
    checkKey(key);
    await this.#records.remove(key);
  }

  async list<Metadata>(options: KvListOptions = {}): Promise<KvList<Metadata>> {
    checkOptions(options, 'prefix', 'limit', 'cursor');
    const limit = pageSize(options.limit);
    const live: KvList<Metadata>['keys'] = [];
    for (const stored of await this.#records.list(
      options.prefix ?? '',
      fromCursor(options.cursor),
    )) {
      if (hasExpired(stored)) await this.#records.remove(stored.key, hasExpired);
      else live.push({ name: stored.key, ...(stored.facts as object) });
    }
    const keys = live.slice(0, limit);
    const last = live.length > limit && keys.at(-1);
    return last
      ? { keys, list_complete: false, cursor: toCursor(last.name) }
      : { keys, list_complete: true };
  }
}
