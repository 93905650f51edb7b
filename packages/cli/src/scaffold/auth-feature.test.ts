import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@skerry/testkit';
import { expect, it } from 'vitest';
import { auth } from './auth-feature.ts';

const IMPORT = "import { auth } from './auth.ts';";
const manifest = { 'package.json': '{ "devDependencies": { "@skerry/cli": "workspace:^" } }' };

it.each([
  [
    "\ufeffimport {\r\n  a,\r\n} from 'a';\r\n\r\nexport default async function setUp(site: App): Promise<void> {\r\n}\r\n",
    `import {\r\n  a,\r\n} from 'a';\r\n${IMPORT}\r\n\r\nexport default async function setUp(site: App): Promise<void> {\r\n  auth.mount(site);\r\n}\r\n`,
  ],
  [
    'export default (app) => {\n};\n',
    `${IMPORT}\n\nexport default (app) => {\n  auth.mount(app);\n};\n`,
  ],
  [
    'export const appOptions = {};\n',
    `${IMPORT}\nexport const appOptions = {};\n\nexport default auth.mount;\n`,
  ],
])('mounts auth, once, in %j', async (before, after) => {
  const root = scratchFolder({ ...manifest, 'server.ts': before });
  for (const _run of [1, 2]) (await auth(root)).edit?.();
  expect(readFileSync(join(root, 'server.ts'), 'utf8')).toBe(after);
});

it.each(['export default setUp;', 'export default (app) => app.use(log);', 'const auth = 1;'])(
  'says what to add to %j, and leaves the app its own account page',
  async (text) => {
    const root = scratchFolder({ ...manifest, 'server.js': text, 'app/account/index.tsx': '' });
    const { edit, advice, files } = await auth(root);
    expect([edit, [...files.keys()]]).toEqual([undefined, ['auth.ts', 'data/.gitignore']]);
    expect(advice).toContain('auth.mount(app) in server.js');
  },
);

it('does not spoil a server.ts in another encoding', async () => {
  const saved = Buffer.from('// Café\nexport default (app) => {\n};\n', 'latin1');
  const root = scratchFolder({ ...manifest, 'server.ts': saved });
  await expect(auth(root)).rejects.toMatchObject({ code: 'NOT_UTF8' });
});

it("does not take over an app's own auth.ts", async () => {
  const root = scratchFolder({ ...manifest, 'auth.ts': 'export const mine = 1;' });
  await expect(auth(root)).rejects.toMatchObject({ code: 'WOULD_OVERWRITE' });
});
