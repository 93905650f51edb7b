import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { browserFiles } from '../../build/browser-files.ts';
import { bundleSite } from '../../build/bundle.ts';
import { type OutputFiles, writeOutput } from '../../build/output.ts';
import { withSiblings } from '../../build/precompress.ts';
import { serverEntry, storePrerendered } from '../../build/server-entry.ts';
import type { Site } from '../../build/site.ts';
import { addSitemap } from '../../build/sitemap.ts';
import { packagesOutside } from '../../compile/external-packages.ts';
import { importOptionalPackage } from '../../optional-package.ts';
import { runProgram } from '../../run-program.ts';
import { appName } from '../../scaffold/manifest.ts';
import { formatSize } from '../../terminal/columns.ts';
import type { TargetResult } from '../table.ts';
import { nodeBinary } from './platforms.ts';
import { asScript } from './script-bundle.ts';

interface Postject {
  default: { inject(file: string, name: string, data: Buffer, options: object): Promise<void> };
}

/** What a target changes of a plain server's executable. */
interface Variant {
  modules?: Record<string, string>;
  nativeFiles?(platform: string): Promise<OutputFiles>;
}

/** The names by which Node finds what was put into it. */
const injection = {
  sentinelFuse: 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2',
  machoSegmentName: 'NODE_SEA',
};

const filesModule = `import { getAsset, getRawAsset } from 'node:sea';
import { embeddedFiles } from '@skerry/cli/internal/executable';
export const openFiles = embeddedFiles(getRawAsset, new Map(JSON.parse(getAsset('hashes', 'utf8'))));`;

const sha256 = (path: string) => createHash('sha256').update(readFileSync(path)).digest('hex');

async function makeBlob(folder: string, code: string, files: OutputFiles): Promise<Buffer> {
  writeOutput(folder, files);
  const paths = [...files.keys()].map((key) => [key, join(folder, key)] as const);
  const hashes = paths.map(([key, path]) => [key, sha256(path).slice(0, 20)]);
  const assets = { ...Object.fromEntries(paths), hashes: 'hashes' };
  const config = { main: 'server.js', output: 'blob', disableExperimentalSEAWarning: true, assets };
  writeFileSync(join(folder, 'hashes'), JSON.stringify(hashes));
  writeFileSync(join(folder, 'server.js'), code);
  writeFileSync(join(folder, 'sea.json'), JSON.stringify(config));
  await runProgram(process.execPath, ['--experimental-sea-config', 'sea.json'], folder);
  return readFileSync(join(folder, 'blob'));
}

/** One Node single executable for each platform, and their checksums. */
export async function makeExecutables(
  site: Site,
  platforms: string[],
  variant: Variant = {},
): Promise<TargetResult> {
  const { root } = site.project;
  const { default: postject } = await importOptionalPackage<Postject>('postject', {
    root,
    neededBy: 'An executable',
    remedy: 'npm install -D postject',
  });
  const pages = await storePrerendered(site);
  addSitemap(site);
  const bundle = await bundleSite(
    site,
    { ...serverEntry(site), files: filesModule, ...variant.modules },
    asScript,
  );
  const served = [
    ...(await withSiblings('public', browserFiles(site))),
    ...(await withSiblings('pages', pages)),
  ];
  // It must outlast this call, as dist/ is copied from it.
  const scratch = mkdtempSync(join(tmpdir(), 'skerry-executable-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const files: OutputFiles = new Map();
  const summary: string[] = [];
  let checksums = '';
  for (const platform of platforms) {
    const name = `${appName(root)}-${platform}${platform.startsWith('windows') ? '.exe' : ''}`;
    const path = join(scratch, name);
    const inside = new Map([...served, ...((await variant.nativeFiles?.(platform)) ?? [])]);
    const blob = await makeBlob(join(scratch, 'blob'), bundle.code, inside);
    copyFileSync(await nodeBinary(root, platform), path);
    chmodSync(path, 0o755);
    await postject.inject(path, 'NODE_SEA_BLOB', blob, injection);
    summary.push(`dist/${name} holds Node and ${formatSize(blob.length)} of app.`);
    if (platform.startsWith('macos')) {
      if (process.platform === 'darwin')
        await runProgram('codesign', ['--force', '--sign', '-', path], scratch);
      else
        summary.push(`It runs only once it is signed on a Mac: codesign --force --sign - ${name}`);
    }
    files.set(name, { copyOf: path });
    checksums += `${sha256(path)}  ${name}\n`;
  }
  files.set('SHA256SUMS', checksums);
  const outside = packagesOutside(bundle.metafile).join(', ');
  if (outside) summary.push(`These are not inside, and need a node_modules beside it: ${outside}`);
  return { files, bundle, summary };
}
