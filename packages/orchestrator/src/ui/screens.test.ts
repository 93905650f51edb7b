import { randomUUID } from 'node:crypto';
import { beforeAll, expect, it } from 'vitest';
import { describeDatabases } from '../databases.fixture.ts';
import { useServer } from '../server.fixture.ts';
import { searchRuns } from '../store/queries/run-text-search.ts';
import { addSeconds } from '../time.ts';
import { visit } from './browsing.fixture.ts';
import {
  askForInput,
  fillWorkspace,
  log,
  SECRET,
  screensOf,
  setState,
  startRun,
  type Workspace,
} from './workspace.fixture.ts';

const RUN_NAMES = /<tr id="run-[^>]*><td[^>]*><div class="lead"><a [^>]*>([^<]*)/g;

describeDatabases('the screens', (dialect) => {
  const server = useServer(dialect);
  const empty = new Map<string, string>();
  const STARTS = {
    '/': 'export PREFECT_API_URL=http://127.0.0.1:',
    '/runs': 'Run your first flow',
    '/flows': 'Run your first flow',
    '/deployments': '__main__&quot;:\n    greet.serve(',
    '/work-pools': 'prefect worker start',
    '/blocks': '.save(',
    '/variables': 'prefect variable set',
    '/concurrency-limits': 'prefect global-concurrency-limit create',
    '/events': 'emit_event(',
    '/automations': '__main__&quot;:\n    ship.serve(',
  };
  let made: Workspace;

  beforeAll(async () => {
    for (const path of Object.keys(STARTS)) empty.set(path, (await visit(server, path)).text);
    made = await fillWorkspace(server);
  });

  const stateOf = async (id: string) => (await server.get(`/flow_runs/${id}`)).state;
  const runNames = async (query: string) => (await visit(server, `/runs?${query}`)).all(RUN_NAMES);

  it('say how to start while they are empty', () => {
    for (const [path, words] of Object.entries(STARTS))
      expect(empty.get(path), path).toContain(words);
  });

  it('show what there is, and no secret', async () => {
    for (const [path, words] of Object.values(screensOf(made))) {
      const { status, text, html } = await visit(server, path);
      expect(status, path).toBe(200);
      expect(text, path).toContain(words);
      expect(html, path).not.toContain(SECRET);
    }
  });

  it('answer at the other addresses that clients print', async () => {
    const moved = async (path: string) => (await visit(server, path)).location;
    const { failed, pool, workerId } = made;
    expect(await moved(`/flow-runs/flow-run/${failed.id}`)).toBe(`/runs/flow-run/${failed.id}`);
    expect(await moved(`/work-pools/work-pool/harbour%20pool/worker/${workerId}`)).toBe(
      `/work-pools/work-pool/harbour%20pool#worker-${workerId}`,
    );
    const byId = await visit(server, `/work-pools/work-pool/${pool.id}`);
    expect(byId.html).toContain(`id="worker-${workerId}"`);
    const events = await visit(server, `/events?resource=prefect.flow-run.${failed.id}`);
    expect(events.text).toContain('prefect.flow-run.Failed');
    expect(events.text).not.toContain('patient-seal');
  });

  it.each([
    [`/runs/flow-run/${randomUUID()}`, 404, 'There is no such flow run'],
    ['/work-pools/work-pool/none', 404, 'There is no such work pool'],
    ['/runs/flow-run/7', 404, 'no page at this address'],
    ['/runs?state=ASLEEP', 400, 'state'],
    ['/runs?from=yesterday', 400, 'from'],
    ['/variables?page=0', 400, 'page'],
    ['/runs?q=%00', 400, 'NUL'],
  ])('refuse a bad address plainly (%#)', async (path, status, words) => {
    const answer = await visit(server, path);
    expect([answer.status, answer.text]).toEqual([status, expect.stringContaining(words)]);
  });

  it('count runs in the bar of the hour in which they started', async () => {
    const bars = async (query = '') =>
      (await visit(server, `/${query}`))
        .all(/class="tip">(.*?)<\/a>/g)
        .map((tip) => tip.replace(/<[^>]*>/g, ''));
    server.clock.advance(2 * 3600);
    await setState(server, (await startRun(server, made.deployment.id)).id, 'COMPLETED');
    const both = ['01-07 12:00 UTC 1 failed 1 paused', '01-07 14:00 UTC 1 completed'];
    expect(await bars()).toEqual(both);
    expect(await bars('?until=2030-01-07T13:59:59Z')).toEqual(both.slice(0, 1));
    expect(await bars('?range=hour')).toEqual(both.slice(1));
    expect((await visit(server, '/')).text).toContain('Success rate 50%');
  });

  it('filter runs, and page through those of one instant with none lost or repeated', async () => {
    const flow = await server.post('/flows/', { name: 'many' });
    const state = { type: 'SCHEDULED', state_details: { scheduled_time: '2031-01-01T00:00:00Z' } };
    const names = Array.from({ length: 103 }, (_, n) => `later_${n}`);
    await Promise.all(
      names.map((name) => server.post('/flow_runs/', { flow_id: flow.id, name, state })),
    );
    const seen: string[] = [];
    for (let path = '/runs?state=scheduled'; path; ) {
      const page = await visit(server, path);
      seen.push(...page.all(RUN_NAMES));
      path = page.onward;
    }
    expect(seen.toSorted()).toEqual(names.toSorted());

    expect(await runNames('')).toHaveLength(3);
    expect(await runNames('state=FAILED&tag=etl&q=&flow=')).toEqual(['amber-puffin']);
    expect(await runNames(`q=PATIENT-SE&deployment=${made.deployment.id}`)).toEqual([
      'patient-seal',
    ]);
    expect(await runNames(`pool=${made.pool.id}&until=2030-01-07T13:00`)).toEqual([
      'patient-seal',
      'amber-puffin',
    ]);
    expect(await runNames('q=amber_puffin')).toEqual([]);
    expect(await runNames('q=later_102&state=SCHEDULED')).toEqual(['later_102']);
    expect(await runNames(`flow=${flow.id}&tag=etl`)).toEqual([]);
  });

  it('search a stretch of runs at a time, unless the matches are few', async () => {
    const flow = await server.post('/flows/', { name: 'searched' });
    const names = ['past0-1', 'past0-2', 'past0-3', 'rare', 'new-1', 'new-2', 'new-3'];
    for (const name of names)
      await server.post('/flow_runs/', { flow_id: flow.id, name, tags: [name] });
    const search = async (sought: object, until = server.clock.now()) => {
      const asked = { text: null, tag: null, until, ...sought };
      const page = { limit: 5, offset: 0 };
      const found = await searchRuns(server.context.store, asked, page, { stretch: 4, few: 2 });
      return { ...found, names: found.runs.map(({ name }) => name) };
    };
    expect(await search({ tag: 'past0-1' })).toEqual({
      runs: expect.anything(),
      names: ['past0-1'],
    });
    expect((await search({ text: 'past0-2' })).names).toEqual(['past0-2']);
    const first = await search({ text: 'past0' });
    expect(first.names).toEqual(['past0-3']);
    const rest = await search({ text: 'past0' }, addSeconds(first.reached, -1e-6));
    expect(rest.names).toEqual(['past0-2', 'past0-1']);
  });

  it('filter logs by level and by words', async () => {
    const lines = async (query: string) =>
      (await visit(server, `/runs/flow-run/${made.failed.id}?${query}`)).all(
        /<li id="log-.*?<span>([^<\n]*)/g,
      );
    expect(await lines('level=30')).toEqual(['12 rows have no postcode', 'Traceback:']);
    expect(await lines('q=POSTCODE')).toEqual(['12 rows have no postcode']);
  });

  it("keep users' text as text", async () => {
    const tag = '<img src=x>';
    const run = await startRun(server, made.deployment.id, { name: tag, tags: [tag] });
    await log(server, { flow_run_id: run.id }, tag);
    const data = `${tag} [a link](javascript:alert(1))\n\n| a |\n| -: |\n| 1 |`;
    await server.post('/artifacts/', { type: 'markdown', data, flow_run_id: run.id });
    const { html } = await visit(server, `/runs/flow-run/${run.id}`);
    expect(html).not.toMatch(/<img|href="javascript|style=/);
    expect(html.split('&lt;img src=x&gt;').length).toBeGreaterThan(5);
  });

  it('pause, resume, suspend, cancel and retry a run, and offer only what can be done', async () => {
    const { id } = await startRun(server, made.deployment.id);
    const path = `/runs/flow-run/${id}`;
    const press = async (intent: string) => {
      const { status } = await visit(server, path, { intent, pause: (await stateOf(id)).id });
      return [status, (await stateOf(id)).name, ...(await visit(server, path)).buttons];
    };
    expect(await press('pause')).toEqual([303, 'Paused', 'resume', 'cancel']);
    expect(await press('retry')).toEqual([422, 'Paused', 'resume', 'cancel']);
    expect(await press('resume')).toEqual([303, 'Running', 'pause', 'suspend', 'cancel']);
    expect(await press('suspend')).toEqual([303, 'Suspended', 'resume', 'cancel']);
    expect(await press('resume')).toEqual([303, 'Resuming', 'cancel']);
    expect(await press('cancel')).toEqual([303, 'Cancelled', 'retry']);
    expect(await press('retry')).toEqual([303, 'AwaitingRetry', 'cancel']);
    const offers = await server.post('/work_pools/harbour pool/get_scheduled_flow_runs');
    expect(offers.map((offer) => offer.flow_run.id)).toContain(id);
    await setState(server, id, 'RUNNING');
    expect(await press('cancel')).toEqual([303, 'Cancelling']);
    expect(await press('explode')).toEqual([400, 'Cancelling']);
  });

  it('resume a run only with input that fits, and only from the pause that asked', async () => {
    const { id } = await startRun(server, made.deployment.id);
    const resume = (fields: object) =>
      visit(server, `/runs/flow-run/${id}`, { intent: 'resume', ...fields });
    await askForInput(server, id);
    const earlier = (await stateOf(id)).id;
    await setState(server, id, 'RUNNING');
    const response = await askForInput(server, id);
    const pause = (await stateOf(id)).id;

    const stale = await resume({ pause: earlier, 'value.amount': '1' });
    expect([stale.status, stale.text]).toEqual([422, expect.stringContaining('paused again')]);
    const wrong = await resume({ pause, 'value.amount': 'plenty', 'value.note': 'Keep this' });
    expect(wrong.status).toBe(422);
    expect(wrong.text).toMatch(/Enter a number.*Keep this/s);
    expect((await resume({ pause, 'value.amount': '12.5' })).status).toBe(303);
    expect(JSON.parse(await response())).toEqual({ amount: 12.5, note: '', notify: false });
  });

  it('create a run from the form, keeping a secret that was never shown', async () => {
    const path = `/deployments/deployment/${made.deployment.id}/run`;
    const region = (await visit(server, path)).all(/<option value="([^"]+)">west/g)[0];
    const fields = {
      'value.source': 'returns',
      'value.batch': '20',
      'value.region': region,
      'value.target.host': 'other.example',
      name: 'by hand',
      tags: 'one, two',
      start: '2032-02-03 10:00+01:00',
    };
    const refused = await visit(server, path, { ...fields, 'value.batch': '0', start: 'soon' });
    expect(refused.all(/class="fault">([^<]*)/g)).toEqual([
      '0 is less than the minimum of 1.',
      'Write it like 2030-01-31T09:00:00Z.',
    ]);
    const { location } = await visit(server, path, fields);
    expect(await server.get(`/flow_runs/${location?.split('/').at(-1)}`)).toMatchObject({
      name: 'by hand',
      tags: ['etl', 'one', 'two'],
      expected_start_time: '2032-02-03T09:00:00.000000Z',
      parameters: {
        source: 'returns',
        batch: 20,
        region: 'west',
        target: { host: 'other.example', pin: SECRET },
      },
    });
  });

  it('save a block from the form, once', async () => {
    const path = '/blocks/catalog/warehouse/create';
    const fields = {
      name: 'staging',
      'value.host': 'staging.example',
      'value.login': `${SECRET}\r\n`,
    };
    const { location } = await visit(server, path, fields);
    const saved = await server.get(
      `/block_documents/${location?.split('/').at(-1)}?include_secrets=true`,
    );
    expect(saved.data).toEqual({ host: 'staging.example', login: SECRET });
    expect((await visit(server, path, fields)).text).toContain('Block already exists');
  });

  it('pause and resume deployments, pools, queues and automations', async () => {
    const screens = screensOf(made);
    for (const name of ['deployment', 'pool', 'queue', 'automation']) {
      const [path] = screens[name];
      for (const [intent, other] of [
        ['pause', 'resume'],
        ['resume', 'pause'],
      ]) {
        expect((await visit(server, path, { intent })).status).toBe(303);
        expect((await visit(server, path)).buttons, name).toEqual([other]);
      }
    }
  });
});
