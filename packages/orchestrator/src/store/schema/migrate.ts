import { OrchestratorError } from '../../errors.ts';
import { PREFECT_VERSION } from '../../wire/versions.ts';
import type { Driver, Executor, Reader } from '../driver.ts';
import type { Dialect } from '../sql.ts';
import { missingAdditions } from './additions.ts';
import { configurationTables } from './configuration-tables.ts';
import { eventTables } from './event-tables.ts';
import { runTables } from './run-tables.ts';
import { createTables } from './table.ts';
import { workTables } from './work-tables.ts';

/** The Alembic revisions that this release of Prefect ends on. */
const REVISIONS: Record<Dialect, string> = { sqlite: '80b8c25269b8', postgres: 'eabe8d83132d' };

/** Any number will do, as long as all servers take the same advisory lock. */
const MIGRATION_LOCK = 7_353_779;

const POSTGRES_ENUMS = {
  state_type: 'SCHEDULED PENDING RUNNING COMPLETED FAILED CANCELLED CRASHED PAUSED CANCELLING',
  deployment_status: 'READY NOT_READY',
  work_pool_status: 'READY NOT_READY PAUSED',
  work_queue_status: 'READY NOT_READY PAUSED',
  worker_status: 'ONLINE OFFLINE',
};

function prefectSchema(dialect: Dialect): string[] {
  const types = Object.entries(POSTGRES_ENUMS).map(
    ([name, members]) => `CREATE TYPE ${name} AS ENUM ('${members.replaceAll(' ', "', '")}')`,
  );
  return [
    ...(dialect === 'postgres' ? ['CREATE EXTENSION IF NOT EXISTS pg_trgm', ...types] : []),
    ...createTables(
      { ...runTables, ...workTables, ...configurationTables, ...eventTables },
      dialect,
    ),
    `CREATE TABLE IF NOT EXISTS alembic_version (version_num VARCHAR(32) NOT NULL,
      CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num))`,
    `INSERT INTO alembic_version VALUES ('${REVISIONS[dialect]}')`,
  ];
}

async function objectNames(reader: Reader, dialect: Dialect): Promise<Set<unknown>> {
  const text =
    dialect === 'sqlite'
      ? 'SELECT name FROM sqlite_master'
      : 'SELECT relname FROM pg_class WHERE pg_table_is_visible(oid)';
  return new Set((await reader.rows({ text, params: [] })).flat());
}

function unknownRevision(found: string, dialect: Dialect): OrchestratorError {
  const revision = REVISIONS[dialect];
  return new OrchestratorError(
    'UNKNOWN_REVISION',
    `The database has schema revision ${found}, and this server knows ${revision} (Prefect ` +
      `${PREFECT_VERSION}). Nothing was changed. Back it up. If an older Prefect wrote it, run ` +
      `"prefect server database upgrade -y" with Prefect ${PREFECT_VERSION}. If a newer one did, ` +
      `run "prefect server database downgrade -y -r ${revision}" with that one.`,
  );
}

async function pendingStatements(reader: Reader, dialect: Dialect) {
  const names = await objectNames(reader, dialect);
  const read = { text: 'SELECT version_num FROM alembic_version', params: [] };
  const revision = names.has('alembic_version') ? (await reader.rows(read)).join(' and ') : '';
  const isEmpty = revision === '' && !names.has('flow_run');
  if (!isEmpty && revision !== REVISIONS[dialect]) {
    throw unknownRevision(revision || '(none)', dialect);
  }
  const statements = missingAdditions(names, dialect);
  return { isEmpty, statements: isEmpty ? [...prefectSchema(dialect), ...statements] : statements };
}

/** Brings the schema up to date in one transaction, or refuses the database untouched. */
export async function migrate(driver: Driver, options: { mayCreate: boolean }): Promise<void> {
  const { dialect } = driver;
  const { isEmpty, statements } = await pendingStatements(driver.lookups, dialect);
  if (isEmpty && !options.mayCreate) {
    throw new OrchestratorError(
      'NOT_MIGRATED',
      'The database has no tables, and PREFECT_SERVER_DATABASE_MIGRATE_ON_START is off. ' +
        'Start once with it on, or run "prefect server database upgrade -y".',
    );
  }
  await driver.accept();
  if (statements.length === 0) return;
  const apply = async (executor: Executor): Promise<void> => {
    if (dialect === 'postgres') {
      await executor.rows({ text: `SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`, params: [] });
    }
    // Another server may have done the work while this one waited for the lock.
    const remaining = await pendingStatements(executor, dialect);
    for (const text of remaining.statements) await executor.run({ text, params: [] });
  };
  await driver.transact(apply, { isUntimed: true });
}
