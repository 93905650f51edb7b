import type { Instant } from '../../time.ts';
import { t } from '../../wire/types.ts';
import { artifacts } from '../entities/artifacts.ts';
import { leases } from '../entities/concurrency-limits.ts';
import { flowNameOfDeployment } from '../entities/deployments.ts';
import { logs } from '../entities/logs.ts';
import { taskRuns } from '../entities/runs.ts';
import { workers } from '../entities/work-pools.ts';
import type { Entity, Stored } from '../entity.ts';
import { holds, isLike } from '../filters.ts';
import type { Session } from '../session.ts';
import { and, at, raw, type Sql, sql } from '../sql.ts';
import { answersSearch } from '../text-search.ts';

// The lists that people page through in the UI.

export interface Page {
  limit: number;
  offset: number;
}

/** Whether the expression holds this text, in any case. `%` and `_` stand for themselves. */
export function containing(expression: Sql, text: string): Sql {
  const like = isLike(expression, `%${text.replace(/[\\%_]/g, '\\$&')}%`);
  return /[\\%_]/.test(text) ? sql`${like} ESCAPE '\\'` : like;
}

export interface NameSearch extends Page {
  text?: string | null;
  /** What else to search, beside the name. */
  alsoIn?: Sql;
  where?: Sql;
}

/** Rows in the order of their names. */
export function browseByName<Row extends Stored & { name: string | null }>(
  session: Session,
  entity: Entity<Row>,
  { text, alsoIn, where, limit, offset }: NameSearch,
): Promise<Row[]> {
  const name = entity.column('name');
  const searched = alsoIn ? sql`(coalesce(${alsoIn}, '') || '/' || ${name})` : name;
  const order = sql`lower(${name}), ${entity.column('id')}`;
  const condition = and(where, text ? containing(searched, text) : null);
  return session.list(entity, condition, { order, limit, offset });
}

export const isNamedBlock = sql`NOT block_document.is_anonymous`;
export const newestFirst = sql`created DESC, id DESC`;

/** Whose logs or artifacts are wanted. */
export type Owner = [column: 'flow_run_id' | 'task_run_id', id: string];

const ownedBy = ([column, id]: Owner) => sql`${raw(column)} = ${id}`;

/** A run's logs, newest first. */
export function browseLogs(
  session: Session,
  owner: Owner,
  { level, text, until }: { level: number | null; text: string | null; until: Instant | null },
  page: Page,
) {
  const where = and(
    ownedBy(owner),
    // The sum keeps SQLite from the index of levels, which holds every run's logs.
    level !== null && sql`log.level + 0 >= ${level}`,
    text ? answersSearch(logs.column('message'), text) : null,
    until ? sql`log.timestamp <= ${at(until)}` : null,
  );
  return session.list(logs, where, { ...page, order: sql`log.timestamp DESC, log.id DESC` });
}

/** A run's artifacts other than its results, newest first. */
export function browseArtifacts(session: Session, owner: Owner, page: Page) {
  const where = and(ownedBy(owner), sql`coalesce(type, '') != 'result'`);
  return session.list(artifacts, where, { ...page, order: newestFirst });
}

/** A flow run's task runs, in the order in which they started. */
export function browseTaskRuns(session: Session, flow_run_id: string, page: Page) {
  const order = sql`coalesce(start_time, expected_start_time, created), id`;
  return session.list(taskRuns, { flow_run_id }, { ...page, order });
}

/** A pool's workers, those last heard from first. */
export function browseWorkers(session: Session, work_pool_id: string, page: Page) {
  const order = sql`status = 'ONLINE' DESC, CASE WHEN status = 'ONLINE' THEN name END,
    last_heartbeat_time DESC`;
  return session.list(workers, { work_pool_id }, { ...page, order });
}

export function onlineWorkers(session: Session, work_pool_id: string[]) {
  return session.countBy(workers, 'work_pool_id', { status: 'ONLINE', work_pool_id });
}

const MOST_OPTIONS = 500;

/** Ids and names, for a list to choose from. A deployment's name follows its flow's. */
export async function namesOf(session: Session, { table }: { table: string }) {
  const name = table === 'deployment' ? sql`${flowNameOfDeployment} || ' / ' || name` : raw('name');
  const rows = await session.query(
    sql`SELECT id, ${name} FROM ${raw(table)} ORDER BY 2 LIMIT ${MOST_OPTIONS}`,
    { id: t.uuid, name: t.string },
  );
  return rows.map((row) => [row.id, row.name] as const);
}

export function browseLeases(session: Session, limitId: string, page: Page) {
  const where = holds(leases.column('limit_ids'), 'any', [limitId]);
  return session.list(leases, where, { ...page, order: newestFirst });
}
