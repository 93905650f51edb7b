import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { describeDatabases } from '../databases.fixture.ts';
import { taskReport } from '../events/reports.fixture.ts';
import { useServer } from '../server.fixture.ts';
import { eventResources } from '../store/entities/events.ts';

describeDatabases('events', (dialect) => {
  const server = useServer(dialect, { eventsMaximumSizeBytes: 2000 });
  const event = (name: string, more: object = {}) => ({
    id: randomUUID(),
    occurred: server.clock.now(),
    event: name,
    resource: { 'prefect.resource.id': name },
    ...more,
  });
  const named = async (...name: string[]) =>
    (await server.post('/events/filter', { filter: { event: { name } } })).events;

  it('link to their next page by HTTPS behind a proxy, since the password follows the link', async () => {
    await server.post('/events', [event('paged'), event('paged')]);
    const search = { filter: { event: { name: ['paged'] } }, limit: 1 };
    const link = async (headers) =>
      (await server.call('POST', '/events/filter', search, headers)).body.next_page.split('?')[0];
    const direct = `${server.url}/events/filter/next`;
    expect(await link({ 'x-forwarded-proto': 'http' })).toBe(direct);
    expect(await link({ 'x-forwarded-proto': 'https' })).toBe(direct.replace('http', 'https'));
  });

  it('record one task run with its newest state from reports that race and repeat', async () => {
    const id = randomUUID();
    const reports = ['Pending', 'Running', 'Completed'].map((name) =>
      taskReport(id, name, server.clock.now()),
    );
    await Promise.all(
      [...reports, ...reports].reverse().map((report) => server.post('/events', [report])),
    );
    expect((await server.get(`/task_runs/${id}`)).state).toMatchObject({
      id: reports[2]?.id,
      name: 'Completed',
    });
    expect(await server.get(`/task_run_states/?task_run_id=${id}`)).toHaveLength(3);
  });

  it('keep the rest of a batch that holds an oversized event or a broken report', async () => {
    const broken = { ...taskReport(randomUUID(), 'Failed', server.clock.now()), payload: {} };
    await server.post('/events', [
      event('big', { payload: { text: 'x'.repeat(2000) } }),
      broken,
      event('small'),
    ]);
    expect(await named('big', 'small', broken.event)).toMatchObject([
      { event: 'small' },
      { id: broken.id },
    ]);
  });

  it('mend text that PostgreSQL cannot hold, and nothing else', async () => {
    await server.post('/events', [event('odd', { payload: { a: 'nul\0', c: '\\u0000 😀' } })]);
    expect((await named('odd'))[0].payload).toEqual({ a: 'nul\ufffd', c: '\\u0000 😀' });
  });

  it('are found by a word with a capital beyond ASCII', async () => {
    await server.post('/events', [event('worded', { payload: { text: 'Échec Ошибка été' } })]);
    const found = async (query: string) =>
      (
        await server.post('/events/filter', {
          filter: { event: { name: ['worded'] }, text: { query } },
        })
      ).total;
    const queries = ['Échec', 'ÉCHEC', 'Ошибка', 'Été', '-Échec', 'Écho'];
    expect(await Promise.all(queries.map(found))).toEqual([1, 1, 1, 1, 0, 0]);
  });

  it.each([
    [1000, 'prefixes', (prefix) => ({ event: { prefix } })],
    [1000, 'prefixes of ids', (id_prefix) => ({ resource: { id_prefix } })],
    [1000, 'patterns', (all) => ({ resource: { labels: { a: all } } })],
    [
      1000,
      'labels',
      (all) => ({ resource: { labels: Object.fromEntries(all.map((one) => [one, 'x'])) } }),
    ],
    [1000, 'pairs', (all) => ({ related: { resources_in_roles: all.map((one) => [one, 'x']) } })],
    [20, 'related resources', (all) => ({ related: all.map((one) => ({ id: [one] })) })],
  ])('are filtered by %d %s, and no more', async (most, _, filterBy) => {
    const status = async (length: number) => {
      const filter = filterBy(Array.from({ length }, (_, at) => `${at}`));
      return (await server.call('POST', '/events/filter', { filter })).status;
    };
    expect([await status(most), await status(most + 1)]).toEqual([200, 422]);
  });

  it('are not kept for a change that failed', async () => {
    await server.post('/variables/', { name: 'twice', value: 1 });
    await server.call('POST', '/variables/', { name: 'twice', value: 2 });
    expect(await named('prefect.variable.created')).toHaveLength(1);
  });

  it('are removed with their resources after the retention period', async () => {
    await server.post(
      '/events',
      Array.from({ length: 210 }, () => event('old')),
    );
    server.clock.advance(7 * 86_400 + 1);
    await server.post('/events', [event('new')]);
    await server.runService('event retention');
    expect((await server.post('/events/filter')).events).toMatchObject([{ event: 'new' }]);
    expect(await server.context.store.count(eventResources)).toBe(1);
  });
});
