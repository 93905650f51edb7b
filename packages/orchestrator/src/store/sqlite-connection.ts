import type { Database, Statement as Prepared } from 'better-sqlite3';
import { OrchestratorError } from '../errors.ts';
import type { Reader } from './driver.ts';
import type { Statement } from './sql.ts';

const CACHED_STATEMENTS = 500;

/** Turns the faults that callers act on into the ones that both drivers share. */
export function translateSqliteError(cause: unknown): unknown {
  const { code = '', message } = cause as { code?: string; message: string };
  if (code.startsWith('SQLITE_CONSTRAINT')) {
    return new OrchestratorError('CONSTRAINT_VIOLATED', message, { cause });
  }
  if (code.startsWith('SQLITE_BUSY')) {
    const advice = 'Another process holds the SQLite database. Try again, or use PostgreSQL.';
    return new OrchestratorError('DATABASE_BUSY', advice, { cause });
  }
  if (code === 'SQLITE_TOOBIG' || /too complex|too large|too many SQL variables/.test(message)) {
    return new OrchestratorError('VALUE_REFUSED', message, { cause });
  }
  return cause;
}

/** A connection on this thread, which keeps its prepared statements. */
export class SqliteConnection implements Reader {
  readonly database: Database;
  readonly #prepared = new Map<string, Prepared>();

  constructor(database: Database) {
    this.database = database;
  }

  async rows({ text, params }: Statement): Promise<unknown[][]> {
    try {
      return this.#prepare(text).all(params) as unknown[][];
    } catch (error) {
      throw translateSqliteError(error);
    }
  }

  async run({ text, params }: Statement): Promise<number> {
    return this.runNow(text, params);
  }

  runNow(text: string, params: unknown[] = []): number {
    try {
      return this.#prepare(text).run(params).changes;
    } catch (error) {
      throw translateSqliteError(error);
    }
  }

  #prepare(text: string): Prepared {
    let prepared = this.#prepared.get(text);
    if (!prepared) {
      if (this.#prepared.size >= CACHED_STATEMENTS) this.#prepared.clear();
      prepared = this.database.prepare(text);
      if (prepared.reader) prepared.raw();
      this.#prepared.set(text, prepared);
    }
    return prepared;
  }
}
