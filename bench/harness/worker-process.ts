import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Bench } from './case.ts';
import { BenchError } from './errors.ts';
import { environment, pinned } from './programs.ts';

export interface WorkerProcess {
  /** What it said once it was ready. */
  greeting: unknown;
  /** Has it work for so long, and gives its answer. */
  work(seconds: number): Promise<unknown>;
}

/** Starts a script on the server's core. It stays between turns, and so stays warm. */
export async function startWorkerProcess(
  bench: Bench,
  name: string,
  scriptAndArguments: string[],
  env?: Record<string, string>,
): Promise<WorkerProcess> {
  const [program, ...args] = pinned('server', [process.execPath, ...scriptAndArguments]);
  const child = spawn(program, args, {
    env: environment(env),
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    serialization: 'advanced',
  });
  const exited = once(child, 'exit');
  bench.defer(() => child.kill() && exited);

  async function answer(): Promise<unknown> {
    const message = await Promise.race([once(child, 'message'), exited.then(() => undefined)]);
    if (!message) throw new BenchError('COMMAND_FAILED', `${name} ended early. See above.`);
    return message[0];
  }

  return {
    greeting: await answer(),
    work(seconds) {
      child.send(seconds);
      return answer();
    },
  };
}
