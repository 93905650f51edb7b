import { randomUUID } from 'node:crypto';
import type { Context } from '../context.ts';
import { placesOf } from '../runs/present.ts';
import type { FlowRun } from '../store/entities/runs.ts';
import { type Teardown, teardowns } from '../store/entities/work-pools.ts';
import { createdBefore, unreservedTeardowns } from '../store/queries/overdue.ts';
import type { Transaction } from '../store/transaction.ts';
import { addSeconds } from '../time.ts';

// When a cancellation times out, the run's infrastructure may still be up. A teardown asks some
// worker of its pool to stop it. A worker reserves one for a while, then acknowledges or releases it.

const RESERVATION_SECONDS = 30;
const MOST_DELIVERIES = 3;
const KEPT_SECONDS = 86_400;

export async function requestTeardown(
  context: Context,
  tx: Transaction,
  run: FlowRun,
): Promise<void> {
  const { queue, pool } = (await placesOf(tx, [run]))(run);
  // These kinds of pool have no workers.
  if (!queue || !pool || /:(?:push|managed)$/.test(pool.type)) return;
  await tx.delete(teardowns, createdBefore(addSeconds(tx.now, -KEPT_SECONDS)));
  const { id: flow_run_id, infrastructure_pid } = run;
  await tx.insert(teardowns, {
    work_pool_id: pool.id,
    work_queue_id: queue.id,
    flow_run_id,
    infrastructure_pid,
  });
  tx.afterCommit(() => context.feeds.pools.publish(pool.id));
}

/** Reserves up to `limit` of a pool's teardowns, the oldest first. */
export async function reserveTeardowns(
  tx: Transaction,
  poolId: string,
  limit: number,
): Promise<Teardown[]> {
  const where = unreservedTeardowns(poolId, tx.now, MOST_DELIVERIES);
  const reserved: Teardown[] = [];
  for (const row of await tx.list(teardowns, where, {
    order: teardowns.column('created'),
    limit,
    lock: 'skip',
  })) {
    const expiration = addSeconds(tx.now, RESERVATION_SECONDS);
    reserved.push(
      await tx.change(teardowns, row, {
        token: randomUUID(),
        expiration,
        deliveries: row.deliveries + 1,
      }),
    );
  }
  return reserved;
}

export type Settlement = 'ack' | 'release' | 'renew';

/** Does what a worker asks with a teardown that it reserved, and gives the result to send it. */
export async function settleTeardown(
  tx: Transaction,
  operation: Settlement,
  { token, ...key }: { id: string; work_pool_id: string; token: string },
) {
  const refused = (status: string, reason: string) => ({ status, reason, lease_expires_at: null });
  const row = await tx.find(teardowns, key, { lock: true });
  if (!row) return refused('not_found', 'message_not_found');
  if (!row.token || !row.expiration) return refused('not_current', 'no_active_reservation');
  if (row.token !== token) return refused('invalid_token', 'reservation_token_mismatch');
  if (row.expiration <= tx.now) return refused('expired', 'lease_expired');
  const isSpent = operation === 'release' && row.deliveries >= MOST_DELIVERIES;
  const expiration = operation === 'renew' ? addSeconds(tx.now, RESERVATION_SECONDS) : null;
  if (operation === 'ack' || isSpent) await tx.delete(teardowns, key);
  else await tx.change(teardowns, row, { token: expiration && token, expiration });
  if (isSpent) return refused('dead_lettered', 'max_delivery_attempts_reached');
  return { status: 'accepted', reason: null, lease_expires_at: expiration };
}
