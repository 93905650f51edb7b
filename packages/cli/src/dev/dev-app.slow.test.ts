import { renameSync, rmSync } from 'node:fs';
import { get as httpGet } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { page } from '../build/build.fixture.ts';
import { runSkerry } from '../process.fixture.ts';
import { startDev } from './dev.fixture.ts';

describe('skerry dev', () => {
  it('follows edited, added, renamed and removed files', async () => {
    const { root, url, get, text, write } = await startDev({
      'app/index.tsx': page('<p>{word}</p>', "import { word } from './_words.ts';"),
      'app/_words.ts': "export { word } from '../lib/word.ts';",
      'lib/word.ts': "export const word = 'first';",
    });
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await text('/')).toContain('<p>first</p>');
    write('lib/word.ts', "export const word = await Promise.resolve('second');");
    await expect.poll(() => text('/')).toContain('<p>second</p>');

    write('app/shop/[id].tsx', page('<p>item {params.id}</p>'));
    write('app/layout.tsx', page('<main>{children}</main>'));
    write('api/ping.ts', "export const GET = (c) => c.text('pong');");
    write('public/shop/a.txt', 'one');
    await expect.poll(() => text('/shop/7')).toContain('<main><p>item 7</p></main>');
    await expect.poll(() => text('/api/ping')).toBe('pong');
    await expect.poll(() => text('/shop/a.txt')).toBe('one');
    write('public/shop/a.txt', 'two');
    write('api/ping.ts', "export const GET = (c) => c.text('pang');");
    await expect.poll(() => text('/shop/a.txt')).toBe('two');
    await expect.poll(() => text('/api/ping')).toBe('pang');

    renameSync(join(root, 'app', 'shop'), join(root, 'app', 'store'));
    await expect.poll(() => text('/store/7')).toContain('item 7');
    expect((await get('/shop/7')).status).toBe(404);
    // As an editor saves: a new file takes the place of the old.
    write('app/store/.next', page('<p>saved</p>'));
    renameSync(join(root, 'app', 'store', '.next'), join(root, 'app', 'store', '[id].tsx'));
    await expect.poll(() => text('/store/7')).toContain('saved');
    rmSync(join(root, 'api'), { recursive: true });
    await expect.poll(async () => (await get('/api/ping')).status).toBe(404);
  });

  it('finds an import again when its file moves, and names the importer when it is gone', async () => {
    const { root, text, write } = await startDev({
      'app/index.tsx': page('<p>{word}</p>', "import { word } from '../lib/word';"),
      'lib/word.ts': "export const word = 'first';",
    });
    expect(await text('/')).toContain('<p>first</p>');
    write('lib/word/index.tsx', "export const word = 'moved';");
    rmSync(join(root, 'lib', 'word.ts'));
    await expect.poll(() => text('/')).toContain('<p>moved</p>');
    rmSync(join(root, 'lib'), { recursive: true });
    await expect.poll(() => text('/')).toMatch(/Could not resolve.*app\/index.tsx:1:/s);
  });

  it('keeps the state of modules that an edit does not reach, and loads what a build would', async () => {
    const counting = (label: string) =>
      page(
        `<p>${label} {data} {old.name} {local} {json.a} {even(2) + ''}</p>`,
        `import { next } from '~/count'; import * as old from 'old'; import { local } from '../lib/local.cjs';
         import json from '../lib/data.json'; import { even } from '../lib/even.ts';
         export const load = async () => next() + (await import('../lib/late.ts')).late;`,
      );
    const { text, write, output } = await startDev({
      'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
      'node_modules/old/index.js': "Object.assign(module.exports, { name: 'old' });",
      'lib/count.ts': 'let count = 0; export const next = () => ++count;',
      'lib/local.cjs': "exports.local = require('path').basename('/a/local');",
      'lib/late.ts': "export const late = '!';",
      'lib/data.json': '{ "a": "json" }',
      'lib/even.ts':
        "import { odd } from './odd.ts'; export const even = (n) => n === 0 || odd(n - 1);",
      'lib/odd.ts':
        "import { even } from './even.ts'; export const odd = (n) => n > 0 && even(n - 1);",
      'server.ts': "console.log('evaluated'); export default () => console.log('set up');",
      'app/index.tsx': counting('A'),
      'app/other.tsx': counting('C'),
    });
    const together = await Promise.all([text('/'), text('/other')]);
    expect(together.join()).toMatch(/A [12]! old local json true.*C [12]!/s);
    write('app/index.tsx', counting('B'));
    write('lib/data.json', '{ "a": "fresh" }');
    await expect.poll(() => text('/')).toMatch(/B (?![12]!)\d+! old local fresh/);
    expect(output().match(/evaluated|set up/g)).toEqual(['evaluated', 'set up']);
  });

  it('shows each kind of mistake with its place, and recovers from it', async () => {
    const { root, get, text, write } = await startDev({
      'app/index.tsx': page('<p>fine</p>'),
      'app/other.tsx': page('<p>other</p>'),
      'lib/a.ts': 'export const a = 1;',
    });
    const mistakes: [file: string, source: string, shown: RegExp][] = [
      [
        'app/index.tsx',
        'const a = 1;\nconst <b> = 2;',
        /app\/index.tsx:2:7.*<mark> +2 {2}const &lt;b&gt; = 2;/s,
      ],
      [
        'app/index.tsx',
        page('<p />', 'type A = 1;\n\nnull.boom;'),
        /TypeError.*app\/index.tsx:3:6.*<mark> +3 {2}null.boom/s,
      ],
      [
        'app/index.tsx',
        page('<p>\n<b>static</b>\n{data.boom}\n</p>'),
        /<mark> +4 {2}\{data.boom\}/,
      ],
      [
        'app/index.tsx',
        page('<p>{b}</p>', "import { b } from '../lib/a.ts';"),
        /imports (&quot;|")b.*lib\/a.ts does not export/,
      ],
      ['app/index.tsx', 'export const a = 1;', /component as the default/],
      ['app/(twin)/index.tsx', page('<p />'), /app\/\(twin\)\/index.tsx and app\/index.tsx/],
      [
        'server.ts',
        "export default () => {\n  throw new Error('no database');\n};",
        /no database.*server.ts:2:9/s,
      ],
    ];
    for (const [file, source, shown] of mistakes) {
      write(file, source);
      await expect.poll(() => text('/')).toMatch(shown);
      expect((await get('/')).status).toBe(500);
      if (file === 'app/index.tsx') {
        expect(await text('/other')).toContain('<p>other</p>');
        write(file, page('<p>fine</p>'));
      } else rmSync(join(root, file));
      await expect.poll(() => text('/')).toContain('<p>fine</p>');
    }

    write('app/index.tsx', page('<p>{late}</p>', "import { late } from '../lib/late.ts';"));
    write('api/a.ts', 'export const GET = (;');
    await expect.poll(() => text('/')).toContain('Could not resolve');
    await expect.poll(async () => (await get('/api/a')).text).toMatch(/"detail":"api\/a.ts:1:\d+/);
    write('lib/late.ts', "export const late = 'arrived';");
    await expect.poll(() => text('/')).toContain('<p>arrived</p>');
  });

  it('restarts on the same port for new settings, and outlives bad ones', async () => {
    const { text, write, output } = await startDev({
      '.env': 'WORD=one\nHOST=0.0.0.0',
      'app/index.tsx': page('<p>{process.env.WORD} {process.env.NODE_ENV}</p>'),
    });
    expect(output()).toContain('http://127.0.0.1:');
    expect(await text('/')).toContain('one development');
    write('.env', 'WORD="two');
    await expect.poll(output).toMatch(/\.env:1: .*starts again when you save/s);
    write('.env', 'WORD="two"');
    await expect.poll(() => text('/')).toContain('two development');
  });

  it('refuses a busy port and a foreign host name, and frees its port when stopped', async () => {
    const { root, url, child, exited, text } = await startDev({ 'app/index.tsx': page('<p />') });
    const second = await runSkerry(['dev', '--port', new URL(url).port], { cwd: root });
    expect(second).toEqual({
      code: 1,
      output: expect.stringMatching(/^error PORT_IN_USE: .*--port.*\n$/),
    });
    const status = await new Promise((resolve) => {
      httpGet(url, { headers: { host: 'other.test' } }, (reply) =>
        resolve(reply.resume().statusCode),
      );
    });
    expect(status).toBe(403);
    child.kill('SIGINT');
    expect(await exited).toBe(0);
    expect(await text('/')).toBe('');
  });
});
