import { scratchFolder } from '@skerry/testkit';
import { expect, it } from 'vitest';
import { readRoutes } from './read-routes.ts';

async function exportsOf(source: string): Promise<string[] | undefined> {
  const root = scratchFolder({
    'api/a.ts': source,
    'lib/users.server.ts': 'export const GET = () => {};',
    'lib/notes.md': '# Notes',
    'lib/logo.svg': '<svg />',
    'lib/site.css': '',
  });
  return (await readRoutes({ root, mode: 'production', config: {} })).exports.get('api/a.ts');
}

it('follows `export *` to a name with a dot and no extension', async () => {
  expect(await exportsOf("export * from '../lib/users.server';")).toEqual(['GET']);
});

it.each([
  "'../lib/notes.md?raw'",
  "'../lib/notes.md' with { type: 'text' }",
  "'../lib/logo.svg?url'",
  "'../lib/site.css'",
  "'../wasm/core.wasm'",
])('follows `export *` beside an import of %s', async (from) => {
  const source = `import a from ${from}; export * from '../lib/users.server.ts'; export const PUT = () => a;`;
  expect(await exportsOf(source)).toEqual(['GET', 'PUT']);
});

it('names an `export *` that leads nowhere', async () => {
  await expect(exportsOf("export * from '../lib/a.b';")).rejects.toThrow('Could not resolve');
});
