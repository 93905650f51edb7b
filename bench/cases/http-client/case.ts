import { compileScript } from '../../harness/builds.ts';
import type { Case, Sample } from '../../harness/case.ts';
import { pinned } from '../../harness/programs.ts';
import { HOST, startServer } from '../../harness/servers.ts';
import { type Contender, takeTurns } from '../../harness/turns.ts';
import { startWorkerProcess } from '../../harness/worker-process.ts';

const TURNS_PER_ROUND = 8;

export default {
  title: 'HTTP client',
  summary:
    "Fifty callers each fetch and parse small JSON bodies from a local server, over kept connections. Skerry has its deadline, retries, redirects and body cap on; `undici` is that package's `request` with its defaults, and `fetch` is Node's own.",
  metrics: {
    throughput: { label: 'Requests/s', better: 'higher' },
    cpu: { label: 'CPU per request, µs', better: 'lower' },
  },
  bars: [
    { metric: 'throughput', against: 'undici', atLeast: 0.9 },
    { metric: 'throughput', against: 'fetch' },
  ],
  packages: ['undici'],
  async measure(bench) {
    // The clients are what is measured, so this moves the server to the other core.
    const command = pinned('load', [process.execPath, compileScript(bench, 'upstream.ts')]);
    const { port } = await startServer(bench, { command });
    const caller = compileScript(bench, 'caller.ts');
    const { warmupSeconds, seconds } = bench.settings;
    const contenders: Contender[] = [];
    for (const name of ['Skerry', 'undici', 'fetch']) {
      const worker = await startWorkerProcess(bench, name, [
        caller,
        name,
        `http://${HOST}:${port}`,
      ]);
      contenders.push({
        name,
        turnsPerRound: TURNS_PER_ROUND,
        warmUp: () => worker.work(warmupSeconds),
        sample: async () => (await worker.work(seconds / TURNS_PER_ROUND)) as Sample,
      });
    }
    return takeTurns(bench, contenders);
  },
} satisfies Case;
