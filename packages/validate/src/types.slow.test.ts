import { typeErrors } from '@skerry/testkit';
import { expect, test } from 'vitest';

test('input and output types are inferred', async () => {
  expect(await typeErrors(new URL('./types.fixture.ts', import.meta.url))).toEqual([]);
});
