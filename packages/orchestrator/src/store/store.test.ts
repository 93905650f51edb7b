import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { describeDatabases, scratchDatabase } from '../databases.fixture.ts';
import { parseJson, stringifyJson } from '../json.ts';
import { type Instant, systemClock } from '../time.ts';
import { t } from '../wire/types.ts';
import { flows } from './entities/flows.ts';
import { flowRuns } from './entities/runs.ts';
import { defineEntity } from './entity.ts';
import { openPostgres } from './postgres-driver.ts';
import { byDialect, isIn, join, sql } from './sql.ts';
import { openStore, type Store } from './store.ts';

const variables = defineEntity('variable', { name: t.string, value: t.json, tags: t.tags });

function open(url: string, mayCreate = true): Promise<Store> {
  const reportError = (error: unknown) => {
    throw error;
  };
  return openStore({
    url,
    mayCreate,
    poolSize: 6,
    timeoutSeconds: 60,
    clock: systemClock(),
    reportError,
  });
}

describeDatabases('the store', (dialect) => {
  let database: Awaited<ReturnType<typeof scratchDatabase>>;
  let store: Store;
  beforeAll(async () => {
    database = await scratchDatabase(dialect);
    store = await open(database.url);
  });
  afterAll(async () => {
    await store.close();
    await database.drop();
  });
  const addFlow = (name: string) => store.write((tx) => tx.insert(flows, { name }));

  it('lets other work go on during a long write', async () => {
    let hasHadTurn = false;
    const deadline = Date.now() + 20_000;
    await store.write(async (tx) => {
      setImmediate(() => {
        hasHadTurn = true;
      });
      while (!hasHadTurn && Date.now() < deadline) await tx.count(flows);
      expect(hasHadTurn).toBe(true);
    });
  });

  it.each([
    ['2026-01-05T09:00:00.000001Z', 0.000001],
    ['2026-01-05T09:00:00.123000Z', 86_400 * 400 + 0.5],
    ['1969-12-31T23:59:59.000000Z', -1.25],
    ['9999-12-31T23:59:59.999999Z', 0],
  ])('keeps the time %s and the span %d', async (time, total_run_time) => {
    const { id: flow_id } = await addFlow(time);
    const values = { flow_id, start_time: time as Instant, total_run_time, auto_scheduled: true };
    const run = await store.write((tx) => tx.insert(flowRuns, values));
    expect(await store.find(flowRuns, { id: run.id })).toEqual(run);
    expect(await store.list(flowRuns, { start_time: time as Instant })).toEqual([run]);
  });

  it.each([
    '1.0',
    '12345678901234567890123',
    '0.1',
    '7',
    '"7"',
    'true',
    '[1.0,{"a":9007199254740993}]',
  ])('keeps the JSON %s', async (name) => {
    await store.write((tx) => tx.insert(variables, { name, value: parseJson(name) }));
    expect(stringifyJson((await store.find(variables, { name }))?.value)).toBe(name);
  });

  it('undoes a failed write, and none of those beside it', async () => {
    const heard: string[] = [];
    const outcomes = await Promise.allSettled(
      ['kept 1', 'undone', 'kept 2'].map((name) =>
        store.write(async (tx) => {
          tx.afterCommit(() => heard.push(`committed ${name}`));
          await tx.insert(flows, { name });
          if (name === 'undone') throw new Error('no');
        }),
      ),
    );
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(heard.sort()).toEqual(['committed kept 1', 'committed kept 2']);
    expect(await store.count(flows, { name: ['kept 1', 'undone', 'kept 2'] })).toBe(2);
  });

  it('fails a transaction whose unawaited write fails', async () => {
    await addFlow('taken');
    const write = store.write(async (tx) => {
      tx.include(tx.insert(flows, { name: 'beside the clash' }));
      tx.include(tx.insert(flows, { name: 'taken' }));
      tx.include(tx.update(flows, { name: 'taken' }, { tags: [] }));
    });
    await expect(write).rejects.toMatchObject({ code: 'CONSTRAINT_VIOLATED' });
    expect(await store.count(flows, { name: 'beside the clash' })).toBe(0);
  });

  it('shows a write to others only once it is committed', async () => {
    const seenDuring = await store.write(async (tx) => {
      await tx.insert(flows, { name: 'private' });
      return [
        await store.find(flows, { name: 'private' }),
        await store.count(flows, { name: 'private' }),
      ];
    });
    expect(seenDuring).toEqual([undefined, 0]);
    expect(await store.count(flows, { name: 'private' })).toBe(1);
  });

  it('loses no update when two servers change one row', async () => {
    const other = await open(database.url);
    onTestFinished(() => other.close());
    const { id } = await store.write((tx) => tx.insert(variables, { name: 'counter', value: 0 }));
    const increment = (through: Store) =>
      through.write(async (tx) => {
        const row = await tx.find(variables, { id }, { lock: true });
        await tx.update(variables, { id }, { value: Number(row?.value) + 1 });
      });
    await Promise.all(
      Array.from({ length: 60 }, (_, index) => increment(index % 2 ? store : other)),
    );
    expect((await store.find(variables, { id }))?.value).toBe(60);
  });

  it('answers reads and writes while a slow query runs', async () => {
    const slow = byDialect({
      sqlite: sql`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 6e6)
        SELECT count(*) FROM n`,
      postgres: sql`SELECT 1 FROM pg_sleep(2)`,
    });
    let isRunning = true;
    const running = store.query(slow, { count: t.int }).then(() => {
      isRunning = false;
    });
    await addFlow('meanwhile');
    expect(await store.count(flows, { name: 'meanwhile' })).toBe(1);
    expect(isRunning).toBe(true);
    await running;
  });

  it('takes lists longer than a statement has parameters', async () => {
    const names = Array.from({ length: 70_000 }, (_, index) => `many ${index}`);
    const rows = names.slice(0, 5100).map((name) => ({ name }));
    expect(await store.write((tx) => tx.insertMany(flows, rows))).toBe(5100);
    expect(await store.count(flows, isIn(flows.column('name'), names))).toBe(5100);
  });

  it('refuses a statement with more parameters than the database takes', async () => {
    const values = join(Array.from({ length: 65_536 }, () => sql`${'x'}`));
    const counting = store.count(flows, sql`name IN (${values})`);
    await expect(counting).rejects.toMatchObject({ code: 'VALUE_REFUSED' });
  });

  it('commits the whole of a long insert that was not awaited', async () => {
    const names = Array.from({ length: 25_051 }, (_, index) => `included ${index}`);
    const rows = names.map((name) => ({ name }));
    await store.write(async (tx) => tx.include(tx.insertMany(flows, rows)));
    expect(await store.count(flows, isIn(flows.column('name'), names))).toBe(names.length);
  });

  it('lets several servers create the tables at once, unless told not to', async () => {
    const empty = await scratchDatabase(dialect);
    onTestFinished(empty.drop);
    await expect(open(empty.url, false)).rejects.toMatchObject({ code: 'NOT_MIGRATED' });
    const stores = await Promise.all([open(empty.url), open(empty.url), open(empty.url)]);
    expect(await Promise.all(stores.map((one) => one.count(flows)))).toEqual([0, 0, 0]);
    await Promise.all(stores.map((one) => one.close()));
  });

  if (dialect === 'postgres') {
    it('reports a lost connection as passing, and carries on', async () => {
      const cutOff = store.write(async (tx) => {
        await tx.insert(flows, { name: 'cut off' });
        await tx.execute(sql`SELECT pg_terminate_backend(pg_backend_pid())`);
      });
      await expect(cutOff).rejects.toMatchObject({ code: 'DATABASE_BUSY' });
      expect((await addFlow('cut off')).name).toBe('cut off');
    });

    it('lets PostgreSQL end a transaction that falls silent', async () => {
      const setting = sql`SELECT current_setting('idle_in_transaction_session_timeout')`;
      const shown = await store.write((tx) => tx.query(setting, { value: t.string }));
      expect(shown).toEqual([{ value: '30s' }]);
    });

    it('gives up on a statement after the timeout, but not on one of a migration', async () => {
      const driver = await openPostgres(database.url, { poolSize: 3, timeoutSeconds: 1 });
      onTestFinished(() => driver.close());
      const slow = (executor) => executor.rows({ text: 'SELECT 1 FROM pg_sleep(1.5)', params: [] });
      const outcomes = [driver.transact(slow), driver.transact(slow, { isUntimed: true })];
      expect(await Promise.allSettled(outcomes)).toMatchObject([
        { reason: { code: 'DATABASE_BUSY' } },
        { value: [[1]] },
      ]);
    });

    it('holds no more connections than a small pool allows', async () => {
      const driver = await openPostgres(database.url, { poolSize: 2, timeoutSeconds: 60 });
      onTestFinished(() => driver.close());
      const asking = [driver.lookups, driver.searches].flatMap((reader) =>
        [1, 2, 3].map(() => reader.rows({ text: 'SELECT pg_backend_pid()', params: [] })),
      );
      expect(new Set((await Promise.all(asking)).flat(2)).size).toBe(2);
    });

    it('refuses a NUL, and a name too long for an index', async () => {
      const noise = (length: number) => randomBytes(length).toString('base64').slice(0, length);
      expect((await addFlow(noise(2600))).name).toHaveLength(2600);
      for (const name of [noise(2800), 'a\0b'])
        await expect(addFlow(name)).rejects.toMatchObject({ code: 'VALUE_REFUSED' });
    });

    it('replaces a connection that has become read-only', async () => {
      const own = await open(database.url);
      onTestFinished(() => own.close());
      await own.write((tx) => tx.execute(sql`SET default_transaction_read_only = on`));
      const write = () => own.write(async (tx) => tx.include(tx.insert(flows, { name: 'moved' })));
      await expect(write()).rejects.toMatchObject({ code: 'DATABASE_BUSY' });
      await write();
      expect(await own.count(flows, { name: 'moved' })).toBe(1);
    });
  }

  it('gets both of two transactions through that lock rows in opposite orders', async () => {
    const ids = [(await addFlow('left')).id, (await addFlow('right')).id];
    const tag = (order: string[]) =>
      store.write(async (tx) => {
        for (const id of order) {
          const flow = await tx.find(flows, { id }, { lock: true });
          await tx.update(flows, { id }, { tags: [...(flow?.tags ?? []), 'seen'] });
          if (dialect === 'postgres') await tx.execute(sql`SELECT pg_sleep(0.1)`);
        }
      });
    await Promise.all([tag(ids), tag(ids.toReversed())]);
    expect((await store.list(flows, { id: ids })).map(({ tags }) => tags.length)).toEqual([2, 2]);
  });

  it('refuses a revision that it does not know, and names the remedy', async () => {
    await store.write((tx) => tx.execute(sql`UPDATE alembic_version SET version_num = 'abc123'`));
    await expect(open(database.url)).rejects.toMatchObject({
      code: 'UNKNOWN_REVISION',
      message: expect.stringMatching(/abc123.*prefect server database upgrade -y/),
    });
  });
});

it('leaves a refused SQLite file byte for byte as it was', async () => {
  const { url, drop } = await scratchDatabase('sqlite');
  onTestFinished(drop);
  const path = url.slice('sqlite:'.length);
  new Database(path)
    .exec("CREATE TABLE alembic_version (version_num); INSERT INTO alembic_version VALUES ('old')")
    .close();
  const before = readFileSync(path);
  await expect(open(url)).rejects.toMatchObject({ code: 'UNKNOWN_REVISION' });
  expect(readFileSync(path).equals(before)).toBe(true);
});

it('fails a batch that fills the disk with that cause, and carries on', async () => {
  const store = await open('sqlite::memory:');
  onTestFinished(() => store.close());
  await store.write((tx) => tx.query(sql`PRAGMA max_page_count = 1`, { pages: t.int }));
  const rows = Array.from({ length: 100 }, (_, index) => ({ name: `${index}`.padEnd(5000) }));
  const write = store.write((tx) => tx.insertMany(flows, rows));
  await expect(write).rejects.toMatchObject({ code: 'SQLITE_FULL' });
  expect(await store.write((tx) => tx.count(flows))).toBe(0);
});

it('says so when the file is not a database', async () => {
  await expect(open(`sqlite:${import.meta.filename}`)).rejects.toMatchObject({
    code: 'DATABASE_UNREACHABLE',
    message: expect.stringContaining('not a database'),
  });
});
