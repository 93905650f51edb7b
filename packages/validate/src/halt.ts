import { type Fault, type Issue, type Message, reword } from './issue.ts';
import { MAX_ISSUES } from './limits.ts';
import { settings } from './settings.ts';

/**
 * What a parser returns in place of a value: faults, or a promise (`later`) of a value or of
 * faults. As both travel the same side road, valid synchronous input pays for neither.
 */
export class Halt {
  readonly issues: Issue[];
  readonly later: Promise<unknown> | undefined;

  constructor(issues: Issue[], later?: Promise<unknown>) {
    this.issues = issues;
    this.later = later;
    // Nobody awaits it if a sibling throws first, or if the parse was a synchronous one.
    later?.catch(() => {});
  }
}

export type Key = string | number;

/** The halts among a container's children. One with no key is about the container itself. */
export interface Halts {
  readonly entries: [key: Key | undefined, halt: Halt][];
  count: number;
}

// Faults come in many shapes, which `Object.assign` copies faster than a spread does.
export function fail(fault: Fault, message?: Message): Halt {
  return new Halt([reword(reword(Object.assign({ path: [] }, fault), settings.message), message)]);
}

export function note(halts: Halts | undefined, key: Key | undefined, halt: Halt): Halts {
  const all = halts ?? { entries: [], count: 0 };
  all.entries.push([key, halt]);
  all.count += halt.issues.length;
  return all;
}

export const isFull = (halts: Halts | undefined): boolean => !!halts && halts.count >= MAX_ISSUES;

export const promiseOf = (result: unknown): Promise<unknown> | undefined =>
  result instanceof Halt ? result.later : undefined;

/** Goes on with a result: at once if it is there, or else when it arrives. */
export function proceed(result: unknown, next: (settled: unknown) => unknown): unknown {
  const later = promiseOf(result)?.then((settled) => {
    const following = next(settled);
    return promiseOf(following) ?? following;
  });
  return later ? new Halt([], later) : next(result);
}

/** Stores a child, unless it is absent or its key would replace the prototype. */
export function put(output: unknown, key: Key, value: unknown): void {
  if (key !== '__proto__' && (value !== undefined || typeof key === 'number')) {
    (output as Record<Key, unknown>)[key] = value;
  }
}

/** Ends a container: waits for late children, then gives the output or everyone's faults. */
export function settle(output: unknown, halts: Halts | undefined): unknown {
  if (!halts) return output;
  const { entries } = halts;
  // @idleWithout refine transform
  if (entries.some(([, halt]) => halt.later)) {
    const all = Promise.all(entries.map(([, halt]) => halt.later ?? halt));
    return proceed(new Halt([], all), (results) => {
      let left: Halts | undefined;
      entries.forEach(([key], index) => {
        const result = (results as unknown[])[index];
        if (result instanceof Halt) left = note(left, key, result);
        else if (key === undefined) return;
        else if (result === undefined && !Array.isArray(output)) delete (output as never)[key];
        else put(output, key, result);
      });
      return settle(output, left);
    });
  }
  const issues: Issue[] = [];
  for (const [key, halt] of entries) {
    for (const issue of halt.issues) {
      if (issues.length === MAX_ISSUES) break;
      issues.push(
        key === undefined ? issue : Object.assign({}, issue, { path: [key, ...issue.path] }),
      );
    }
  }
  return new Halt(issues);
}
