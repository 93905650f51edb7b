import { newTimeOrderedId } from '../../ids.ts';
import type { Instant } from '../../time.ts';
import { type Shape, t } from '../../wire/types.ts';
import { automationResources, automations } from '../entities/automations.ts';
import type { Session } from '../session.ts';
import { and, at, isIn, raw, Sql, type Statement, sql } from '../sql.ts';
import type { Transaction } from '../transaction.ts';

/** SQL that runs with every event, and so is worth preparing. */
class Recurring extends Sql {
  override compile(dialect: Parameters<Sql['compile']>[0]): Statement {
    return { ...super.compile(dialect), reusable: true };
  }
}

/** Queues an event if any automation is enabled. The database decides, so all servers agree. */
export async function queueIfWatched(tx: Transaction, eventId: string): Promise<boolean> {
  const now = at(tx.now);
  const insertion = sql`INSERT INTO skerry_event_queue (id, created, updated, event_id)
    SELECT ${newTimeOrderedId()}, ${now}, ${now}, ${eventId}
    WHERE EXISTS (SELECT 1 FROM automation WHERE enabled)`;
  return (await tx.execute(new Recurring(insertion.write))) > 0;
}

const ARRIVAL = {
  id: t.uuid,
  queued: t.instant,
  name: t.string.nullable(),
  follows: t.uuid.nullable(),
  occurred: t.instant,
};

export type Arrival = Shape<typeof ARRIVAL>;

/** The head of the queue, without the bulk of the events. `name` is null for one that is gone. */
export function readyEvents(session: Session, limit: number): Promise<Arrival[]> {
  const query = sql`SELECT event_id, head.created, event, follows, coalesce(occurred, head.created)
    FROM (SELECT * FROM skerry_event_queue WHERE waits_for IS NULL ORDER BY id LIMIT ${limit}) head
    LEFT JOIN events ON events.id = event_id ORDER BY head.id`;
  return session.query(new Recurring(query.write), ARRIVAL);
}

/** Of a row of `events`: the triggers have seen it, or were never to. */
export const isPastTriggers = raw(
  'NOT EXISTS (SELECT 1 FROM skerry_event_queue WHERE event_id = events.id)',
);

/** Those of these events that are stored, and that no follower need wait for. */
export async function settledEvents(session: Session, ids: string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const query = sql`SELECT id FROM events WHERE ${and(isIn(raw('id'), ids), isPastTriggers)}`;
  return new Set((await session.query(query, { id: t.uuid })).map(({ id }) => id));
}

/** Followers that have waited since `time`, or whose leader came by without being queued. */
export function waitingInVain(time: Instant): Sql {
  const leader = sql`SELECT 1 FROM events WHERE events.id = waits_for AND ${isPastTriggers}`;
  return sql`waits_for IS NOT NULL AND (created <= ${at(time)} OR EXISTS (${leader}))`;
}

/** Enough of each enabled automation to tell whether a copy of it is still true. */
export function automationVersions(session: Session) {
  const query = sql`SELECT id, updated FROM automation WHERE enabled ORDER BY created, id`;
  return session.query(new Recurring(query.write), { id: t.uuid, updated: t.instant });
}

export function relatedTo(resourceId: string, { ownedOnly = false } = {}): Sql {
  const { table } = automationResources;
  const link = and(
    sql`resource_id = ${resourceId}`,
    ownedOnly && automationResources.column('automation_owned_by_resource'),
  );
  return sql`${automations.column('id')} IN (SELECT automation_id FROM ${raw(table)} WHERE ${link})`;
}

interface TriggerKey {
  automation_id: string;
  trigger_id: string;
}

const ofTrigger = ({ automation_id, trigger_id }: TriggerKey) =>
  sql`automation_id = ${automation_id} AND trigger_id = ${trigger_id}`;

export function heldBetween(key: TriggerKey & { bucketing_key: string }, span: [Instant, Instant]) {
  return sql`${ofTrigger(key)} AND bucketing_key = ${key.bucketing_key}
    AND occurred >= ${at(span[0])} AND occurred < ${at(span[1])}`;
}

/** A trigger's windows that ended between two times, and that no event has touched since a third. */
export function endedWindows(key: TriggerKey, times: Record<'from' | 'to' | 'quiet', Instant>) {
  return sql`${ofTrigger(key)} AND "end" > ${at(times.from)} AND "end" <= ${at(times.to)}
    AND updated <= ${at(times.quiet)}`;
}

/** Windows that ended by `time`, apart from those of these triggers. */
export function staleWindows(time: Instant, keptTriggerIds: string[]): Sql {
  return sql`"end" <= ${at(time)} AND NOT ${isIn(raw('trigger_id'), keptTriggerIds)}`;
}

/** The actions of one sort that no server has in hand, and that are not put off. */
export const dueActions = (now: Instant, { isOutbound }: { isOutbound: boolean }): Sql =>
  sql`is_outbound = ${isOutbound} AND (leased_until IS NULL OR leased_until < ${at(now)})`;
