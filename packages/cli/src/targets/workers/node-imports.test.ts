import { expect, it } from 'vitest';
import { buildFiles } from '../../build/build.fixture.ts';

const route = (head: string, value: string) =>
  `${head}\nexport const GET = async (c) => c.json(${value});`;

it('names each file that brings Node into a Worker, and the way it came', async () => {
  const building = buildFiles(
    {
      'api/a.ts': route("import { read } from '../lib/read.ts';", 'read()'),
      'lib/read.ts': "import fs from 'fs'; export const read = () => fs.readFileSync('a');",
      'api/b.ts': route("import outer from 'outer';", 'outer()'),
      'node_modules/outer/index.js': "module.exports = require('inner');",
      'node_modules/inner/index.js': "module.exports = require('node:os').cpus;",
      'api/c.ts': route("import native from 'native';", 'native()'),
      'node_modules/native/package.json': '{}',
      'node_modules/native/binding.gyp': '',
      'api/d.ts': route('', "await import('node:net')"),
      'api/e.ts': route("import { fileSender } from '@skerry/server/node';", "fileSender('a')"),
    },
    'workers',
  );
  const { code, problems } = await building.catch((error) => error);
  const lines = problems.map(({ file, message }) => `${file}: ${message.split('. ')[0]}`);
  expect([code, ...lines.sort()]).toEqual([
    'NODE_ONLY_IMPORT',
    'api/b.ts: It imports outer, which imports inner, which needs node:os',
    'api/c.ts: It imports native, a package with native code',
    'api/d.ts: It imports node:net',
    expect.stringMatching(/^api\/e.ts: It imports @skerry\/server\/node, which needs node:/),
    'lib/read.ts: It imports fs',
  ]);
});

it('lets pass what is unused, meant for Node only, tried for, or listed', async () => {
  const { bundle } = await buildFiles(
    {
      'package.json':
        '{ "imports": { "#store": { "workerd": "./d1.ts", "default": "./disk.ts" } } }',
      'skerry.config.ts': "export default { external: ['node:crypto', 'node:util/types'] };",
      'd1.ts': "export default 'on D1';",
      'disk.ts': "export { readFileSync as default } from 'node:fs';",
      'server.ts': "import os from 'node:os'; export const serveOptions = { workers: os };",
      'api/a.ts': route("import store from '#store';", 'store'),
      'api/b.ts': route("import { randomInt } from 'node:crypto';", 'randomInt(2)'),
      'api/c.ts': route("import { attempt } from 'careful';", 'attempt()'),
      'api/d.ts': route("import { isDate } from 'node:util/types';", 'isDate(1)'),
      'node_modules/careful/index.js':
        "export const attempt = () => import('node:tty').catch(() => {});",
    },
    'workers',
  );
  expect(bundle.code).toContain('on D1');
  expect(bundle.code.match(/node:\w+/g)?.sort()).toEqual(['node:crypto', 'node:tty', 'node:util']);
});

it('names a .wasm file that is not WebAssembly', async () => {
  const files = { 'api/a.ts': route("import a from '../a.wasm';", 'a'), 'a.wasm': '<html>' };
  await expect(buildFiles(files, 'workers')).rejects.toThrow(
    'a.wasm: This is not valid WebAssembly',
  );
});
