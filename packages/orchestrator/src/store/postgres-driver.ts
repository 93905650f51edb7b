import type { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { OrchestratorError } from '../errors.ts';
import {
  type Driver,
  type DriverOptions,
  type Reader,
  type Role,
  type TransactOptions,
  Unawaited,
  type Work,
} from './driver.ts';
import { PostgresAttendance } from './postgres-attendance.ts';
import type { Statement } from './sql.ts';

const ATTEMPTS = 5;
const PREPARED_STATEMENTS = 500;
/** The protocol counts them in 16 bits. With more, the fault would look like a broken connection. */
const MOST_PARAMETERS = 65_535;
/** After this, each side takes a silent other for gone, and frees what it held. */
const SILENCE_MILLISECONDS = 30_000;
const { BOOL, INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC } = pg.types.builtins;
const NUMBER_TYPES = new Set<number>([INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC]);

const readBoolean = (text: string) => text === 't';

/** Timestamps and JSON stay text, because the default parsers lose microseconds and digits. */
function parserFor(type: number): (text: string) => unknown {
  if (type === BOOL) return readBoolean;
  return NUMBER_TYPES.has(type) ? Number : String;
}

function translate(cause: unknown): unknown {
  const { message } = cause as Error;
  // Whatever PostgreSQL did not itself report is a fault of the connection.
  const state = cause instanceof pg.DatabaseError ? (cause.code ?? '') : '08';
  if (state.startsWith('23'))
    return new OrchestratorError('CONSTRAINT_VIOLATED', message, { cause });
  if (/^(?:22|54)/.test(state)) return new OrchestratorError('VALUE_REFUSED', message, { cause });
  if (/^(?:08|25006|25P03|40|53|55|57)/.test(state)) {
    return new OrchestratorError('DATABASE_BUSY', message, { cause });
  }
  return cause;
}

function hasState(error: unknown, ...states: string[]): boolean {
  const cause = error instanceof OrchestratorError && error.cause;
  return cause instanceof pg.DatabaseError && states.includes(cause.code ?? '');
}

const lostRace = (error: unknown) => hasState(error, '40P01', '40001');

/** After a failover, only a new connection reaches the server that takes writes. */
const wasReadOnly = (error: unknown) => hasState(error, '25006');

const socketOf = (client: pg.PoolClient): Socket =>
  (client as unknown as pg.Client).connection.stream as Socket;

class PostgresDriver implements Driver {
  readonly dialect = 'postgres';
  readonly lookups: Reader;
  readonly searches: Reader;
  readonly #writing: pg.Pool;
  readonly #searching: pg.Pool;
  readonly #attending: pg.Pool;
  readonly #attendance: PostgresAttendance | undefined;
  readonly #mostPrepared: number;
  readonly #names = new Map<string, string>();

  constructor(url: string, { poolSize, timeoutSeconds, postgres = {} }: DriverOptions) {
    const { applicationName, searchPath, tls, prepares = true, connectSeconds = 0 } = postgres;
    this.#mostPrepared = prepares ? PREPARED_STATEMENTS : 0;
    const session = Object.entries({
      TimeZone: 'UTC',
      DateStyle: 'ISO',
      jit: 'off',
      statement_timeout: String(Math.ceil(timeoutSeconds * 1000)),
      idle_in_transaction_session_timeout: String(SILENCE_MILLISECONDS),
      ...(searchPath && { search_path: searchPath }),
    });
    const setUp = `SELECT ${session.map(([name], index) => `set_config('${name}', $${index + 1}, false)`)}`;
    // A frozen or cut-off PostgreSQL does not even report its own timeout.
    const patience = timeoutSeconds && Math.ceil((timeoutSeconds + connectSeconds) * 1000);
    const pool = (max: number) =>
      new pg.Pool({
        connectionString: url,
        max: Math.max(1, max),
        pipeline: true,
        ssl: tls,
        keepAlive: true,
        keepAliveInitialDelayMillis: SILENCE_MILLISECONDS,
        // This also bounds the wait for a free connection.
        connectionTimeoutMillis: Math.max(timeoutSeconds, connectSeconds) * 1000,
        idleTimeoutMillis: 300_000,
        fallback_application_name: applicationName ?? 'skerry-orchestrator',
        types: { getTypeParser: parserFor },
      } as pg.PoolConfig)
        .on('connect', (client) => {
          // A broken connection fails the statements on it, and the pool then replaces it.
          client.on('error', () => {});
          const socket = socketOf(client);
          socket.on('timeout', () => socket.destroy(new Error('PostgreSQL has fallen silent')));
          client
            .query(
              setUp,
              session.map(([, value]) => value),
            )
            .catch(() => {});
        })
        .on('acquire', (client) => socketOf(client).setTimeout(patience))
        .on('release', (_, client) => socketOf(client).setTimeout(0))
        .on('error', () => {});
    // Searches have connections of their own, so that slow ones cannot starve the writes.
    const searching = Math.max(1, Math.floor(poolSize / 3));
    this.#searching = pool(searching);
    this.#writing = pool(poolSize - searching);
    this.lookups = this.#readerOn(this.#writing);
    this.searches = this.#readerOn(this.#searching);
    this.#attending = pool(1);
    // Behind a pooler, a session's lock would outlive the server that took it.
    if (prepares) this.#attendance = new PostgresAttendance(this.#readerOn(this.#attending));
  }

  async accept(): Promise<void> {}

  async transact<Result>(work: Work<Result>, options: TransactOptions = {}): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#attempt(work, options);
      } catch (error) {
        if (attempt === ATTEMPTS || !lostRace(error)) throw error;
        await setTimeout(Math.random() * 10 * attempt);
      }
    }
  }

  async attend(role: Role): Promise<Role[]> {
    return this.#attendance?.attend(role) ?? [];
  }

  async close(): Promise<void> {
    this.#attendance?.stop();
    await Promise.all([this.#writing.end(), this.#searching.end(), this.#attending.end()]);
  }

  async #attempt<Result>(work: Work<Result>, { isUntimed }: TransactOptions): Promise<Result> {
    const client = await this.#writing.connect().catch((error: unknown) => {
      throw translate(error);
    });
    const unawaited = new Unawaited();
    let isOpen = true;
    const send = (statement: Statement) => {
      if (!isOpen) throw new OrchestratorError('STORE_CLOSED', 'This transaction is over.');
      // Statements issued together travel in one packet.
      const stream = socketOf(client);
      stream.cork();
      process.nextTick(() => stream.uncork());
      return this.#send(client, statement);
    };
    try {
      unawaited.add(send({ text: 'BEGIN', params: [] }));
      if (isUntimed) {
        socketOf(client).setTimeout(0);
        unawaited.add(send({ text: 'SET LOCAL statement_timeout = 0', params: [] }));
      }
      const result = await work({
        rows: async (statement) => (await send(statement)).rows,
        run: async (statement) => (await send(statement)).rowCount ?? 0,
        include: (pending) => unawaited.add(pending),
      });
      const { command } = await send({ text: 'COMMIT', params: [] });
      await unawaited.settle();
      if (command !== 'COMMIT') throw new Error('A transaction went on after a failed statement.');
      isOpen = false;
      client.release();
      return result;
    } catch (error) {
      isOpen = false;
      const isSound = await client.query('ROLLBACK').then(
        () => true,
        () => false,
      );
      // The first failure is the cause; the statements behind it only report the abort.
      const cause = await unawaited.settle().then(
        () => error,
        (first: unknown) => first,
      );
      client.release(!isSound || wasReadOnly(cause));
      throw cause;
    }
  }

  #readerOn(pool: pg.Pool): Reader {
    return { rows: async (statement) => (await this.#send(pool, statement)).rows };
  }

  async #send(target: pg.Pool | pg.PoolClient, { text, params, reusable }: Statement) {
    if (params.length > MOST_PARAMETERS) {
      throw new OrchestratorError('VALUE_REFUSED', 'The statement has too many parameters.');
    }
    let name = reusable ? this.#names.get(text) : undefined;
    if (reusable && !name && this.#names.size < this.#mostPrepared) {
      name = `skerry_${this.#names.size}`;
      this.#names.set(text, name);
    }
    try {
      return await target.query<unknown[]>({ name, text, values: params, rowMode: 'array' });
    } catch (error) {
      throw translate(error);
    }
  }
}

export async function openPostgres(url: string, options: DriverOptions): Promise<Driver> {
  const driver = new PostgresDriver(url, options);
  try {
    await driver.lookups.rows({ text: 'SELECT 1', params: [] });
  } catch (cause) {
    await driver.close();
    throw new OrchestratorError(
      'DATABASE_UNREACHABLE',
      `Cannot connect to PostgreSQL: ${(cause as Error).message}. Check that it runs, that the ` +
        'database exists, and the address and password in PREFECT_API_DATABASE_CONNECTION_URL.',
      { cause },
    );
  }
  return driver;
}
