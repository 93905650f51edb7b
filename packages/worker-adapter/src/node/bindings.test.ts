import { createHash } from 'node:crypto';
import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@skerry/testkit';
import { afterEach, expect, it, vi } from 'vitest';
import { kvSuite, r2Suite } from '../bindings/storage.suite.ts';
import { d1, kv, r2 } from './bindings.ts';

const fileOf = (key) => createHash('sha256').update(key).digest('hex');

function useFolder(files) {
  const folder = scratchFolder(files);
  vi.stubEnv('SKERRY_DATA_DIR', folder);
  return folder;
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

kvSuite(() => useFolder() && kv('STORE'));
r2Suite(() => useFolder() && r2('BUCKET'));

it('opens what the first release wrote, beside a stray file', async () => {
  useFolder({
    [`kv/A/${fileOf('k')}`]: 'skerry-record 1\n{"key":"k","facts":{"metadata":7},"size":2}\nv\n',
    'kv/A/.DS_Store': '',
  });
  expect(await kv('A').getWithMetadata('k')).toEqual({ value: 'v\n', metadata: 7 });
  expect((await kv('A').list()).keys).toEqual([{ name: 'k', metadata: 7 }]);
  expect([await kv('B').get('k'), await r2('A').get('k')]).toEqual([null, null]);
});

it('forgets a value when its time is up, and frees its file', async () => {
  const folder = useFolder();
  vi.useFakeTimers({ toFake: ['Date'] });
  const store = kv('A');
  for (const key of ['read', 'listed']) await store.put(key, '1', { expirationTtl: 60 });
  vi.advanceTimersByTime(59_000);
  expect(await store.get('read')).toBe('1');
  vi.advanceTimersByTime(1000);
  expect([await store.get('read'), (await store.list()).keys]).toEqual([null, []]);
  expect(readdirSync(join(folder, 'kv/A'))).toEqual([]);
});

it('applies changes to a key in the order that they were asked for', async () => {
  useFolder();
  const store = kv('A');
  await Promise.all([store.put('k', 'x'.repeat(1e6)), store.put('k', 'last')]);
  expect(await store.get('k')).toBe('last');
});

it('names a file that was cut short, which can still be replaced', async () => {
  const path = join(useFolder(), 'r2/A', fileOf('k'));
  const bucket = r2('A');
  await bucket.put('k', 'x'.repeat(1000), { customMetadata: { long: 'x'.repeat(8000) } });
  expect((await bucket.head('k')).size).toBe(1000);
  for (const size of [8500, 20, 0]) {
    truncateSync(path, size);
    const damaged = { code: 'DATA_DAMAGED', message: expect.stringContaining(path) };
    await expect(bucket.get('k')).rejects.toMatchObject(damaged);
  }
  await bucket.put('k', 'new');
  expect(await (await bucket.get('k')).text()).toBe('new');
});

// Not in the suite, since Miniflare takes less metadata than Cloudflare does.
it('takes 8,192 bytes of metadata, and deletes no more than 1,000 objects at a time', async () => {
  useFolder();
  expect((await r2('A').put('k', '', { customMetadata: { a: 'x'.repeat(8191) } })).key).toBe('k');
  const keys = Array.from({ length: 1001 }, (_, at) => `${at}`);
  await expect(r2('A').delete(keys)).rejects.toMatchObject({ code: 'STORAGE_REFUSED' });
});

it('takes an object of 1 GiB, and refuses a larger one without reading it', async () => {
  useFolder();
  const declared = (size) => Object.defineProperty(new Blob(['x']), 'size', { value: size });
  expect((await r2('A').put('k', declared(2 ** 30))).key).toBe('k');
  const larger = declared(2 ** 30 + 1);
  const read = vi.spyOn(larger, 'arrayBuffer');
  await expect(r2('A').put('k', larger)).rejects.toThrow('at most 1 GiB');
  expect(read).not.toHaveBeenCalled();
});

it('refuses a name that is a path, an option that it would ignore, and D1', async () => {
  useFolder();
  expect(() => kv('../up')).toThrow('cannot name a binding');
  await expect(kv('A').put('k', '', { expirationTTL: 60 })).rejects.toThrow('"expirationTTL"');
  expect(() => d1('DB')).toThrow('exists only on Workers');
});
