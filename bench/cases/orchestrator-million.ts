import { requireAgreement } from '../harness/agreement.ts';
import type { Bench, Case, Sample } from '../harness/case.ts';
import { treeUsage } from '../harness/process-tree.ts';
import { send } from '../harness/requests.ts';
import { HOST } from '../harness/servers.ts';
import { figureOf } from '../harness/statistics.ts';
import { type Contender, isSkipped, takeTurns } from '../harness/turns.ts';
import { type DatabaseKind, emptyDatabase } from './orchestrator/databases.ts';
import { idOf, runNumber, SPACING, START, storeRuns } from './orchestrator/many-runs.ts';
import { screenTimer } from './orchestrator/screens.ts';
import { type Orchestrator, post, startOrchestrator } from './orchestrator/servers.ts';

const PAGE = 200;
const RUNS_IN_A_DAY = 86_400 / SPACING;

type Run = ReturnType<typeof runNumber>;

interface Query {
  label: string;
  filter(runs: number): object;
  matches(run: Run, fromEnd: number): boolean;
}

const ofType = (type: string) => ({ flow_runs: { state: { type: { any_: [type] } } } });
const dueAt = (n: number) => new Date(Date.parse(START) + n * SPACING * 1000);

const QUERIES: Record<string, Query> = {
  all: { label: 'All', filter: () => ({}), matches: () => true },
  running: {
    label: 'Running',
    filter: () => ofType('RUNNING'),
    matches: (run) => run.state === 'RUNNING',
  },
  completed: {
    label: 'Completed',
    filter: () => ofType('COMPLETED'),
    matches: (run) => run.state === 'COMPLETED',
  },
  flow: {
    label: 'A flow',
    filter: () => ({ flows: { name: { any_: ['flow-7'] } } }),
    matches: (run) => run.flow === 7,
  },
  deployment: {
    label: "A deployment's failures",
    filter: () => ({
      ...ofType('FAILED'),
      deployments: { id: { any_: [idOf('deployment', 21)] } },
    }),
    matches: (run) => run.deployment === 21 && run.state === 'FAILED',
  },
  day: {
    label: 'The last day',
    filter: (runs) => ({
      flow_runs: { expected_start_time: { after_: dueAt(runs - RUNS_IN_A_DAY) } },
    }),
    matches: (_, fromEnd) => fromEnd < RUNS_IN_A_DAY,
  },
  tag: {
    label: 'A tag',
    filter: () => ({ flow_runs: { tags: { all_: ['team-3'] } } }),
    matches: (run) => run.tag === 3,
  },
};

/** The median time to take a new run through its states. The runs are deleted again. */
async function lifecycleTime(server: Orchestrator): Promise<number> {
  const flow = (await post(server, '/flows/', { name: 'new' })) as { id: string };
  const times: number[] = [];
  for (let count = 0; count < 50; count++) {
    const start = performance.now();
    const run = (await post(server, '/flow_runs/', { flow_id: flow.id })) as { id: string };
    for (const type of ['RUNNING', 'COMPLETED']) {
      const answer = await post(server, `/flow_runs/${run.id}/set_state`, { state: { type } });
      requireAgreement(`The answer to ${type}`, (answer as { status: string }).status, 'ACCEPT');
    }
    times.push(performance.now() - start);
  }
  await send(`http://${HOST}:${server.port}`, { method: 'DELETE', path: `/api/flows/${flow.id}` });
  return figureOf(times).median;
}

async function enter(
  bench: Bench,
  name: string,
  kind: DatabaseKind,
  runs: number,
): Promise<Contender> {
  const url = await emptyDatabase(bench, kind, `runs_${runs}`);
  await (await startOrchestrator(bench, 'Skerry', url)).stop();
  console.error(`  storing ${runs} runs in ${kind}`);
  await storeRuns(url, runs);
  const server = await startOrchestrator(bench, 'Skerry', url);
  const newestFirst = Array.from({ length: runs }, (_, fromEnd) => runNumber(runs - 1 - fromEnd));
  const expectations = Object.entries(QUERIES).map(([metric, query]) => {
    const found = newestFirst.filter(query.matches);
    return {
      metric,
      filter: query.filter(runs),
      count: found.length,
      page: found.slice(0, PAGE).map(({ id }) => id),
    };
  });
  const slowestScreen = await screenTimer(server, newestFirst);

  async function sample(): Promise<Sample> {
    const times: Sample = {};
    for (const { metric, filter, count, page } of expectations) {
      const start = performance.now();
      const listed = (await post(server, '/flow_runs/filter', {
        ...filter,
        sort: 'START_TIME_DESC',
        limit: PAGE,
      })) as Run[];
      const between = performance.now();
      const counted = await post(server, '/flow_runs/count', filter);
      times[metric] = Math.max(between - start, performance.now() - between);
      requireAgreement(
        `The answer for "${metric}"`,
        [counted, listed.map(({ id }) => id)],
        [count, page],
      );
    }
    // First, since the screen of events must show these runs'.
    const lifecycle = await lifecycleTime(server);
    const screen = await slowestScreen();
    const memory = treeUsage(server.pid)?.megabytes;
    const slowest = Math.max(...Object.values(times));
    return { slowest, ...times, screen, lifecycle, ...(memory !== undefined && { memory }) };
  }
  return { name, warmUp: sample, sample };
}

export default {
  title: 'Orchestrator with a million runs',
  summary: `Lists the newest ${PAGE} flow runs that pass a filter, and counts all that do, in a million stored. Each figure is the slower of the two calls. The aim is under 200 ms. Then it opens the screens of the UI, where the aim for the slowest is under 300 ms, and takes new runs through their states, one at a time. A tenth as many runs shows how each grows.`,
  metrics: {
    slowest: { label: 'Slowest, ms', better: 'lower' },
    ...Object.fromEntries(
      Object.entries(QUERIES).map(([name, { label }]) => [
        name,
        { label: `${label}, ms`, better: 'lower' as const },
      ]),
    ),
    screen: { label: 'Slowest screen, ms', better: 'lower' },
    lifecycle: { label: 'A new run, ms', better: 'lower' },
    memory: { label: 'Memory, MB', better: 'lower' },
  },
  bars: [
    { metric: 'slowest', subject: 'Skerry on SQLite', under: 200 },
    { metric: 'slowest', subject: 'Skerry on PostgreSQL', under: 200 },
    { metric: 'screen', subject: 'Skerry on SQLite', under: 300 },
    { metric: 'screen', subject: 'Skerry on PostgreSQL', under: 300 },
  ],
  packages: [],
  async measure(bench) {
    const runs = bench.settings.quick ? 50_000 : 1_000_000;
    const contenders: Contender[] = [];
    for (const kind of ['SQLite', 'PostgreSQL'] as const) {
      const name = `Skerry on ${kind}`;
      if (isSkipped(bench.settings, name)) continue;
      contenders.push(await enter(bench, name, kind, runs));
      contenders.push(await enter(bench, `${name}, a tenth`, kind, runs / 10));
    }
    return takeTurns(bench, contenders);
  },
} satisfies Case;
