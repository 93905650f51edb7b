import type { Context } from '../context.ts';
import { LOOKBACK_SECONDS, releaseLostFollowers } from '../events/causal-order.ts';
import { EVENTS_QUEUED, lockTriggers, wakeAfter } from '../events/queue.ts';
import { listeningSince } from '../services/outages.ts';
import { type Bucket, buckets, heldEvents, queuedEvents } from '../store/entities/automations.ts';
import { endedWindows, staleWindows } from '../store/queries/automations.ts';
import { createdBefore } from '../store/queries/overdue.ts';
import type { Transaction } from '../store/transaction.ts';
import { addSeconds, fromMicros, type Instant, secondsBetween } from '../time.ts';
import { bucketKey, saveWindow } from './buckets.ts';
import { type Placed, readCatalogue } from './catalogue.ts';
import { isLasting } from './failures.ts';
import { fire } from './fire.ts';
import { type Admits, writeWithoutFailing } from './isolation.ts';
import { labelsOf } from './matching.ts';
import type { EventTrigger } from './triggers.ts';
import { newWindow, stepOnTime } from './windows.ts';

const BATCH = 100;
/** Time for clients to send what they held back while no server could store it. */
const CATCH_UP_SECONDS = 30;
/** A window that events with old times have only just opened may be about to get the rest. */
const QUIET_SECONDS = 2;

function labelsIn(trigger: EventTrigger, { last_event, bucketing_key }: Bucket) {
  if (last_event) return Object.fromEntries(labelsOf(trigger, last_event));
  const values: string[] = JSON.parse(bucketing_key);
  return Object.fromEntries(
    trigger.for_each.toSorted().map((label, index) => [label, values[index] ?? '']),
  );
}

/** Ends a trigger's windows that are over by `asOf`. Gives whether there may be more. */
async function endWindows(
  context: Context,
  tx: Transaction,
  placed: Placed<EventTrigger>,
  [from, asOf]: [Instant, Instant],
): Promise<boolean> {
  const { trigger } = placed;
  const key = bucketKey(placed);
  // A trigger that needs no event to start it, and no labels from one, watches from the outset.
  const watchesAlways = trigger.for_each.length === 0 && trigger.after.length === 0;
  if (watchesAlways && !(await tx.find(buckets, key))) {
    saveWindow(tx, key, undefined, newWindow(trigger, asOf));
  }
  const times = { from, to: asOf, quiet: addSeconds(asOf, -QUIET_SECONDS) };
  const ended = await tx.list(buckets, endedWindows(key, times), { limit: BATCH });
  for (const bucket of ended) {
    const { next, fires } = stepOnTime(trigger, bucket, asOf);
    saveWindow(tx, key, bucket, next);
    if (!fires) continue;
    const triggering_labels = labelsIn(trigger, bucket);
    await fire(context, tx, placed, { triggering_labels, triggering_event: bucket.last_event });
  }
  return ended.length === BATCH;
}

async function pass(context: Context, tx: Transaction, admits: Admits): Promise<boolean> {
  await lockTriggers(tx);
  if ((await releaseLostFollowers(tx)) > 0) wakeAfter(context, tx, EVENTS_QUEUED);
  const { now } = tx;
  // An event is missing only if it is not among those that the triggers have yet to see.
  const order = queuedEvents.column('id');
  const asOf = (await tx.find(queuedEvents, { waits_for: null }, { order }))?.created ?? now;
  const since = listeningSince(context);
  const isCatchingUp = secondsBetween(since, now) < CATCH_UP_SECONDS;
  const from = isCatchingUp ? since : fromMicros(Number.NEGATIVE_INFINITY);

  const { eventTriggers } = await readCatalogue(context, tx);
  const proactive = eventTriggers.filter(({ trigger }) => trigger.posture === 'Proactive');
  let hasMore = false;
  for (const placed of proactive) {
    if (!admits(placed.automation)) continue;
    if (await endWindows(context, tx, placed, [from, asOf])) hasMore = true;
  }
  const kept = proactive.map(({ trigger }) => trigger.id);
  const staleBy = addSeconds(asOf, -context.settings.eventsExpiredBucketBuffer);
  await tx.delete(buckets, staleWindows(staleBy, kept));
  await tx.delete(heldEvents, createdBefore(addSeconds(asOf, -2 * LOOKBACK_SECONDS)));
  return hasMore;
}

/** Fires proactive triggers whose events did not come, and clears away what has run out. */
export async function evaluateAbsences(context: Context): Promise<void> {
  for (let hasMore = true; hasMore && !context.stopping.aborted; ) {
    try {
      hasMore = await context.store.write((tx) => pass(context, tx, () => true));
    } catch (error) {
      if (!isLasting(error)) throw error;
      const failing = 'cannot look for absent events, and will try again';
      hasMore = await writeWithoutFailing(context, failing, (tx, admits) =>
        pass(context, tx, admits),
      );
    }
  }
}
