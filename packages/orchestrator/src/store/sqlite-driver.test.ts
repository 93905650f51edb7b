import { join } from 'node:path';
import { scratchFolder } from '@skerry/testkit';
import { expect, it, vi } from 'vitest';
import { openSqlite } from './sqlite-driver.ts';

vi.mock('better-sqlite3', () => ({
  default: class {
    constructor() {
      throw new Error('Could not locate the bindings file. Tried:');
    }
  },
}));

it('says how to build a driver that is not built', async () => {
  const open = async () => openSqlite(join(scratchFolder(), 'prefect.db'), {});
  await expect(open()).rejects.toThrow('Run: npm rebuild better-sqlite3');
});
