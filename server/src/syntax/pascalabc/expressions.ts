import { Level, LEVELS } from '../lexer/precedence';
import { textOfKind, Token } from '../lexer/token';
import { parseFactor, parseOperators, rangeFrom } from '../parser/expressions';
import type { Parser } from '../parser/parser';
import type { BinaryOperator, Expression, Link } from '../tree';
import { parseLambda, startsLambda } from './lambdas';
import { acceptMark, isMarkAt, touchesNext } from './marks';
import { parseTypePattern } from './patterns';

type Rule = (p: Parser) => Expression;

function parseLink(p: Parser, operator: BinaryOperator, length: number, parseOperand: Rule): Link {
  const { region: origin, start } = p;
  for (let taken = 0; taken < length; taken++) p.advance();
  const end = p.endIn(origin, start);
  const operand = parseOperand(p);
  return { kind: 'link', origin, start, end, operator, operand, typeSlot: undefined, symbolSlot: undefined };
}

function chainOf(p: Parser, first: Expression, links: readonly Link[]): Expression {
  if (links.length === 0) return first;
  const { origin, start } = first;
  return { kind: 'chain', origin, start, end: p.endIn(origin, start), first, links, typeSlot: undefined };
}

/** `is` and `as` take a type, and so are read with their left operand and not as the other operators are. */
export function withTypeTests(p: Parser, operand: Expression): Expression {
  const links: Link[] = [];
  while (p.kind === Token.Is || p.kind === Token.As)
    links.push(parseLink(p, p.kind === Token.Is ? 'is' : 'as', 1, parseTypePattern));
  return chainOf(p, operand, links);
}

const parseSum: Rule = (p) => parseOperators(p, parseFactor(p), Level.Sum);

function parseRange(p: Parser): Expression {
  const low = parseSum(p);
  return p.accept(Token.DotDot) ? rangeFrom(p, low, parseSum(p)) : low;
}

const startsPair = (p: Parser): boolean => p.kind === Token.Equal && p.peek(1) === Token.Greater && touchesNext(p, 0);

function parseRelation(p: Parser): Expression {
  const first = parseRange(p);
  const links: Link[] = [];
  for (;;) {
    if (p.kind === Token.Not && p.peek(1) === Token.In) links.push(parseLink(p, 'not in', 2, parseRange));
    else if (LEVELS[p.kind] !== Level.Relation || startsPair(p)) return chainOf(p, first, links);
    else links.push(parseLink(p, textOfKind(p.kind) as BinaryOperator, 1, parseRange));
  }
}

function parseFallbacks(p: Parser): Expression {
  const first = parseRelation(p);
  const links: Link[] = [];
  if (startsPair(p)) links.push(parseLink(p, '=>', 2, parseAbcExpression));
  while (isMarkAt(p, 0, '?') && isMarkAt(p, 1, '?')) links.push(parseLink(p, '??', 2, parseRelation));
  return chainOf(p, first, links);
}

function parseChoice(p: Parser): Expression {
  const condition = parseFallbacks(p);
  if (!acceptMark(p, '?')) return condition;
  const whenTrue = parseAbcExpression(p);
  p.expect(Token.Colon);
  const whenFalse = parseAbcExpression(p);
  const { origin, start } = condition;
  const end = p.endIn(origin, start);
  return { kind: 'conditional', origin, start, end, condition, whenTrue, whenFalse, typeSlot: undefined };
}

/** From the loosest: a lambda, `? :`, `??` and `=>`, a relation, `..`, and then the operators of any Pascal. */
export function parseAbcExpression(p: Parser): Expression {
  p.descend();
  const expression = startsLambda(p) ? parseLambda(p) : parseChoice(p);
  p.depth--;
  return expression;
}
