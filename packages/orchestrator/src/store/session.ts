import type { Fields, Shape } from '../wire/types.ts';
import type { Reader } from './driver.ts';
import { encode, restored } from './encoding.ts';
import type { Entity, Stored } from './entity.ts';
import { bind, type Dialect, isIn, raw, Sql, type Statement, sql } from './sql.ts';

/** A condition: SQL, or values that fields must have. `null` matches NULL, a list any of it. */
export type Where<Row> =
  Sql | { [Name in keyof Row]?: Row[Name] | readonly (Row[Name] & (string | number))[] };

export interface ListOptions {
  order?: Sql;
  limit?: number;
  offset?: number;
  /**
   * Holds the rows until the transaction ends; `'skip'` passes over those that another holds.
   * SQLite has one writer, so there it changes nothing.
   */
  lock?: boolean | 'skip';
}

/** Reads rows. The store is one; a transaction is another, which also sees its own writes. */
export class Session {
  readonly dialect: Dialect;
  readonly #lookups: Reader;
  readonly #searches: Reader;

  constructor(dialect: Dialect, lookups: Reader, searches: Reader) {
    this.dialect = dialect;
    this.#lookups = lookups;
    this.#searches = searches;
  }

  /** One row by a key. Outside a transaction, use {@link list} for what no index answers. */
  async find<Row extends Stored>(
    entity: Entity<Row>,
    where: NoInfer<Where<Row>>,
    options: Pick<ListOptions, 'order' | 'lock'> = {},
  ): Promise<Row | undefined> {
    const statement = this.#select(entity, where, options, ' LIMIT 1');
    statement.reusable = true;
    const [values] = await this.#lookups.rows(statement);
    return values && entity.decode(values);
  }

  async list<Row extends Stored>(
    entity: Entity<Row>,
    where: NoInfer<Where<Row>> = {},
    options: ListOptions = {},
  ): Promise<Row[]> {
    const { limit, offset = 0 } = options;
    const isPaged = limit !== undefined || offset > 0;
    const whole = (count: number) => Math.min(Math.trunc(count), Number.MAX_SAFE_INTEGER);
    const page = isPaged ? ` LIMIT ${whole(limit ?? Infinity)} OFFSET ${whole(offset)}` : '';
    // SQLite would carry every column of every match through the sort.
    const keyOrder = isPaged && this.dialect === 'sqlite' && options.order;
    const statement = keyOrder
      ? this.#select(entity, this.#onPage(entity, where, sql`${keyOrder}${raw(page)}`), options, '')
      : this.#select(entity, where, options, page);
    const rows = await this.#searches.rows(statement);
    return rows.map((values) => entity.decode(values));
  }

  /** The rows with these ids, by id. Nulls and repeats among the ids are passed over. */
  async byIds<Row extends Stored>(
    entity: Entity<Row>,
    ids: readonly (string | null)[],
  ): Promise<Map<string | null, Row>> {
    const wanted = [...new Set(ids)].filter((id) => id !== null);
    if (wanted.length === 0) return new Map();
    const statement = this.#select(entity, isIn(entity.column('id'), wanted), {}, '');
    statement.reusable = wanted.length === 1;
    const rows = (await this.#lookups.rows(statement)).map((values) => entity.decode(values));
    return new Map(rows.map((row) => [row.id, row]));
  }

  async count<Row extends Stored>(
    entity: Entity<Row>,
    where: NoInfer<Where<Row>> = {},
  ): Promise<number> {
    const params: unknown[] = [];
    const text = `SELECT count(*) FROM ${entity.table}${this.whereClause(entity, where, params)}`;
    return Number((await this.#searches.rows({ text, params }))[0]?.[0]);
  }

  /** How many rows have each value of a field. A value that none has is left out. */
  async countBy<Row extends Stored, Field extends keyof Row & string>(
    entity: Entity<Row>,
    field: Field,
    where: NoInfer<Where<Row>>,
  ): Promise<Map<Row[Field], number>> {
    const { name, type } = entity.columnOf(field);
    const params: unknown[] = [];
    const clause = this.whereClause(entity, where, params);
    const text = `SELECT ${name}, count(*) FROM ${entity.table}${clause} GROUP BY 1`;
    const rows = await this.#searches.rows({ text, params });
    return new Map(rows.map(([key, count]) => [restored(type, key) as Row[Field], Number(count)]));
  }

  /** Runs any query. `columns` names and types what it selects, in order. */
  async query<Columns extends Fields>(query: Sql, columns: Columns): Promise<Shape<Columns>[]> {
    const types = Object.entries(columns);
    const rows = await this.#searches.rows(query.compile(this.dialect));
    return rows.map((values) => {
      const entries = types.map(([name, type], index) => [name, restored(type, values[index])]);
      return Object.fromEntries(entries);
    });
  }

  protected whereClause<Row extends Stored>(
    entity: Entity<Row>,
    where: Where<Row>,
    params: unknown[],
  ): string {
    const { dialect } = this;
    if (where instanceof Sql) {
      const condition = where.write(params, dialect);
      // SQLite counts far faster when there is no clause at all.
      return /^\(*TRUE\)*$/.test(condition) ? '' : ` WHERE ${condition}`;
    }
    const conditions = Object.entries(where).map(([field, value]) => {
      const { name, kind } = entity.columnOf(field);
      // Leaving the condition out would widen an update or a delete.
      if (value === undefined) throw new TypeError(`The condition on "${field}" has no value.`);
      if (value === null) return `${name} IS NULL`;
      if (Array.isArray(value)) return isIn(raw(name), value).write(params, dialect);
      return `${name} = ${bind(params, dialect, encode(kind, value, dialect))}`;
    });
    return conditions.length === 0 ? '' : ` WHERE ${conditions.join(' AND ')}`;
  }

  #onPage<Row extends Stored>(entity: Entity<Row>, where: Where<Row>, orderAndPage: Sql): Sql {
    const clause = new Sql((params) => this.whereClause(entity, where, params));
    return sql`rowid IN (SELECT rowid FROM ${raw(entity.table)}${clause} ORDER BY ${orderAndPage})`;
  }

  #select<Row extends Stored>(
    entity: Entity<Row>,
    where: Where<Row>,
    { order, lock }: ListOptions,
    page: string,
  ): Statement {
    const { dialect } = this;
    const params: unknown[] = [];
    let text = `SELECT ${entity.selections[dialect]} FROM ${entity.table}`;
    text += this.whereClause(entity, where, params);
    if (order) text += ` ORDER BY ${order.write(params, dialect)}`;
    text += page;
    if (lock && dialect === 'postgres') {
      // NO KEY lets others go on inserting rows that refer to these.
      text += ` FOR NO KEY UPDATE OF ${entity.table}${lock === 'skip' ? ' SKIP LOCKED' : ''}`;
    }
    return { text, params };
  }
}
