import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixedPatternSource } from './fixed-pattern.ts';
import { v } from './index.ts';

const hasShortcut = ({ source }: RegExp) => !!fixedPatternSource(source, 'x', () => 'table');

test.each([/^[A-Z]{3}-[0-9]{4}$/, /^#[\da-f]{6}$/, /^\d\d:\d\d$/, /^[^\]]\.\w\/$/, /^a{16}$/])(
  '%s has a shortcut',
  (pattern) => expect(hasShortcut(pattern)).toBe(true),
);

test.each([/a{2}$/, /^a{2}/, /^a|b$/, /^a+$/, /^a{2}?$/, /^a{1,2}$/, /^(a)\1$/, /^a\$/, /^a{17}$/])(
  '%s has none',
  (pattern) => expect(hasShortcut(pattern)).toBe(false),
);

test('compiled code agrees with the regular expression', () => {
  const step = fc.constantFrom(...String.raw`a 1 - \d \w \. . [a-c] [^a] [\]é] [😀a] |`.split(' '));
  const times = fc.constantFrom('', '', '', '{0}', '{2}', '?');
  const piece = fc.tuple(step, times).map(([one, count]) => (one === '|' ? one : one + count));
  const letter = fc.constantFrom(...'aab1-.]\náé😀\u0161', '\ud83d');
  let accepted = 0;
  fc.assert(
    fc.property(
      fc.array(piece, { minLength: 1, maxLength: 3 }),
      fc.array(fc.string({ unit: letter, maxLength: 4 }), { minLength: 40, maxLength: 40 }),
      (pieces, texts) => {
        const pattern = new RegExp(`^${pieces.join('')}$`, 'u');
        const schema = v.object({ text: v.string().pattern(pattern) });
        const passing = texts.filter((text) => !schema.safeParse({ text }).issues);
        expect(passing).toEqual(texts.filter((text) => pattern.test(text)));
        if (hasShortcut(pattern)) accepted += passing.length;
      },
    ),
    { numRuns: 300, seed: 1 },
  );
  expect(accepted).toBeGreaterThan(100);
});
