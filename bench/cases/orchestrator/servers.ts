import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../../harness/case.ts';
import { BenchError } from '../../harness/errors.ts';
import { repositoryFolder } from '../../harness/folders.ts';
import { type Command, runCommand } from '../../harness/programs.ts';
import { send } from '../../harness/requests.ts';
import { HOST, type RunningServer, startServer } from '../../harness/servers.ts';

export type ServerName = 'Skerry' | 'Prefect';

export const packageFolder: string = join(repositoryFolder, 'packages/orchestrator');

function python(): string {
  const path =
    process.env.SKERRY_PREFECT_PYTHON ?? join(repositoryFolder, '.cache/prefect/bin/python');
  if (existsSync(path)) return path;
  throw new BenchError(
    'MISSING_PROGRAM',
    'This case needs Prefect. Install packages/orchestrator/compat/requirements.txt into a ' +
      'virtual environment at .cache/prefect, or name its Python in SKERRY_PREFECT_PYTHON.',
  );
}

export async function prefectVersion(): Promise<Record<string, string>> {
  const script = 'from importlib.metadata import version; print(version("prefect"))';
  return { prefect: (await runCommand([python(), '-c', script])).trim() };
}

/** Posts JSON, and gives the answer of a call that must succeed. */
export async function post(
  port: number,
  path: string,
  body: unknown,
  tries = 20,
): Promise<unknown> {
  const headers = { 'content-type': 'application/json' };
  const reply = await send(`http://${HOST}:${port}`, {
    method: 'POST',
    path: `/api${path}`,
    headers,
    body: JSON.stringify(body),
  });
  if (reply.status < 300) return JSON.parse(reply.body.toString());
  // The Python server's SQLite was locked, as its services often have it at first. Its client retries.
  if (reply.status === 503 && tries > 1)
    return sleep(250).then(() => post(port, path, body, tries - 1));
  throw new BenchError('WRONG_OUTPUT', `${path} gave ${reply.status}: ${reply.body}`);
}

/** Gives the text of a page that must be there. */
export async function get(port: number, path: string): Promise<string> {
  const reply = await send(`http://${HOST}:${port}`, { method: 'GET', path });
  if (reply.status === 200) return reply.body.toString();
  throw new BenchError('WRONG_OUTPUT', `${path} gave ${reply.status}: ${reply.body}`);
}

/** Starts a server by its own command, with its services and its defaults. Prefect's has no UI. */
export function startOrchestrator(
  bench: Bench,
  name: ServerName,
  databaseUrl: string,
): Promise<RunningServer> {
  const start: Command =
    name === 'Skerry'
      ? [process.execPath, join(packageFolder, 'bin/skerry-orchestrator.js'), 'start']
      : [join(dirname(python()), 'prefect'), 'server', 'start', '--no-ui'];
  return startServer(bench, {
    command: (port) => [...start, '--port', String(port)],
    cwd: bench.scratch,
    env: {
      DO_NOT_TRACK: '1',
      // Python is timed with its bytecode cached, as it is after an install.
      PYTHONDONTWRITEBYTECODE: '',
      PREFECT_HOME: bench.scratch,
      PREFECT_SERVER_ANALYTICS_ENABLED: 'false',
      PREFECT_API_DATABASE_CONNECTION_URL: databaseUrl.replace(/^\w+/, (scheme) =>
        scheme === 'sqlite' ? 'sqlite+aiosqlite' : 'postgresql+asyncpg',
      ),
    },
  });
}
