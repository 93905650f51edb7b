import type { Context } from '../context.ts';
import { presentTaskRuns } from '../runs/present.ts';
import { taskRuns } from '../store/entities/runs.ts';
import { type QueuedTask, queuedTasks } from '../store/entities/task-queue.ts';
import { adoptWaitingTasks, nextInLine } from '../store/queries/task-queue.ts';
import { addSeconds } from '../time.ts';

export interface TaskWorker {
  identifier: string;
  task_keys: string[];
}

/** Gives whether the worker took the run. */
type Offer = (run: object) => Promise<boolean>;

/** The offer of a server that died lapses after this long. */
const OFFER_SECONDS = 30;
/** Finds lapsed offers, and runs of which no news came. */
const POLL_MILLISECONDS = 5000;

function claim({ store }: Context, taskKey: string): Promise<QueuedTask | undefined> {
  return store.write(async (tx) => {
    const { now } = tx;
    const next = await nextInLine(tx, taskKey, now);
    return next && tx.change(queuedTasks, next, { offered_until: addSeconds(now, OFFER_SECONDS) });
  });
}

/** Offers a claimed run. One that the worker does not take keeps its place in line. */
async function hand(context: Context, claimed: QueuedTask, offer: Offer): Promise<boolean> {
  const { store, clock, feeds } = context;
  const change = (changes: Partial<QueuedTask>) =>
    store.write((tx) => tx.update(queuedTasks, { id: claimed.id }, changes));
  // A worker at its limit answers only once it has room.
  const renew = () => change({ offered_until: addSeconds(clock.now(), OFFER_SECONDS) });
  const renewal = setInterval(() => renew().catch(() => {}), (OFFER_SECONDS * 1000) / 3);
  let isTaken = false;
  try {
    const run = await store.find(taskRuns, { id: claimed.task_run_id, state_type: 'SCHEDULED' });
    const [shown] = await presentTaskRuns(store, run ? [run] : [], clock.now());
    isTaken = !shown || (await offer(shown));
  } finally {
    clearInterval(renewal);
    await change({ offered_until: null, is_taken: isTaken });
    if (!isTaken) feeds.taskKeys.publish(claimed.task_key);
  }
  return isTaken;
}

/** Offers one worker the runs under its keys, one at a time, until `signal` is aborted. */
export async function deliverTaskRuns(
  context: Context,
  taskKeys: string[],
  signal: AbortSignal,
  offer: Offer,
): Promise<void> {
  const { store, feeds } = context;
  /** The keys whose lines may hold a run, in the order of their turns. */
  const hopeful = new Set(taskKeys);
  let wake = (): void => {};
  const lookAt = (keys: string[]) => {
    for (const key of keys) hopeful.add(key);
    wake();
  };
  const poll = setInterval(lookAt, POLL_MILLISECONDS, taskKeys);
  const leave = feeds.taskKeys.subscribe((key) => taskKeys.includes(key) && lookAt([key]));
  signal.addEventListener('abort', () => wake());
  try {
    await store.write((tx) => adoptWaitingTasks(tx, taskKeys));
    while (!signal.aborted) {
      const [key] = hopeful;
      if (key === undefined) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        continue;
      }
      hopeful.delete(key);
      const claimed = await claim(context, key);
      if (!claimed) continue;
      hopeful.add(key);
      if (!(await hand(context, claimed, offer))) return;
    }
  } finally {
    clearInterval(poll);
    leave();
  }
}
