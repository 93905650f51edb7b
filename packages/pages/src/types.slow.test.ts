import { typeErrors } from '@skerry/testkit';
import { expect, it } from 'vitest';

it('infers parameters, data, state and form values', async () => {
  expect(await typeErrors(new URL('types.fixture.ts', import.meta.url))).toEqual([]);
});
