import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readSource } from '../compile/source-text.ts';

const commentsAndStrings = /\/\*[\s\S]*?\*\/|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/g;
const directive = /(?:^|[{};])\s*@(?:apply|reference|tailwind|theme|utility|variant)\s/;
const imports = /@import\s*(?:url\(\s*)?["']([^"']+)/g;

/** Whether a stylesheet, or one of the app's that it imports, is written for Tailwind. */
export function usesTailwind(file: string, seen: Set<string> = new Set()): boolean {
  if (seen.has(file) || !statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  seen.add(file);
  const css = readSource(file).replace(commentsAndStrings, '$1');
  return (
    directive.test(css) ||
    [...css.matchAll(imports)].some(
      ([, path = '']) =>
        /^tailwindcss(?:\/|$)/.test(path) ||
        (!path.includes(':') && usesTailwind(resolve(dirname(file), path), seen)),
    )
  );
}
