import { expect, it } from 'vitest';
import { buildFiles, page, serveFiles } from '../build/build.fixture.ts';
import { startDev } from '../dev/dev.fixture.ts';

const sources = {
  'app/_view.tsx': 'export const View = () => <img />;',
  'app/_look.css': 'p {  color: red }',
  'app/work.client.ts': "console.log('at work' as string);",
  'wasm/_sum.ts': 'export const one: i32 = 1;',
  'notes.md': 'Ærø\r\n`x` \\n',
};
const imports = Object.keys(sources).map((name, at) => `import t${at} from '../${name}?raw';`);
const files = {
  ...sources,
  'app/_look.css': Buffer.from(`\ufeff${sources['app/_look.css']}`, 'utf16le'),
  'notes.md': `\ufeff${sources['notes.md']}`,
  'api/texts.ts': `${imports.join('')} export const GET = (c) => c.json([t0, t1, t2, t3, t4]);`,
  'app/index.tsx': page(
    '<p data-url={url}>{look}</p>',
    "import url from './work.client.ts?url'; import look from './_look.css?raw';",
  ),
};

it.each([
  ['a build', serveFiles],
  ['development', startDev],
])('gives the text for ?raw and the URL for ?url, and links neither, in %s', async (_, start) => {
  const { get } = await start(files);
  expect(JSON.parse((await get('/api/texts')).text)).toEqual(Object.values(sources));
  const { text } = await get('/');
  expect(text).not.toMatch(/(?:src|href)="[^"]*(?:work|look)/);
  const url = /data-url="([^"]+)"/.exec(text)[1];
  expect((await get(url)).text).toContain('console.log("at work")');
});

it.each([
  ['index.tsx', '../key.txt?url', 'key.txt has no URL'],
  ['index.tsx', '../key.ts?url', 'key.ts has no URL'],
  ['index.tsx', '../old.txt?raw', 'old.txt is neither UTF-8 nor UTF-16 text'],
  ['a.client.ts', '../icon.svg?raw', 'Only server code can import icon.svg?raw'],
  ['a.client.ts', './b.client.ts?url', 'Only server code can import app/b.client.ts?url'],
])('refuses, in %s, an import of %s', async (importer, name, message) => {
  const built = buildFiles({
    'key.txt': 's3cret',
    'key.ts': "export default 's3cret';",
    'old.txt': Buffer.from('Ærø', 'latin1'),
    'icon.svg': '<svg />',
    'app/b.client.ts': 'export default 1;',
    'app/index.tsx': page('<p />', "import './a.client.ts';"),
    [`app/${importer}`]: `import value from '${name}'; export default () => value;`,
  });
  await expect(built).rejects.toThrow(message);
});

it('follows an edit of a ?raw file in development, and refuses a ?url of no asset', async () => {
  const { text, write } = await startDev({
    'app/index.tsx': page('<p>{notes}</p>', "import notes from '../notes.md?raw';"),
    'notes.md': 'first',
    'app/key.tsx': page('<a href={url}>Key</a>', "import url from '../key.ts?url';"),
    'key.ts': "export default 's3cret';",
  });
  expect(await text('/')).toContain('<p>first</p>');
  expect(await text('/key')).toContain('key.ts has no URL');
  write('notes.md', 'second');
  await expect.poll(() => text('/')).toContain('<p>second</p>');
});
