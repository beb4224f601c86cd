import { namedBy } from '../../../semantics/warnings/argument-access';
import type { Expression, ExpressionStatement, Node } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import { isLoop } from '../../editing/statements';

export type JumpKind = 'Exit' | 'Break' | 'Continue' | 'Fail';

export interface Jump {
  readonly kind: JumpKind;
  readonly statement: ExpressionStatement;
  /** Of `Exit(value)`. */
  readonly value: Expression | undefined;
}

const KINDS: Readonly<Record<string, JumpKind | undefined>> = {
  Exit: 'Exit',
  Fail: 'Fail',
  Break: 'Break',
  Leave: 'Break',
  Continue: 'Continue',
  Cycle: 'Continue',
};

function jumpOf(statement: ExpressionStatement): Jump | undefined {
  const { expression } = statement;
  const symbol = namedBy(expression.kind === 'call' ? expression.callee : expression);
  const kind = symbol?.kind === 'intrinsic' ? KINDS[symbol.text] : undefined;
  return kind && { kind, statement, value: expression.kind === 'call' ? expression.args[0] : undefined };
}

/** The jumps that leave the statements: every `Exit`, and each `Break` and `Continue` whose loop lies outside them. */
export function jumpsOutOf(statements: readonly Node[]): Jump[] {
  const jumps: Jump[] = [];
  const visit = (node: Node, loops: number): void => {
    if (node.kind === 'body') return;
    const jump = node.kind === 'expressionStatement' ? jumpOf(node) : undefined;
    if (jump && (loops === 0 || jump.kind === 'Exit' || jump.kind === 'Fail')) jumps.push(jump);
    if (!('typeSlot' in node)) forEachChild(node, (child) => visit(child, loops + Number(isLoop(node))));
  };
  for (const statement of statements) visit(statement, 0);
  return jumps;
}
