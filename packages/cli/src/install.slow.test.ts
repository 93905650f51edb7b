// These use what `npm run setup` built. The install from git is in the tutorial's test.
import { readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '@skerry/testkit';
import { expect, it, vi } from 'vitest';
import { startNode, startServing } from './process.fixture.ts';
import { runProgram } from './run-program.ts';
import { readManifest, rewriteManifest } from './scaffold/manifest.ts';
import { isOurs } from './scaffold/vendor.ts';

// pnpm's launchers set this, which would let an app find the checkout's packages.
vi.stubEnv('NODE_PATH', undefined);

const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const tool = (name: string) => join(checkout, 'node_modules/.bin', name);
const skerry = (cwd: string, ...args: string[]) =>
  runProgram(join(cwd, 'node_modules/.bin/skerry'), args, cwd);
const install = (cwd: string, ...args: string[]) =>
  runProgram('npm', ['install', '--no-audit', '--prefer-offline', ...args], cwd);
const manifestOf = (name: string) => readManifest(join(checkout, 'packages', name));

/** Packs everything, and gives a function for the tarballs of a package and the siblings it needs. */
async function pack(): Promise<(name: string) => string[]> {
  const folder = scratchFolder();
  await runProgram(
    tool('pnpm'),
    ['--filter', './packages/*', 'pack', '--pack-destination', folder],
    checkout,
  );
  return function tarballsOf(name): string[] {
    const { version, dependencies = {} } = manifestOf(name);
    const siblings = Object.keys(dependencies)
      .filter(isOurs)
      .flatMap((sibling) => tarballsOf(sibling.slice('@skerry/'.length)));
    return [...new Set([join(folder, `skerry-${name}-${version}.tgz`), ...siblings])];
  };
}

async function startNewApp(...source: string[]): Promise<string> {
  const tools = scratchFolder({ 'package.json': '{}' });
  await install(tools, ...source);
  await skerry(tools, 'init', 'my app');
  const cwd = join(tools, 'my app');
  await install(cwd);
  await skerry(cwd, 'build');
  for (const command of ['dev', 'start']) {
    const server = await startServing(['node_modules/.bin/skerry', command], {
      cwd,
      env: { HOST: '127.0.0.1' },
    });
    expect((await server.get('/')).text).toContain('Your app is running');
    server.child.kill();
  }
  return cwd;
}

/** Adds both with the app's own CLI, which has no checkout beside it, and signs up. */
async function addFlowsAndAuth(cwd: string): Promise<void> {
  await skerry(cwd, 'add', 'flows', '--no-install');
  await skerry(cwd, 'add', 'auth', '--no-install');
  await install(cwd, '--ignore-scripts');
  // The checkout's driver spares compiling another.
  const driver = join(cwd, 'node_modules/better-sqlite3');
  rmSync(driver, { recursive: true });
  symlinkSync(join(checkout, 'packages/auth/node_modules/better-sqlite3'), driver);
  await skerry(cwd, 'build');
  const refused = startNode(['dist/server.js'], { cwd, env: { PORT: '0', AUTH_SECRET: '' } });
  expect([await refused.exited, refused.output()]).toEqual([
    1,
    expect.stringContaining('Set AUTH_SECRET'),
  ]);
  const body = JSON.stringify({ email: 'ada@example.com', password: 'a long walk by the sea' });
  for (const [route, command, AUTH_SECRET] of [
    ['sign-up', ['node_modules/.bin/skerry', 'dev'], ''],
    ['sign-in', ['dist/server.js'], crypto.randomUUID()],
  ]) {
    const server = await startServing(command, { cwd, env: { HOST: '127.0.0.1', AUTH_SECRET } });
    expect((await server.get('/account')).status).toBe(401);
    const { headers } = await server.get(`/auth/${route}`, { method: 'POST', body });
    const cookie = headers.getSetCookie()[0].split(';')[0];
    expect((await server.get('/account', { headers: { cookie } })).text).toContain(
      'ada@example.com',
    );
    server.child.kill();
    expect(await server.exited).toBe(0);
  }
}

it('gives a working app from tarballs, which can add flows, auth and components, and update', {
  timeout: 600_000,
}, async () => {
  const cwd = await startNewApp(...(await pack())('cli'));
  await addFlowsAndAuth(cwd);
  await skerry(cwd, 'add', 'ui', 'button', 'input', 'card', 'badge', 'alert');
  await skerry(cwd, 'add', 'wasm', '--no-install');
  await skerry(cwd, 'add', 'worker');
  await runProgram('npm', ['run', 'typecheck'], cwd);
  expect(await runProgram('npm', ['test'], cwd)).toContain('3 passed');
  await expect(skerry(cwd, 'build')).rejects.toThrow('Add it with: npx skerry add wasm');
  await expect(skerry(cwd, 'update')).rejects.toThrow('not published');
  const sound = readManifest(cwd);
  const broken = { ...sound, dependencies: { ...sound.dependencies, gone: 'file:gone.tgz' } };
  rewriteManifest(cwd, broken);
  await expect(skerry(cwd, 'update', checkout)).rejects.toThrow('gone.tgz');
  expect(readManifest(cwd)).toEqual(broken);
  rewriteManifest(cwd, sound);
  expect(await skerry(cwd, 'update', checkout, '--no-install')).toContain('skerry-orchestrator-');
  expect(await skerry(cwd, 'update', checkout)).toContain('already has');
});

it('installs each library alone, with working types, and passes publint', async () => {
  const tarballsOf = await pack();
  for (const name of readdirSync(join(checkout, 'packages'))) {
    const tarballs = tarballsOf(name);
    await runProgram(tool('publint'), ['run', tarballs[0] ?? ''], checkout);
    if (name === 'cli') continue;
    const cwd = scratchFolder({ 'package.json': '{ "type": "module" }' });
    await install(cwd, '--ignore-scripts', '@types/node@20', ...tarballs);
    const load = `import * as library from '@skerry/${name}';\n`;
    writeFileSync(join(cwd, 'use.ts'), `${load}// @ts-expect-error\nlibrary.noSuchExport;\n`);
    await runProgram(
      tool('tsc'),
      ['--noEmit', '--strict', '--module', 'nodenext', '--skipLibCheck', 'use.ts'],
      cwd,
    );
    const count = `${load}process.stdout.write(String(Object.keys(library).length))`;
    expect(
      Number(await runProgram(process.execPath, ['--input-type=module', '-e', count], cwd)),
    ).toBeGreaterThan(0);
  }
});
