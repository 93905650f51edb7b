import type { Instant } from '../time.ts';
import { encode, type Kind } from './encoding.ts';

export type Dialect = 'sqlite' | 'postgres';

/** SQL for one dialect, with its parameters. */
export interface Statement {
  text: string;
  params: unknown[];
  /** The text recurs and its plan does not depend on the parameters, so it is worth preparing. */
  reusable?: boolean;
}

/** A piece of SQL that can be written in either dialect. Values never become part of its text. */
export class Sql {
  readonly write: (params: unknown[], dialect: Dialect) => string;

  constructor(write: Sql['write']) {
    this.write = write;
  }

  compile(dialect: Dialect): Statement {
    const params: unknown[] = [];
    return { text: this.write(params, dialect), params };
  }
}

/** Adds a parameter, and gives its placeholder. */
export function bind(params: unknown[], dialect: Dialect, value: unknown): string {
  params.push(value);
  return dialect === 'sqlite' ? '?' : `$${params.length}`;
}

/** A parameter, encoded as a column of this kind stores it. */
export function param(kind: Kind, value: unknown): Sql {
  return new Sql((params, dialect) => bind(params, dialect, encode(kind, value, dialect)));
}

/** An instant as a parameter. It needs this, because SQLite spells instants in its own way. */
export function at(instant: Instant): Sql {
  return param('instant', instant);
}

type Interpolated = Sql | string | number | boolean | null;

/** Builds SQL. What is interpolated becomes a parameter, unless it is itself {@link Sql}. */
export function sql(strings: TemplateStringsArray, ...values: Interpolated[]): Sql {
  return new Sql((params, dialect) => {
    let text = strings[0] ?? '';
    values.forEach((value, index) => {
      const kind = typeof value === 'boolean' ? 'boolean' : 'text';
      const piece = value instanceof Sql ? value : param(kind, value);
      text += piece.write(params, dialect) + strings[index + 1];
    });
    return text;
  });
}

/** Text from our own source, such as a column name. Never pass it anything from a request. */
export function raw(text: string): Sql {
  return new Sql(() => text);
}

export function byDialect(forms: Record<Dialect, Sql>): Sql {
  return new Sql((params, dialect) => forms[dialect].write(params, dialect));
}

export function join(pieces: readonly Sql[], separator = ', '): Sql {
  return new Sql((params, dialect) =>
    pieces.map((piece) => piece.write(params, dialect)).join(separator),
  );
}

type Optional = Sql | undefined | null | false;

/** SQLite parses a chain of conditions as a tree of that depth, and limits the depth. */
const LONGEST_CHAIN = 64;

function chain(conditions: Sql[], operator: string): Sql {
  if (conditions.length <= LONGEST_CHAIN) return sql`(${join(conditions, ` ${operator} `)})`;
  const middle = conditions.length >> 1;
  const halves = [conditions.slice(0, middle), conditions.slice(middle)];
  return chain(
    halves.map((half) => chain(half, operator)),
    operator,
  );
}

function combine(conditions: Optional[], operator: string, whenNone: string): Sql {
  const given = conditions.filter((condition) => condition instanceof Sql);
  return given.length === 0 ? raw(whenNone) : chain(given, operator);
}

export function and(...conditions: Optional[]): Sql {
  return combine(conditions, 'AND', 'TRUE');
}

export function or(...conditions: Optional[]): Sql {
  return combine(conditions, 'OR', 'FALSE');
}

/** Up to this length a list is spelt out, which lets SQLite's planner weigh each value. */
const SHORT_LIST = 16;

/** `expression IN values`, for a list of any length. */
export function isIn(expression: Sql, values: readonly (string | number)[]): Sql {
  if (values.length === 0) return raw('FALSE');
  if (values.length <= SHORT_LIST) {
    return sql`${expression} IN (${join(values.map((value) => sql`${value}`))})`;
  }
  return byDialect({
    sqlite: sql`${expression} IN (SELECT value FROM json_each(${JSON.stringify(values)}))`,
    postgres: sql`${expression} = ANY(${param('text', values)})`,
  });
}

/** The text of a member of a JSON column. `member` comes from our source. */
export function jsonText(column: Sql, member: string): Sql {
  return byDialect({
    sqlite: sql`json_extract(${column}, '$.${raw(member)}')`,
    postgres: sql`(${column} ->> '${raw(member)}')`,
  });
}

/** Seconds since 1970 in a timestamp. SQLite gives milliseconds at best. */
export function epochSeconds(timestamp: Sql): Sql {
  return byDialect({
    sqlite: sql`unixepoch(${timestamp}, 'subsec')`,
    postgres: sql`date_part('epoch', CAST(${timestamp} AS timestamptz))`,
  });
}

/** The seconds in a duration column. */
export function durationSeconds(duration: Sql): Sql {
  return byDialect({
    sqlite: epochSeconds(duration),
    postgres: sql`date_part('epoch', ${duration})`,
  });
}

/**
 * A condition, with the share of rows that it is expected to keep. SQLite has no statistics, and
 * would take "completed" to be as rare as "running". PostgreSQL knows better than we do.
 */
export function keeping(share: number, condition: Sql): Sql {
  return byDialect({
    sqlite: sql`likelihood(${condition}, ${raw(share.toFixed(7))})`,
    postgres: condition,
  });
}
