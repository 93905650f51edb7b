import type { Command, ForwardingCommand } from './command.ts';

interface CommandEntry {
  summary: string;
  /** Loaded on use, so that no command pays for another's imports. */
  load(): Promise<{ command: Command | ForwardingCommand }>;
}

export const commands: Record<string, CommandEntry> = {
  init: { summary: 'Make a new app', load: () => import('./init.ts') },
  dev: { summary: 'Serve the app, and reload it as you edit', load: () => import('./dev.ts') },
  build: { summary: 'Build the app into dist/', load: () => import('./build.ts') },
  start: { summary: 'Serve what was built', load: () => import('./start.ts') },
  routes: { summary: 'List the pages and API routes', load: () => import('./routes.ts') },
  add: { summary: 'Add a feature, such as accounts or Tailwind', load: () => import('./add.ts') },
  update: { summary: 'Move the app to a newer Skerry', load: () => import('./update.ts') },
  orchestrator: { summary: 'Run the workflow server', load: () => import('./orchestrator.ts') },
};
