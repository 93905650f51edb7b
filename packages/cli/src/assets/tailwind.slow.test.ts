import { join } from 'node:path';
import { describeInChromium, launchChromium, scratchFolder } from '@skerry/testkit';
import { expect, it, onTestFinished } from 'vitest';
import { buildFiles, page } from '../build/build.fixture.ts';
import { startDev } from '../dev/dev.fixture.ts';
import { usesTailwind } from './uses-tailwind.ts';

const home = (classes: string) => page(`<h1 class="${classes}">Hi</h1>`, "import './site.css';");

it.each([
  ['@import "tailwindcss";', true],
  ["\ufeff@import 'tailwindcss/theme.css' layer(theme);\r\n", true],
  ['@import url("tailwindcss");', true],
  ['@reference "./other.css"; a { @apply underline; }', true],
  ['@import "./parts/inner.css";', true],
  ['@source "./**/*.tsx"; @import "tailwindcss"; /* done */', true],
  ['/* @import "tailwindcss"; */ a { color: red }', false],
  ['@import "./site.css"; @import "./absent.css"; @import "tailwindcss-like";', false],
])('tells whether %j is for Tailwind', (css, expected) => {
  const root = scratchFolder({ 'site.css': css, 'parts/inner.css': '@import "tailwindcss";' });
  expect(usesTailwind(join(root, 'site.css'))).toBe(expected);
});

it('builds the classes in use and no others, with the files that the styles refer to', async () => {
  const { site } = await buildFiles({
    'app/index.tsx': home('p-7 text-brand'),
    'app/site.css': '\ufeff@import "tailwindcss";\r\n@import "./_parts/more.css";',
    'app/_parts/more.css': '@theme { --color-brand: #123456 } b { background: url(./dot.svg) }',
    'app/_parts/dot.svg': '<svg/>',
    'dist/old.html': '<p class="p-9">',
  });
  const [, bytes] = [...site.assets.files].find(([url]) => url.endsWith('.css')) ?? [];
  const css = new TextDecoder().decode(bytes);
  expect(css).toMatch(/\.p-7\{.*\.text-brand\{/s);
  expect(css).toMatch(/url\("?\/_assets\/dot-\w+\.svg/);
  expect(css).not.toContain('.p-9');
});

it.each([
  ['a { @apply no-such-class; }', /^app\/site\.css: .*no-such-class/],
  ['a { color: red', /^app\/site\.css:2:\d+: Missing closing/],
])('names the fault in %j', async (rule, message) => {
  const files = { 'app/index.tsx': home(''), 'app/site.css': `@import "tailwindcss";\n${rule}` };
  await expect(buildFiles(files)).rejects.toThrow(message);
});

it.each(['latin1', 'utf16le'] as const)('names an import that is saved as %s', async (encoding) => {
  const files = {
    'app/index.tsx': home(''),
    'app/site.css': '@import "tailwindcss"; @import "./_old.css";',
    'app/_old.css': Buffer.from('q::before { content: "é" }', encoding),
  };
  await expect(buildFiles(files)).rejects.toThrow(/^app\/_old\.css[:\d]*: This is not UTF-8/);
});

describeInChromium('Tailwind in development', () => {
  it('styles a class as soon as a page names it, and follows the theme', async () => {
    const theme = (size: string) => `@import "tailwindcss"; @theme { --spacing: ${size} }`;
    const { url, write } = await startDev({
      'app/index.tsx': home('p-2'),
      'app/site.css': theme('4px'),
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const tab = await browser.newPage();
    const padding = () =>
      tab.evaluate("getComputedStyle(document.querySelector('h1')).padding").catch(() => '');
    await tab.goto(url);
    expect(await padding()).toBe('8px');
    write('app/index.tsx', home('p-5'));
    await expect.poll(padding).toBe('20px');
    write('app/site.css', theme('10px'));
    await expect.poll(padding).toBe('50px');
  });
});
