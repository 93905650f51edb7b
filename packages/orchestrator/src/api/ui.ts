import type { JsonObject } from '../json.ts';
import { estimatedLateness, estimatedRunTime } from '../runs/present.ts';
import { formReport } from '../schemas/form-report.ts';
import { relatedFilters, taskRunsWhere } from '../store/entities/relations.ts';
import { flowRunSorts } from '../store/entities/run-filters.ts';
import { flowRuns, taskRuns } from '../store/entities/runs.ts';
import { flowRunSearch } from '../store/queries/flow-run-search.ts';
import {
  deploymentsByFlow,
  endedTaskRuns,
  nextRunsOfFlows,
  taskRunsByFlowRun,
} from '../store/queries/run-statistics.ts';
import { type Instant, secondsBetween } from '../time.ts';
import { refuse } from '../wire/api-error.ts';
import { STATE_TYPES } from '../wire/states.ts';
import { t } from '../wire/types.ts';
import type { Api } from './api.ts';
import { filterBody, offsetField, sortField } from './query-routes.ts';

const DASHBOARD_BUCKETS = 20;

const ids = t.list(t.uuid).maxLength(200);
const flowIds = t.embedded({ flow_ids: ids });

/** The dashboard takes its span from the filter, of which otherwise only the SQL is kept. */
const dashboardSpan = t.object({
  start_time: t.object({ after_: t.instant.nullable(), before_: t.instant.nullable() }).nullable(),
});

const inMinuteOf = (instant: Instant, seconds: string) =>
  `${instant.slice(0, 17)}${seconds}Z` as Instant;

/** The summaries that Prefect's own web interface asks for. */
export function uiRoutes(api: Api): void {
  const { store, clock } = api.context;

  const recent = filterBody({
    sort: sortField(flowRunSorts, 'EXPECTED_START_TIME_DESC'),
    limit: t.int.min(0).max(1000).default(1000),
    offset: offsetField,
    ...relatedFilters,
  });
  api.post('/ui/flow_runs/history', { body: recent }, async ({ body }) => {
    const { sort: order, limit, offset } = body;
    const runs = await store.list(flowRuns, await flowRunSearch(body, store, 'page'), {
      order,
      limit,
      offset,
    });
    const now = clock.now();
    return runs.map((run) => ({
      id: run.id,
      state_type: run.state_type,
      timestamp: run.start_time ?? run.expected_start_time,
      duration: estimatedRunTime(run, now),
      lateness: estimatedLateness(run, now),
    }));
  });

  api.post(
    '/ui/flow_runs/count-task-runs',
    { body: t.embedded({ flow_run_ids: ids }) },
    ({ body }) => taskRunsByFlowRun(store, body.flow_run_ids),
  );

  api.post('/ui/flows/count-deployments', { body: flowIds }, ({ body }) =>
    deploymentsByFlow(store, body.flow_ids),
  );

  api.post('/ui/flows/next-runs', { body: flowIds }, async ({ body }) => {
    const runs = await nextRunsOfFlows(store, body.flow_ids);
    const nextOf = (id: string) => runs.find(({ flow_id }) => flow_id === id) ?? null;
    return Object.fromEntries(body.flow_ids.map((id) => [id, nextOf(id)]));
  });

  api.post('/ui/task_runs/count', { body: filterBody(relatedFilters) }, async ({ body }) => {
    const counts = await store.countBy(taskRuns, 'state_type', taskRunsWhere(body));
    return Object.fromEntries(STATE_TYPES.map((type) => [type, counts.get(type) ?? 0]));
  });

  const dashboard = filterBody({
    ...relatedFilters,
    task_runs: relatedFilters.task_runs.required(),
  });
  api.post('/ui/task_runs/dashboard/counts', { body: dashboard }, async ({ body, rawBody }) => {
    const span = dashboardSpan.read((rawBody as JsonObject).task_runs, []).start_time;
    if (!span?.after_) refuse(422, 'task_runs.start_time.after_ is required');
    const start = inMinuteOf(span.after_, '00.000000');
    const end = inMinuteOf(span.before_ ?? clock.now(), '59.999999');
    const seconds = secondsBetween(start, end) / DASHBOARD_BUCKETS;
    const counts = Array.from({ length: DASHBOARD_BUCKETS }, () => ({ completed: 0, failed: 0 }));
    for (const row of await endedTaskRuns(store, taskRunsWhere(body), { start, end, seconds })) {
      const bucket = counts[row.bucket];
      const hasFailed = row.type === 'FAILED' || row.type === 'CRASHED';
      if (bucket) bucket[hasFailed ? 'failed' : 'completed'] += row.count;
    }
    return counts;
  });

  const form = t.embedded({ schema: t.jsonObject, values: t.jsonObject });
  api.post('/ui/schemas/validate', { body: form }, ({ body }) =>
    formReport(store, body.schema, body.values),
  );
}
