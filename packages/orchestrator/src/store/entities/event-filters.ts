import { addSeconds, type Instant } from '../../time.ts';
import { type Infer, type Type, t } from '../../wire/types.ts';
import { MOST_CONDITIONS } from '../filters.ts';
import { and, at, byDialect, isIn, or, raw, type Sql, sql } from '../sql.ts';
import { answersSearch, textQuery } from '../text-search.ts';
import { eventResources, events } from './events.ts';

const texts = t.list(t.string).nullable();
const some = <Item>(item: Type<Item>) => t.list(item).maxLength(MOST_CONDITIONS);
const prefixes = some(t.string).nullable();
const labels = t
  .dict(t.union({ str: t.string, 'list[str]': some(t.string) }))
  .check(
    (all) => Object.keys(all).length > MOST_CONDITIONS && `Give at most ${MOST_CONDITIONS} labels`,
  )
  .nullable();
const anyResource = { id: texts, id_prefix: prefixes, labels };
const idAndRole = t.list(t.string).check(({ length }) => length !== 2 && 'Give an id and a role');

/** Each filter on resources is a join, and PostgreSQL takes seconds to plan a hundred. */
const MOST_JOINS = 20;

function oneOrMany<Item>(name: string, item: Type<Item>) {
  const either = t.union({ [name]: item, [`list[${name}]`]: t.list(item).maxLength(MOST_JOINS) });
  return either.nullable().map((given) => [given ?? []].flat() as Item[]);
}

export const eventFilter = t.strict({
  occurred: t.withDefaults(t.strict({ since: t.instant.nullable(), until: t.instant.nullable() })),
  event: t
    .strict({ prefix: prefixes, exclude_prefix: prefixes, name: texts, exclude_name: texts })
    .nullable(),
  resource: t.strict({ ...anyResource, distinct: t.boolean.default(false) }).nullable(),
  related: oneOrMany(
    'EventRelatedFilter',
    t.strict({ id: texts, role: texts, resources_in_roles: some(idAndRole).nullable(), labels }),
  ),
  any_resource: oneOrMany('EventAnyResourceFilter', t.strict(anyResource)),
  id: t.withDefaults(t.strict({ id: t.list(t.uuid).nullable() })),
  text: textQuery.nullable(),
  order: t.oneOf(['ASC', 'DESC']).default('DESC'),
});

/** A filter whose span of time is known. */
export type EventFilter = Infer<typeof eventFilter> & {
  occurred: { since: Instant; until: Instant };
};

const USUAL_DAYS = 180;

export function withSpan(filter: Infer<typeof eventFilter>, now: Instant): EventFilter {
  const today = `${now.slice(0, 10)}T00:00:00.000000Z` as Instant;
  const since = filter.occurred.since ?? addSeconds(today, -USUAL_DAYS * 86_400);
  return { ...filter, occurred: { since, until: filter.occurred.until ?? now } };
}

/** An empty list in a filter sets no condition. */
function given<Item>(
  items: Item[] | null | undefined,
  toSql: (items: Item[]) => Sql,
): Sql | undefined {
  return items?.length ? toSql(items) : undefined;
}

const among = (column: Sql, values?: string[] | null) => given(values, (all) => isIn(column, all));

function startsWith(column: Sql, starts?: string[] | null): Sql | undefined {
  const one = (prefix: string) =>
    byDialect({
      sqlite: sql`substr(${column}, 1, length(${prefix})) = ${prefix}`,
      postgres: sql`starts_with(${column}, ${prefix})`,
    });
  return given(starts, (all) => or(...all.map(one)));
}

export function labelOf(resource: Sql, label: string): Sql {
  if (label === 'prefect.resource.id') return eventResources.column('resource_id');
  if (label === 'prefect.resource.role') return eventResources.column('resource_role');
  return byDialect({
    sqlite: sql`(SELECT value FROM json_each(${resource}) WHERE key = ${label})`,
    postgres: sql`(${resource} ->> CAST(${label} AS text))`,
  });
}

/** `*` and `?` are wildcards, and a leading `!` negates. */
function fits(value: Sql, pattern: string): Sql {
  const like = pattern
    .replace(/^!/, '')
    .replace(/[\\%_]/g, '\\$&')
    .replaceAll('*', '%')
    .replaceAll('?', '_');
  return sql`${value} ${raw(pattern.startsWith('!') ? 'NOT LIKE' : 'LIKE')} ${like} ESCAPE '\\'`;
}

function labelled(wanted: Infer<typeof labels> | undefined): Sql | undefined {
  const one = ([label, patterns]: [string, string | string[]]) => {
    const value = labelOf(eventResources.column('resource'), label);
    return or(...[patterns].flat().map((pattern) => fits(value, pattern)));
  };
  return given(Object.entries(wanted ?? {}), (all) => and(...all.map(one)));
}

const SEARCHED = raw(
  "event || ' ' || CAST(resource AS TEXT) || ' ' || CAST(related AS TEXT) || ' ' || CAST(payload AS TEXT)",
);

export function eventsWhere(filter: EventFilter): Sql {
  const { occurred, event, resource } = filter;
  const [name, ownId] = [events.column('event'), events.column('resource_id')];
  const [id, role] = [eventResources.column('resource_id'), eventResources.column('resource_role')];
  const inSpan = sql`occurred BETWEEN ${at(occurred.since)} AND ${at(occurred.until)}`;
  const not = (condition?: Sql) => condition && sql`NOT ${condition}`;
  const withResource = (scope: Sql | false, ...conditions: (Sql | undefined)[]) =>
    conditions.some(Boolean) &&
    sql`events.id IN (SELECT event_id FROM event_resources
      WHERE ${and(inSpan, among(raw('event_id'), filter.id.id), scope, ...conditions)})`;
  const inRole = ([wantedId = '', wantedRole = '']: string[]) =>
    sql`(${id} = ${wantedId} AND ${role} = ${wantedRole})`;
  return and(
    inSpan,
    among(events.column('id'), filter.id.id),
    startsWith(name, event?.prefix),
    not(startsWith(name, event?.exclude_prefix)),
    among(name, event?.name),
    not(among(name, event?.exclude_name)),
    among(ownId, resource?.id),
    startsWith(ownId, resource?.id_prefix),
    withResource(sql`${role} = ''`, labelled(resource?.labels)),
    ...filter.related.map((one) =>
      withResource(
        !one.role?.length && sql`${role} != ''`,
        among(id, one.id),
        among(role, one.role),
        given(one.resources_in_roles, (pairs) => or(...pairs.map(inRole))),
        labelled(one.labels),
      ),
    ),
    ...filter.any_resource.map((one) =>
      withResource(false, among(id, one.id), startsWith(id, one.id_prefix), labelled(one.labels)),
    ),
    filter.text && answersSearch(SEARCHED, filter.text.query),
  );
}
