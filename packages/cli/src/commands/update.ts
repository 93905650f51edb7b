import { existsSync, realpathSync, rmSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { CliError } from '../cli-error.ts';
import { cliFolder } from '../own-package.ts';
import { installPackages, readManifestForEditing, rewriteManifest } from '../scaffold/manifest.ts';
import { writeNewFiles } from '../scaffold/templates.ts';
import { isOurs, packSkerry } from '../scaffold/vendor.ts';
import { columns } from '../terminal/columns.ts';
import { paint, print, withProgress } from '../terminal/output.ts';
import { defineCommand } from './command.ts';

/** Where the CLI lies in a checkout, after an install of tarballs, and after one from git. */
const places = [
  'packages/cli',
  'node_modules/@skerry/cli',
  'node_modules/skerry/dist/node_modules/@skerry/cli',
];

const vendoredFile = /^file:(vendor\/skerry-[\w.-]+\.tgz)$/;

function sourceCli(root: string, from: string | undefined): string {
  const candidates = from ? places.map((place) => resolve(from, place)) : [cliFolder()];
  const found = candidates.find((folder) => existsSync(join(folder, 'package.json')));
  if (!found) {
    const message = `${resolve(from ?? '')} is neither a checkout of Skerry nor a folder where it is installed.`;
    throw new CliError('NO_UPDATE_SOURCE', message);
  }
  const cli = realpathSync(found);
  if (!cli.startsWith(join(root, 'node_modules', sep))) return cli;
  throw new CliError(
    'NO_UPDATE_SOURCE',
    'Skerry is not published, so there is no registry to update from. Name a newer checkout, or a folder where one is installed: skerry update ../skerry',
  );
}

export const command = defineCommand({
  positionals: ['[from]'],
  options: { 'no-install': { help: 'Change package.json and vendor/, but install nothing' } },
  async run({ options, positionals: [from] }) {
    const root = realpathSync('.');
    const manifest = readManifestForEditing(root);
    const before = { ...manifest.devDependencies, ...manifest.dependencies };
    const names = Object.keys(before).filter(isOurs);
    if (
      names.length === 0 ||
      names.some((name) => /^(?:workspace|link):/.test(`${before[name]}`))
    ) {
      const message = `${root} has no packed Skerry to update: it uses none, or links to a checkout.`;
      throw new CliError('NO_APP', message);
    }
    const cli = sourceCli(root, from);
    const packages = await withProgress('Packing Skerry', () => packSkerry(cli, names));
    writeNewFiles(root, new Map(packages.map(({ file, tarball }) => [file, tarball])));
    const changed = packages.filter(({ name, file }) => before[name] !== `file:${file}`);
    if (changed.length === 0) {
      print(`The app already has the Skerry at ${cli}.`);
      return;
    }
    const original = structuredClone(manifest);
    for (const { name, file } of changed) {
      const group = manifest.devDependencies?.[name] ? 'devDependencies' : 'dependencies';
      manifest[group] = { ...manifest[group], [name]: `file:${file}` };
    }
    rewriteManifest(root, manifest);
    print(`${columns(changed.map(({ name, file }) => [paint('cyan', name), file]))}\n`);
    await installPackages(root, options['no-install']).catch((error: unknown) => {
      // The app stays on the old Skerry, and the next update has something to do.
      rewriteManifest(root, original);
      throw error;
    });
    for (const { name } of changed) {
      const old = vendoredFile.exec(before[name] ?? '')?.[1];
      if (old) rmSync(join(root, old), { force: true });
    }
    print(paint('green', `Updated from ${cli}.`));
  },
});
