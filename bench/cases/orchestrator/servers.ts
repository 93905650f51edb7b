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

export interface Orchestrator extends RunningServer {
  /** Whether a call that gets 503 is made again. Prefect's SQLite is often locked; ours must not be. */
  mayBeBusy: boolean;
}

export const packageFolder: string = join(repositoryFolder, 'packages/orchestrator');

function python(): string {
  const path =
    process.env.SKERRY_PREFECT_PYTHON ?? join(repositoryFolder, '.cache/prefect/bin/python');
  if (existsSync(path)) return path;
  throw new BenchError(
    'MISSING_PROGRAM',
    'This case needs Prefect. Run `bash .ci/install-python`, or install ' +
      'packages/orchestrator/compat/requirements.txt for an optimised build of Python, ' +
      'and name that Python in SKERRY_PREFECT_PYTHON.',
  );
}

export async function prefectVersion(): Promise<Record<string, string>> {
  const script = 'from importlib.metadata import version; print(version("prefect"))';
  const prefect = (await runCommand([python(), '-c', script])).trim();
  return { prefect, python: (await runCommand([python(), '-V'])).replace('Python', '').trim() };
}

/** Posts JSON, and gives the answer of a call that must succeed. */
export async function post(
  server: Orchestrator,
  path: string,
  body: unknown,
  tries = 20,
): Promise<unknown> {
  const headers = { 'content-type': 'application/json' };
  const reply = await send(`http://${HOST}:${server.port}`, {
    method: 'POST',
    path: `/api${path}`,
    headers,
    body: JSON.stringify(body),
  });
  if (reply.status < 300) return JSON.parse(reply.body.toString());
  if (reply.status === 503 && server.mayBeBusy && tries > 1)
    return sleep(250).then(() => post(server, path, body, tries - 1));
  throw new BenchError('WRONG_OUTPUT', `${path} gave ${reply.status}: ${reply.body}`);
}

/** Gives the text of a page that must be there. */
export async function get({ port }: Orchestrator, path: string): Promise<string> {
  const reply = await send(`http://${HOST}:${port}`, { method: 'GET', path });
  if (reply.status === 200) return reply.body.toString();
  throw new BenchError('WRONG_OUTPUT', `${path} gave ${reply.status}: ${reply.body}`);
}

/** Starts a server by its own command, with its services and its defaults. Prefect's has no UI. */
export async function startOrchestrator(
  bench: Bench,
  name: ServerName,
  databaseUrl: string,
): Promise<Orchestrator> {
  const start: Command =
    name === 'Skerry'
      ? [process.execPath, join(packageFolder, 'bin/skerry-orchestrator.js'), 'start']
      : [join(dirname(python()), 'prefect'), 'server', 'start', '--no-ui'];
  const server = await startServer(bench, {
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
  return { ...server, mayBeBusy: name === 'Prefect' };
}
