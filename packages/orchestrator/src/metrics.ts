import type { Middleware } from '@skerry/server';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Context } from './context.ts';
import { isDatabaseAvailable } from './store/availability.ts';
import { countBacklogs } from './store/queries/backlogs.ts';
import { countInStates } from './store/queries/run-browsing.ts';
import { UNFINISHED_TYPES } from './wire/states.ts';

const SECONDS = [0.005, 0.025, 0.1, 0.5, 2.5, 10];

/** One server's figures, in Prometheus's format. */
export class Metrics {
  readonly #context: Context;
  readonly #registry = new Registry();
  readonly contentType: string = this.#registry.contentType;
  readonly #requests = this.#histogram('request', 'Time to answer', ['route', 'status']);
  readonly #passes = this.#histogram('service_pass', 'Time for a pass', ['service', 'outcome']);
  readonly #runs = this.#gauge('flow_runs', 'Flow runs that have not ended', ['state']);
  readonly #backlogs = this.#gauge('backlog', 'Items that wait', ['queue']);
  readonly #up = this.#gauge('up', 'Whether it answers this server', ['dependency']);
  readonly #peers = this.#gauge('peers', 'Other servers heard on Redis', []);

  constructor(context: Context) {
    this.#context = context;
    collectDefaultMetrics({ register: this.#registry });
    const events = this.#counter('events', 'Stored events that this server heard of');
    const gaps = this.#counter('message_gaps', "Times that other servers' news may have been lost");
    context.feeds.events.subscribe(() => events.inc());
    context.feeds.gaps.subscribe(() => gaps.inc());
  }

  /** Times each request under its route's pattern, since every label is kept for ever. */
  readonly timeRequests: Middleware = async (c, next) => {
    const stop = this.#requests.startTimer();
    const reply = await next();
    stop({ route: c.route ? `${c.method} ${c.route}` : 'other', status: reply.status });
    return reply;
  };

  recordPass(service: string, outcome: 'ok' | 'failed', seconds: number): void {
    this.#passes.observe({ service, outcome }, seconds);
  }

  async read(): Promise<string> {
    const { store, relay } = this.#context;
    const count = () => Promise.all([countInStates(store, UNFINISHED_TYPES), countBacklogs(store)]);
    const counts =
      (await isDatabaseAvailable(store)) && (await count().catch(() => false as const));
    this.#up.set({ dependency: 'database' }, counts ? 1 : 0);
    if (relay) this.#up.set({ dependency: 'redis' }, relay.isUp ? 1 : 0);
    this.#peers.set(relay?.peerCount ?? 0);
    // With no answer from the database, no figure is better than an old one.
    this.#runs.reset();
    this.#backlogs.reset();
    if (counts) {
      const [runs, backlogs] = counts;
      for (const state of UNFINISHED_TYPES) this.#runs.set({ state }, runs.get(state) ?? 0);
      for (const { queue, count } of backlogs) this.#backlogs.set({ queue }, count);
    }
    return this.#registry.metrics();
  }

  #described(name: string, help: string, labelNames: string[] = []) {
    return { name: `skerry_${name}`, help, labelNames, registers: [this.#registry] };
  }

  #histogram(name: string, help: string, labels: string[]): Histogram {
    return new Histogram({ ...this.#described(`${name}_seconds`, help, labels), buckets: SECONDS });
  }

  #gauge(name: string, help: string, labels: string[]): Gauge {
    return new Gauge(this.#described(name, help, labels));
  }

  #counter(name: string, help: string): Counter {
    return new Counter(this.#described(`${name}_total`, help));
  }
}
