import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readArguments, USAGE } from './arguments.ts';
import { runCase } from './case-process.ts';
import { benchFolder, repositoryFolder } from './folders.ts';
import { chooseCores } from './programs.ts';
import { record } from './record.ts';
import { caseSection, ratioTable } from './report.ts';
import type { Results } from './results.ts';

/** Each case's file, by its name. */
function discoverCases(): Map<string, string> {
  const folder = join(benchFolder, 'cases');
  const files = new Map<string, string>();
  for (const entry of readdirSync(folder).sort()) {
    const file = entry.endsWith('.ts') ? join(folder, entry) : join(folder, entry, 'case.ts');
    if (existsSync(file)) files.set(entry.replace(/\.ts$/, ''), file);
  }
  return files;
}

/** Gives the exit code: 1 if a case failed, or missed a bar in a full run. */
export async function main(args: string[]): Promise<number> {
  const files = discoverCases();
  const caseNames = [...files.keys()];
  const { names, settings, ...wanted } = readArguments(args, caseNames);
  if (wanted.help) {
    console.log(`${USAGE}\n\nCases: ${caseNames.join(', ')}`);
    return 0;
  }
  if (!chooseCores()) {
    console.error(
      'Nothing is pinned, so expect noisy figures: pinning needs two cores and taskset (util-linux, on Linux).',
    );
  }
  const results: Results = {};
  const failed: string[] = [];
  for (const [name, file] of files) {
    if (!names.includes(name)) continue;
    console.error(`Running ${name}`);
    const result = await runCase({ file, scratch: join(benchFolder, '.cache', name), settings });
    if (!result) {
      failed.push(name);
      continue;
    }
    results[name] = result;
    console.log(`\n${caseSection(name, result)}\n`);
    if (!wanted.record) continue;
    record(results, {
      resultsFile: join(benchFolder, 'results.json'),
      page: join(repositoryFolder, 'docs/performance.md'),
      caseNames,
    });
  }
  const ratios = Object.values(results).flatMap((result) => result.ratios);
  if (ratios.length) console.log(ratioTable(results));
  if (failed.length) console.error(`\nFailed: ${failed.join(', ')}`);
  const missed = !settings.quick && ratios.some(({ met }) => met === false);
  return failed.length || missed ? 1 : 0;
}
