/** @jsxRuntime automatic */
/** @jsxImportSource @skerry/html */
import type { PageProps } from '@skerry/pages';
import { deployments, flowNameOfDeployment } from '../../store/entities/deployments.ts';
import { pageByName } from '../paging.ts';
import { deploymentColumns } from '../parts/deployment-list.tsx';
import { Heading, Start } from '../parts/outline.tsx';
import { hasNone, Listing } from '../parts/table.tsx';
import type { Visit } from '../visit.ts';

const EXAMPLE = `from prefect import flow

@flow(log_prints=True)
def greet(name: str = "world"):
    print(f"Hello, {name}")

if __name__ == "__main__":
    greet.serve(name="hourly", cron="0 * * * *")`;

export const meta = { title: 'Deployments' };

export async function load(c: Visit) {
  const page = await pageByName(c, deployments, { alsoIn: flowNameOfDeployment });
  return { page, columns: await deploymentColumns(c, page.rows) };
}

export default function Deployments({ c, data }: PageProps<typeof load>) {
  return (
    <>
      <Heading title="Deployments" />
      {hasNone(c, data.page) ? (
        <Start icon="box" title="Deploy a flow" code={EXAMPLE}>
          A deployment lets a flow run on a schedule, after an event, or from a form here.
        </Start>
      ) : (
        <Listing c={c} name="deployment" {...data} />
      )}
    </>
  );
}
