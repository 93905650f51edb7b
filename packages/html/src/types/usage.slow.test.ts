import { typeErrors } from '@skerry/testkit';
import { expect, it } from 'vitest';

it('has types that catch mistakes, and that can be extended', async () => {
  expect(await typeErrors(new URL('usage.fixture.tsx', import.meta.url))).toEqual([]);
});
