import type { NameKey } from '../names';
import type { Body, Signature } from './declarations';
import type { Bound, NodeBase, Typed } from './node';
import type { TypeNode } from './types';
import type { Creation, Interpolation, Pattern, Slice } from './pascalabc';

/** A use or a declaration of a name. One that the text lacks has the key `NO_NAME` and no width. */
export interface Name extends Bound {
  readonly kind: 'name';
  readonly key: NameKey;
  /** As spelt, without `&`. A numeric label is its digits without leading zeros. */
  readonly text: string;
}

/** Stands for an expression or a type that is absent or malformed. Its error has been reported. */
export interface Missing extends Typed {
  readonly kind: 'missing';
  /** An argument left out, as a late-bound call allows. Only the checker can tell whether that is an error. */
  readonly isOmitted: boolean;
}

export interface IntegerLiteral extends Typed {
  readonly kind: 'integer';
  /** Never negative: `$FFFFFFFFFFFFFFFF` is 2^64 - 1 here. */
  readonly value: bigint;
  readonly isDecimal: boolean;
  /** PascalABC.NET's `1bi`. */
  readonly isBig?: boolean;
}

export interface RealLiteral extends Typed {
  readonly kind: 'real';
  readonly value: number;
  /** Written as an integer too large for any integer type, which fpc reads as a real. */
  readonly isWhole: boolean;
}

/** Quoted pieces, `#13` and `^M` written together. */
export interface StringLiteral extends Typed {
  readonly kind: 'string';
  readonly value: string;
  /** A `#` code makes it wide: above 255, or of more than two hexadecimal digits. */
  readonly isWide: boolean;
}

export interface NilLiteral extends Typed {
  readonly kind: 'nil';
}

export interface Parenthesized extends Typed {
  readonly kind: 'parenthesized';
  readonly inner: Expression;
}

export interface Unary extends Bound {
  readonly kind: 'unary';
  /** PascalABC.NET's `^` counts an index from the end. */
  readonly operator: '+' | '-' | 'not' | '@' | '^';
  readonly operand: Expression;
}

/** `<<` and `>>` are read as `shl` and `shr`, and Mac Pascal's `&` and `|` as `and` and `or`. */
export type BinaryOperator =
  | '='
  | '<>'
  | '<'
  | '<='
  | '>'
  | '>='
  | 'in'
  | 'is'
  | 'not in'
  | 'is not'
  | '+'
  | '-'
  | 'or'
  | 'xor'
  | '><'
  | '*'
  | '/'
  | 'div'
  | 'mod'
  | 'and'
  | 'shl'
  | 'shr'
  | 'as'
  | '**'
  | '??'
  | '=>';

/** Its span is the operator's; its type is that of the chain so far. */
export interface Link extends Bound {
  readonly kind: 'link';
  readonly operator: BinaryOperator;
  readonly operand: Expression;
}

/** Operators of one precedence, applied from the left. */
export interface Chain extends Typed {
  readonly kind: 'chain';
  readonly first: Expression;
  readonly links: readonly Link[];
}

export interface Member extends Typed {
  readonly kind: 'member';
  readonly target: Expression;
  readonly name: Name;
}

export interface Index extends Bound {
  readonly kind: 'index';
  readonly target: Expression;
  readonly indices: readonly Expression[];
}

export interface Dereference extends Typed {
  readonly kind: 'dereference';
  readonly target: Expression;
}

/** A call or a cast. */
export interface Call extends Typed {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/** An argument `value:width:decimals`. */
export interface Formatted extends Typed {
  readonly kind: 'formatted';
  readonly value: Expression;
  readonly width: Expression;
  readonly decimals: Expression | undefined;
}

/** An argument `name := value` of a late-bound call. */
export interface NamedArgument extends Typed {
  readonly kind: 'namedArgument';
  readonly name: Name;
  readonly value: Expression;
}

/** `[a, b..c]`: a set or an array. */
export interface Brackets extends Typed {
  readonly kind: 'brackets';
  /** PascalABC.NET's `|a, b|`. */
  readonly isArray?: boolean;
  readonly elements: readonly Expression[];
}

/** In brackets, case labels and indices, and as a subrange type. */
export interface Range extends Typed {
  readonly kind: 'range';
  readonly low: Expression;
  readonly high: Expression;
}

export interface Inherited extends Bound {
  readonly kind: 'inherited';
  readonly name: Name | undefined;
}

/** `specialize A<B>` or `A<B>`. `x.specialize F<B>` has the member `x.F` as its target. */
export interface Specialization extends Typed {
  readonly kind: 'specialization';
  readonly target: Name | Member;
  readonly args: readonly TypeNode[];
  readonly hasKeyword: boolean;
}

/** A type that starts with a reserved word, where an expression stands: `string(p)`, `SizeOf(file)`. */
export interface TypeOperand extends Typed {
  readonly kind: 'typeOperand';
  readonly type: TypeNode;
}

export interface AnonymousRoutine extends Typed {
  readonly kind: 'anonymousRoutine';
  /** A lambda whose parameters are the parts of its one argument. */
  readonly unpacks?: boolean;
  readonly signature: Signature;
  readonly body: Body;
}

export interface Conditional extends Typed {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `(a, b)` or `()` in an initial value, or a tuple. `(a)` is a `Parenthesized`: only the type can tell. */
export interface ArrayValue extends Typed {
  readonly kind: 'arrayValue';
  readonly elements: readonly Expression[];
}

export interface FieldValue extends NodeBase {
  readonly kind: 'fieldValue';
  readonly name: Name;
  readonly value: Expression;
}

export interface RecordValue extends Typed {
  readonly kind: 'recordValue';
  readonly fields: readonly FieldValue[];
}

export type Expression =
  | Name
  | Missing
  | IntegerLiteral
  | RealLiteral
  | StringLiteral
  | NilLiteral
  | Parenthesized
  | Unary
  | Chain
  | Member
  | Index
  | Dereference
  | Call
  | Formatted
  | NamedArgument
  | Brackets
  | Range
  | Inherited
  | Specialization
  | TypeOperand
  | AnonymousRoutine
  | Conditional
  | ArrayValue
  | RecordValue
  | Creation
  | Slice
  | Interpolation
  | Pattern;
