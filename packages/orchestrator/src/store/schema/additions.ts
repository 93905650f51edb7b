import { HAS_SHORT_TAGS } from '../queries/tag-count.ts';
import type { Dialect } from '../sql.ts';
import { createTables, type Table } from './table.ts';

/** Prefect keeps these leases and queues in memory or in Redis. */
const TABLES: Record<string, Table> = {
  skerry_lease: {
    columns: [
      'limit_ids jsonb NOT NULL',
      'slots integer NOT NULL',
      'holder_type varchar',
      'holder_id uuid',
      'expiration timestamptz NOT NULL',
    ],
    indexed: ['holder_id', 'expiration'],
  },
  skerry_teardown: {
    columns: [
      'work_pool_id uuid NOT NULL',
      'work_queue_id uuid NOT NULL',
      'flow_run_id uuid NOT NULL',
      'infrastructure_pid varchar',
      'deliveries integer NOT NULL',
      'token varchar',
      'expiration timestamptz',
    ],
    indexed: ['work_pool_id'],
  },
  skerry_task_queue: {
    columns: [
      'task_run_id uuid NOT NULL',
      'task_key varchar NOT NULL',
      'offered_until timestamptz',
      "is_taken boolean NOT NULL DEFAULT '0'",
    ],
    unique: ['task_run_id'],
    indexes: { skerry_ix_task_queue__waiting: '(task_key, created) WHERE NOT is_taken' },
  },
  skerry_event_queue: {
    columns: ['event_id uuid NOT NULL', 'waits_for uuid'],
    indexed: ['event_id'],
    indexes: {
      skerry_ix_event_queue__ready: '(id) WHERE waits_for IS NULL',
      skerry_ix_event_queue__waiting: '(waits_for) WHERE waits_for IS NOT NULL',
    },
  },
  skerry_action: {
    columns: [
      'automation jsonb NOT NULL',
      'firing jsonb NOT NULL',
      'action jsonb NOT NULL',
      'action_index integer NOT NULL',
      'triggering_event jsonb',
      'announcement_id uuid NOT NULL',
      'is_outbound boolean NOT NULL',
      'leased_until timestamptz',
    ],
    indexed: ['is_outbound, id'],
  },
};

const RUN_INDEXES: Record<Dialect, Record<string, string>> = {
  sqlite: { skerry_ix_flow_run__start_tags: '(coalesce(start_time, expected_start_time), tags)' },
  postgres: {
    skerry_ix_flow_run__tags: "USING gin (tags) WHERE tags != '[]'",
    skerry_ix_flow_run__tag_lists: `(tags) WHERE ${HAS_SHORT_TAGS}`,
    skerry_ix_flow_run__long_tags: `(id) WHERE NOT ${HAS_SHORT_TAGS}`,
  },
};

/** The statements for what we add to Prefect's schema, where `present` lacks its name. */
export function missingAdditions(present: Set<unknown>, dialect: Dialect): string[] {
  const missing = <Value>(all: Record<string, Value>) =>
    Object.entries(all).filter(([name]) => !present.has(name));
  return [
    ...createTables(Object.fromEntries(missing(TABLES)), dialect),
    ...missing(RUN_INDEXES[dialect]).map(([name, on]) => `CREATE INDEX ${name} ON flow_run ${on}`),
  ];
}
