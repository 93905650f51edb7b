import type { Bind } from './generate.ts';

/** One character of a pattern, as a class, an escape or itself, and how often it is repeated. */
const STEP = String.raw`(\[(?:\\.|[^\]\\])+\]|\\[dw./]|[\w :#@-])(?:\{(\d\d?)\})?`;
/** Each character adds to the generated code, so a wider pattern is left to the engine. */
const WIDEST = 16;

// @idleWithout code-generation
/**
 * Source that is true for ASCII text that matches a short pattern of fixed width, such as a
 * postcode's. It only ever accepts: the regular expression has the last word on all other text.
 */
export function fixedPatternSource(pattern: string, name: string, bind: Bind): string | undefined {
  if (!new RegExp(`^\\^(?:${STEP})+\\$$`).test(pattern)) return undefined;
  const steps = [...pattern.matchAll(new RegExp(STEP, 'g'))];
  const width = steps.reduce((sum, [, , times = 1]) => sum + +times, 0);
  if (width > WIDEST) return undefined;
  const places = steps.flatMap(([, step = '', times = 1]) => {
    const one = new RegExp(step, 'u');
    const fits = (_: unknown, code: number): number => +one.test(String.fromCharCode(code));
    return Array<string>(+times).fill(bind(Uint8Array.from({ length: 128 }, fits)));
  });
  const looks = places.map((table, at) => `&&${table}[${name}.charCodeAt(${at})]===1`);
  return `${name}.length===${width}${looks.join('')}`;
}
