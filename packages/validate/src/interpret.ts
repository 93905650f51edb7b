import { fail, Halt, type Halts, isFull, note, proceed, put, settle } from './halt.ts';
import type { Fault, Issue } from './issue.ts';
import { MAX_DEPTH } from './limits.ts';
import {
  type ArrayNode,
  isOutput,
  type LazyNode,
  type Mode,
  type Node,
  type ObjectNode,
  type PipeNode,
  propertyOf,
  type TypedNode,
  type UnionNode,
} from './node.ts';
import { type Parser, parserOf, type Trail } from './parser.ts';

export const tooDeep = (limit: number): Halt =>
  fail({ code: 'too_deep', message: `Must not be nested more than ${limit} levels deep`, limit });

/** Whether the value as a whole is of another kind than the schema wants. */
export const isMismatch = (issue: Issue): boolean =>
  !issue.path.length && /^(required|invalid_(type|value|union))$/.test(issue.code);

const refuse = (input: unknown, fault: Fault): Halt =>
  fail(input === undefined ? { ...fault, code: 'required', message: 'Is required' } : fault);

function mismatch(node: TypedNode, input: unknown): Halt {
  const { expected } = node;
  const allowed = node.kind === 'leaf' && node.allowed;
  // @idleWithout literal enum tagged
  if (allowed) {
    const message = `Must be ${allowed.map((value) => JSON.stringify(value)).join(' or ')}`;
    return refuse(input, { code: 'invalid_value', message, expected, allowed });
  }
  const message = `Must be ${/^[aeio]/.test(expected) ? 'an' : 'a'} ${expected}`;
  return refuse(input, { code: 'invalid_type', message, expected });
}

function brokenRules({ rules, expected }: TypedNode, value: unknown): Halts | undefined {
  let halts: Halts | undefined;
  for (const rule of rules) {
    if (rule.test(value as never)) continue;
    halts = note(halts, undefined, fail(Object.assign({}, rule.fault, { expected }), rule.message));
  }
  return halts;
}

/** Makes the last step of an object's parser, which deals with undeclared keys. */
export function restParser(node: ObjectNode, mode: Mode) {
  const parseValue = node.rest && parserOf(node.rest, mode);
  const parseKey = node.keys && parserOf(node.keys, mode);
  const blameKey = (result: unknown): unknown =>
    result instanceof Halt
      ? new Halt(result.issues.map((issue) => ({ ...issue, code: 'invalid_key' })))
      : result;

  return (input: object, output: object, before: Halts | undefined, trail?: Trail): unknown => {
    let halts = before;
    for (const key of parseValue || (node.strict && mode !== 'output') ? Object.keys(input) : []) {
      if (isFull(halts)) break;
      if (node.shape.has(key)) continue;
      const value = parseValue
        ? proceed(parseKey && proceed(parseKey(key), blameKey), (name) =>
            name instanceof Halt ? name : parseValue((input as never)[key], trail),
          )
        : fail({ code: 'unknown_key', message: 'Is not a known field' });
      if (value instanceof Halt) halts = note(halts, key, value);
      put(output, key, value);
    }
    return settle(output, halts);
  };
}

function objectParser(node: ObjectNode, mode: Mode): Parser {
  const fields = [...node.shape].map(([key, child]) => ({ key, parse: parserOf(child, mode) }));
  const finish = restParser(node, mode);
  return (input, trail) => {
    if (!node.is(input)) return mismatch(node, input);
    const output = {};
    let halts = brokenRules(node, input);
    for (const { key, parse } of fields) {
      if (isFull(halts)) break;
      const value = parse(propertyOf(input as object, key), trail);
      if (value instanceof Halt) halts = note(halts, key, value);
      put(output, key, value);
    }
    return finish(input as object, output, halts, trail);
  };
}

// @onlyWith array tuple
function arrayParser(node: ArrayNode, mode: Mode): Parser {
  const items = node.items.map((item) => parserOf(item, mode));
  const rest = node.rest && parserOf(node.rest, mode);
  return (input, trail) => {
    if (!Array.isArray(input)) return mismatch(node, input);
    const output: unknown[] = [];
    let halts = brokenRules(node, input);
    for (let index = 0; index < input.length && !isFull(halts); index++) {
      const parse = rest ?? items[index];
      if (!parse) break;
      const value = parse(input[index], trail);
      if (value instanceof Halt) halts = note(halts, index, value);
      output.push(value);
    }
    return settle(output, halts);
  };
}

// @onlyWith union tagged
function unionParser({ options, tag }: UnionNode, mode: Mode): Parser {
  if (tag) {
    const cases = new Map([...tag.cases].map(([value, node]) => [value, parserOf(node, mode)]));
    const explain = parserOf(tag.head, mode);
    return (input, trail) =>
      ((tag.head.is(input) && cases.get((input as never)[tag.key])) || explain)(input, trail);
  }
  // A reply takes the option that parsing would, before any that fits only by dropping keys.
  const modes: Mode[] = mode === 'output' ? ['exact', mode] : [mode];
  const parsers = modes.flatMap((each) => options.map((option) => parserOf(option, each)));
  const branches = options.filter((option) => option.kind !== 'leaf').length > 1;

  const attempt = (input: unknown, trail: Trail | undefined, failures: Issue[][]): unknown => {
    const parse = parsers[failures.length];
    if (parse) {
      return proceed(parse(input, trail), (result) =>
        result instanceof Halt ? attempt(input, trail, [...failures, result.issues]) : result,
      );
    }
    // An option of the right kind says more than "nothing matched", so the nearest one speaks.
    const near = failures.filter((issues) => !issues.some(isMismatch));
    const [nearest] = near.sort((a, b) => a.length - b.length);
    if (nearest) return new Halt(nearest);
    const expected = [...new Set(failures.map(([issue]) => issue?.expected))].join(' or ');
    const message = [...new Set(failures.map(([issue]) => issue?.message))]
      .join(' or ')
      .replaceAll(' or Must be', ' or');
    return refuse(input, { code: 'invalid_union', message, expected });
  };
  return (input, trail) =>
    attempt(
      input,
      branches ? { depth: trail?.depth ?? 0, seen: trail?.seen ?? new Map() } : trail,
      [],
    );
}

// @onlyWith lazy
function lazyParser(node: LazyNode, mode: Mode): Parser {
  let parse: Parser | undefined;
  return (input, { depth, seen } = { depth: 0 }) => {
    if (depth >= MAX_DEPTH) return tooDeep(MAX_DEPTH);
    parse ??= parserOf(node.resolve(), mode);
    const trail = { depth: depth + 1, seen };
    if (!seen || typeof input !== 'object') return parse(input, trail);
    const results = seen.get(parse) ?? new Map();
    seen.set(parse, results);
    if (!results.has(input)) results.set(input, parse(input, trail));
    return results.get(input);
  };
}

// @onlyWith pipe transform
function pipeParser(node: PipeNode, mode: Mode): Parser {
  if (mode !== 'parse') return parserOf(isOutput(mode) ? node.next : node.inner, mode);
  const first = parserOf(node.inner, mode);
  const second = node.transform ?? parserOf(node.next, mode);
  return (input, trail) =>
    proceed(first(input, trail), (value) => (value instanceof Halt ? value : second(value, trail)));
}

/** The meaning of each kind of node. Compiled code only speeds up the valid cases of it. */
export function interpret(node: Node, mode: Mode): Parser {
  const output = isOutput(mode);
  switch (node.kind) {
    case 'leaf': {
      const { is, fromJson, toJson } = node;
      return (input) => {
        const value = fromJson && !output && !is(input) ? fromJson(input) : input;
        if (!is(value)) return mismatch(node, input);
        const halts = brokenRules(node, value);
        return settle(toJson && output && !halts ? toJson(value as never) : value, halts);
      };
    }
    case 'object':
      return objectParser(node, mode);
    case 'array':
      return arrayParser(node, mode);
    case 'union':
      return unionParser(node, mode);
    case 'lazy':
      return lazyParser(node, mode);
    case 'maybe': {
      const { empty, fallback } = node;
      const parse = parserOf(node.inner, mode);
      return (input, trail) => {
        if (input !== empty || (fallback && output)) return parse(input, trail);
        return fallback && mode === 'parse' ? parse(fallback(), trail) : input;
      };
    }
    case 'pipe':
      return pipeParser(node, mode);
  }
}
