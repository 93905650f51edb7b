import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { requireAgreement } from '../../harness/agreement.ts';
import type { Bench, Case, Sample } from '../../harness/case.ts';
import { BenchError } from '../../harness/errors.ts';
import { HOST } from '../../harness/servers.ts';
import { figureOf } from '../../harness/statistics.ts';
import { takeTurns } from '../../harness/turns.ts';
import { type DatabaseKind, emptyDatabase } from './databases.ts';
import {
  type Orchestrator,
  post,
  prefectVersion,
  type ServerName,
  startOrchestrator,
} from './servers.ts';

const EVENTS = 10_000;
const FIRINGS = 30;
/** Every turn begins with a new process, which warms up slowly. */
const WARM_UP_FACTOR = 3;
/** Prefect stores events in twenties, and lets a smaller batch wait for five seconds. */
const PADDING = 20;
const PATIENCE_MS = 90_000;
const PREFECT_TRIES = 3;

interface Run {
  created: string;
  parameters: { cause: string };
}

const wallClock = () => performance.timeOrigin + performance.now();

/** A version 7 UUID, as Prefect's clients give their events. */
function newEventId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

function newEvent(event: string) {
  return {
    id: newEventId(),
    event,
    occurred: new Date().toISOString(),
    resource: { 'prefect.resource.id': 'shop.order.7', 'prefect.resource.name': 'Order 7' },
    related: [{ 'prefect.resource.id': 'shop.user.3', 'prefect.resource.role': 'buyer' }],
    payload: { total: 42.5, items: ['tea', 'cups'] },
  };
}

/** Asks until there is an answer, less and less often, so that asking does not slow the server. */
async function eventually<Found>(
  what: string,
  probe: () => Promise<Found | undefined>,
): Promise<Found> {
  for (const start = performance.now(); performance.now() - start < PATIENCE_MS; ) {
    await sleep(Math.max(25, (performance.now() - start) / 50));
    const found = await probe();
    if (found) return found;
  }
  throw new BenchError('WRONG_OUTPUT', `The server did not ${what} in ${PATIENCE_MS / 1000} s.`);
}

/** One client, sending on the socket that Prefect's own clients send events on. */
class Client {
  readonly #server: Orchestrator;
  readonly #socket: WebSocket;

  constructor(server: Orchestrator) {
    this.#server = server;
    this.#socket = new WebSocket(`ws://${HOST}:${server.port}/api/events/in`, 'prefect', {
      perMessageDeflate: false,
    });
  }

  async connect(): Promise<void> {
    await once(this.#socket, 'open');
    this.#socket.send(JSON.stringify({ type: 'auth', token: null }));
    await once(this.#socket, 'message');
  }

  close(): void {
    this.#socket.terminate();
  }

  /** The median time from sending an event to the creation of the run that it triggers. */
  async timeFirings(name: string, deploymentId: string, count: number): Promise<number> {
    const newest = {
      deployments: { id: { any_: [deploymentId] } },
      sort: 'EXPECTED_START_TIME_DESC',
      limit: 1,
    };
    const times: number[] = [];
    while (times.length < count) {
      const event = newEvent(name);
      const sent = wallClock();
      this.#socket.send(JSON.stringify(event));
      await sleep(100);
      const { created } = await eventually('create the run', async () => {
        const runs = (await post(this.#server, '/flow_runs/filter', newest)) as Run[];
        return runs.find((run) => run.parameters.cause === event.id);
      });
      const fraction = Number(/\.\d+/.exec(created) ?? 0);
      times.push(Date.parse(created.replace(/\.\d+/, '')) + fraction * 1000 - sent);
    }
    return figureOf(times).median;
  }

  /** Events a second, from the first one sent until the last can be read back. */
  async timeStoring(count: number): Promise<number> {
    const name = `shop.${randomUUID()}`;
    const events = Array.from({ length: count }, () => newEvent(name));
    const padding = Array.from({ length: PADDING }, () => newEvent('padding'));
    const frames = [...events, ...padding].map((event) => JSON.stringify(event));
    const start = performance.now();
    for (const frame of frames) this.#socket.send(frame);
    await eventually('store the events', () => this.#count({ id: { id: [events.at(-1)?.id] } }));
    const seconds = (performance.now() - start) / 1000;
    requireAgreement(
      'The count of stored events',
      await this.#count({ event: { name: [name] } }),
      count,
    );
    return count / seconds;
  }

  async #count(filter: object): Promise<number> {
    return ((await post(this.#server, '/events/filter', { filter, limit: 1 })) as { total: number })
      .total;
  }
}

async function timeEvents(bench: Bench, name: ServerName, server: Orchestrator): Promise<Sample> {
  const create = async (path: string, body: object) =>
    ((await post(server, path, { name: 'triggered', ...body })) as { id: string }).id;
  const flow_id = await create('/flows/', {});
  const deployment_id = await create('/deployments/', { flow_id, enforce_parameter_schema: false });
  await create('/automations/', {
    trigger: { type: 'event', posture: 'Reactive', expect: ['order.paid'] },
    actions: [
      { type: 'run-deployment', deployment_id, parameters: { cause: '{{ event.id | string }}' } },
    ],
  });
  // Prefect's triggers learn of an automation in the background.
  await sleep(2000);
  const client = new Client(server);
  await client.connect();
  const scale = bench.settings.quick ? 0.1 : 1;
  await client.timeFirings('order.paid', deployment_id, FIRINGS * scale);
  const latency = await client.timeFirings('order.paid', deployment_id, FIRINGS * scale);
  const warmUntil = performance.now() + WARM_UP_FACTOR * bench.settings.warmupSeconds * 1000;
  do await client.timeStoring(EVENTS * scale * 0.1);
  while (performance.now() < warmUntil);
  const stored = await client.timeStoring(EVENTS * scale);
  const runs = await post(server, '/flow_runs/count', {});
  requireAgreement(`${name}'s count of triggered runs`, runs, 2 * FIRINGS * scale);
  client.close();
  return { stored, latency };
}

/** Each turn has a new server and an empty database, so that no backlog passes to the next. */
async function takeTurn(
  bench: Bench,
  name: ServerName,
  newDatabase: () => Promise<string>,
): Promise<Sample> {
  for (let tries = name === 'Prefect' ? PREFECT_TRIES : 1; ; tries--) {
    const server = await startOrchestrator(bench, name, await newDatabase());
    try {
      return await timeEvents(bench, name, server);
    } catch (error) {
      console.error(`  ${name}: ${error}\n${server.output().slice(-2000)}`);
      if (tries === 1) throw error;
    } finally {
      await server.stop();
    }
  }
}

export function eventsCase(kind: DatabaseKind): Case {
  return {
    title: `Orchestrator's events on ${kind}`,
    summary: `Both servers run their services, with one automation that runs a deployment. A client sends ${FIRINGS} events that trigger it, one at a time, and the median time from sending to the run's creation is taken. It then sends ${EVENTS.toLocaleString('en-US')} events that the automation does not expect, on the same socket, which count as stored once the last can be read back. Each is measured after a warm-up of the same work. Prefect gets ${PREFECT_TRIES} tries at a turn, in case it loses an event. Skerry gets one.`,
    metrics: {
      stored: { label: 'Events stored/s', better: 'higher' },
      latency: { label: 'Event to run, ms', better: 'lower' },
    },
    bars: [
      { metric: 'stored', against: 'Prefect', atLeast: 10 },
      { metric: 'latency', against: 'Prefect', atMost: 0.2 },
    ],
    packages: [],
    maxRounds: 3,
    versions: prefectVersion,
    measure(bench) {
      let turns = 0;
      const contenders = (['Skerry', 'Prefect'] as const).map((name) => ({
        name,
        sample: () => takeTurn(bench, name, () => emptyDatabase(bench, kind, `events_${turns++}`)),
      }));
      return takeTurns(bench, contenders);
    },
  };
}
