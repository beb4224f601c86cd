import { constructs, wanted } from '../../diagnostics/catalogue/syntax';
import { Level, LEVELS } from '../lexer/precedence';
import { textOfKind, Token, tokenSet } from '../lexer/token';
import { startsLine } from './layout';
import type { BinaryOperator, Expression, Link, Range, Region, Unary } from '../tree';
import { parseAnonymousRoutine, startsAnonymousRoutine } from './bodies';
import { parseSelectors, parseSpecialized, STARTS_SELECTOR, startsSpecialize } from './designators';
import { requireDelphi, requireFeature } from './features';
import { atControl, parseMissing, parseNumber, parseString, takeName } from './leaves';
import { NONE, parseCommaList, trimmed } from './lists';
import type { Parser } from './parser';
import { parseKeywordType } from './types';

// prettier-ignore
export const STARTS_EXPRESSION = tokenSet(
  Token.Name, Token.Integer, Token.Real, Token.Text, Token.MultilineText, Token.MalformedNumber, Token.MalformedCode,
  Token.Hole, Token.OpenParen, Token.OpenBracket, Token.Caret, Token.At, Token.Plus, Token.Minus, Token.Not, Token.Nil,
  Token.Inherited, Token.String, Token.File,
);
const NOT_IN_EXPRESSION = tokenSet(Token.Semicolon, Token.Assign, Token.Begin, Token.End, Token.EndOfFile, Token.Cut);

export function parseExpression(p: Parser): Expression {
  if (p.grammar) return p.grammar.expression(p);
  const factor = parseFactor(p);
  return LEVELS[p.kind] || p.kind === Token.Not ? parseOperators(p, factor, Level.Relation) : factor;
}

/** An expression with no relation in it, as in a subrange that `=` may follow. */
export const parseSum = (p: Parser): Expression => parseOperators(p, parseFactor(p), Level.Sum);

function levelHere(p: Parser): Level {
  return p.kind === Token.Not && p.peek(1) === Token.In ? Level.Relation : LEVELS[p.kind];
}

function takeOperator(p: Parser): BinaryOperator {
  const { kind } = p;
  if (kind === Token.As || kind === Token.Is) requireFeature(p, 'class', constructs.classOperators);
  const isNegated = kind === Token.Not || (kind === Token.Is && p.peek(1) === Token.Not);
  if (isNegated) {
    requireDelphi(p, 'hasNegatedOperators', constructs.negatedOperators);
    p.advance();
  }
  p.advance();
  if (isNegated) return kind === Token.Not ? 'not in' : 'is not';
  return kind === Token.ShiftLeft ? 'shl' : kind === Token.ShiftRight ? 'shr' : (textOfKind(kind) as BinaryOperator);
}

function parseLink(p: Parser, level: Level): Link {
  const { region: origin, start } = p;
  const operator = takeOperator(p);
  const end = p.endIn(origin, start);
  const operand = parseOperators(p, parseFactor(p), level + 1);
  return { kind: 'link', origin, start, end, operator, operand, typeSlot: undefined, symbolSlot: undefined };
}

/** Reads the operators of level `lowest` and above that follow `operand`. */
export function parseOperators(p: Parser, operand: Expression, lowest: Level): Expression {
  let first = operand;
  for (let level = levelHere(p); level >= lowest;) {
    let links = [parseLink(p, level)];
    let next = levelHere(p);
    for (; next === level; next = levelHere(p)) links.push(parseLink(p, level));
    if (links.length > 1) links = trimmed(links);
    const { origin, start } = first;
    first = { kind: 'chain', origin, start, end: p.endIn(origin, start), first, links, typeSlot: undefined };
    level = next;
  }
  return first;
}

export function parseFactor(p: Parser): Expression {
  p.descend();
  const factor = p.grammar ? p.grammar.factor(p) : parseCommonFactor(p);
  p.depth--;
  return factor;
}

function parseCommonFactor(p: Parser): Expression {
  if (p.kind === Token.Name && !startsSpecialize(p)) {
    const name = takeName(p);
    return STARTS_SELECTOR[p.kind] ? parseSelectors(p, name) : name;
  }
  const { region: origin, start, end } = p;
  switch (p.kind) {
    case Token.Name:
      return parseSelectors(p, parseSpecialized(p, undefined));
    case Token.Integer:
    case Token.Real:
    case Token.MalformedNumber:
      return withMembers(p, parseNumber(p));
    case Token.Caret:
      return atControl(p) ? parseString(p) : parseMissing(p, wanted.expression);
    case Token.Text:
    case Token.MultilineText:
    case Token.MalformedCode: {
      const text = parseString(p);
      return p.at(Token.OpenBracket) ? parseSelectors(p, text) : withMembers(p, text);
    }
    case Token.Hole:
      return parseSelectors(p, parseMissing(p, wanted.expression));
    case Token.Nil:
      p.advance();
      return withMembers(p, { kind: 'nil', origin, start, end, typeSlot: undefined });
    case Token.OpenParen: {
      p.advance();
      return parseSelectors(p, closeParentheses(p, origin, start, parseExpression(p)));
    }
    case Token.OpenBracket: {
      p.advance();
      const elements = p.at(Token.CloseBracket) ? NONE : parseCommaList(p, parseElement);
      p.expect(Token.CloseBracket);
      return { kind: 'brackets', origin, start, end: p.endIn(origin, start), elements, typeSlot: undefined };
    }
    case Token.Not:
    case Token.Minus:
    case Token.Plus:
    case Token.At:
      return parseUnary(p);
    case Token.Inherited:
      return parseInherited(p);
    case Token.String:
    case Token.File: {
      const type = parseKeywordType(p);
      return parseSelectors(p, { kind: 'typeOperand', origin, start, end: type.end, type, typeSlot: undefined });
    }
    case Token.If:
      return startsConditional(p) ? parseConditional(p) : parseMissing(p, wanted.expression);
    default:
      return startsAnonymousRoutine(p)
        ? withArguments(p, parseAnonymousRoutine(p))
        : parseMissing(p, wanted.expression);
  }
}

/** A literal takes a helper's members, but no arguments. */
function withMembers(p: Parser, literal: Expression): Expression {
  return p.kind === Token.Dot || (p.kind === Token.Caret && literal.kind === 'nil')
    ? parseSelectors(p, literal)
    : literal;
}

const withArguments = (p: Parser, routine: Expression): Expression =>
  p.kind === Token.OpenParen ? parseSelectors(p, routine) : routine;

export function closeParentheses(p: Parser, origin: Region, start: number, inner: Expression): Expression {
  p.expect(Token.CloseParen);
  return { kind: 'parenthesized', origin, start, end: p.endIn(origin, start), inner, typeSlot: undefined };
}

function parseUnary(p: Parser): Unary {
  const { region: origin, start, kind } = p;
  const operator = textOfKind(kind) as Unary['operator'];
  const signLevel = p.switches.features.isounaryminus ? Level.Product : Level.Power;
  p.advance();
  const factor = parseFactor(p);
  const operand = kind === Token.Minus ? parseOperators(p, factor, signLevel) : factor;
  const end = p.endIn(origin, start);
  return { kind: 'unary', origin, start, end, operator, operand, typeSlot: undefined, symbolSlot: undefined };
}

function parseInherited(p: Parser): Expression {
  const { region: origin, start } = p;
  p.advance();
  const name = p.kind === Token.Name ? takeName(p) : undefined;
  const end = p.endIn(origin, start);
  return parseSelectors(p, { kind: 'inherited', origin, start, end, name, typeSlot: undefined, symbolSlot: undefined });
}

/** Tells an `if` expression from the statement after a half-typed one: it has an `else`, and no statement before that. */
function startsConditional(p: Parser): boolean {
  let distance = 1;
  while (p.peek(distance) !== Token.Else && !NOT_IN_EXPRESSION[p.peek(distance)]) distance++;
  return p.peek(distance) === Token.Else && (p.dialect.hasIfExpressions || !startsLine(p, p.pos));
}

function parseConditional(p: Parser): Expression {
  const { region: origin, start, span } = p;
  p.advance();
  const condition = parseExpression(p);
  p.expect(Token.Then);
  const whenTrue = parseExpression(p);
  p.expect(Token.Else);
  const whenFalse = parseExpression(p);
  requireDelphi(p, 'hasIfExpressions', constructs.ifExpressions, span);
  const end = p.endIn(origin, start);
  return { kind: 'conditional', origin, start, end, condition, whenTrue, whenFalse, typeSlot: undefined };
}

export function rangeFrom(p: Parser, low: Expression, high: Expression): Range {
  const { origin, start } = low;
  return { kind: 'range', origin, start, end: p.endIn(origin, start), low, high, typeSlot: undefined };
}

/** An expression or a range. */
export function parseElement(p: Parser): Expression {
  const low = parseExpression(p);
  return p.accept(Token.DotDot) ? rangeFrom(p, low, parseExpression(p)) : low;
}
