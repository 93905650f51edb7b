import { ServerError } from '@skerry/server';
import { nodeProcess } from '../node-process.ts';
import type { Driver, SqlRow, SqlValue } from './driver.ts';
import { sqlStore } from './sql-store.ts';
import type { Store } from './store.ts';

interface Statement {
  /** False in better-sqlite3 for a statement that gives no rows, where `all` throws. */
  readonly reader?: boolean;
  all(...values: SqlValue[]): unknown[];
  run(...values: SqlValue[]): unknown;
}

/** What better-sqlite3 and `node:sqlite` have in common. */
interface Database {
  prepare(sql: string): Statement;
  exec(sql: string): unknown;
  close(): unknown;
}

const LOCK_WAIT = 5000;

function connect(node: NodeJS.Process, file: string): Database {
  const { createRequire } = node.getBuiltinModule('node:module');
  let cause: unknown;
  for (const from of [import.meta.url, `${node.cwd()}/`]) {
    try {
      return new (createRequire(from)('better-sqlite3'))(file);
    } catch (error) {
      if (String((error as { code?: string }).code).startsWith('SQLITE_')) throw error;
      cause ??= error;
    }
  }
  const builtIn = node.getBuiltinModule('node:sqlite') as
    | { DatabaseSync: new (file: string) => Database }
    | undefined;
  if (builtIn) return new builtIn.DatabaseSync(file);
  throw new ServerError(
    'SQLITE_MISSING',
    'The SQLite store needs a driver. Run `npm install better-sqlite3@12`, or use Node 22.13 or later.',
    { cause },
  );
}

/** SQLite does not wait for the lock that this takes, which processes starting together contest. */
function useWriteAheadLog(database: Database): void {
  for (const deadline = Date.now() + LOCK_WAIT; ; ) {
    try {
      database.exec('PRAGMA journal_mode = WAL');
      return;
    } catch (error) {
      if (!/is locked/.test(String(error)) || Date.now() > deadline) throw error;
      // Sleeps, so that the process which holds the lock can have the core.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function open(node: NodeJS.Process, file: string): Database {
  try {
    if (file !== ':memory:') {
      const { appendFileSync, existsSync, mkdirSync } = node.getBuiltinModule('node:fs');
      mkdirSync(node.getBuiltinModule('node:path').dirname(file), { recursive: true });
      // Made here so that only its owner can read it.
      if (!existsSync(file)) appendFileSync(file, '', { mode: 0o600 });
    }
    const database = connect(node, file);
    database.exec(`PRAGMA busy_timeout = ${LOCK_WAIT}; PRAGMA foreign_keys = ON`);
    useWriteAheadLog(database);
    // A sign-out must survive a power cut.
    database.exec('PRAGMA synchronous = FULL');
    return database;
  } catch (cause) {
    if (cause instanceof ServerError) throw cause;
    const message = `Cannot keep accounts in ${file}: ${(cause as Error).message}`;
    throw new ServerError('STORE_UNUSABLE', message, { cause });
  }
}

export function sqliteDriver(file: string): Driver {
  const node = nodeProcess();
  if (!node) {
    throw new ServerError(
      'SQLITE_MISSING',
      'This host has no SQLite. Use d1Store or postgresStore.',
    );
  }
  const database = open(node, file);
  const statements = new Map<string, Statement>();
  return {
    rowLock: '',
    query(sql, values) {
      let statement = statements.get(sql);
      if (!statement) {
        statement = database.prepare(sql);
        statements.set(sql, statement);
      }
      if (statement.reader !== false) return statement.all(...values) as SqlRow[];
      statement.run(...values);
      return [];
    },
    migrate(steps) {
      database.exec('BEGIN IMMEDIATE');
      try {
        database.exec(`${steps.join(';\n')}; COMMIT`);
      } catch (error) {
        try {
          database.exec('ROLLBACK');
        } catch {
          // SQLite has rolled back by itself, as it does on a full disk.
        }
        throw error;
      }
    },
    close: () => database.close(),
  };
}

/** Keeps accounts in a file, which several processes may share. It is the default store. */
export function sqliteStore(file = 'data/auth.db'): Store {
  return sqlStore(sqliteDriver(file));
}
