import type { Expression, Name } from './expressions';
import type { Bound, NodeBase } from './node';
import type { TypeNode } from './types';
import type { Governed, Outcome } from './pascalabc';

/** Has no width. Lists leave it out; it stands where one statement is wanted, as in `if a then ;`. */
export interface EmptyStatement extends NodeBase {
  readonly kind: 'empty';
}

/** `begin ... end`, and the lists of `repeat`, `try`, a case's `else`, `initialization` and `finalization`. */
export interface Block extends NodeBase {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface AsmBlock extends NodeBase {
  readonly kind: 'asm';
  /** The words inside, which may name Pascal symbols. */
  readonly names: readonly Name[];
}

export interface Assignment extends Bound {
  readonly kind: 'assignment';
  readonly operator: ':=' | '+=' | '-=' | '*=' | '/=';
  readonly target: Expression;
  readonly value: Expression;
}

export interface ExpressionStatement extends NodeBase {
  readonly kind: 'expressionStatement';
  readonly expression: Expression;
}

export interface IfArm extends NodeBase {
  readonly kind: 'ifArm';
  readonly condition: Expression;
  readonly body: Statement;
}

/** A whole `if ... else if ...` ladder. */
export interface If extends NodeBase {
  readonly kind: 'if';
  readonly arms: readonly IfArm[];
  readonly otherwise: Statement | undefined;
}

export interface CaseArm extends NodeBase {
  readonly kind: 'caseArm';
  readonly labels: readonly Expression[];
  readonly body: Statement;
}

export interface Case extends NodeBase {
  readonly kind: 'case';
  /** `match`, whose labels may be patterns. */
  readonly isMatch?: boolean;
  readonly selector: Expression;
  readonly arms: readonly CaseArm[];
  readonly otherwise: Block | undefined;
}

export interface While extends NodeBase {
  readonly kind: 'while';
  readonly condition: Expression;
  readonly body: Statement;
}

export interface Repeat extends NodeBase {
  readonly kind: 'repeat';
  readonly body: Block;
  readonly condition: Expression;
}

/** Delphi's `var a, b: T := value` and `const a = value` among statements, and `for var`. */
export interface InlineVariable extends NodeBase {
  readonly kind: 'inlineVariable';
  readonly isConstant: boolean;
  /** `var (a, b)`: each name takes a part of the value. */
  readonly unpacks?: boolean;
  readonly names: readonly Name[];
  readonly type: TypeNode | undefined;
  readonly value: Expression | undefined;
}

export interface For extends NodeBase {
  readonly kind: 'for';
  readonly counter: Expression | InlineVariable;
  readonly from: Expression;
  readonly isDownward: boolean;
  readonly to: Expression;
  readonly step?: Expression;
  readonly body: Statement;
}

export interface ForIn extends NodeBase {
  readonly kind: 'forIn';
  readonly counter: Expression | InlineVariable;
  readonly collection: Expression;
  /** Declared by `index` in a `foreach`. */
  readonly index?: Name;
  readonly body: Statement;
}

export interface With extends NodeBase {
  readonly kind: 'with';
  readonly subjects: readonly Expression[];
  readonly body: Statement;
}

export interface Handler extends NodeBase {
  readonly kind: 'handler';
  readonly variable: Name | undefined;
  readonly type: TypeNode;
  readonly body: Statement;
}

export interface Try extends NodeBase {
  readonly kind: 'try';
  readonly body: Block;
  readonly isFinally: boolean;
  readonly handlers: readonly Handler[];
  /** The `finally` part, an `except` part with no handlers, or the `else` after them. */
  readonly rest: Block | undefined;
}

export interface Raise extends NodeBase {
  readonly kind: 'raise';
  readonly exception: Expression | undefined;
  /** The address and frame after `at`. */
  readonly at: readonly Expression[];
}

export interface Goto extends NodeBase {
  readonly kind: 'goto';
  readonly label: Name;
}

export interface Labeled extends NodeBase {
  readonly kind: 'labeled';
  readonly label: Name;
  readonly body: Statement;
}

export type Statement =
  | EmptyStatement
  | Block
  | AsmBlock
  | Assignment
  | ExpressionStatement
  | If
  | Case
  | While
  | Repeat
  | For
  | ForIn
  | With
  | Try
  | Raise
  | Goto
  | Labeled
  | Governed
  | Outcome
  | InlineVariable;
