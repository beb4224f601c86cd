import { parseExpression } from '../parser/expressions';
import { NONE } from '../parser/lists';
import type { Parser } from '../parser/parser';
import type { Body, InferredTypeNode, Expression, Statement } from '../tree';

export function parseOutcome(p: Parser): Statement {
  const value = parseExpression(p);
  const { origin, start, end } = value;
  return { kind: 'outcome', origin, start, end, form: 'whole', value };
}

/** The body of a short routine or a lambda, which is one statement. */
export function parseShortBody(p: Parser, read: (p: Parser) => Statement): Body {
  const { region: origin, start, pos } = p;
  p.routineDepth++;
  const statement = read(p);
  p.routineDepth--;
  const end = p.endIn(origin, start);
  const block =
    statement.kind === 'block' ? statement : ({ kind: 'block', origin, start, end, statements: [statement] } as const);
  return { kind: 'body', origin, start, end, declarations: NONE, block, isDamaged: p.isDamagedSince(pos) };
}

/** Stands where the type would be written, which is after `before`. */
export function inferredFrom(
  source: Expression,
  before: Pick<Expression, 'origin' | 'end'>,
  part?: number,
): InferredTypeNode {
  const { origin, end } = before;
  return { kind: 'inferredType', origin, start: end, end, source, part, typeSlot: undefined };
}
