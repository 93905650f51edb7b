/** @jsxRuntime automatic */
/** @jsxImportSource @skerry/html */
import type { PageProps } from '@skerry/pages';
import { type Flow, flows } from '../../store/entities/flows.ts';
import { deploymentsByFlow } from '../../store/queries/run-statistics.ts';
import { to } from '../addresses.ts';
import { pageByName } from '../paging.ts';
import { Tags } from '../parts/badges.tsx';
import { FirstRun } from '../parts/first-run.tsx';
import { Heading } from '../parts/outline.tsx';
import { type Column, hasNone, Lead, Listing } from '../parts/table.tsx';
import { Ago } from '../parts/time.tsx';
import type { Visit } from '../visit.ts';
import { counted } from '../words.ts';

export const meta = { title: 'Flows' };

export async function load(c: Visit) {
  const { store, clock } = c.shared;
  const page = await pageByName(c, flows);
  const ids = page.rows.map(({ id }) => id);
  return { page, deployed: await deploymentsByFlow(store, ids), now: clock.now() };
}

export default function Flows({ c, data: { page, deployed, now } }: PageProps<typeof load>) {
  const columns: Column<Flow>[] = [
    {
      title: 'Flow',
      cell: ({ id, name }) => (
        <Lead address={to.flow(id)} name={name}>
          {counted(deployed[id] ?? 0, 'deployment')}
        </Lead>
      ),
    },
    { title: 'Tags', isMinor: true, cell: ({ tags }) => <Tags tags={tags} /> },
    { title: 'First seen', isSnug: true, cell: ({ created }) => <Ago at={created} now={now} /> },
  ];
  return (
    <>
      <Heading title="Flows" />
      {hasNone(c, page) ? (
        <FirstRun c={c} />
      ) : (
        <Listing c={c} name="flow" page={page} columns={columns} />
      )}
    </>
  );
}
