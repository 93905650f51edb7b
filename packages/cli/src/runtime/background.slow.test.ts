import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { buildFiles, page, serveFiles } from '../build/build.fixture.ts';
import { startDev } from '../dev/dev.fixture.ts';
import { startNode } from '../process.fixture.ts';

const state = (word: string) => `export const state = { word: '${word}', starts: 0 };`;

const files = {
  'state.ts': state('one'),
  'background.ts': `import { setTimeout as sleep } from 'node:timers/promises';
import { state } from './state.ts';
export default async () => {
  await sleep(20);
  state.starts++;
  console.log('> started', state.word);
  return async () => {
    await sleep(20);
    console.log('> stopped', state.word);
  };
};`,
  'app/index.tsx': page(
    '<p>{state.word}:{state.starts}</p>',
    "import { state } from '../state.ts';",
  ),
};

const said = ({ output }: { output(): string }) => output().match(/(?<=^> ).*/gm) ?? [];
const patiently = { timeout: 20_000 };

it('starts before the built server listens, shares state with pages, and stops before onShutdown', async () => {
  const server = await serveFiles({
    ...files,
    'server.ts': "export const serveOptions = { onShutdown: () => console.log('> closed') };",
  });
  expect((await server.get('/')).text).toContain('one:1');
  expect(server.warnings).toEqual([]);

  const env = { HOST: '127.0.0.1', PORT: new URL(server.url).port };
  const second = startNode(['dist/server.js'], { cwd: server.root, env });
  expect([await second.exited, said(second)]).toEqual([1, ['started one', 'stopped one']]);

  server.child.kill();
  expect([await server.exited, said(server)]).toEqual([
    0,
    ['started one', 'stopped one', 'closed'],
  ]);
});

it('runs once beside several workers', async () => {
  const server = await serveFiles({
    ...files,
    'server.ts': 'export const serveOptions = { workers: 2 };',
  });
  expect((await server.get('/')).text).toContain('one:0');
  server.child.kill();
  expect([await server.exited, said(server)]).toEqual([0, ['started one', 'stopped one']]);
});

it.each([
  [
    '() => { throw new Error("No queue") }',
    /^BACKGROUND_FAILED: background.ts could not start.\nError: No queue/,
  ],
  ['{ start() {} }', /^INVALID_EXPORT: The default export of background.ts/],
  ['() => setInterval(() => {}, 1000)', /^INVALID_EXPORT: .* must return a function/],
])('does not listen when it exports %s', async (source, message) => {
  const { root } = await buildFiles({ ...files, 'background.ts': `export default ${source};` });
  const server = startNode(['dist/server.js'], { cwd: root, env: { PORT: '0' } });
  expect([await server.exited, server.output()]).toEqual([1, expect.stringMatching(message)]);
});

it('fails the build without a default export', async () => {
  const built = buildFiles({ ...files, 'background.ts': 'export const start = () => {};' });
  await expect(built).rejects.toMatchObject({ code: 'EXPORT_MISSING' });
});

it.each(['node', 'static', 'workers', 'vercel', 'bun', 'deno'])(
  'is not even loaded by a build for %s, which keeps it or warns',
  async (target) => {
    const { root, bundle, warnings } = await buildFiles(
      {
        'app/index.tsx': page('<p>Hello</p>', 'export const prerender = true;'),
        'background.ts': `import { writeFileSync } from 'node:fs';
writeFileSync('was-loaded', '');
export default () => {};`,
      },
      target,
    );
    expect(existsSync(join(root, 'was-loaded'))).toBe(false);
    expect(bundle.code.includes('was-loaded')).toBe(target === 'node');
    const warning = { file: 'background.ts', message: expect.stringContaining('left out') };
    expect(warnings).toEqual(target === 'node' ? [] : [warning]);
  },
);

it('costs an app without it nothing', async () => {
  const { bundle } = await buildFiles({ 'app/index.tsx': page('<p>Hello</p>') });
  expect(bundle.code.match(/background\.ts|BACKGROUND/g)).toBe(null);
});

it('follows edits in development, and stops with the server', { timeout: 90_000 }, async () => {
  const dev = await startDev(files);
  const expected: string[] = [];
  const says = (...lines: string[]) => {
    expected.push(...lines);
    return expect.poll(() => said(dev), patiently).toEqual(expected);
  };
  await says('started one');
  dev.write('app/other.tsx', page('<p>Other</p>'));
  await expect.poll(() => dev.text('/other'), patiently).toContain('Other');
  expect(await dev.text('/')).toContain('one:1');

  dev.write('state.ts', state('two'));
  await says('stopped one', 'started two');
  expect(await dev.text('/')).toContain('two:1');

  dev.write('background.ts', 'export default () => { throw new Error("No queue"); };');
  await says('stopped two');
  await expect.poll(dev.output, patiently).toContain('background.ts could not start');
  expect(await dev.text('/')).toContain('No queue');
  dev.write('background.ts', files['background.ts']);
  await says('started two');

  rmSync(join(dev.root, 'background.ts'));
  await says('stopped two');
  dev.write('background.ts', files['background.ts']);
  await says('started two');

  dev.write('.env', 'A=1');
  await says('stopped two', 'started two');
  await expect.poll(dev.output, patiently).toContain('Restarted');
  dev.child.kill();
  expect(await dev.exited).toBe(0);
  await says('stopped two');
});
