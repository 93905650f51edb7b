import { afterEach, expect, it, vi } from 'vitest';
import { scratchFolder } from './scratch-folder.ts';
import { foldersWithoutSqlite } from './sqlite-suites.ts';

const manifest = '{ "dependencies": { "better-sqlite3": "12" } }';
const workspace = () =>
  scratchFolder({
    'packages/plain/package.json': '{}',
    'apps/unbuilt/package.json': manifest,
    'apps/unbuilt/node_modules/better-sqlite3/index.js':
      'module.exports = class { constructor() { throw new Error("no bindings") } }',
    'examples/built/package.json': manifest,
    'examples/built/node_modules/better-sqlite3/index.js': 'module.exports = class { close() {} }',
  });

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it('names only the folders whose driver does not load, with the remedy', () => {
  vi.stubEnv('CI', undefined);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  expect(foldersWithoutSqlite(workspace())).toEqual(['apps/unbuilt']);
  expect(write.mock.calls).toEqual([[expect.stringMatching(/^Skipped: .*apps\/unbuilt.*rebuild/)]]);
});

it('fails instead in CI', () => {
  vi.stubEnv('CI', 'true');
  expect(() => foldersWithoutSqlite(workspace())).toThrow("need SQLite's driver");
});
