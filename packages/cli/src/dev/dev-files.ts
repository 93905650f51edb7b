import { join } from 'node:path';
import { type App, createApp, type Handler } from '@skerry/server';
import { contentTypeOf } from '@skerry/server/internal';
import { fileSender } from '@skerry/server/node';
import { ASSETS_PATH } from '../assets/compiler.ts';
import { literalPattern } from '../project/file-pattern.ts';
import { publicRoutes } from '../project/public-routes.ts';
import type { AppFiles } from '../project/scan.ts';
import type { DevAssets } from './dev-assets.ts';

/** Serves public/ and the compiled assets, each as it is on disk now. */
export function fileRoutes(root: string, files: AppFiles, assets: DevAssets, wasm: string[]): App {
  const app = createApp();
  const options = { docs: { hidden: true } };
  const sendAsset: Handler = async (c) => {
    const contents = await assets.read(decodeURIComponent(c.path));
    if (!contents) return c.notFound();
    const headers = { 'cache-control': 'no-store' };
    return c.send(contents, { type: contentTypeOf(c.path, {}), headers });
  };
  for (const pattern of [`${ASSETS_PATH}/*path`, ...wasm.map(literalPattern)]) {
    app.get(pattern, options, sendAsset);
  }
  const send = fileSender(join(root, 'public'), { recheckAfter: 0 });
  for (const [pattern, name] of publicRoutes(files))
    app.get(pattern, options, (c) => send(c, name));
  return app;
}
