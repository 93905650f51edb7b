import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { requireApp } from '../project/scan.ts';
import { features } from '../scaffold/features.ts';
import {
  installPackages,
  readManifest,
  readManifestForEditing,
  rewriteManifest,
} from '../scaffold/manifest.ts';
import { writeNewFiles } from '../scaffold/templates.ts';
import { columns } from '../terminal/columns.ts';
import { paint, print } from '../terminal/output.ts';
import { pickByName } from '../terminal/suggest.ts';
import { defineCommand } from './command.ts';

/** Lists the packages that the app lacks, and says whether there were any. */
function declare(
  root: string,
  group: 'dependencies' | 'devDependencies',
  packages: Record<string, string>,
): boolean {
  const manifest = readManifest(root);
  const { dependencies = {}, devDependencies = {} } = manifest;
  const missing = Object.entries(packages).filter(
    ([name]) => !(name in dependencies || name in devDependencies),
  );
  if (missing.length === 0) return false;
  const all = [...Object.entries(manifest[group] ?? {}), ...missing];
  all.sort(([a], [b]) => a.localeCompare(b, 'en'));
  rewriteManifest(root, { ...manifest, [group]: Object.fromEntries(all) });
  return true;
}

export const command = defineCommand({
  positionals: [`<${Object.keys(features).join('|')}>`, '[components...]'],
  options: { 'no-install': { help: 'Change package.json, but install nothing' } },
  async run({ options, positionals: [name = '', ...components] }) {
    if (/^tailwind/i.test(name)) throw new CliError('USAGE', 'Add Tailwind with: skerry add css');
    const feature = pickByName(features, name, 'feature');
    if (name !== 'ui' && components.length > 0) {
      throw new CliError('USAGE', `Add one feature at a time: skerry add ${name}`);
    }
    const root = process.cwd();
    // A missing or broken manifest is refused before anything is written.
    readManifestForEditing(root);
    requireApp(root);
    const { files, packages = {}, libraries = {}, edit, advice } = await feature(root, components);
    const written = writeNewFiles(root, files);
    const declared = [
      declare(root, 'devDependencies', packages),
      declare(root, 'dependencies', libraries),
    ];
    const changed = [edit?.(), declared.includes(true) ? 'package.json' : undefined];
    const rows = [...files.keys()].map((file) => [
      written.includes(file) ? paint('green', 'wrote') : paint('dim', 'kept'),
      file,
    ]);
    for (const file of changed) if (file) rows.push([paint('yellow', 'changed'), file]);
    if (rows.length > 0) print(`${columns(rows)}\n`);
    const isAbsent = (name: string) => !existsSync(join(root, 'node_modules', name));
    if (Object.keys({ ...packages, ...libraries }).some(isAbsent)) {
      await installPackages(root, options['no-install']);
    }
    print(advice);
  },
});
