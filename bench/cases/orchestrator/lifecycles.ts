import { fileURLToPath } from 'node:url';
import { requireAgreement } from '../../harness/agreement.ts';
import { compileScript } from '../../harness/builds.ts';
import type { Bench, Case, Sample } from '../../harness/case.ts';
import { treeUsage } from '../../harness/process-tree.ts';
import { pinned, runCommand } from '../../harness/programs.ts';
import { type Contender, takeTurns } from '../../harness/turns.ts';
import { type DatabaseKind, emptyDatabase } from './databases.ts';
import { post, prefectVersion, type ServerName, startOrchestrator } from './servers.ts';

const CLIENTS = 8;
/** Every turn begins with a new process and new database connections, which warm up slowly. */
const WARM_UP_FACTOR = 3;

/** Each turn starts the server afresh, so that neither does background work in the other's turn. */
async function takeTurn(
  bench: Bench,
  name: ServerName,
  databaseUrl: string,
  script: string,
): Promise<Sample> {
  const server = await startOrchestrator(bench, name, databaseUrl);
  await post(server, '/flows/count', {});
  const ready = performance.now() - server.startedAt;
  const { id } = (await post(server, '/flows/', { name: crypto.randomUUID() })) as {
    id: string;
  };
  const load = async (seconds: number): Promise<{ finished: number; seconds: number }> =>
    JSON.parse(
      await runCommand(
        pinned('load', [
          process.execPath,
          script,
          `${server.port}`,
          id,
          `${seconds}`,
          `${CLIENTS}`,
          `${server.mayBeBusy}`,
        ]),
      ),
    );
  const warmUp = await load(WARM_UP_FACTOR * bench.settings.warmupSeconds);
  const { finished, seconds } = await load(bench.settings.seconds);
  const memory = treeUsage(server.pid)?.megabytes;
  const completed = {
    flows: { id: { any_: [id] } },
    flow_runs: { state: { type: { any_: ['COMPLETED'] } } },
  };
  requireAgreement(
    `${name}'s count of completed runs`,
    await post(server, '/flow_runs/count', completed),
    warmUp.finished + finished,
  );
  await server.stop();
  return { lifecycles: finished / seconds, ready, ...(memory !== undefined && { memory }) };
}

export function lifecycleCase(kind: DatabaseKind): Case {
  return {
    title: `Orchestrator on ${kind}`,
    summary: `${CLIENTS} clients each create a flow run and take it through Pending, Running and Completed, over and over. Both servers run their services and keep their default durability, which is the same. Each turn restarts the server and warms it up for ${WARM_UP_FACTOR} times the usual time. "Ready" is the time from the command to the first answer from a database that already has its tables. Memory is read after the load.`,
    metrics: {
      lifecycles: { label: 'Lifecycles/s', better: 'higher' },
      memory: { label: 'Memory, MB', better: 'lower' },
      ready: { label: 'Ready, ms', better: 'lower' },
    },
    bars: [
      { metric: 'lifecycles', against: 'Prefect', atLeast: 10, aim: kind === 'SQLite' ? 30 : 15 },
      { metric: 'memory', against: 'Prefect', atMost: 0.5 },
      { metric: 'ready', against: 'Prefect', atLeast: 10 },
    ],
    packages: [],
    versions: prefectVersion,
    async measure(bench) {
      const script = compileScript(
        { ...bench, folder: fileURLToPath(new URL('.', import.meta.url)) },
        'load.ts',
      );
      const contenders: Contender[] = [];
      for (const name of ['Skerry', 'Prefect'] as const) {
        const url = await emptyDatabase(bench, kind, name);
        contenders.push({
          name,
          warmUp: async () => (await startOrchestrator(bench, name, url)).stop(),
          sample: () => takeTurn(bench, name, url, script),
        });
      }
      return takeTurns(bench, contenders);
    },
  };
}
