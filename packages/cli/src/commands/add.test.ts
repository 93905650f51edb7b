import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@skerry/testkit';
import { expect, it } from 'vitest';
import { runSkerry } from '../process.fixture.ts';
import { listFiles } from '../project/list-files.ts';

it('adds Tailwind once, to files as they were saved', async () => {
  const cwd = scratchFolder({
    'package.json': '\ufeff{\r\n\t"name": "shop"\r\n}\r\n',
    'app/layout.tsx': 'export const meta = {};\r\n',
  });
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  const add = async () => {
    expect(await runSkerry(['add', 'css', '--no-install'], { cwd })).toMatchObject({ code: 0 });
    return listFiles(cwd).map(read);
  };
  expect(await add()).toEqual(await add());
  expect(read('app/layout.tsx')).toBe("import './tailwind.css';\r\nexport const meta = {};\r\n");
  expect(read('package.json')).toContain('\r\n\t\t"tailwindcss": "^4');
});

it.each([
  ['package.json', '{ "description": "Café" }'],
  ['app/layout.tsx', "export const meta = { title: 'Café' };"],
])('changes nothing where %s is in an older encoding', async (name, text) => {
  const saved = Buffer.from(text, 'latin1');
  const cwd = scratchFolder({ 'package.json': '{}', 'app/layout.tsx': '', [name]: saved });
  expect(await runSkerry(['add', 'css', '--no-install'], { cwd })).toEqual({
    code: 1,
    output: expect.stringContaining(`${name} is not UTF-8`),
  });
  expect(listFiles(cwd).sort()).toEqual(['app/layout.tsx', 'package.json']);
  expect(readFileSync(join(cwd, name))).toEqual(saved);
});

it('never starts an app over what is there', async () => {
  const cwd = scratchFolder({ 'app/index.tsx': 'mine' });
  const refused = { code: 1, output: expect.stringContaining('already has app') };
  expect(await runSkerry(['init', '.'], { cwd })).toEqual(refused);
  expect(listFiles(cwd)).toEqual(['app/index.tsx']);
});
