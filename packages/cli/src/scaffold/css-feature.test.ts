import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@skerry/testkit';
import { expect, it } from 'vitest';
import { css } from './css-feature.ts';

const layout = 'export const meta = { title: "Café" };\r\n';

it('imports the stylesheet into the layout, once', () => {
  const root = scratchFolder({ 'app/layout.tsx': layout });
  for (const _run of [1, 2]) css(root).edit?.();
  expect(readFileSync(join(root, 'app/layout.tsx'), 'utf8')).toBe(
    `import './tailwind.css';\r\n${layout}`,
  );
});

it('refuses a layout in another encoding before it changes anything', () => {
  const root = scratchFolder({ 'app/layout.tsx': Buffer.from(layout, 'latin1') });
  expect(() => css(root)).toThrow(expect.objectContaining({ code: 'NOT_UTF8' }));
});
