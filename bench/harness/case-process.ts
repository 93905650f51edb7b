import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Settings } from './case.ts';
import type { Result } from './results.ts';

export interface CaseJob {
  file: string;
  scratch: string;
  settings: Settings;
}

/**
 * Runs a case in a process of its own, as what an earlier case leaves behind would add to every
 * time that it takes. One that fails prints why, and gives no result.
 */
export async function runCase(job: CaseJob): Promise<Result | undefined> {
  const script = new URL('./case-worker.ts', import.meta.url);
  const child = fork(script, [JSON.stringify(job)], { serialization: 'advanced' });
  let result: Result | undefined;
  child.on('message', (message: Result) => {
    result = message;
  });
  await once(child, 'close');
  return result;
}
