import { expect, it } from 'vitest';
import { buildFiles, page } from '../build/build.fixture.ts';

it.each([
  [
    'a file that is also a folder',
    { 'app/docs/intro.tsx': page('<p />'), 'public/docs': '' },
    '/docs is a file, so it cannot also be the folder of /docs/intro/index.html',
  ],
  [
    'a name of over 255 bytes',
    { 'app/[id].tsx': page('<p />', "export const prerender = [{ id: '島'.repeat(86) }];") },
    'cannot be the name of a file',
  ],
])('refuses %s', async (_what, files, message) => {
  await expect(buildFiles(files, 'static')).rejects.toMatchObject({
    code: 'NOT_STATIC',
    message: expect.stringContaining(message),
  });
});
