import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { usesTailwind } from '../assets/uses-tailwind.ts';
import { listFiles } from '../project/list-files.ts';
import { findSourceFile } from '../project/scan.ts';
import type { Addition } from './addition.ts';
import { readForEditing } from './editable-text.ts';
import { readTemplate } from './templates.ts';

const STYLESHEET_IMPORT = "import './tailwind.css';";

function importStylesheet(root: string, layout: string, text: string): string | undefined {
  if (/["']\.\/tailwind\.css["']/.test(text)) return undefined;
  // Comments at the top may be pragmas, which must stay there.
  const [head = ''] = /^(?:\s*(?:\/\/.*|\/\*[\s\S]*?\*\/)\r?\n)*/.exec(text) ?? [];
  const isPragma = /@jsx|@ts-|<reference/.test(head);
  const at = isPragma ? head.length : 0;
  const line = STYLESHEET_IMPORT + (text.includes('\r\n') ? '\r\n' : '\n');
  writeFileSync(join(root, layout), text.slice(0, at) + line + text.slice(at));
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
  if (layout) {
    const text = readForEditing(root, layout);
    return { files, packages, advice, edit: () => importStylesheet(root, layout, text) };
  }
  files.set('app/layout.tsx', `${STYLESHEET_IMPORT}\n\nexport const meta = {};\n`);
  return { files, packages, advice };
}
