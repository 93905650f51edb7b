import type { Clock, Instant } from '../time.ts';
import type { Executor } from './driver.ts';
import { encode } from './encoding.ts';
import type { Entity, Stored } from './entity.ts';
import { Session, type Where } from './session.ts';
import { bind, type Dialect, Sql, type Statement, sql } from './sql.ts';

/** New values for fields. One that is `undefined` is left as it is; SQL computes one. */
export type Changes<Row> = { [Name in keyof Row]?: Row[Name] | Sql };

/** On PostgreSQL. With a fixed number, a long insert is planned once and not for each batch. */
const ROWS_PER_INSERT = 50;
const STATEMENTS_AT_ONCE = 500;

/** Reads and writes that take effect together or not at all. */
export class Transaction extends Session {
  readonly committed: (() => void)[] = [];
  readonly #executor: Executor;
  readonly #clock: Clock;

  constructor(dialect: Dialect, executor: Executor, clock: Clock) {
    super(dialect, executor, executor);
    this.#executor = executor;
    this.#clock = clock;
  }

  /** A fresh reading of the clock. */
  get now(): Instant {
    return this.#clock.now();
  }

  afterCommit(callback: () => void): void {
    this.committed.push(callback);
  }

  /**
   * Takes the place of `await` for one write whose result is not needed, which saves a round trip
   * to PostgreSQL. Later statements still see the write, and its failure fails the transaction.
   */
  include(write: Promise<unknown>): void {
    this.#executor.include(write);
  }

  /** Inserts a row, with defaults for the fields that are not given. */
  async insert<Row extends Stored>(
    entity: Entity<Row>,
    values: NoInfer<Partial<Row>>,
  ): Promise<Row> {
    const row = entity.create(values, this.now);
    await this.#executor.run(this.#insertion(entity, [row], ''));
    return row;
  }

  /** Like {@link insert}, but gives `undefined` where a row has the same values for `key`. */
  async insertIfAbsent<Row extends Stored>(
    entity: Entity<Row>,
    values: NoInfer<Partial<Row>>,
    key: (keyof Row & string)[],
  ): Promise<Row | undefined> {
    const row = entity.create(values, this.now);
    const columns = key.map((field) => entity.columnOf(field).name).join(', ');
    const statement = this.#insertion(entity, [row], ` ON CONFLICT (${columns}) DO NOTHING`);
    return (await this.#executor.run(statement)) > 0 ? row : undefined;
  }

  /** Inserts any number of rows, and gives how many were new. */
  async insertMany<Row extends Stored>(
    entity: Entity<Row>,
    values: readonly NoInfer<Partial<Row>>[],
    options: { skipConflicts?: boolean } = {},
  ): Promise<number> {
    const { now } = this;
    const suffix = options.skipConflicts ? ' ON CONFLICT DO NOTHING' : '';
    // On SQLite, one prepared statement run many times beats many different long ones.
    const size = this.dialect === 'sqlite' ? 1 : ROWS_PER_INSERT;
    const counts: Promise<number>[] = [];
    for (let start = 0; start < values.length; start += size) {
      const rows = values.slice(start, start + size).map((row) => entity.create(row, now));
      const counting = this.#executor.run(this.#insertion(entity, rows, suffix));
      // SQLite works on this thread, and can give way only between statements that are awaited.
      if (counts.push(counting) % STATEMENTS_AT_ONCE === 0 && this.dialect === 'sqlite')
        await Promise.all(counts.slice(-STATEMENTS_AT_ONCE));
    }
    return (await Promise.all(counts)).reduce((sum, count) => sum + count, 0);
  }

  /** Changes rows, stamps `updated`, and gives how many matched. */
  update<Row extends Stored>(
    entity: Entity<Row>,
    where: NoInfer<Where<Row>>,
    changes: NoInfer<Changes<Row>>,
  ): Promise<number> {
    const { dialect } = this;
    const params: unknown[] = [];
    const assignments: string[] = [];
    for (const { field, name, kind } of entity.columns) {
      let value: unknown = changes[field as keyof Row];
      if (field === 'updated') value ??= this.now;
      if (value === undefined) continue;
      const expression =
        value instanceof Sql
          ? value.write(params, dialect)
          : bind(params, dialect, encode(kind, value, dialect));
      assignments.push(`${name} = ${expression}`);
    }
    const clause = this.whereClause(entity, where, params);
    const text = `UPDATE ${entity.table} SET ${assignments.join(', ')}${clause}`;
    return this.#executor.run({ text, params, reusable: !(where instanceof Sql) });
  }

  /** Changes a row that was read in this transaction, and gives it as it now is. */
  async change<Row extends Stored>(
    entity: Entity<Row>,
    row: Row,
    changes: NoInfer<Partial<Row>>,
  ): Promise<Row> {
    const known = Object.entries(changes).filter(
      ([field, value]) => value !== undefined && field in entity.fields,
    );
    const applied = { updated: this.now, ...Object.fromEntries(known) };
    await this.update(entity, { id: row.id } as Where<Row>, applied as Changes<Row>);
    return { ...row, ...applied };
  }

  delete<Row extends Stored>(entity: Entity<Row>, where: NoInfer<Where<Row>>): Promise<number> {
    const params: unknown[] = [];
    const text = `DELETE FROM ${entity.table}${this.whereClause(entity, where, params)}`;
    return this.#executor.run({ text, params });
  }

  /** Runs any statement, and gives the number of rows that it changed. */
  execute(statement: Sql): Promise<number> {
    return this.#executor.run(statement.compile(this.dialect));
  }

  /** Waits for other transactions that took this name. For what has no row to lock yet. */
  async lockName(name: string): Promise<void> {
    if (this.dialect === 'sqlite') return;
    await this.execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`);
  }

  /**
   * Commits without waiting for the disk, for work that is simply done again if a crash of the
   * database loses it. Any later commit makes this one durable too.
   */
  commitLazily(): void {
    if (this.dialect === 'sqlite') return;
    this.include(this.execute(sql`SET LOCAL synchronous_commit = off`));
  }

  #insertion<Row extends Stored>(entity: Entity<Row>, rows: Row[], suffix: string): Statement {
    const { dialect } = this;
    const params: unknown[] = [];
    for (const row of rows) {
      for (const { field, kind } of entity.columns) {
        params.push(encode(kind, row[field as keyof Row], dialect));
      }
    }
    const text = entity.insertion(dialect, rows.length) + suffix;
    return { text, params, reusable: rows.length <= 4 || rows.length === ROWS_PER_INSERT };
  }
}
