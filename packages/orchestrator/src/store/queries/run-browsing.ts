import { addSeconds, type Instant } from '../../time.ts';
import { STATE_TYPES, type StateType, stateType } from '../../wire/states.ts';
import { t } from '../../wire/types.ts';
import type { Related } from '../entities/relations.ts';
import { flowRunStart } from '../entities/run-filters.ts';
import { type FlowRun, flowRuns, inStates } from '../entities/runs.ts';
import type { Session } from '../session.ts';
import { and, at, isIn, join, raw, type Sql, sql } from '../sql.ts';
import type { Page } from './browsing.ts';
import { flowRunSearch } from './flow-run-search.ts';

export interface RunChoice {
  state?: StateType | null;
  flow?: string | null;
  deployment?: string | null;
  pool?: string | null;
  queue?: string | null;
  since?: Instant | null;
  until?: Instant | null;
  oldestFirst?: boolean;
}

export function ownersIn(choice: RunChoice): Related {
  const withId = (table: string, id?: string | null) => (id ? sql`${raw(table)}.id = ${id}` : null);
  return {
    flows: withId('flow', choice.flow),
    deployments: withId('deployment', choice.deployment),
    work_pools: withId('work_pool', choice.pool),
    work_queues: withId('work_queue', choice.queue),
  };
}

export function stateAndSpan({ state, since, until }: RunChoice): Sql {
  return and(
    state && inStates('flow_run', [state]),
    since ? sql`${flowRunStart} >= ${at(since)}` : null,
    until ? sql`${flowRunStart} <= ${at(until)}` : null,
  );
}

/** Runs in the order of their start. One that has not started stands at the time it should. */
export async function browseRuns(
  session: Session,
  choice: RunChoice,
  page: Partial<Page>,
  also?: Sql,
): Promise<FlowRun[]> {
  const owned = await flowRunSearch(ownersIn(choice), session, 'page');
  const direction = raw(choice.oldestFirst ? 'ASC' : 'DESC');
  const order = sql`${flowRunStart} ${direction}, flow_run.id ${direction}`;
  return session.list(flowRuns, and(owned, stateAndSpan(choice), also), { ...page, order });
}

/** How many runs are in each of these states now. */
export function countInStates(session: Session, types: StateType[]) {
  return session.countBy(flowRuns, 'state_type', inStates('flow_run', types));
}

export interface Spans {
  start: Instant;
  seconds: number;
  count: number;
  /** What is due after this is left out. */
  until: Instant;
}

/** SQLite counts a range of an index far faster than it groups rows by a computed value. */
function countedByRange({ start, seconds, count, until }: Spans): Sql {
  const edge = (index: number) => {
    const time = addSeconds(start, index * seconds);
    return at(time < until ? time : until);
  };
  const spans = Array.from({ length: count }, (_, n) => sql`(${n}, ${edge(n)}, ${edge(n + 1)})`);
  return sql`WITH spans (place, opens, closes) AS (VALUES ${join(spans)}),
      types (type) AS (VALUES ${join(STATE_TYPES.map((type) => sql`(${type})`))})
    SELECT place, type, (SELECT count(*) FROM flow_run
      WHERE state_type = type AND ${flowRunStart} >= opens AND ${flowRunStart} < closes)
    FROM spans, types`;
}

function countedByGroup({ start, seconds, count, until }: Spans): Sql {
  const opens = Array.from({ length: count }, (_, n) => at(addSeconds(start, n * seconds)));
  return sql`SELECT width_bucket(${flowRunStart}, CAST(ARRAY[${join(opens)}] AS timestamptz[])) - 1,
      state_type, count(*)
    FROM flow_run
    WHERE state_type IS NOT NULL AND ${flowRunStart} >= ${at(start)} AND ${flowRunStart} < ${at(until)}
    GROUP BY 1, 2`;
}

/** How many runs of each state started in each span. */
export function runsOverTime(session: Session, spans: Spans) {
  const query = session.dialect === 'sqlite' ? countedByRange(spans) : countedByGroup(spans);
  return session.query(query, { place: t.int, type: stateType, count: t.int });
}

/** When each of these deployments has its next run. One with none ahead is left out. */
export async function nextStarts(session: Session, deploymentIds: string[], now: Instant) {
  const rows = await session.query(
    sql`SELECT id, (SELECT min(next_scheduled_start_time) FROM flow_run
        WHERE deployment_id = deployment.id AND ${inStates('flow_run', ['SCHEDULED'])}
          AND next_scheduled_start_time >= ${at(now)})
      FROM deployment WHERE ${isIn(raw('id'), deploymentIds)}`,
    { id: t.uuid, next: t.instant.nullable() },
  );
  return new Map(rows.map(({ id, next }) => [id, next]));
}
