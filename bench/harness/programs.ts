import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BenchError } from './errors.ts';

export type Command = [program: string, ...args: string[]];

export interface CommandOptions {
  /** Milliseconds until it is sent SIGINT. */
  interruptAfter?: number;
  cwd?: string;
  env?: Record<string, string>;
}

function isInstalled(program: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, program)));
}

/** `source` is the Debian or Homebrew package that has it. */
export function requireProgram(program: string, source: string): void {
  if (isInstalled(program)) return;
  throw new BenchError(
    'MISSING_PROGRAM',
    `This case needs ${program}, which is not on the PATH. Install the package "${source}".`,
  );
}

/** Two cores that this process may use, or `undefined` where pinning is impossible. */
export function chooseCores(): { server: number; load: number } | undefined {
  if (!isInstalled('taskset')) return undefined;
  const list = /Cpus_allowed_list:\s*(\S+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  const [server, ...others] = (list ?? '').split(',').flatMap((range) => {
    const [from = 0, to = from] = range.split('-').map(Number);
    return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  });
  // Hyper-threads of one core are numbered side by side or half the list apart.
  const load = others.at(-1);
  return server === undefined || load === undefined ? undefined : { server, load };
}

/** The command, held to the core for what is measured or the core for what makes the load. */
export function pinned(core: 'server' | 'load', command: Command): Command {
  const cores = chooseCores();
  return cores ? ['taskset', '-c', String(cores[core]), ...command] : command;
}

/** Production mode, without the options that the harness itself may run under. */
export function environment(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  return {
    ...process.env,
    NODE_OPTIONS: '',
    // Node reads these certificates at every start, which can take longer than the start itself.
    NODE_EXTRA_CA_CERTS: undefined,
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    ...extra,
  };
}

/** Runs a command to its end and gives its standard output, or throws with all that it printed. */
export function runCommand(command: Command, options: CommandOptions = {}): Promise<string> {
  const { cwd, env, interruptAfter } = options;
  const [program, ...args] = command;
  const child = spawn(program, args, {
    cwd,
    env: environment(env),
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: interruptAfter,
    killSignal: 'SIGINT',
  });
  // A load generator left behind would spoil the next run's figures.
  const kill = () => void child.kill('SIGKILL');
  process.once('exit', kill);
  child.on('close', () => process.off('exit', kill));
  let output = '';
  let errors = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    errors += text;
  });
  return new Promise((resolve, reject) => {
    const fail = (reason: string) =>
      reject(new BenchError('COMMAND_FAILED', `\`${command.join(' ')}\` failed:\n${reason}`));
    child.on('error', (error) => fail(error.message));
    child.on('close', (code) => (code === 0 ? resolve(output) : fail(output + errors)));
  });
}
