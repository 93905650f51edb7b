import { availableParallelism } from 'node:os';
import { defaultExclude, defineConfig } from 'vitest/config';
import { foldersWithoutSqlite } from './tools/testkit/src/sqlite-suites.ts';

const conditions = ['@skerry/source', 'node'];
const slow = '**/*.slow.test.{ts,tsx}';

export default defineConfig(({ mode }) => ({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  oxc: { jsx: { runtime: 'automatic', importSource: '@skerry/html' } },
  test: {
    include: [mode === 'slow' ? slow : '**/*.test.{ts,tsx}'],
    exclude: [
      ...defaultExclude,
      '**/{dist,.skerry,.cache,templates}/**',
      'bench/**',
      ...foldersWithoutSqlite(import.meta.dirname).map((folder) => `${folder}/**`),
      ...(mode === 'slow' ? [] : [slow]),
    ],
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: Math.min(availableParallelism(), 8),
    // Generous on purpose: these catch hangs, while speed is held by the benchmarks.
    testTimeout: mode === 'slow' ? 300_000 : 60_000,
    hookTimeout: mode === 'slow' ? 600_000 : 120_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
  },
}));
