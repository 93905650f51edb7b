import { setImmediate, setTimeout } from 'node:timers/promises';
import { OrchestratorError } from '../errors.ts';
import { type Executor, Unawaited } from './driver.ts';
import type { SqliteConnection } from './sqlite-connection.ts';

interface Job {
  work(executor: Executor): Promise<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A group is committed after this long, so that reads and sockets get their turn. */
const GROUP_MILLISECONDS = 20;
const LOCK_RETRY_MILLISECONDS = 2;

/** It rejects: a throw would leave the failures of statements issued just before it unhandled. */
async function refuse(): Promise<never> {
  throw new OrchestratorError('STORE_CLOSED', 'This transaction is over.');
}

const OVER = { rows: refuse, run: refuse };

/**
 * The only writer. Transactions queue here, so none of them meets a lock. Those that arrive
 * together share one commit, each inside a savepoint so that it can fail alone, and none is
 * answered before that commit.
 */
export class SqliteWriter {
  readonly #connection: SqliteConnection;
  readonly #timeoutSeconds: number;
  readonly #queue: Job[] = [];
  #draining: Promise<void> | undefined;
  #isClosed = false;
  #nextBreath = 0;

  constructor(connection: SqliteConnection, timeoutSeconds: number) {
    this.#connection = connection;
    this.#timeoutSeconds = timeoutSeconds;
  }

  transact<Result>(work: (executor: Executor) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) throw new OrchestratorError('STORE_CLOSED', 'The server is stopping.');
      this.#queue.push({ work, resolve, reject });
      this.#draining ??= this.#drain();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#draining;
  }

  async #drain(): Promise<void> {
    while (this.#queue.length > 0) {
      await setImmediate();
      try {
        await this.#begin();
      } catch (error) {
        for (const job of this.#queue.splice(0)) job.reject(error);
        break;
      }
      await this.#commitGroup();
    }
    this.#draining = undefined;
  }

  /** SQLite's own wait for another process would block this thread, so we poll. */
  async #begin(): Promise<void> {
    const deadline = performance.now() + this.#timeoutSeconds * 1000;
    for (;;) {
      try {
        this.#connection.runNow('BEGIN IMMEDIATE');
        return;
      } catch (error) {
        const isBusy = error instanceof OrchestratorError && error.code === 'DATABASE_BUSY';
        if (!isBusy || performance.now() > deadline) throw error;
        await setTimeout(LOCK_RETRY_MILLISECONDS);
      }
    }
  }

  async #commitGroup(): Promise<void> {
    const connection = this.#connection;
    const deadline = performance.now() + GROUP_MILLISECONDS;
    this.#nextBreath = deadline;
    const taken: Job[] = [];
    const answers: (() => void)[] = [];
    try {
      for (let job = this.#queue.shift(); job; job = this.#queue.shift()) {
        taken.push(job);
        answers.push(await this.#attempt(job));
        if (performance.now() > deadline) break;
      }
      connection.runNow('COMMIT');
    } catch (error) {
      for (const job of taken) job.reject(error);
      if (connection.database.inTransaction) connection.runNow('ROLLBACK');
      return;
    }
    for (const answer of answers) answer();
  }

  /** Holds back a statement's result now and then, so that reads go on during a long write. */
  #breathe<Result>(result: Promise<Result>): Promise<Result> {
    if (performance.now() < this.#nextBreath) return result;
    return result.finally(async () => {
      await setImmediate();
      this.#nextBreath = performance.now() + GROUP_MILLISECONDS;
    });
  }

  async #attempt(job: Job): Promise<() => void> {
    const connection = this.#connection;
    const unawaited = new Unawaited();
    let isOpen = true;
    // A stray statement would otherwise join somebody else's transaction, or none.
    const open = () => (isOpen && connection.database.inTransaction ? connection : OVER);
    connection.runNow('SAVEPOINT job');
    try {
      const working = job.work({
        rows: (statement) => this.#breathe(open().rows(statement)),
        run: (statement) => this.#breathe(open().run(statement)),
        include: (pending) => unawaited.add(pending),
      });
      // A write that failed unawaited is the cause of whatever failed after it.
      const result = await working.finally(() => unawaited.settle());
      return () => job.resolve(result);
    } catch (error) {
      // A full disk or a failed write takes the whole group with it.
      if (!connection.database.inTransaction) throw error;
      connection.runNow('ROLLBACK TO job');
      return () => job.reject(error);
    } finally {
      isOpen = false;
      if (connection.database.inTransaction) connection.runNow('RELEASE job');
    }
  }
}
