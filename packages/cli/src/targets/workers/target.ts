import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { BuildOptions, Plugin } from 'esbuild';
import { ASSETS_PATH, assetStem, IMMUTABLE } from '../../assets/compiler.ts';
import { browserFiles } from '../../build/browser-files.ts';
import { bundleSite } from '../../build/bundle.ts';
import type { OutputFiles } from '../../build/output.ts';
import { serverEntry, storePrerendered } from '../../build/server-entry.ts';
import type { Site } from '../../build/site.ts';
import { siteWasmPlugin } from '../../build/site-wasm.ts';
import { addSitemap } from '../../build/sitemap.ts';
import { sourceOptions } from '../../compile/esbuild.ts';
import { decodeSource } from '../../compile/source-text.ts';
import { formatSize } from '../../terminal/columns.ts';
import type { Target } from '../table.ts';
import { refuseNodeImports, runtimeModulesPlugin } from './node-imports.ts';

const ENTRY = `import { app, server } from 'skerry:site';
import { createWorker } from '@skerry/worker-adapter';

export default createWorker(app, server.crons);`;

const SETTINGS = `import { env } from 'cloudflare:workers';
import { workerSettings } from '@skerry/cli/internal/runtime';

const settings = /* @__PURE__ */ workerSettings(env);
export { settings as 'process.env' };`;

function hashOf(contents: Iterable<unknown>): string {
  const hash = createHash('sha256');
  for (const one of contents) hash.update(one as Uint8Array);
  return hash.digest('hex');
}

/** `serveOptions` are for Node's sockets, and would bring Node's code with them. */
function withoutServeOptions(site: Site): Site {
  const entries = [...site.routes.exports].map(([file, names]): [string, string[]] => [
    file,
    names.filter((name) => name !== 'serveOptions'),
  ]);
  return { ...site, routes: { ...site.routes, exports: new Map(entries) } };
}

/** Workers compile no WASM at run time, so each module is uploaded as a file of its own. */
function wasmFilesPlugins(site: Site, files: OutputFiles): Plugin[] {
  const prefix = 'skerry-wasm-file:';
  const external: Plugin = {
    name: 'wasm-files',
    setup: (build) =>
      build.onResolve({ filter: new RegExp(`^${prefix}`) }, ({ path }) => ({
        path: `./${path.slice(prefix.length)}`,
        external: true,
      })),
  };
  const imports = siteWasmPlugin(site, (contents, file) => {
    const name = `${assetStem(file)}-${hashOf([contents]).slice(0, 12)}.wasm`;
    files.set(name, contents);
    return `export { default } from '${prefix}${name}';`;
  });
  return [external, imports];
}

function forWorkerd(site: Site, options: BuildOptions, plugins: Plugin[]): BuildOptions {
  return {
    ...options,
    outfile: join(site.project.root, 'dist', 'worker.js'),
    platform: 'browser',
    target: 'es2024',
    conditions: [...(options.conditions ?? []), 'workerd', 'worker'],
    banner: {},
    lineLimit: 0,
    define: sourceOptions(site.project).define,
    inject: ['skerry:settings'],
    plugins: [runtimeModulesPlugin, ...plugins, ...(options.plugins ?? [])],
  };
}

/** Cloudflare's `_headers` file: the app's own rules, and one for the hashed files. */
function headerRules(own: ReturnType<OutputFiles['get']>): string {
  const bytes = own && typeof own === 'object' && 'copyOf' in own ? readFileSync(own.copyOf) : own;
  const rule = `${ASSETS_PATH}/*\n  Cache-Control: ${IMMUTABLE}\n  X-Content-Type-Options: nosniff\n`;
  return bytes ? `${rule}\n${decodeSource(Buffer.from(bytes))}` : rule;
}

/** `dist/worker.js`, the WASM modules that it imports, and its static assets in `dist/public`. */
export const target: Target = async (site) => {
  const pages = await storePrerendered(site);
  addSitemap(site);
  // A stored page may be guarded. Under this name, no configuration lets a visitor ask for it.
  const pagesFolder = pages.size > 0 ? `/_pages-${hashOf(pages.values())}` : '';
  const files: OutputFiles = new Map();
  const bundle = await bundleSite(
    withoutServeOptions(site),
    {
      entry: ENTRY,
      settings: SETTINGS,
      site: serverEntry(site).site as string,
      files: `import { env } from 'cloudflare:workers';
import { workerFiles } from '@skerry/cli/internal/runtime';

export const openFiles = workerFiles(env, '${pagesFolder}');`,
    },
    (options) => forWorkerd(site, options, wasmFilesPlugins(site, files)),
  );
  refuseNodeImports(bundle.metafile, site.project.config.external ?? []);
  files.set('worker.js', bundle.code).set('worker.js.map', bundle.sourceMap);
  for (const [path, contents] of browserFiles(site)) files.set(`public${path}`, contents);
  for (const [path, contents] of pages) files.set(`public${pagesFolder}${path}`, contents);
  files.set('public/_headers', headerRules(files.get('public/_headers')));
  const summary = [
    `dist/worker.js is ${formatSize(gzipSync(bundle.code).length)} gzipped. Deploy it with: npx wrangler deploy`,
  ];
  return { files, bundle, summary };
};
