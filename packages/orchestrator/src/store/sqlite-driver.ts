import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { OrchestratorError } from '../errors.ts';
import type { Driver, DriverOptions } from './driver.ts';
import { SqliteConnection } from './sqlite-connection.ts';
import { SqliteReaders } from './sqlite-readers.ts';
import { SqliteWriter } from './sqlite-writer.ts';

const WRITER_PRAGMAS = [
  'journal_mode = WAL',
  // As Prefect has it: a commit survives the death of the process, though not of the machine.
  'synchronous = NORMAL',
  'foreign_keys = ON',
  'temp_store = MEMORY',
  'cache_size = -3000',
  'wal_autocheckpoint = 4000',
  'journal_size_limit = 67108864',
  // The writer polls for the lock instead.
  'busy_timeout = 0',
];

function connect(path: string, options: Database.Options): SqliteConnection {
  let database: Database.Database | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    database = new Database(path, options);
    database.pragma('schema_version');
    return new SqliteConnection(database);
  } catch (cause) {
    database?.close();
    const { message } = cause as Error;
    const reason = /bindings file|NODE_MODULE_VERSION/.test(message)
      ? "SQLite's driver is not built for this Node. Run: npm rebuild better-sqlite3"
      : `${message}. Check the path and its permissions.`;
    throw new OrchestratorError(
      'DATABASE_UNREACHABLE',
      `Cannot open the SQLite database ${path}: ${reason}`,
      { cause },
    );
  }
}

/** Takes the file's lock, which the system drops when the process dies. False if another has it. */
function takeLock(database: Database.Database): boolean {
  try {
    if (!database.inTransaction) database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === 'SQLITE_BUSY') return false;
    throw error;
  }
}

export function openSqlite(location: string, { timeoutSeconds }: DriverOptions): Driver {
  // Threads cannot share a database in memory, so a file that we remove stands in for it.
  const scratch = location === ':memory:' && mkdtempSync(join(tmpdir(), 'skerry-orchestrator-'));
  const path = scratch ? join(scratch, 'memory.db') : resolve(location);
  const timeout = Math.ceil(timeoutSeconds * 1000);
  const writing = connect(path, { timeout });
  const lookups = connect(path, { timeout, readonly: true });
  const writer = new SqliteWriter(writing, timeoutSeconds);
  const readers = new SqliteReaders(path);
  let seat: Database.Database | undefined;
  return {
    dialect: 'sqlite',
    lookups,
    searches: readers,
    async accept() {
      for (const pragma of WRITER_PRAGMAS) writing.database.pragma(pragma);
      // Each commit empties this connection's cache, so a large one gains nothing.
      lookups.database.pragma('cache_size = -1000');
    },
    transact: (work) => writer.transact(work),
    async attend(role) {
      if (role !== 'api' || scratch) return [];
      seat ??= new Database(`${path}-api`, { timeout: 0 });
      return takeLock(seat) ? [] : ['api'];
    },
    async close() {
      await writer.close();
      await readers.close();
      lookups.database.close();
      writing.database.close();
      seat?.close();
      if (scratch) rmSync(scratch, { recursive: true, force: true });
    },
  };
}
