import type { Schedule } from '../../schedules/index.ts';
import { anyObject, author } from '../../wire/runs.ts';
import { type Type, t } from '../../wire/types.ts';
import { defineEntity, type RowOf } from '../entity.ts';
import {
  criteriaOn,
  criterion,
  defineFilter,
  defineSorts,
  group,
  isLike,
  nested,
} from '../filters.ts';
import { or, sql } from '../sql.ts';

export const deployments = defineEntity(
  'deployment',
  {
    name: t.string.pattern(/^[^/%&><]*$/),
    flow_id: t.uuid,
    version: t.string.nullable(),
    description: t.string.nullable(),
    paused: t.boolean.default(false),
    status: t.oneOf(['READY', 'NOT_READY']).default('NOT_READY'),
    last_polled: t.instant.nullable(),
    concurrency_limit: t.int.above(0).nullable(),
    concurrency_limit_id: t.uuid.nullable(),
    concurrency_options: t
      .object({
        collision_strategy: t.oneOf(['ENQUEUE', 'CANCEL_NEW']),
        grace_period_seconds: t.int.min(60).max(86_400).nullable(),
      })
      .nullable(),
    job_variables: anyObject,
    parameters: anyObject,
    parameter_openapi_schema: anyObject.nullable(),
    enforce_parameter_schema: t.boolean.default(true),
    pull_steps: t
      .list(t.jsonObject)
      .default(() => [])
      .nullable(),
    tags: t.tags,
    labels: t.labels,
    work_queue_id: t.uuid.nullable(),
    work_queue_name: t.string.nullable(),
    path: t.string.nullable(),
    entrypoint: t.string.nullable(),
    storage_document_id: t.uuid.nullable(),
    infrastructure_document_id: t.uuid.nullable(),
    created_by: author,
    updated_by: author,
  },
  { columns: { job_variables: 'infra_overrides' } },
);

export type Deployment = RowOf<typeof deployments>;

export const flowNameOfDeployment = sql`(SELECT name FROM flow WHERE flow.id = deployment.flow_id)`;

const eitherName = criterion(t.string, (text) => {
  const names = [deployments.column('name'), flowNameOfDeployment];
  return text !== '' && or(...names.map((name) => isLike(name, `%${text}%`)));
});

const limit = sql`(SELECT "limit" FROM concurrency_limit_v2 WHERE id = concurrency_limit_id)`;

export const deploymentFilter = defineFilter(deployments, {
  id: ['any_', 'not_any_', 'lt_'],
  name: ['any_', 'like_'],
  flow_or_deployment_name: nested(group({ like_: eitherName })),
  paused: ['eq_'],
  tags: ['operator', 'all_', 'any_', 'is_null_'],
  work_queue_name: ['any_'],
  concurrency_limit: nested(group(criteriaOn(limit, t.int, ['ge_', 'le_', 'is_null_']))),
});

export const deploymentSorts = defineSorts(deployments, [
  'ID_DESC',
  'CREATED_DESC',
  'UPDATED_DESC',
  'NAME_ASC',
  'NAME_DESC',
]);

export const deploymentSchedules = defineEntity('deployment_schedule', {
  deployment_id: t.uuid,
  schedule: t.jsonObject as Type<unknown> as Type<Schedule>,
  active: t.boolean.default(true),
  max_scheduled_runs: t.int.above(0).nullable(),
  parameters: anyObject,
  slug: t.string.nullable(),
});

export type DeploymentSchedule = RowOf<typeof deploymentSchedules>;
