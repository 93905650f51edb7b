import { expect, it } from 'vitest';
import { page } from '../build/build.fixture.ts';
import { startDev } from './dev.fixture.ts';

it('stops reloading for the data that an app saves, once a mistake is mended', async () => {
  const { text, write } = await startDev({
    'app/index.tsx': page('<p>{1 +}</p>'),
    'app/site.css': '',
  });
  async function version(of: 'code' | 'styles'): Promise<string> {
    return new RegExp(`client.js.*?${of}=([\\w-]+)`).exec(await text('/'))?.[1] ?? '';
  }
  /** Changes are noticed in order, so once this one is, so are all before it. */
  async function editStyles(): Promise<void> {
    const before = await version('styles');
    write('app/site.css', `p { order: ${before} }`);
    await expect.poll(() => version('styles')).not.toBe(before);
  }
  expect(await text('/')).toContain('skerry-overlay');
  write('app/index.tsx', page('<p>fine</p>', "import './site.css';"));
  await expect.poll(() => text('/')).toContain('<p>fine</p>');
  await editStyles();

  const code = await version('code');
  expect(code).toMatch(/-\d+$/);
  write('board.json', '[]');
  await editStyles();
  expect(await version('code')).toBe(code);
});

it('sends an imported image with its type, as a build does', async () => {
  const { get, text } = await startDev({
    'app/index.tsx': page('<img alt="" src={logo} />', "import logo from './logo.png';"),
    'app/logo.png': 'logo',
  });
  const [path = ''] = /\/_assets\/logo-\w+\.png/.exec(await text('/')) ?? [];
  expect((await get(path)).headers.get('content-type')).toBe('image/png');
});
