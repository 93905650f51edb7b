import { setFlagsFromString } from 'node:v8';
import type { OrchestratorOptions } from '../orchestrator.ts';
import { uiBase } from '../settings/addresses.ts';
import { readSettings } from '../settings/read-settings.ts';
import { readArguments, USAGE } from './arguments.ts';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

async function serveUntilSignalled(chosen: OrchestratorOptions): Promise<void> {
  // Later versions of Node have it. Without it, `pg` loads all of `fetch` to tell where it runs.
  if (!('navigator' in globalThis)) {
    Object.assign(globalThis, { navigator: { userAgent: 'Node.js/20' } });
  }
  let stop = (): void => {};
  const signalled = new Promise<void>((resolve) => {
    stop = resolve;
  });
  // A signal during start-up waits for it, and does not cut a migration short.
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    const settings = readSettings();
    const { startOrchestrator } = await import('../orchestrator.ts');
    const server = await startOrchestrator({ ...settings, ...chosen });
    // Requests leave little that lives long, so a roomy heap buys nothing. Not sooner, because with
    // a changed flag V8 refuses the compiled code that Node carries for its own modules.
    setFlagsFromString('--optimize-for-size');
    const database = settings.databaseUrl.replace(/\/\/[^/]*@|\?.*/g, (part) =>
      part[0] === '?' ? '' : '//',
    );
    const hasUi = chosen.api && settings.uiEnabled;
    const ui = hasUi ? `\nIts UI is at ${new URL(server.url).origin}${uiBase(settings)}/\n` : '';
    console.log(
      chosen.api
        ? `The orchestrator is ready, on ${database}. Point clients at it with:\n\n  export PREFECT_API_URL=${server.url}\n${ui}`
        : `The orchestrator's services are running, on ${database}.`,
    );
    // With no API and every service off, nothing else would keep the process waiting.
    const keepAlive = setInterval(() => {}, 3_600_000);
    await signalled;
    clearInterval(keepAlive);
    // A second signal ends the process at once.
    for (const signal of SIGNALS) process.off(signal, stop);
    await server.close();
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}

/**
 * Runs `skerry orchestrator` with the words that follow it, until a signal stops it.
 * Gives the exit code: 0, or 1 if the server could not start, or 2 for bad arguments.
 */
export async function runCommand(argv: string[]): Promise<number> {
  let chosen: ReturnType<typeof readArguments>;
  try {
    chosen = readArguments(argv);
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
  try {
    if (chosen === 'help') console.log(USAGE);
    else await serveUntilSignalled(chosen);
    return 0;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    console.error(code ? `${code}: ${message}` : error);
    return 1;
  }
}
