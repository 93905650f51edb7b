import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { usesTailwind } from '../assets/uses-tailwind.ts';
import { CliError } from '../cli-error.ts';
import { readSource } from '../compile/source-text.ts';
import { listFiles } from '../project/list-files.ts';
import { findSourceFile } from '../project/scan.ts';
import type { Addition } from './addition.ts';
import { readTemplate } from './templates.ts';

const STYLESHEET_IMPORT = "import './tailwind.css';";

function importStylesheet(root: string, layout: string): string | undefined {
  const path = join(root, layout);
  const text = readSource(path);
  if (/["']\.\/tailwind\.css["']/.test(text)) return undefined;
  if (text.includes('\ufffd')) {
    throw new CliError('NOT_UTF8', `${layout} is not UTF-8. Add this to it: ${STYLESHEET_IMPORT}`);
  }
  // Comments at the top may be pragmas, which must stay there.
  const [head = ''] = /^(?:\s*(?:\/\/.*|\/\*[\s\S]*?\*\/)\r?\n)*/.exec(text) ?? [];
  const isPragma = /@jsx|@ts-|<reference/.test(head);
  const at = isPragma ? head.length : 0;
  const line = STYLESHEET_IMPORT + (text.includes('\r\n') ? '\r\n' : '\n');
  writeFileSync(path, text.slice(0, at) + line + text.slice(at));
  return layout;
}

export function css(root: string): Addition {
  const version = '^4.3.5';
  const packages = {
    '@tailwindcss/node': version,
    '@tailwindcss/oxide': version,
    tailwindcss: version,
  };
  const advice = 'Use Tailwind\'s classes in any page: <p class="text-xl font-bold">.';
  const hasOwn = listFiles(join(root, 'app')).some(
    (name) =>
      name !== 'tailwind.css' && name.endsWith('.css') && usesTailwind(join(root, 'app', name)),
  );
  if (hasOwn) return { files: new Map(), packages, advice };
  const files = readTemplate('css');
  const layout = findSourceFile(root, 'app/layout');
  if (layout) return { files, packages, advice, edit: () => importStylesheet(root, layout) };
  files.set('app/layout.tsx', `${STYLESHEET_IMPORT}\n\nexport const meta = {};\n`);
  return { files, packages, advice };
}
