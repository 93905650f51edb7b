import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@skerry/testkit';
import { describe, expect, it } from 'vitest';
import { buildFiles, buildFolder, page, serveFiles } from '../build/build.fixture.ts';
import { startNode, startServing } from '../process.fixture.ts';

const bodyOf = (text: string) => /<body>(.*)<\/body>/s.exec(text)?.[1];

describe('dist/server.js', () => {
  it('serves the pages of a folder that has nothing but app/', async () => {
    const { get, url } = await serveFiles({
      'app/layout.tsx': page('<main>{children}</main>'),
      'app/index.tsx': page('<h1>Home</h1>', "export const meta = { title: 'Start' };"),
      'app/users/layout.tsx': page('<section>{children}</section>'),
      'app/users/[id].tsx': page(
        '<p>{data.name}</p>',
        "export async function load(c) { return c.params.id === '1' ? { name: '<Al>' } : c.notFound(); }",
      ),
      'app/(group)/docs/[...rest].js': page('<p>{params.rest}</p>'),
      'app/[[lang=enum(de|fr)]]/über uns.tsx': page('<p>{params.lang ?? "en"}</p>'),
      'app/broken.tsx': page('<p />', "export function load() { throw new Error('secret'); }"),
      'app/404.tsx': page('<p>Lost</p>'),
      'app/error.tsx': page('<p>Sorry</p>'),
      'app/_parts/button.tsx': 'export const Button = () => <button />;',
    });
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect((await get('/')).text).toContain('<title>Start</title>');
    const expected = {
      '/': [200, '<main><h1>Home</h1></main>'],
      '/users/1': [200, '<main><section><p>&lt;Al&gt;</p></section></main>'],
      '/users/2': [404, '<main><p>Lost</p></main>'],
      '/docs/a/b%20c': [200, '<main><p>a/b c</p></main>'],
      '/de/über uns': [200, '<main><p>de</p></main>'],
      '/über uns': [200, '<main><p>en</p></main>'],
      '/broken': [500, '<main><p>Sorry</p></main>'],
      '/_parts/button': [404, '<main><p>Lost</p></main>'],
    };
    for (const [path, reply] of Object.entries(expected)) {
      const { status, text } = await get(path);
      expect([path, status, bodyOf(text)]).toEqual([path, ...reply]);
    }
  });

  it('runs alone, with CommonJS packages inside, in an app that is itself CommonJS', async () => {
    const { root } = await buildFiles({
      'package.json': '{ "type": "commonjs" }',
      'tsconfig.json':
        '{ "compilerOptions": { "jsx": "preserve", "paths": { "~/*": ["./lib/*"] } } }',
      'node_modules/old/package.json': '{ "name": "old" }',
      'node_modules/old/index.js':
        "exports.name = require('path').basename('/a/old') + typeof __dirname;",
      'lib/wait.ts': "export const ready = await Promise.resolve('!');",
      'app/index.tsx': page(
        '<p>{name + ready}</p>',
        "import { name } from 'old'; import { ready } from '~/wait';",
      ),
    });
    const elsewhere = scratchFolder({ 'package.json': '{ "type": "commonjs" }' });
    cpSync(join(root, 'dist'), join(elsewhere, 'moved här'), { recursive: true });
    const { get } = await startServing(['moved här/server.js'], { cwd: elsewhere });
    expect(bodyOf((await get('/')).text)).toBe('<p>oldstring!</p>');
  });

  it.each(['cli', 'html', 'server'])('refuses to leave @skerry/%s out', async (name) => {
    const building = buildFiles({
      'skerry.config.ts': `export default { external: ['@skerry/${name}'] };`,
      'app/index.tsx': page('<p />'),
    });
    await expect(building).rejects.toThrow(`@skerry/${name} must be in the bundle.`);
  });

  it("gives the app Node's modules whole, however it imports them", async () => {
    const { get } = await serveFiles({
      'api/index.ts': `import Emitter, { once } from 'node:events';
        import * as path from 'node:path';
        export const GET = (c) => c.json([
          Emitter === process.getBuiltinModule('events'),
          once === Emitter.once,
          Object.keys(path).includes('join'),
        ]);`,
    });
    expect((await get('/api')).text).toBe('[true,true,true]');
  });

  it('gives api/ files their methods and schemas, and server.ts the app', async () => {
    const { get } = await serveFiles({
      'app/index.tsx': page('<p />'),
      'lib/more.ts': "export const DELETE = (c) => c.text('deleted');",
      'api/index.ts': 'export const ALL = (c) => c.text(c.method);',
      'api/users/[id=int32].ts': `import { defineRoute } from '@skerry/server';
        import { v } from '@skerry/validate';
        export * from '../../lib/more.ts';
        export function GET(c) { return c.params.id === 1 ? c.json({ id: c.params.id, db: c.shared.db }) : c.notFound(); }
        export const PUT = defineRoute({ body: v.object({ name: v.string() }) }, (c) => c.json(c.body));`,
      'server.ts': `import { createApp } from '@skerry/server';
        export const appOptions = { shared: { db: 'open' } };
        export const serveOptions = { port: 1, limits: {} };
        export default async function (app) {
          app.use((c, next) => { c.setHeader('x-seen', 'yes'); return next(); });
          app.mount('/admin', createApp().get('/routes', (c) => c.json(app.routes().map((route) => route.pattern))));
        }`,
    });
    const put = (body: string) =>
      get('/api/users/1', { method: 'PUT', body, headers: { 'content-type': 'application/json' } });
    expect((await get('/api/users/1')).text).toBe('{"id":1,"db":"open"}');
    expect((await put('{"name":"Al","x":1}')).text).toBe('{"name":"Al"}');
    expect((await put('{}')).status).toBe(422);
    expect((await get('/api/users/1', { method: 'DELETE' })).text).toBe('deleted');
    expect((await get('/api/users/1', { method: 'POST' })).status).toBe(405);
    expect((await get('/api', { method: 'PATCH' })).text).toBe('PATCH');
    for (const path of ['/api/users/2', '/api/users/x', '/api/nothing']) {
      const { status, headers } = await get(path);
      expect([status, headers.get('content-type')]).toEqual([404, 'application/problem+json']);
    }
    expect((await get('/')).headers.get('x-seen')).toBe('yes');
    expect((await get('/admin/routes')).text).toContain('/api/users/:id<int32>');
  });

  it('lets files in public/ win over dynamic routes, and hides dotfiles', async () => {
    const { get } = await serveFiles({
      'app/[...all].tsx': page('<p>page</p>'),
      'public/robots.txt': 'robots',
      'public/docs/100% ä.txt': 'odd name',
      'public/.well-known/security.txt': 'contact',
      'public/docs/index.html': 'index',
      'public/.secret': 'hidden',
    });
    expect((await get('/robots.txt')).text).toBe('robots');
    expect((await get('/docs/100%25%20%C3%A4.txt')).text).toBe('odd name');
    expect((await get('/.well-known/security.txt')).text).toBe('contact');
    expect(bodyOf((await get('/.secret')).text)).toBe('<p>page</p>');
    expect((await get('/docs/')).text).toBe('index');
    expect((await get('/_assets/..%2F..%2Fserver.js')).status).toBe(404);
  });

  it('leaves native add-ons and listed packages out, and says so', async () => {
    const { summary, bundle } = await buildFiles({
      'skerry.config.ts': "export default { external: ['big'] };",
      'node_modules/fast/package.json': '{}',
      'node_modules/fast/binding.gyp': '{}',
      'node_modules/fast/index.js': "module.exports = require('./build/missing.node');",
      'api/a.ts':
        "import fast from 'fast'; import big from 'big/part'; export const GET = (c) => c.json([fast, big]);",
    });
    expect(summary.at(-1)).toMatch(/node_modules.*: fast, big$/);
    expect(bundle.code).not.toContain('<!doctype');
  });

  it('leaves out a listed part of a package, and no more of it', async () => {
    const { summary, bundle } = await buildFiles({
      'skerry.config.ts': "export default { external: ['big/part'] };",
      'node_modules/big/package.json': '{}',
      'node_modules/big/part.js': "export default 'stays outside';",
      'node_modules/big/partner.js': "export default 'goes inside';",
      'api/a.ts':
        "import a from 'big/part'; import b from 'big/partner'; export const GET = (c) => c.json([a, b]);",
    });
    expect(bundle.code.match(/stays outside|goes inside/g)).toEqual(['goes inside']);
    expect(summary.at(-1)).toMatch(/node_modules.*: big$/);
  });

  it('has a source map, and holds nothing of the development server or the configuration', async () => {
    const { root, bundle } = await buildFiles({
      'skerry.config.ts': "export default { sitemap: () => 'only at build time' !== '' };",
      'app/index.tsx': page('<p />', "export function load() {\n  throw new Error('here');\n}"),
    });
    expect(bundle.code).not.toMatch(/_skerry\/|EventSource|only at build time|esbuild/);
    const server = await startServing(['--enable-source-maps', 'dist/server.js'], { cwd: root });
    await server.get('/');
    await expect.poll(server.output).toContain(`${join(root, 'app', 'index.tsx')}:2:9`);
  });

  it('checks its settings before any other code runs, and shows no value', async () => {
    const { root, bundle } = await buildFiles({
      '.env': '\ufeffRETRIES=3\r\nTOKEN=from-the-file\r\n',
      'env.ts': `import { readEnv } from '@skerry/cli/env'; import { v } from '@skerry/validate';
        export const env = readEnv(v.object({ RETRIES: v.int(), TOKEN: v.string() }));`,
      'api/env.ts': "import { env } from '../env.ts'; export const GET = (c) => c.json(env);",
    });
    expect(bundle.code).not.toContain('from-the-file');
    const { get } = await startServing(['dist/server.js'], { cwd: root, env: { TOKEN: 'real' } });
    expect((await get('/api/env')).text).toBe('{"RETRIES":3,"TOKEN":"real"}');
    const refused = startNode(['dist/server.js'], { cwd: root, env: { RETRIES: 'hunter2' } });
    expect(await refused.exited).toBe(1);
    expect(refused.output()).toMatch(/^INVALID_ENV: .*\n {2}RETRIES: [^\n]*\n$/);
    expect(refused.output()).not.toContain('hunter2');
  });
});

describe('a build', () => {
  it.each([
    [
      { 'app/a.tsx': page('1'), 'app/a/index.tsx': page('1') },
      /app\/a.tsx and app\/a\/index.tsx both answer \/a/,
    ],
    [
      { 'app/a.tsx': 'export const A = 1;' },
      /app\/a.tsx: Export the page's component as the default/,
    ],
    [{ 'api/a.ts': 'export const get = () => 1;' }, /api\/a.ts: Export a function for each method/],
    [{ 'app/a.tsx': '\nconst é = <p>;' }, /app\/a.tsx:2:\d+: /],
    [
      { 'app/a.tsx': page('gone', "import { gone } from './_gone.ts';") },
      /app\/a.tsx:1:22: Could not resolve/,
    ],
    [
      { 'app/a.tsx': page('1'), 'skerry.config.ts': 'export default { minfy: 1 };' },
      /"minfy". Did you mean "minify"/,
    ],
    [
      { 'app/a.tsx': page('1'), 'skerry.config.ts': "export default { site: 'a.test' };" },
      /"site" must be an origin/,
    ],
    [{ 'app/a.tsx': Buffer.from('\ufeffexport', 'utf16le') }, /app\/a.tsx: This is not UTF-8/],
    [
      { 'app/a.tsx': Buffer.from(page('<p>café</p>'), 'latin1') },
      /app\/a.tsx:\d+:\d+: This is not UTF-8/,
    ],
    [
      { 'api/a.ts': Buffer.from("\nexport const GET = (c) => c.text('é');", 'latin1') },
      /api\/a.ts:2:35: This is not UTF-8/,
    ],
    [
      {
        'app/a.tsx': page('names[0]', "import names from './_names.json';"),
        'app/_names.json': Buffer.from('["Zoë"]', 'latin1'),
      },
      /app\/_names.json:1:5: This is not UTF-8/,
    ],
    [
      {
        'app/a.tsx': page('1', "import './_a.client.ts';"),
        'app/_a.client.ts': Buffer.from("alert('é');", 'latin1'),
      },
      /app\/_a.client.ts:1:8: This is not UTF-8/,
    ],
    [
      { 'api/a.ts': Buffer.from('export const GET = () => 1; // café\n', 'latin1') },
      /api\/a.ts:1:35: This is not UTF-8/,
    ],
    [{ 'api/a.ts': Buffer.from('const café = 1;', 'latin1') }, /api\/a.ts:1:10: This is not UTF-8/],
    [
      {
        'app/a.tsx': page('text', "import text from './_a.txt';"),
        'app/_a.txt': Buffer.from('café', 'latin1'),
      },
      /_a.txt is neither UTF-8 nor UTF-16/,
    ],
    [{ 'readme.md': '' }, /has no app\/ or api\/ folder/],
  ])('of %j fails with its cause', async (files, message) => {
    await expect(buildFiles(files)).rejects.toThrow(message);
  });

  it('takes in text, bytes and packages that end in half a UTF-8 character', async () => {
    const imports = `import a from './_a.txt';
      import b from './_b.json' with { type: 'text' };
      import c from './_c.ts' with { type: 'bytes' };
      import d from 'old';
      import './_e.css';`;
    const { get } = await serveFiles({
      'app/index.tsx': page("<p>{[a, b, c, d].join(' ')}</p>", imports),
      'app/_a.txt': Buffer.from('\ufeffcafé', 'utf16le'),
      'app/_b.json': Buffer.from('\ufeffthé', 'utf16le'),
      'app/_c.ts': Buffer.from('é', 'latin1'),
      'app/_e.css': 'p { background: url(./_e.png) }',
      'app/_e.png': Buffer.from('é', 'latin1'),
      'node_modules/old/index.js': Buffer.from('module.exports = 7; // José', 'latin1'),
    });
    expect((await get('/')).text).toContain('<p>café thé 233 7</p>');
  });

  it('warns of exports that look misspelt', async () => {
    const { warnings } = await buildFiles({
      'app/a.tsx': page('1', 'export const loader = 1, metadata = 1, Row = 1;'),
    });
    expect(warnings.map(({ message }) => message)).toEqual([
      'The export "loader" is ignored. Did you mean "load"?',
      'The export "metadata" is ignored. Did you mean "meta"?',
    ]);
  });

  it('replaces the last one, unless it fails', async () => {
    const { root } = await buildFiles({ 'app/a.tsx': page('<p>first</p>') });
    writeFileSync(join(root, 'dist', 'stale.txt'), '');
    await buildFolder(root);
    expect(existsSync(join(root, 'dist', 'stale.txt'))).toBe(false);
    writeFileSync(join(root, 'app', 'a.tsx'), 'export default <');
    await expect(buildFolder(root)).rejects.toThrow('app/a.tsx');
    expect(readFileSync(join(root, 'dist', 'server.js'), 'utf8')).toContain('first');
  });
});
