import { typeErrors } from '@skerry/testkit';
import { expect, it } from 'vitest';

it('infers parameters from patterns', async () => {
  expect(await typeErrors(new URL('params.fixture.ts', import.meta.url))).toEqual([]);
});
