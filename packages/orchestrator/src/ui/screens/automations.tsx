/** @jsxRuntime automatic */
/** @jsxImportSource @skerry/html */
import type { PageProps } from '@skerry/pages';
import { type Automation, automations } from '../../store/entities/automations.ts';
import { to } from '../addresses.ts';
import { pageByName } from '../paging.ts';
import { AutomationStatus, triggerWords } from '../parts/automation-words.tsx';
import { Heading, Start } from '../parts/outline.tsx';
import { type Column, hasNone, Lead, Listing } from '../parts/table.tsx';
import type { Visit } from '../visit.ts';
import { sentence } from '../words.ts';

const EXAMPLE = `from prefect import flow
from prefect.events import DeploymentEventTrigger

@flow
def ship(): ...

if __name__ == "__main__":
    ship.serve(triggers=[DeploymentEventTrigger(expect={"order.placed"})])`;

export const meta = { title: 'Automations' };

export const load = (c: Visit) => pageByName(c, automations);

const columns: Column<Automation>[] = [
  {
    title: 'Automation',
    cell: ({ id, name, trigger }) => (
      <Lead address={to.automation(id)} name={name}>
        {triggerWords(trigger)}
      </Lead>
    ),
  },
  {
    title: 'Does',
    isMinor: true,
    cell: ({ actions, actions_on_trigger, actions_on_resolve }) =>
      [...actions, ...actions_on_trigger, ...actions_on_resolve].map(({ type }) => (
        <div>{sentence(type)}</div>
      )),
  },
  { title: 'Status', isSnug: true, cell: AutomationStatus },
];

export default function Automations({ c, data: page }: PageProps<typeof load>) {
  return (
    <>
      <Heading title="Automations" />
      {hasNone(c, page) ? (
        <Start icon="bolt" title="Act on an event" code={EXAMPLE}>
          An automation starts a run, cancels one or tells someone when an event comes, or fails to.
        </Start>
      ) : (
        <Listing c={c} name="automation" page={page} columns={columns} />
      )}
    </>
  );
}
