/** @jsxRuntime automatic */
/** @jsxImportSource @skerry/html */
import { RESOURCE_NAME } from '../../events/event.ts';
import { eventFilter, withSpan } from '../../store/entities/event-filters.ts';
import type { StoredEvent } from '../../store/entities/events.ts';
import type { Page } from '../../store/queries/browsing.ts';
import { listEvents } from '../../store/queries/events.ts';
import { addSeconds, type Instant } from '../../time.ts';
import type { StateType } from '../../wire/states.ts';
import { addressOfResource, to } from '../addresses.ts';
import type { Where } from '../visit.ts';
import { shortened } from '../words.ts';
import { toneOf } from './badges.tsx';
import { type Column, Table } from './table.tsx';
import { Ago } from './time.tsx';

/** An event bears its sender's time, and that clock may be ahead of ours. */
const CLOCK_SKEW = 3600;

interface EventChoice {
  until?: Instant | null;
  prefix?: string | null;
  /** The event's own resource, or a related one. */
  resource?: string | null;
}

export function findEvents({ shared }: Where, choice: EventChoice, page: Partial<Page>) {
  const { until, prefix, resource } = choice;
  const now = shared.clock.now();
  const asked = {
    occurred: { until: until ?? addSeconds(now, CLOCK_SKEW) },
    event: prefix ? { prefix: [prefix] } : null,
    any_resource: resource ? { id: [resource] } : null,
  };
  return listEvents(shared.store, withSpan(eventFilter.read(asked, []), now), page);
}

const OUTCOMES: [RegExp, StateType][] = [
  [/\.(completed|executed|ready|cached)$/i, 'COMPLETED'],
  [/\.(failed|timedout)$/i, 'FAILED'],
  [/\.crashed$/i, 'CRASHED'],
  [/\.(running|triggered)$/i, 'RUNNING'],
  [/\.(paused|suspended)$/i, 'PAUSED'],
  [/\.(scheduled|late|not-ready)$/i, 'SCHEDULED'],
];

export function ResourceLink({ labels }: { labels: Record<string, string> }) {
  const id = labels['prefect.resource.id'] ?? '';
  return <a href={addressOfResource(id)}>{shortened(labels[RESOURCE_NAME] || id, 200)}</a>;
}

export function EventList(props: { events: StoredEvent[]; now: Instant; whenEmpty: string }) {
  const columns: Column<StoredEvent>[] = [
    {
      title: 'Event',
      cell: (row) => {
        const outcome = OUTCOMES.find(([ending]) => ending.test(row.event))?.[1] ?? null;
        const { reason } = row.payload;
        return (
          <div class={['lead', 'event', toneOf(outcome)]}>
            <a href={to.event(row)}>{shortened(row.event, 200)}</a>
            <span>
              <ResourceLink labels={row.resource} />
              {typeof reason === 'string' && `: ${shortened(reason, 500)}`}
            </span>
          </div>
        );
      },
    },
    { title: 'When', isSnug: true, cell: (row) => <Ago at={row.occurred} now={props.now} /> },
  ];
  return <Table name="event" rows={props.events} columns={columns} whenEmpty={props.whenEmpty} />;
}
