import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeWith, scratchFolder } from '@skerry/testkit';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { digest } from '../digest.ts';
import { memoryStore } from './memory.ts';
import { MIGRATIONS } from './migrations.ts';
import { postgresDriver, postgresStore } from './postgres.ts';
import { sqliteDriver, sqliteStore } from './sqlite.ts';
import { migrationSuite, storeSuite } from './store.suite.ts';

describe('the memory store', () => {
  const store = memoryStore();
  storeSuite(() => store);
});

describe('the SQLite store', () => {
  const folder = mkdtempSync(join(tmpdir(), 'skerry-test-'));
  const file = join(folder, 'mes données #1', 'auth 100%.DB');
  const [first, second, driver] = [sqliteStore(file), sqliteStore(file), sqliteDriver(file)];
  beforeAll(() => Promise.all([first.ready(), second.ready()]));
  afterAll(async () => {
    await Promise.all([first.close(), second.close(), driver.close()]);
    rmSync(folder, { recursive: true });
  });
  storeSuite(
    () => first,
    () => second,
  );
  migrationSuite(() => driver);

  it('makes a file that only its owner can read', () => {
    expect(statSync(file).mode & 0o077).toBe(0);
  });

  it('says that the disk is full when that stops a migration', async () => {
    const full = sqliteDriver(':memory:');
    await full.query('PRAGMA max_page_count = 3', []);
    const steps = ['CREATE TABLE a (b)', 'INSERT INTO a VALUES (zeroblob(100000))'];
    expect(() => full.migrate(steps)).toThrow('disk is full');
    full.close();
  });

  it('names a file that is no database, and leaves it alone', () => {
    const path = join(scratchFolder({ 'auth.db': 'Not a database. '.repeat(20) }), 'auth.db');
    expect(() => sqliteStore(path)).toThrow(
      expect.objectContaining({ code: 'STORE_UNUSABLE', message: expect.stringContaining(path) }),
    );
    expect(readFileSync(path, 'utf8')).toBe('Not a database. '.repeat(20));
  });
});

const schema = `auth_test_${crypto.randomUUID().slice(0, 8)}`;
const pool = new pg.Pool({
  connectionString:
    process.env.SKERRY_TEST_POSTGRES_URL ?? 'postgres://postgres@127.0.0.1/postgres',
  connectionTimeoutMillis: 30_000,
  options: `-c search_path=${schema}`,
  max: 8,
});
const found = await pool.query('SELECT 1').catch(() => undefined);
const remedy = 'start one, and name it in SKERRY_TEST_POSTGRES_URL';

describeWith({ needs: 'PostgreSQL', found, remedy }, 'the PostgreSQL store', () => {
  const stores = [1, 2, 3, 4].map(() => postgresStore(pool));
  beforeAll(async () => {
    await pool.query(`CREATE SCHEMA ${schema}`);
    await Promise.all(stores.map((store) => store.ready()));
  });
  afterAll(async () => {
    await pool.query(`DROP SCHEMA ${schema} CASCADE`);
    await pool.end();
  });
  storeSuite(
    () => stores[0],
    () => stores[1],
  );
  migrationSuite(() => postgresDriver(pool));
});

it('never changes a released migration', () => {
  expect(digest(MIGRATIONS[0].join(';').replace(/\s+/g, ' '))).toBe(
    '850fbf3ecd883af0d667035f65d72573c177d12c7184f770b155e4ccbd672d67',
  );
});
