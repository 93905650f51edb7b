import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import type { OutputFiles } from './output.ts';
import { compressible } from './precompress.ts';
import type { Site } from './site.ts';

/** Larger files in public/ are copied without being read, so they get no compressed siblings. */
const MAX_PRECOMPRESSED_BYTES = 10_000_000;

/** What browsers fetch as it is: public/ and the compiled assets, by path from the root of the site. */
export function browserFiles({ project, routes, assets }: Site): OutputFiles {
  const files: OutputFiles = new Map(assets.files);
  for (const name of routes.publicFiles) {
    if (files.has(`/${name}`)) {
      throw new CliError(
        'ROUTE_CONFLICT',
        `The build makes /${name} too. Rename or remove public/${name}.`,
      );
    }
    const path = join(project.root, 'public', name);
    const read = compressible.test(name) && statSync(path).size <= MAX_PRECOMPRESSED_BYTES;
    files.set(`/${name}`, read ? readFileSync(path) : { copyOf: path });
  }
  return files;
}
