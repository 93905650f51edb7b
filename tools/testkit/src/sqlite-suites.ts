import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const DRIVER = 'better-sqlite3';

function lacksDriver(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest) || !readFileSync(manifest, 'utf8').includes(`"${DRIVER}"`))
    return false;
  try {
    new (createRequire(manifest)(DRIVER))(':memory:').close();
    return false;
  } catch {
    return true;
  }
}

/**
 * The workspace's folders whose tests cannot run, because set-up could neither fetch nor compile
 * SQLite's driver. They skip with a clear line, and fail in CI.
 */
export function foldersWithoutSqlite(root: string): string[] {
  const folders = ['packages', 'apps', 'examples']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => lacksDriver(join(root, folder)));
  if (folders.length === 0) return folders;
  const reason = `the tests of ${folders.join(', ')} need SQLite's driver: install Python, make and a C++ compiler, then run npx pnpm rebuild --recursive ${DRIVER}`;
  if (process.env.CI === 'true') throw new Error(`In CI, ${reason}`);
  process.stderr.write(`Skipped: ${reason}\n`);
  return folders;
}
