import type { PostgresOptions } from './postgres-options.ts';
import type { Dialect, Statement } from './sql.ts';

export interface Reader {
  rows(statement: Statement): Promise<unknown[][]>;
}

/** Runs a transaction's statements in the order of the calls, whether or not each is awaited. */
export interface Executor extends Reader {
  /** Gives the number of rows changed. */
  run(statement: Statement): Promise<number>;
  /** Lets the commit follow `pending` without a wait between them. If it fails, so does all. */
  include(pending: Promise<unknown>): void;
}

export type Work<Result> = (executor: Executor) => Promise<Result>;

export interface TransactOptions {
  /** Lets its statements take as long as they need. */
  isUntimed?: boolean;
}

/** What a server is to the others: the API or services on their own, or either with Redis. */
export const ROLES = ['api', 'services', 'connected'] as const;

export type Role = (typeof ROLES)[number];

/** What differs between SQLite and PostgreSQL, apart from SQL. */
export interface Driver {
  dialect: Dialect;
  /** For reads by key, which are sure to be quick. */
  lookups: Reader;
  /** For reads that may be slow, and must not hold anything else up. */
  searches: Reader;
  /** Called once the schema is known to be ours. Until then the database is only read. */
  accept(): Promise<void>;
  /** Resolves once the work is committed. After a deadlock, the work runs again. */
  transact<Result>(work: Work<Result>, options?: TransactOptions): Promise<Result>;
  /** Shows this server in its role until it closes or dies, and gives the roles of the others. */
  attend(role: Role): Promise<Role[]>;
  close(): Promise<void>;
}

export interface DriverOptions {
  /** The most connections to hold to PostgreSQL. */
  poolSize: number;
  /** How long to wait for a lock or a connection, and for a PostgreSQL statement. */
  timeoutSeconds: number;
  postgres?: PostgresOptions;
}

/** Collects the statements that a transaction did not wait for. */
export class Unawaited {
  readonly #outcomes: Promise<{ error: unknown } | undefined>[] = [];

  add(pending: Promise<unknown>): void {
    this.#outcomes.push(
      pending.then(
        () => undefined,
        (error: unknown) => ({ error }),
      ),
    );
  }

  /** Waits for all, and throws the failure of the earliest issued, which is not always heard first. */
  async settle(): Promise<void> {
    const failure = (await Promise.all(this.#outcomes)).find(Boolean);
    if (failure) throw failure.error;
  }
}
