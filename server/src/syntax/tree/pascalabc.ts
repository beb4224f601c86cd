import type { Expression, Name } from './expressions';
import type { Bound, NodeBase, Typed } from './node';
import type { Statement } from './statements';
import type { TypeNode } from './types';

// The nodes that only PascalABC.NET has. Its tuples, lambdas, `foreach` and `match` are kinds that other Pascal has too.

/** `new T(args)`, or with `sizes`, an array: `new T[n, m]` and `new T[](items)`. */
export interface Creation extends Bound {
  readonly kind: 'creation';
  readonly type: TypeNode;
  readonly sizes: readonly Expression[] | undefined;
  readonly args: readonly Expression[];
}

/** `from:to:step` as an index. */
export interface Slice extends Typed {
  readonly kind: 'slice';
  /** Those of the three that are written. */
  readonly bounds: readonly Expression[];
}

/** `$'text {hole} text'`. */
export interface Interpolation extends Typed {
  readonly kind: 'interpolation';
  readonly holes: readonly Expression[];
}

/** What follows `is`, or labels an arm of `match`: a type, the names that it binds, and a `when`. */
export interface Pattern extends Typed {
  readonly kind: 'pattern';
  readonly type: TypeNode | undefined;
  /** A name is declared here. Anything else is compared with its part. */
  readonly parts: readonly (Name | Expression)[];
  readonly guard: Expression | undefined;
}

/** `loop count do` and `lock subject do`. */
export interface Governed extends NodeBase {
  readonly kind: 'governed';
  readonly keyword: 'loop' | 'lock';
  readonly subject: Expression;
  readonly body: Statement;
}

/** Gives a routine its result: by `yield`, or as the whole body of a short function or a lambda. */
export interface Outcome extends NodeBase {
  readonly kind: 'outcome';
  readonly form: 'whole' | 'yield' | 'yield sequence';
  readonly value: Expression;
}

/** `sequence of T`, `(A, B)`, `array[,] of T`, `T?`, `A -> B` and `A -> ()`. A function's result is its last part. */
export interface CompoundTypeNode extends Typed {
  readonly kind: 'compoundType';
  readonly form: 'sequence' | 'tuple' | 'matrix' | 'nullable' | 'function' | 'action';
  readonly parts: readonly TypeNode[];
  /** Of a matrix. */
  readonly dimensions: number;
}

/** Has no width. It stands for a type that is left to be found from a value, which is another node's child. */
export interface InferredTypeNode extends Typed {
  readonly kind: 'inferredType';
  readonly source: Expression;
  /** The part of the value that is meant, where it is unpacked. */
  readonly part: number | undefined;
}
