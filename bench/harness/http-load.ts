import { setTimeout as sleep } from 'node:timers/promises';
import { requireAgreement } from './agreement.ts';
import type { Bench, Metric, Sample, Samples } from './case.ts';
import { BenchError } from './errors.ts';
import { treeUsage } from './process-tree.ts';
import { essenceOf, type HttpReply, type HttpRequest, send } from './requests.ts';
import { HOST, type Launch, startServer } from './servers.ts';
import { type Contender, isSkipped, takeTurns } from './turns.ts';
import { type LoadGenerator, wrk } from './wrk.ts';

/** Any shorter, and opening the connections would weigh on a turn. */
const SHORTEST_TURN = 0.4;

export const httpMetrics: Record<string, Metric> = {
  throughput: { label: 'Requests/s', better: 'higher' },
  p99: { label: 'p99, ms', better: 'lower' },
  cpu: { label: 'CPU per request, µs', better: 'lower' },
  memory: { label: 'Memory, MB', better: 'lower' },
};

/** A request, and what `essence` must make of its reply. */
export interface Exchange extends HttpRequest {
  expected: unknown;
}

export interface HttpContender extends Launch {
  name: string;
  /**
   * Lengthens the warm-up and the rounds of a slow server, which needs longer to reach its best. It
   * takes each round in one turn, as it loses more to the requests that are under way when one ends.
   */
  timeFactor?: number;
  /** A reference that does no work. Only its reply to the first request is checked. */
  constant?: boolean;
}

export interface HttpLoad {
  contenders: HttpContender[];
  /** The load. Each is checked before the warm-up, and one again after every turn. */
  exchanges: Exchange[];
  /** Checked once and kept out of the load, such as a request that must be refused. */
  probes?: Exchange[];
  /** Reduces a reply to what must agree. The default gives `{ status, type, body }`. */
  essence?(reply: HttpReply): unknown;
  /** The default is wrk with 50 connections. */
  generator?: LoadGenerator;
  /** Makes the origin `https:`, trusting this PEM certificate, which must name 127.0.0.1. */
  certificate?: string;
  /** Sends the requests whose replies are checked. The default speaks HTTP/1.1. */
  client?: typeof send;
}

/** A server still working off its last requests would take time from the next one's turn. */
async function untilIdle(pid: number): Promise<void> {
  for (let waits = 0; waits < 200; waits++) {
    const before = treeUsage(pid)?.cpuSeconds;
    await sleep(30);
    if (treeUsage(pid)?.cpuSeconds === before) return;
  }
}

/** Starts one server and checks its replies. Its turns give `httpMetrics`. */
export async function loadedServer(
  bench: Bench,
  load: Omit<HttpLoad, 'contenders'>,
  entry: HttpContender,
): Promise<Contender> {
  const generate = load.generator ?? wrk(bench, load.exchanges);
  const { name, timeFactor = 1, constant } = entry;
  const { essence = essenceOf, certificate, probes = [], client = send } = load;
  const { seconds, warmupSeconds } = bench.settings;
  const server = await startServer(bench, entry);
  const origin = `${certificate ? 'https' : 'http'}://${HOST}:${server.port}`;

  async function check(exchanges: Exchange[]): Promise<void> {
    for (const exchange of exchanges) {
      const actual = essence(await client(origin, exchange, certificate));
      requireAgreement(`${name}'s reply to ${exchange.path}`, actual, exchange.expected);
    }
  }

  async function turn(length: number): Promise<Sample> {
    const before = treeUsage(server.pid);
    const duration = length * timeFactor;
    const [result, loaded] = await Promise.all([
      generate(origin, duration).catch((error: Error) => {
        throw new BenchError('FAILED_REQUESTS', `${name}: ${error.message}\n${server.output()}`);
      }),
      sleep(duration * 900).then(() => treeUsage(server.pid)),
    ]);
    const after = treeUsage(server.pid);
    await check(load.exchanges.slice(0, 1));
    await untilIdle(server.pid);
    const sample: Sample = { throughput: result.requests / result.seconds };
    if (result.p99Milliseconds !== undefined) sample.p99 = result.p99Milliseconds;
    if (before && loaded && after) {
      sample.cpu = ((after.cpuSeconds - before.cpuSeconds) * 1e6) / result.requests;
      sample.memory = loaded.megabytes;
    }
    return sample;
  }

  await check(constant ? load.exchanges.slice(0, 1) : [...load.exchanges, ...probes]);
  const turnsPerRound = timeFactor > 1 ? 1 : Math.floor(seconds / SHORTEST_TURN);
  return {
    name,
    turnsPerRound,
    warmUp: async () => warmupSeconds > 0 && turn(warmupSeconds),
    sample: () => turn(seconds / turnsPerRound),
  };
}

/** Starts every server, checks its replies, and loads each in turn. Gives `httpMetrics`. */
export async function httpLoad(bench: Bench, load: HttpLoad): Promise<Samples> {
  const contenders: Contender[] = [];
  for (const entry of load.contenders) {
    if (isSkipped(bench.settings, entry.name)) continue;
    contenders.push(await loadedServer(bench, load, entry));
  }
  return takeTurns(bench, contenders);
}
