import { extname, join } from 'node:path';
import { type App, createApp, type Handler } from '@skerry/server';
import { fileSender } from '@skerry/server/node';
import { ASSETS_PATH } from '../assets/compiler.ts';
import { literalPattern } from '../project/file-pattern.ts';
import { publicRoutes } from '../project/public-routes.ts';
import type { AppFiles } from '../project/scan.ts';
import type { DevAssets } from './dev-assets.ts';

/** Browsers tell other images, fonts and media by their contents. */
const types: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.map': 'application/json',
  '.pdf': 'application/pdf',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Serves public/ and the compiled assets, each as it is on disk now. */
export function fileRoutes(root: string, files: AppFiles, assets: DevAssets, wasm: string[]): App {
  const app = createApp();
  const options = { docs: { hidden: true } };
  const sendAsset: Handler = async (c) => {
    const contents = await assets.read(decodeURIComponent(c.path));
    if (!contents) return c.notFound();
    const headers = { 'cache-control': 'no-store' };
    return c.send(contents, { type: types[extname(c.path)], headers });
  };
  for (const pattern of [`${ASSETS_PATH}/*path`, ...wasm.map(literalPattern)]) {
    app.get(pattern, options, sendAsset);
  }
  const send = fileSender(join(root, 'public'), { recheckAfter: 0 });
  for (const [pattern, name] of publicRoutes(files))
    app.get(pattern, options, (c) => send(c, name));
  return app;
}
