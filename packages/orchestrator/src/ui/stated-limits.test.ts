import { randomUUID } from 'node:crypto';
import { beforeAll, expect, it } from 'vitest';
import { useServer } from '../server.fixture.ts';
import { blockDocuments } from '../store/entities/blocks.ts';
import { taskRuns } from '../store/entities/runs.ts';
import { addSeconds, secondsBetween } from '../time.ts';
import { visit } from './browsing.fixture.ts';
import { savedBlocks } from './forms/saved-blocks.ts';

// The limits in docs/orchestrator-ui.md, each at its edge and one beyond.

const server = useServer('sqlite');
const list = (length, make) => Array.from({ length }, (_, at) => make(at));
const edge = async (most, attempt) => [await attempt(most), await attempt(most + 1)];
let flow_id: string;
beforeAll(async () => {
  flow_id = (await server.post('/flows/', { name: 'flow' })).id;
});

/** The screen of a new run, once `fill` has given it something to show. */
async function screenAfter(fill, fields = {}) {
  const { id } = await server.post('/flow_runs/', { flow_id, ...fields });
  await fill({ flow_run_id: id });
  return visit(server, `/runs/flow-run/${id}`);
}
const logs = (messages) => (run) =>
  server.post(
    '/logs/',
    messages.map((message) => ({
      ...run,
      name: 'n',
      level: 20,
      message,
      timestamp: server.clock.now(),
    })),
  );
const artifact = (type, data) => (run) => server.post('/artifacts/', { ...run, type, data });
const shown = ({ text }) => text.match(/§/g).length;

it('shows 50 rows, 100 tasks, 200 lines of logs and 10 artifacts to a page', async () => {
  const paging = (page) => [shown(page), page.onward !== undefined];
  const runs = async (count) => {
    const tag = randomUUID();
    await Promise.all(
      list(count, () => server.post('/flow_runs/', { flow_id, name: 'r', tags: [tag] })),
    );
    const page = await visit(server, `/runs?tag=${tag}`);
    return [page.all(/<tr id="(run)-/g).length, page.onward !== undefined];
  };
  const tasks = async (count) => {
    const rows = (run) =>
      list(count, (at) => ({ ...run, name: '§', task_key: 'k', dynamic_key: `${at}` }));
    const add = (run) => server.context.store.write((tx) => tx.insertMany(taskRuns, rows(run)));
    return paging(await screenAfter(add));
  };
  const lines = async (count) => paging(await screenAfter(logs(list(count, () => '§'))));
  const artifacts = async (count) =>
    paging(
      await screenAfter((run) => Promise.all(list(count, () => artifact('markdown', '§')(run)))),
    );
  for (const [most, attempt] of [
    [50, runs],
    [100, tasks],
    [200, lines],
    [10, artifacts],
  ]) {
    expect(await edge(most, attempt)).toEqual([
      [most, false],
      [most, true],
    ]);
  }
});

it.each([
  ['a log line', 20_000, (text) => screenAfter(logs([text]))],
  ['Markdown', 50_000, (text) => screenAfter(artifact('markdown', text))],
])('cuts %s after %d characters', async (_, most, show) => {
  const count = async (length) => shown(await show('§'.repeat(length)));
  expect(await edge(most, count)).toEqual([most, most]);
});

it('shows 100 rows of 30 columns', async () => {
  const cells = async (rows, columns) => {
    const table = JSON.stringify(list(rows, () => list(columns, () => '§')));
    return shown(await screenAfter(artifact('table', table)));
  };
  expect([await cells(100, 30), await cells(101, 31)]).toEqual([3000, 3000]);
});

it('searches for 200 characters, and takes a form of 2 MiB', async () => {
  const search = async (length) => (await visit(server, `/runs?q=${'x'.repeat(length)}`)).status;
  expect(await edge(200, search)).toEqual([200, 400]);
  const { id } = await server.post('/deployments/', { name: 'deployed', flow_id });
  const post = async (size) => {
    const fields = { intent: 'pause', pad: 'x'.repeat(size - 'intent=pause&pad='.length) };
    return (await visit(server, `/deployments/deployment/${id}`, fields)).status;
  };
  expect(await edge(2 ** 21, post)).toEqual([303, 413]);
});

it('offers 500 saved blocks of each type', async () => {
  const { store } = server.context;
  const counts = { ample: 501, scarce: 1 };
  for (const [slug, count] of Object.entries(counts)) {
    const { id: block_type_id } = await server.post('/block_types/', { name: slug, slug });
    const { id: block_schema_id } = await server.post('/block_schemas/', { block_type_id });
    const rows = list(count, (at) => ({
      name: slug + at,
      data: '',
      block_type_id,
      block_schema_id,
    }));
    await store.write((tx) => tx.insertMany(blockDocuments, rows));
  }
  const $defs = { A: { block_type_slug: 'ample' }, B: { block_type_slug: 'scarce' } };
  const offered = await savedBlocks(store, { $defs });
  expect([...offered.values()].map(({ length }) => length)).toEqual([500, 1]);
});

it('lists the events of today and the 180 days before, even just before midnight', async () => {
  const midnight = '2030-01-08T00:00:00.000000Z';
  server.clock.advance(secondsBetween(server.clock.now(), midnight) - 60);
  const listed = async (secondsBefore) => {
    const [id, occurred] = [randomUUID(), addSeconds(midnight, -secondsBefore)];
    const resource = { 'prefect.resource.id': 'r' };
    await server.post('/events', [{ id, event: id, occurred, resource }]);
    return (await visit(server, `/events?event=${id}`)).all(/<tr id="(event)-/g).length;
  };
  expect(await edge(181 * 86_400, listed)).toEqual([1, 0]);
});
