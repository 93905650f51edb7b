import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ASSETS_PATH } from '../assets/compiler.ts';
import type { Addition } from './addition.ts';
import { appName } from './manifest.ts';

export function worker(root: string): Addition {
  const settings = {
    name: appName(root),
    main: 'dist/worker.js',
    compatibility_date: '2026-04-01',
    // Without it, `c.signal` never hears that a client has left.
    compatibility_flags: ['enable_request_signal'],
    // Wrangler bundles the Worker once more, and would undo the build's minifying.
    minify: true,
    keep_names: false,
    assets: {
      directory: 'dist/public',
      binding: 'ASSETS',
      html_handling: 'none',
      // As on Node, the app's middleware sees requests for public/ too.
      run_worker_first: ['/*', `!${ASSETS_PATH}/*`],
    },
  };
  const names = ['wrangler.json', 'wrangler.toml'];
  const name = names.find((file) => existsSync(join(root, file))) ?? 'wrangler.jsonc';
  return {
    files: new Map([[name, `${JSON.stringify(settings, null, 2)}\n`]]),
    advice: 'Deploy with: npx skerry build --target workers && npx wrangler deploy',
  };
}
