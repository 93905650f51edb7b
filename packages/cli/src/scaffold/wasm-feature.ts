import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findWasmModules } from '../assets/wasm/find-modules.ts';
import { findSourceFile } from '../project/scan.ts';
import type { Addition } from './addition.ts';
import { readTemplate } from './templates.ts';

export function wasm(root: string): Addition {
  const files = readTemplate('wasm');
  const packages = { assemblyscript: '^0.28.20' };
  const advice = 'Each wasm/<name>.ts is served as /<name>.wasm.';
  // An app with a module or a /counter of its own gets no example.
  const taken = findSourceFile(root, 'app/counter') || existsSync(join(root, 'app/counter'));
  if (findWasmModules(root).size === 0 && !taken) {
    return { files, packages, advice: `${advice} The page /counter shows one at work.` };
  }
  return {
    files: new Map([...files].filter(([name]) => name.endsWith('.json'))),
    packages,
    advice,
  };
}
