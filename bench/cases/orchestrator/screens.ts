import { requireAgreement } from '../../harness/agreement.ts';
import { idOf, type runNumber, SPACING, START } from './many-runs.ts';
import { get, type Orchestrator, post } from './servers.ts';

type Run = ReturnType<typeof runNumber>;

const PAGE = 50;
const RECENT = 10;
const DAY = 86_400;

/** A screen's address, and either the runs that it must list or words that it must show. */
type Screen = [path: string, expected: string[] | string];

function screensOfRuns(newestFirst: Run[]): Screen[] {
  const listed = (matches: (run: Run) => boolean, count = PAGE) =>
    newestFirst
      .filter(matches)
      .slice(0, count)
      .map(({ id }) => id);
  const runs = newestFirst.length;
  const lastStart = (runs - 1) * SPACING + 1;
  const timeAt = (seconds: number) => new Date(Date.parse(START) + seconds * 1000).toISOString();
  const monthOpens = Math.max(Math.floor(lastStart / DAY) - 29, 0) * DAY;
  const inMonth = (runs - monthOpens / SPACING).toLocaleString('en');
  const middle = runs / 2;
  const [flow, deployment] = [idOf('flow', 7), idOf('deployment', 21)];
  return [
    ['/', `<b>${(runs / 1000).toLocaleString('en')}</b> <small>right now`],
    [`/?range=month&until=${timeAt(lastStart)}`, `"${inMonth} runs over time"`],
    ['/runs', listed(() => true)],
    [`/runs?from=${timeAt(middle * SPACING)}`, listed((run) => run.id < idOf('run', middle))],
    ['/runs?state=FAILED', listed((run) => run.state === 'FAILED')],
    ['/runs?tag=team-3', listed((run) => run.tag === 3)],
    ['/runs?tag=nobody', 'No runs match'],
    [`/runs?q=run-${middle + 1}`, [idOf('run', middle + 1)]],
    [`/runs?flow=${flow}`, listed((run) => run.flow === 7)],
    [
      `/runs?deployment=${deployment}&state=FAILED`,
      listed((run) => run.deployment === 21 && run.state === 'FAILED'),
    ],
    [`/runs/flow-run/${idOf('run', middle)}`, `<h1>run-${middle}</h1>`],
    ['/flows', 'flow-49'],
    [`/flows/flow/${flow}`, listed((run) => run.flow === 7, RECENT)],
    ['/deployments', 'deployment-100'],
    [`/deployments/deployment/${deployment}`, listed((run) => run.deployment === 21, RECENT)],
    [`/deployments/deployment/${deployment}/run`, 'Create the run'],
  ];
}

/** The screens that hardly depend on the number of runs. */
async function otherScreens(server: Orchestrator): Promise<Screen[]> {
  const pool = (await post(server, '/work_pools/', { name: 'pool', concurrency_limit: 5 })) as {
    default_queue_id: string;
  };
  return [
    ['/work-pools', '0 of 5'],
    ['/work-pools/work-pool/pool', 'Nothing has run yet'],
    [`/work-queues/work-queue/${pool.default_queue_id}`, 'Nothing has run yet'],
    ['/blocks', 'Save a block'],
    ['/variables', 'Set a variable'],
    ['/concurrency-limits', 'Set a limit'],
    ['/events', 'prefect.flow-run.'],
    ['/automations', 'Act on an event'],
  ];
}

/** Gives a function that opens each screen of the UI, checks it, and gives the slowest's milliseconds. */
export async function screenTimer(server: Orchestrator, newestFirst: Run[]) {
  const screens = [...screensOfRuns(newestFirst), ...(await otherScreens(server))];
  return async (): Promise<number> => {
    let slowest = 0;
    for (const [path, expected] of screens) {
      const start = performance.now();
      const html = await get(server, path);
      slowest = Math.max(slowest, performance.now() - start);
      const shown = Array.isArray(expected)
        ? [...html.matchAll(/<tr id="(?:run|recent)-([^"]+)"/g)].map(([, id]) => id)
        : html.includes(expected) && expected;
      requireAgreement(`The screen at ${path}`, shown, expected);
    }
    return slowest;
  };
}
