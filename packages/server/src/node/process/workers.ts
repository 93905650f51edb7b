import type { Worker } from 'node:cluster';
import { ServerError } from '../../errors.ts';
import type { Place } from '../listen.ts';
import type { BareServer, CloseOptions } from '../server.ts';
import { answerForLostConnections } from './lost-connections.ts';
import { hear, tell } from './messages.ts';
import { Supervisor } from './supervisor.ts';

const MAX_WORKERS = 1024;

export interface Plan {
  workers: number | 'auto';
  signals: boolean;
  timeout: number;
  place: Place;
  serveAt(place: Place): Promise<BareServer>;
  /** Closes every server of this process, and gives the exit code. */
  closeAll(options: CloseOptions): Promise<number>;
}

let isTaken = false;

async function asWorker(worker: Worker, plan: Plan): Promise<BareServer> {
  const { place } = plan;
  const port = place.port === 0 ? { port: Number(process.env.SKERRY_WORKER) } : {};
  answerForLostConnections();
  const server = await plan.serveAt({ ...place, ...port }).catch(async (error) => {
    await tell(worker, 'started', { failure: { code: error.code, message: error.message } });
    return process.exit(1);
  });
  hear(worker, 'askStats', async () => tell(worker, 'stats', await server.stats()));
  hear(worker, 'close', async (options) => {
    const code = await plan.closeAll(options);
    process.channel?.ref();
    // This waits for the primary's answer, so no connection is still on its way here.
    worker.once('disconnect', () => process.exit(code)).disconnect();
  });
  // It is meant for the primary, and would end a worker when it is sent to the whole group.
  if (plan.signals) process.on('SIGUSR2', () => {});
  // A turn later, so that the rest of the program has set itself up.
  setImmediate(() => tell(worker, 'started', { address: { port: server.port, url: server.url } }));
  return {
    ...server,
    isWorker: true,
    // A worker that closes its own server then ends, and is replaced.
    close: (timeout, grace) => server.close(timeout, grace).then(() => process.channel?.unref()),
    // This worker has to end before the restart can, so it cannot wait for that.
    restart: () => tell(worker, 'askRestart', null),
  };
}

async function asPrimary(count: number, plan: Plan): Promise<BareServer> {
  const supervisor = new Supervisor(plan.timeout);
  const onSignal = (): void => supervisor.restartUnattended();
  async function close(timeout: number, grace: number): Promise<void> {
    try {
      await supervisor.close(timeout, grace);
    } finally {
      process.off('SIGUSR2', onSignal);
      isTaken = false;
    }
  }
  if (plan.signals) process.on('SIGUSR2', onSignal);
  const address = await supervisor.start(count).catch(async (error) => {
    await close(0, 0).catch(() => {});
    throw error;
  });
  return {
    ...address,
    isWorker: false,
    accept() {
      throw new ServerError('NOT_A_WORKER', 'Only workers serve. Check server.isWorker first.');
    },
    stats: () => supervisor.stats(),
    restart: () => supervisor.restart(),
    close,
  };
}

/** The same call starts the workers in the first process, and serves in each of them. */
export function serveInWorkers(plan: Plan): Promise<BareServer> {
  const cluster = process.getBuiltinModule('node:cluster') as unknown as { worker?: Worker };
  const { workers } = plan;
  const count =
    workers === 'auto' ? process.getBuiltinModule('node:os').availableParallelism() : workers;
  if (!Number.isInteger(count) || count < 1 || count > MAX_WORKERS) {
    throw new ServerError('INVALID_OPTION', `workers is 'auto' or from 1 to ${MAX_WORKERS}.`);
  }
  // A process manager's own cluster already runs several of this program.
  if (cluster.worker && !process.env.SKERRY_WORKER) return plan.serveAt(plan.place);
  if (isTaken) {
    throw new ServerError(
      'INVALID_OPTION',
      'Only one server can have workers. Start the others without, where server.isWorker is true.',
    );
  }
  isTaken = true;
  return cluster.worker ? asWorker(cluster.worker, plan) : asPrimary(count, plan);
}
