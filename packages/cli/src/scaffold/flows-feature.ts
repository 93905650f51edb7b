import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { readSource } from '../compile/source-text.ts';
import { findSourceFile } from '../project/scan.ts';
import type { Addition } from './addition.ts';
import { carryPackage } from './carried-package.ts';
import { DATABASES_IGNORED, readTemplate } from './templates.ts';

const ORCHESTRATOR = '@skerry/orchestrator';

const ADVICE = `Run \`skerry dev\`, and the flow in flows.ts runs every minute.
To watch it at http://127.0.0.1:4200, put PREFECT_SERVER_API_AUTH_STRING=user:password in .env.local.`;

export async function flows(root: string): Promise<Addition> {
  const isForeign = (file: string) => !readSource(join(root, file)).includes(ORCHESTRATOR);
  const own = findSourceFile(root, 'flows');
  if (own && isForeign(own)) {
    throw new CliError('WOULD_OVERWRITE', `The app has a ${own} of its own. Rename it first.`);
  }
  const files = new Map([...readTemplate('flows'), DATABASES_IGNORED]);
  // One in another source language would be hidden by the template's.
  if (own && own !== 'flows.ts') files.delete('flows.ts');
  const libraries = await carryPackage(root, ORCHESTRATOR, files);

  const background = findSourceFile(root, 'background');
  if (!background) return { files, libraries, advice: ADVICE };
  const template = files.get('background.ts') ?? '';
  files.delete('background.ts');
  if (!isForeign(background)) return { files, libraries, advice: ADVICE };
  files.set('start-flows.ts', template);
  const first = `First call the default export of start-flows.ts in ${background}, and what it returns when you stop.`;
  return { files, libraries, advice: `${first}\n${ADVICE}` };
}
