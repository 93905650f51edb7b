import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { OutputFiles } from './output.ts';

/** Formats that are not compressed already. */
export const compressible =
  /\.(?:css|csv|html|ico|m?js|json|md|otf|svg|ttf|txt|wasm|webmanifest|xml)$/i;

const MIN_BYTES = 256;
/** Brotli's best level takes seconds for a megabyte, so a large site gets a quicker one. */
const BEST_LEVEL_BUDGET = 500_000;

/** The `.br` and `.gz` siblings of those files that they make smaller. */
async function precompress(files: Map<string, Uint8Array>): Promise<Map<string, Uint8Array>> {
  const worthwhile = [...files].filter(
    ([name, contents]) => compressible.test(name) && contents.length >= MIN_BYTES,
  );
  const total = worthwhile.reduce((sum, [, contents]) => sum + contents.length, 0);
  const siblings = new Map<string, Uint8Array>();
  const queue = worthwhile.values();
  async function work(): Promise<void> {
    for (const [name, contents] of queue) {
      const params = {
        [constants.BROTLI_PARAM_QUALITY]: total <= BEST_LEVEL_BUDGET ? 11 : 6,
        [constants.BROTLI_PARAM_SIZE_HINT]: contents.length,
      };
      const [br, gz] = await Promise.all([
        promisify(brotliCompress)(contents, { params }),
        promisify(gzip)(contents, { level: 9 }),
      ]);
      if (br.length < contents.length) siblings.set(`${name}.br`, br);
      if (gz.length < contents.length) siblings.set(`${name}.gz`, gz);
    }
  }
  await Promise.all([work(), work(), work()]);
  return siblings;
}

/** Puts files, given by their path from the root of the site, in a folder with their `.br` and `.gz`. */
export async function withSiblings(folder: string, files: OutputFiles): Promise<OutputFiles> {
  const inMemory = [...files].filter(
    (entry): entry is [string, Uint8Array] => entry[1] instanceof Uint8Array,
  );
  const all = [...(await precompress(new Map(inMemory))), ...files];
  return new Map(all.map(([path, contents]) => [folder + path, contents]));
}
