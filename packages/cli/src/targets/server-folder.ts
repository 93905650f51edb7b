import { browserFiles } from '../build/browser-files.ts';
import { bundleSite } from '../build/bundle.ts';
import type { OutputFiles } from '../build/output.ts';
import { withSiblings } from '../build/precompress.ts';
import { serverEntry, storePrerendered } from '../build/server-entry.ts';
import type { Site } from '../build/site.ts';
import { addSitemap } from '../build/sitemap.ts';
import { requiredBuiltInsPlugin } from '../compile/built-in-modules.ts';
import { packagesOutside } from '../compile/external-packages.ts';
import { formatSize } from '../terminal/columns.ts';
import type { TargetResult } from './table.ts';

/**
 * `server.js` with the files that it serves beside it, for a runtime that has Node's modules.
 * `entry` replaces the module that starts Node's server.
 */
export async function serverFolder(site: Site, entry?: string): Promise<TargetResult> {
  const pages = await storePrerendered(site);
  addSitemap(site);
  const modules = {
    ...serverEntry(site),
    ...(entry && { entry }),
    files: `import { fileSender } from '@skerry/server/node';
export const openFiles = (folder, options) => fileSender(import.meta.dirname + '/' + folder, options);`,
  };
  const plugins = entry ? [] : [requiredBuiltInsPlugin];
  const bundle = await bundleSite(site, modules, (options) => ({
    ...options,
    plugins: [...plugins, ...(options.plugins ?? [])],
  }));
  const files: OutputFiles = new Map([
    ['server.js', bundle.code],
    ['server.js.map', bundle.sourceMap],
    // Makes server.js an ES module, whatever the app's own package.json says.
    ['package.json', '{ "type": "module" }\n'],
    ...(await withSiblings('public', browserFiles(site))),
    ...(await withSiblings('pages', pages)),
  ]);
  const packages = packagesOutside(bundle.metafile).join(', ');
  const summary = packages
    ? [`It loads these from node_modules, if it needs them: ${packages}`]
    : [];
  return { files, bundle, summary };
}

/** A target that is such a folder in `dist`, and the command that runs it. */
export async function runnableServer(
  site: Site,
  command: string,
  entry?: string,
): Promise<TargetResult> {
  const result = await serverFolder(site, entry);
  const size = formatSize(Buffer.byteLength(result.bundle.code));
  result.summary.unshift(`dist/server.js is ${size}. Run it with: ${command}`);
  return result;
}
