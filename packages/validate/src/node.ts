import type { Bind } from './generate.ts';
import type { Fault, Literal, Message } from './issue.ts';

/** A JSON Schema 2020-12 document, or a part of one. */
export type JsonSchema = Record<string, unknown>;

/** A constraint, stated once for the interpreter, the compilers and the JSON Schema. */
export interface Rule {
  readonly test: (value: never) => boolean;
  /** Source for compiled code to try before `test`. It may be false for a value that passes. */
  readonly shortcut?: (name: string, bind: Bind) => string | undefined;
  readonly fault: Fault;
  readonly json: JsonSchema;
  readonly message?: Message | undefined;
  /** The least and greatest value or size that passes, to find contradictions. */
  readonly least?: number | bigint;
  readonly most?: number | bigint;
  /** What passes needs no escaping in JSON. */
  readonly plain?: boolean;
}

interface Shared {
  /** Each gives a `Halt`, or anything else to accept the value. */
  readonly refinements?: readonly ((value: unknown) => unknown)[];
  readonly message?: Message;
  readonly annotations?: JsonSchema | undefined;
  readonly model?: { readonly name: string; readonly node: Node } | undefined;
}

interface Typed extends Shared {
  readonly expected: string;
  readonly is: (value: unknown) => boolean;
  readonly rules: readonly Rule[];
}

export interface LeafNode extends Typed {
  readonly kind: 'leaf';
  readonly json: JsonSchema;
  readonly outputJson?: JsonSchema | undefined;
  readonly allowed?: readonly Literal[];
  /** Every value is a string (`text`), or is written in JSON as JavaScript prints it (`bare`). */
  readonly writes?: 'text' | 'bare' | undefined;
  /** Conversions. The two that read give back what they cannot convert, for `is` to refuse. */
  readonly fromJson?: ((value: unknown) => unknown) | undefined;
  readonly fromText?: ((text: string) => unknown) | undefined;
  readonly toJson?: ((value: never) => unknown) | undefined;
}

/** An object, or with no `shape` to speak of, a record. */
export interface ObjectNode extends Typed {
  readonly kind: 'object';
  readonly shape: ReadonlyMap<string, Node>;
  /** What undeclared keys must hold. Without it they are stripped, or refused if `strict`. */
  readonly rest?: Node | undefined;
  readonly keys?: Node | undefined;
  readonly strict?: boolean;
}

/** An array (`rest` alone) or a tuple (`items` alone). */
export interface ArrayNode extends Typed {
  readonly kind: 'array';
  readonly items: readonly Node[];
  readonly rest?: Node;
}

export interface UnionNode extends Shared {
  readonly kind: 'union';
  readonly options: readonly Node[];
  /** For a tagged union: the tag's key, an object of the tag alone, and each tag's option. */
  readonly tag?: { key: string; head: ObjectNode; cases: ReadonlyMap<unknown, Node> };
}

/** Lets `undefined` (optional, or with a `fallback`) or `null` (nullable) through. */
export interface MaybeNode extends Shared {
  readonly kind: 'maybe';
  readonly inner: Node;
  readonly empty: undefined | null;
  readonly fallback?: () => unknown;
  /** The default, where it is a fixed value. */
  readonly preset?: unknown;
}

export interface PipeNode extends Shared {
  readonly kind: 'pipe';
  readonly inner: Node;
  readonly transform?: (value: unknown) => unknown;
  readonly next: Node;
}

export interface LazyNode extends Shared {
  readonly kind: 'lazy';
  readonly resolve: () => Node;
}

export type TypedNode = LeafNode | ObjectNode | ArrayNode;

/** A schema as plain, immutable data. */
export type Node = TypedNode | UnionNode | MaybeNode | PipeNode | LazyNode;

/**
 * `parse` does everything. The others run none of the user's refinements and transforms:
 * `input` checks what comes in, and `output` checks what came out and makes it ready for JSON.
 * `exact` is `output` with strict objects refusing, not dropping, undeclared keys.
 */
export type Mode = 'parse' | 'input' | 'output' | 'exact';

export const isOutput = (mode: Mode): boolean => mode === 'output' || mode === 'exact';

export const anything: LeafNode = {
  kind: 'leaf',
  expected: 'value',
  is: () => true,
  rules: [],
  json: {},
};

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads a property, but never one that every object inherits, such as `constructor`. */
export const propertyOf = (input: object, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(input, key) ? undefined : (input as never)[key];

/** Whether a key with this schema may be missing, on one side of the schema. */
export function mayBeAbsent(node: Node, output: boolean): boolean {
  switch (node.kind) {
    case 'maybe':
      return node.empty === null ? mayBeAbsent(node.inner, output) : !(output && node.fallback);
    case 'pipe':
      return mayBeAbsent(output ? node.next : node.inner, output);
    case 'lazy':
      return mayBeAbsent(node.resolve(), output);
    case 'union':
      return node.options.some((option) => mayBeAbsent(option, output));
    default:
      return node.is(undefined);
  }
}
