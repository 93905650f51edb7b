import { typeErrors } from '@skerry/testkit';
import { expect, it } from 'vitest';

it('types calls and results, and refuses wrong ones', async () => {
  expect(await typeErrors(new URL('types.fixture.ts', import.meta.url))).toEqual([]);
});
