import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { OrchestratorError } from '../errors.ts';
import type { Statement } from './sql.ts';
import { translateSqliteError } from './sqlite-connection.ts';

/** Kept as text, so that it runs alike from source and from a bundle. */
const READER_SOURCE = `
const { parentPort, workerData } = require('node:worker_threads');
const database = new (require(workerData.driver))(workerData.path, { readonly: true });
database.pragma('cache_size = -4000');
parentPort.postMessage({ isReady: true });
parentPort.on('message', (statement) => {
  if (!statement) {
    database.close();
    return parentPort.close();
  }
  try {
    parentPort.postMessage({ rows: database.prepare(statement.text).raw().all(statement.params) });
  } catch ({ code, message }) {
    parentPort.postMessage({ fault: { code, message } });
  }
});`;

const MOST_THREADS = 4;
/** A further thread costs memory, so it starts only for a query that has waited this long. */
const PATIENCE_MILLISECONDS = 50;

interface Query {
  statement: Statement;
  resolve(rows: unknown[][]): void;
  reject(error: unknown): void;
}

interface Thread {
  worker: Worker;
  query?: Query;
  isStarting: boolean;
}

type Answer =
  { isReady: true } | { rows: unknown[][] } | { fault: { code?: string; message: string } };

/** Threads that run the reads which may be slow. They start as they are needed. */
export class SqliteReaders {
  readonly #path: string;
  readonly #readers = new Set<Thread>();
  readonly #waiting: Query[] = [];
  #growth: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(path: string) {
    this.#path = path;
  }

  rows(statement: Statement): Promise<unknown[][]> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) throw new OrchestratorError('STORE_CLOSED', 'The server is stopping.');
      this.#waiting.push({ statement, resolve, reject });
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#growth);
    const stopping = new OrchestratorError('STORE_CLOSED', 'The server is stopping.');
    for (const query of this.#waiting.splice(0)) query.reject(stopping);
    const exits = [...this.#readers].map(({ worker }) => {
      worker.postMessage(null);
      return new Promise((resolve) => worker.once('exit', resolve));
    });
    await Promise.all(exits);
  }

  #dispatch(): void {
    if (this.#readers.size === 0 && this.#waiting.length > 0) this.#start();
    for (const reader of this.#readers) {
      if (reader.query) continue;
      reader.query = this.#waiting.shift();
      if (reader.query) reader.worker.postMessage(reader.query.statement);
    }
    const [first] = this.#waiting;
    if (!first || this.#growth || this.#readers.size >= MOST_THREADS) return;
    this.#growth = setTimeout(() => {
      this.#growth = undefined;
      const isStarting = [...this.#readers].some((reader) => reader.isStarting);
      if (this.#waiting[0] === first && !isStarting) this.#start();
      this.#dispatch();
    }, PATIENCE_MILLISECONDS);
  }

  /** The time that a thread took to start is no sign that another is needed. */
  #waitAfresh(): void {
    this.#growth?.refresh();
  }

  #start(): void {
    const driver = createRequire(import.meta.url).resolve('better-sqlite3');
    const worker = new Worker(READER_SOURCE, {
      eval: true,
      execArgv: [],
      workerData: { driver, path: this.#path },
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    const reader: Thread = { worker, isStarting: true };
    this.#readers.add(reader);
    worker.on('message', (answer: Answer) => {
      reader.isStarting = false;
      if ('isReady' in answer) return this.#waitAfresh();
      if ('rows' in answer) reader.query?.resolve(answer.rows);
      else reader.query?.reject(translateSqliteError(Object.assign(new Error(), answer.fault)));
      reader.query = undefined;
      this.#dispatch();
    });
    worker.on('error', (error) => {
      this.#readers.delete(reader);
      reader.query?.reject(error);
      this.#dispatch();
    });
  }
}
