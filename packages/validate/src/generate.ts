import { isOutput, type Mode, type Node, type TypedNode } from './node.ts';
import { settings } from './settings.ts';

/** Hands a value to generated code, and gives the name that it has there. */
export type Bind = (value: unknown) => string;

let serial = 0;

/**
 * Turns source into a function, or gives `undefined` where the runtime forbids that. Bounds,
 * literals, patterns and messages reach the code through `bind`; only quoted keys are spelled out.
 */
export function generate<Made>(write: (bind: Bind) => string): Made | undefined {
  if (!settings.compile) return undefined;
  const values: unknown[] = [];
  const source = write((value) => `$${values.push(value) - 1}`);
  const names = values.map((_, index) => `$${index}`);
  try {
    // V8 shares type feedback between functions of equal source, which the serial number prevents.
    return new Function(...names, `'use strict';return ${source}//${serial++}`)(...values);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    settings.compile = false;
    return undefined;
  }
}

/** Source that tests a value's type and rules, but not its children. */
export const fitsSource = (node: TypedNode, name: string, bind: Bind): string =>
  node.rules.reduce(
    (source, { test, shortcut }) =>
      `${source}&&(${shortcut?.(name, bind) ?? false}||${bind(test)}(${name}))`,
    `${bind(node.is)}(${name})`,
  );

/** Source that is true only if parsing would give the value back as it is. */
export function passesSource(node: Node, mode: Mode, name: string, bind: Bind): string {
  if (node.refinements) return 'false';
  if (node.kind === 'maybe') {
    const inner = passesSource(node.inner, mode, name, bind);
    return node.fallback ? `${name}!==undefined&&(${inner})` : `${name}===${node.empty}||${inner}`;
  }
  const asItIs = node.kind === 'leaf' && !(isOutput(mode) && node.toJson);
  return asItIs ? fitsSource(node, name, bind) : 'false';
}

/** Source that reads a property of `x`, as `propertyOf` does. */
export function propertySource(key: string): string {
  const quoted = JSON.stringify(key);
  return key in Object.prototype
    ? `Object.hasOwn(x,${quoted})?x[${quoted}]:undefined`
    : `x[${quoted}]`;
}
