import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeInChromium, launchChromium, scratchFolder } from '@skerry/testkit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { buildFiles, buildFolder, page, serveFiles } from './build.fixture.ts';

const linksIn = (text: string) => text.match(/\/_assets\/[\w.-]+/g) ?? [];
const unhashed = (url: string) => url.replace(/-\w{8,12}\./, '.');
const manyRules = Array.from({ length: 50 }, (_, index) => `.a${index} { order: ${index} }`).join(
  '\n',
);

describe('imported assets', () => {
  it('are linked only from the pages that reach them, hashed, compressed and immutable', async () => {
    const { get, root, site } = await serveFiles({
      'package.json': '{ "sideEffects": false }',
      'app/layout.tsx': page('children', "import './site.css';"),
      'app/site.css': `@import "./_base.css"; p { background: url(./_dot.png), url(/public.png) } ${manyRules}`,
      'app/_base.css': Buffer.from('\ufeffq::before { content: "é" }', 'utf16le'),
      'app/_dot.png': 'not really an image',
      'app/_logo.svg': '<svg />',
      'app/_card.tsx':
        "import './site.css'; import './_card.css'; import './_card.client.ts'; export const Card = () => <p />;",
      'app/_card.css': 'b { color: red }',
      'app/_card.client.ts': 'console.log(1 as number);',
      'app/index.tsx': page('<p />'),
      'app/cards.tsx': page(
        '<><Card /><img src={logo} alt="" /></>',
        "import { Card } from './_card.tsx'; import logo from './_logo.svg';",
      ),
    });
    const [stylesheet = '', ...others] = linksIn((await get('/')).text);
    expect([unhashed(stylesheet), others]).toEqual(['/_assets/site.css', []]);
    expect(linksIn((await get('/cards')).text).map(unhashed)).toEqual(
      ['site.css', '_card.css', '_card.js', '_logo.svg'].map((name) => `/_assets/${name}`),
    );

    for (const coding of ['br', 'gzip']) {
      const { headers, text } = await get(stylesheet, { headers: { 'accept-encoding': coding } });
      expect([headers.get('content-encoding'), headers.get('cache-control')]).toEqual([
        coding,
        'public, max-age=31536000, immutable',
      ]);
      expect(text).toMatch(/content:"(é|\\e9 ?)".*url\(\/public.png\)/);
      expect((await get(linksIn(text)[0] ?? '')).text).toBe('not really an image');
    }
    expect(JSON.parse((await get(`${stylesheet}.map`)).text).sources).toContain('app/site.css');

    writeFileSync(join(root, 'app', '_dot.png'), 'another image');
    const { urls } = (await buildFolder(root)).site.assets;
    const changed = [...urls.values()].filter((url) => !site.assets.files.has(url));
    expect(changed.map(unhashed)).toEqual(['/_assets/site.css']);
    expect(readdirSync(root)).not.toContain('.skerry');
  });

  it.each([
    ['', '\x80', '\\20ac'],
    ['@charset "windows-1251";', '\xe4', '\\434'],
  ])('keep the letters of an older stylesheet that opens with %j', async (head, saved, escaped) => {
    const { get } = await serveFiles({
      'app/index.tsx': page('<p />', "import './site.css';"),
      'app/site.css': Buffer.from(`${head}q::before { content: "${saved}" }`, 'latin1'),
    });
    const { text } = await get(linksIn((await get('/')).text)[0] ?? '');
    expect(text).toContain(`content:"${escaped}"`);
    expect(text).not.toContain('1251');
  });
});

describe('a page’s module for browsers', () => {
  const folder = 'shared';
  const app = (client: string) => ({
    '.env': 'API_KEY=s3cret',
    'app/index.tsx': page('<p />', "import './a.client.ts'; export const key = 's3cret';"),
    'app/a.client.ts': client,
    'app/relay.shared.ts': "export * from '../lib/db.ts';",
    'lib/db.ts': "export const password = 's3cret'; export type Row = number;",
    'lib/keys.json': '{ "key": "s3cret" }',
    [`${folder}/sum.ts`]: 'export const sum = (a: number, b: number) => a + b;',
  });

  it('takes shared code, packages and types, and no setting', async () => {
    const { site } = await buildFiles(
      app(`import type { Row } from '../lib/db.ts'; import { sum } from '../${folder}/sum.ts'; import { v } from '@skerry/validate';
        console.log(sum(1, 2) as Row, v.int(), process.env.API_KEY);`),
    );
    const published = [...site.assets.files.values()]
      .map((bytes) => Buffer.from(bytes).toString())
      .join();
    expect(published).toContain(`${folder}/sum.ts`);
    expect(published).not.toContain('s3cret');
  });

  it.each([
    ["export * from '../lib/db.ts';", 'lib/db.ts'],
    ["export * from './relay.shared.ts';", 'lib/db.ts'],
    ["export { key } from './index.tsx';", 'app/index.tsx'],
    ["export { key } from '../lib/keys.json';", 'lib/keys.json'],
    ["export { default } from '../.env' with { type: 'text' };", '.env'],
    ["export { default } from '../.env?raw';", '.env'],
    ["import('../lib/' + location.hash + '.ts');", 'lib/db.ts'],
    [`export * from '../${folder}/link.ts';`, 'lib/db.ts'],
    ["export * from 'node:fs';", 'node:fs'],
    ["export * from '@skerry/server';", '@skerry/server'],
  ])('refuses %s', async (source, refused) => {
    const root = scratchFolder(app(source));
    symlinkSync(join(root, 'lib', 'db.ts'), join(root, folder, 'link.ts'));
    await expect(buildFolder(root)).rejects.toThrow(`${refused} is server code`);
  });
});

describe('the HTML lint', () => {
  const files = { 'app/index.tsx': page('(\n  <img src="/a.png" />\n)') };

  it('warns with file and line, or fails the build, or keeps quiet', async () => {
    const { warnings } = await buildFiles(files);
    expect(warnings).toMatchObject([
      { file: 'app/index.tsx', line: 3, message: expect.stringContaining('alt') },
    ]);
    const withLint = (level: string) =>
      buildFiles({ ...files, 'skerry.config.js': `export default { lint: '${level}' };` });
    await expect(withLint('error')).rejects.toMatchObject({
      code: 'LINT_FAILED',
      message: expect.stringContaining('app/index.tsx:3:'),
    });
    expect((await withLint('off')).warnings).toEqual([]);
  });
});

describeInChromium('a built form', () => {
  it('works with JavaScript off, and refuses a post from another site', async () => {
    const { url } = await serveFiles({
      'app/index.tsx': page(
        `<form method="post">
          <label>Name <input name="name" value={form.value('name')} /></label>
          <label>Age <input name="age" value={form.value('age')} /></label>
          <p role="alert">{form.error('age')}</p>
          <button type="submit">Join</button>
          <ul>{members.map((member) => <li>{member}</li>)}</ul>
        </form>`,
        `import { defineAction } from '@skerry/pages'; import { v } from '@skerry/validate';
        const members = [];
        export const action = defineAction(v.object({ name: v.string(), age: v.int() }), (c, { name, age }) => {
          members.push(name + ' ' + (age + 1));
        });`,
      ),
    });
    const elsewhere = await serveFiles({
      'app/index.tsx': page(
        `<form method="post" action="${url}/"><input type="hidden" name="name" value="Eve" /><button type="submit" name="age" value="1">Win</button></form>`,
      ),
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const tab = await browser.newPage({ javaScriptEnabled: false });
    await tab.goto(elsewhere.url);
    await tab.getByRole('button').click();
    await expect.poll(() => tab.locator('body').textContent()).toContain('sent from another site');

    await tab.goto(url);
    await tab.getByLabel('Name').fill('Zoë "<b>"');
    await tab.getByLabel('Age').fill('old');
    await tab.getByRole('button').click();
    await expect.poll(() => tab.getByRole('alert').textContent()).toMatch(/\w/);
    expect(await tab.getByLabel('Name').inputValue()).toBe('Zoë "<b>"');
    await tab.getByLabel('Age').fill('40');
    await tab.getByRole('button').click();
    await expect.poll(() => tab.locator('li').count()).toBe(1);
    await tab.reload();
    expect(await tab.locator('li').allTextContents()).toEqual(['Zoë "<b>" 41']);
  });
});
