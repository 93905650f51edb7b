import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

/** Files by their path from a folder. Each is given as its contents, or as a file to copy. */
export type OutputFiles = Map<string, Uint8Array | string | { copyOf: string }>;

function writeFiles(folder: string, files: OutputFiles): void {
  for (const [name, contents] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof contents === 'object' && 'copyOf' in contents) copyFileSync(contents.copyOf, path);
    else writeFileSync(path, contents);
  }
}

/** Replaces what a folder holds. If a file cannot be written, the old ones stay. */
export function writeOutput(folder: string, files: OutputFiles): void {
  mkdirSync(folder, { recursive: true });
  // The folder itself stays, as it may be a mount or a running server's working directory.
  const old = readdirSync(folder);
  const fresh = mkdtempSync(join(folder, '.new-'));
  try {
    writeFiles(fresh, files);
    for (const name of old) rmSync(join(folder, name), { recursive: true });
    for (const name of readdirSync(fresh)) renameSync(join(fresh, name), join(folder, name));
  } finally {
    rmSync(fresh, { recursive: true });
  }
}
