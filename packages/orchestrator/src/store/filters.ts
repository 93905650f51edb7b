import { type Fields, type Type, t } from '../wire/types.ts';
import type { Entity, Stored } from './entity.ts';
import { and, byDialect, isIn, join, or, param, raw, type Sql, sql } from './sql.ts';

/** A member of a filter. Reading it gives its SQL, or nothing where it sets no condition. */
export type Criterion = Type<Sql | undefined>;

/** A whole filter. Reading it gives its SQL, or null where the request has none. */
export type Filter = Type<Sql | null>;

export function criterion<Value>(
  type: Type<Value>,
  toSql: (value: Value) => Sql | undefined | false,
): Criterion {
  return type
    .required()
    .nullable()
    .map((value) => (value === null ? undefined : toSql(value) || undefined));
}

const combination = t.oneOf(['and_', 'or_']).default('and_');

/** Criteria that must all hold. With `operator`, the request may ask for any of them instead. */
export function group(criteria: Record<string, Criterion>, { operator = false } = {}): Filter {
  const fields: Fields = operator ? { operator: combination, ...criteria } : criteria;
  return t
    .strict(fields)
    .map(({ operator: chosen, ...members }) => {
      const conditions = Object.values(members).filter(Boolean) as Sql[];
      return chosen === 'or_' && conditions.length > 0 ? or(...conditions) : and(...conditions);
    })
    .nullable();
}

/** A group as a member of another. */
export function nested(filter: Filter): Criterion {
  return filter.map((condition) => condition ?? undefined);
}

/** A match that ignores case. As in Prefect, `%` and `_` in the text are wildcards. */
export function isLike(expression: Sql, pattern: string): Sql {
  return byDialect({
    sqlite: sql`${expression} LIKE ${pattern}`,
    postgres: sql`${expression} ILIKE ${pattern}`,
  });
}

/** Whether a JSON list of strings holds all, or any, of the wanted ones. */
export function holds(list: Sql, quantity: 'all' | 'any', wanted: string[]): Sql {
  const distinct = [...new Set(wanted)];
  const matches = sql`FROM json_each(${list}) WHERE ${isIn(raw('value'), distinct)}`;
  const parsed =
    quantity === 'all'
      ? sql`(SELECT count(DISTINCT value) ${matches}) = ${distinct.length}`
      : sql`EXISTS (SELECT 1 ${matches})`;
  // Finding the quoted text is much quicker than parsing, and as sure in a list with no escapes.
  const isPlain = distinct.length <= 16 && distinct.every((text) => /^[\w .:=-]*$/.test(text));
  const mentions = distinct.map((text) => sql`instr(${list}, ${`"${text}"`})`);
  const mentioned = quantity === 'all' ? and(...mentions) : or(...mentions);
  return byDialect({
    sqlite: isPlain ? and(mentioned, or(sql`instr(${list}, '\\') = 0`, parsed)) : parsed,
    // The first test lets the planner use an index that leaves empty lists out.
    postgres: and(
      sql`${list} != '[]'`,
      sql`${list} ${raw(quantity === 'all' ? '?&' : '?|')} ${param('text', distinct)}`,
    ),
  });
}

/** For a list of which each item becomes a condition of its own. */
export const MOST_CONDITIONS = 1000;

const texts = t.list(t.string);

function operators(column: Sql, type: Type<unknown>) {
  // A filter may ask for a name that could never have been stored.
  const member = type.unconstrained;
  const isList = type.kind === 'document';
  const members = t.list(member) as Type<string[]>;
  const compare = (sign: string) =>
    criterion(member, (value) => sql`${column} ${raw(sign)} ${param(type.kind, value)}`);
  const isNull = (wanted: boolean) =>
    isList
      ? sql`${column} ${raw(wanted ? '=' : '!=')} '[]'`
      : sql`${column} IS ${raw(wanted ? 'NULL' : 'NOT NULL')}`;
  return {
    any_: isList
      ? criterion(texts, (wanted) => holds(column, 'any', wanted))
      : criterion(members, (wanted) => isIn(column, wanted)),
    not_any_: criterion(members, (values) => values.length > 0 && sql`NOT ${isIn(column, values)}`),
    all_: criterion(texts, (wanted) => wanted.length > 0 && holds(column, 'all', wanted)),
    like_: criterion(t.string, (text) => text !== '' && isLike(column, `%${text}%`)),
    startswith_: criterion(
      texts.maxLength(MOST_CONDITIONS),
      (starts) => starts.length > 0 && or(...starts.map((start) => isLike(column, `${start}%`))),
    ),
    is_null_: criterion(t.boolean, isNull),
    exists_: criterion(t.boolean, (wanted) => isNull(!wanted)),
    eq_: compare('='),
    lt_: compare('<'),
    le_: compare('<='),
    ge_: compare('>='),
    before_: compare('<='),
    after_: compare('>='),
  };
}

/** Prefect's operators. `operator` lets the request join the others with `or_`. */
export type Operator = keyof ReturnType<typeof operators> | 'operator';

/** The named operators on any expression whose values are of `type`. */
export function criteriaOn(expression: Sql, type: Type<unknown>, names: Operator[]) {
  const all = operators(expression, type);
  const chosen = names.filter((name) => name !== 'operator');
  return Object.fromEntries(chosen.map((name) => [name, all[name]]));
}

/** The filter on one field, for where the request calls it something else. */
export function fieldFilter<Row extends Stored>(
  entity: Entity<Row>,
  field: keyof Row & string,
  names: Operator[],
): Criterion {
  const criteria = criteriaOn(entity.column(field), entity.columnOf(field).type, names);
  return nested(group(criteria, { operator: names.includes('operator') }));
}

/** An entity's filter: operators by field, and criteria of its own under any other name. */
export function defineFilter<Row extends Stored>(
  entity: Entity<Row>,
  members: Record<string, Operator[] | Criterion>,
  { operator = true } = {},
): Filter {
  const criteria = Object.entries(members).map(([name, member]) => [
    name,
    Array.isArray(member) ? fieldFilter(entity, name as keyof Row & string, member) : member,
  ]);
  return group(Object.fromEntries(criteria), { operator });
}

/** `key` is among the `column`s of the rows that pass the conditions. Nothing, if there are none. */
export function relatedBy<Row extends Stored>(
  key: Sql,
  [entity, field]: [Entity<Row>, keyof Row & string],
  ...conditions: (Sql | null | undefined)[]
): Sql | undefined {
  if (!conditions.some(Boolean)) return undefined;
  const rows = sql`FROM ${raw(entity.table)} WHERE ${and(...conditions)}`;
  return sql`${key} IN (SELECT ${entity.column(field)} ${rows})`;
}

/** Like {@link relatedBy}, but looks row by row. For when the related rows are the many. */
export function havingAny<Row extends Stored>(
  key: Sql,
  [entity, field]: [Entity<Row>, keyof Row & string],
  ...conditions: (Sql | null | undefined)[]
): Sql | undefined {
  if (!conditions.some(Boolean)) return undefined;
  const link = sql`${entity.column(field)} = ${key}`;
  return sql`EXISTS (SELECT 1 FROM ${raw(entity.table)} WHERE ${and(link, ...conditions)})`;
}

/** Sort orders by name. `NAME_ASC` and its like derive from the field; give any other in `own`. */
export function defineSorts<Row extends Stored, const Name extends string>(
  entity: Entity<Row>,
  names: readonly Name[],
  own: Partial<Record<Name, Sql[]>> = {},
): Record<Name, Sql> {
  const derive = (name: string) => {
    const [, field = '', direction = ''] = /^(.*)_(ASC|DESC)$/.exec(name) ?? [];
    return [sql`${entity.column(field.toLowerCase() as keyof Row & string)} ${raw(direction)}`];
  };
  const sorts = names.map((name) => [name, join(own[name] ?? derive(name))]);
  return Object.fromEntries(sorts);
}
