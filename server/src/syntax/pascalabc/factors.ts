import { wanted } from '../../diagnostics/catalogue/syntax';
import { Token } from '../lexer/token';
import { parseArguments } from '../parser/designators';
import { closeParentheses, parseExpression, parseFactor } from '../parser/expressions';
import { startsLine } from '../parser/layout';
import { parseMissing, parseName, parseNumber, parseString, takeName } from '../parser/leaves';
import { NONE, parseCommaList } from '../parser/lists';
import type { Parser } from '../parser/parser';
import { parseKeywordType, parseType, parseTypeReference } from '../parser/types';
import type { Expression, Unary } from '../tree';
import { withTypeTests } from './expressions';
import { acceptMark, isMarkAt, touchesNext } from './marks';
import { parseAbcArgument, parseAbcSelectors } from './selectors';

const PREFIXES: Partial<Record<Token, Unary['operator']>> = {
  [Token.Not]: 'not',
  [Token.Minus]: '-',
  [Token.Plus]: '+',
  [Token.At]: '@',
  [Token.Caret]: '^',
};
/** These look like functions, and take a type. */
const TAKE_TYPES = ['typeof', 'default', 'sizeof'];

function parseTupleOrGroup(p: Parser): Expression {
  const { region: origin, start } = p;
  p.advance();
  const elements = parseCommaList(p, parseExpression);
  if (elements.length === 1) return closeParentheses(p, origin, start, elements[0]);
  p.expect(Token.CloseParen);
  return { kind: 'arrayValue', origin, start, end: p.endIn(origin, start), elements, typeSlot: undefined };
}

function parseBrackets(p: Parser): Expression {
  const { region: origin, start } = p;
  const isArray = p.kind !== Token.OpenBracket;
  p.advance();
  const elements = p.at(Token.CloseBracket) ? NONE : parseCommaList(p, parseExpression);
  if (!isArray) p.expect(Token.CloseBracket);
  else if (!acceptMark(p, '|')) p.fail(Token.Bar);
  return { kind: 'brackets', origin, start, end: p.endIn(origin, start), elements, isArray, typeSlot: undefined };
}

const startsCreation = (p: Parser): boolean =>
  p.word === 'new' && (p.peek(1) === Token.Name || p.peek(1) === Token.String);

function parseCreation(p: Parser): Expression {
  const { region: origin, start } = p;
  p.advance();
  const type = p.kind === Token.String ? parseKeywordType(p) : parseTypeReference(p);
  let sizes: readonly Expression[] | undefined;
  if (p.accept(Token.OpenBracket)) {
    sizes = p.at(Token.CloseBracket) ? NONE : parseCommaList(p, parseExpression);
    p.expect(Token.CloseBracket);
  }
  const args = p.kind === Token.OpenParen ? parseArguments(p, Token.CloseParen, parseAbcArgument) : NONE;
  const end = p.endIn(origin, start);
  return { kind: 'creation', origin, start, end, type, sizes, args, typeSlot: undefined, symbolSlot: undefined };
}

/** `new class(a, B := b)` makes an object of a class that has no name. */
function parseAnonymousObject(p: Parser): Expression {
  const { region: origin, start } = p;
  p.advance();
  p.advance();
  const args = p.kind === Token.OpenParen ? parseArguments(p, Token.CloseParen, parseAbcArgument) : NONE;
  const type = { kind: 'missing', origin, start, end: start, isOmitted: false, typeSlot: undefined } as const;
  const end = p.endIn(origin, start);
  return {
    kind: 'creation',
    origin,
    start,
    end,
    type,
    sizes: undefined,
    args,
    typeSlot: undefined,
    symbolSlot: undefined,
  };
}

export const startsInterpolation = (p: Parser): boolean =>
  isMarkAt(p, 0, '$') && p.peek(1) === Token.Text && touchesNext(p, 0);

function parseInterpolation(p: Parser): Expression {
  const { region: origin, start } = p;
  p.advance();
  const holes: Expression[] = [];
  while (p.kind === Token.Text && p.textAt(p.pos).endsWith('{')) {
    p.advance();
    holes.push(parseExpression(p));
  }
  if (!p.accept(Token.Text)) p.fail(wanted.endOfHole);
  return { kind: 'interpolation', origin, start, end: p.endIn(origin, start), holes, typeSlot: undefined };
}

function parseAbcNumber(p: Parser): Expression {
  const isBig = p.kind === Token.Integer && touchesNext(p, 0) && p.peekWord(1) === 'bi';
  const number = parseNumber(p);
  if (!isBig) return number;
  p.advance();
  const { origin, start } = number;
  const value = number.kind === 'integer' ? number.value : 0n;
  const end = p.endIn(origin, start);
  return { kind: 'integer', origin, start, end, value, isDecimal: true, isBig, typeSlot: undefined };
}

/** Strings on lines that follow each other are one. */
function parseStrings(p: Parser): Expression {
  let text = parseString(p);
  while (text.kind === 'string' && p.at(Token.Text) && startsLine(p, p.pos)) {
    const more = parseString(p);
    text = {
      ...text,
      end: p.endIn(text.origin, text.start),
      value: text.value + (more.kind === 'string' ? more.value : ''),
    };
  }
  return text;
}

function parseTypeQuery(p: Parser): Expression {
  const callee = takeName(p);
  p.advance();
  const type = parseType(p);
  p.expect(Token.CloseParen);
  const { origin, start } = callee;
  const operand = { kind: 'typeOperand', origin, start: type.start, end: type.end, type, typeSlot: undefined } as const;
  return { kind: 'call', origin, start, end: p.endIn(origin, start), callee, args: [operand], typeSlot: undefined };
}

function parseWord(p: Parser): Expression {
  if (startsCreation(p)) return parseCreation(p);
  if (p.word === 'new' && p.peek(1) === Token.Class) return parseAnonymousObject(p);
  return TAKE_TYPES.includes(p.word) && p.peek(1) === Token.OpenParen ? parseTypeQuery(p) : takeName(p);
}

function parseIfExpression(p: Parser): Expression {
  const { region: origin, start } = p;
  p.advance();
  const condition = parseExpression(p);
  p.expect(Token.Then);
  const whenTrue = parseExpression(p);
  p.expect(Token.Else);
  const whenFalse = parseExpression(p);
  const end = p.endIn(origin, start);
  return { kind: 'conditional', origin, start, end, condition, whenTrue, whenFalse, typeSlot: undefined };
}

function parseInherited(p: Parser): Expression {
  const { region: origin, start } = p;
  p.advance();
  const name = p.kind === Token.Name ? parseName(p) : undefined;
  const end = p.endIn(origin, start);
  return { kind: 'inherited', origin, start, end, name, typeSlot: undefined, symbolSlot: undefined };
}

function parseOperand(p: Parser): Expression {
  const { region: origin, start, end } = p;
  switch (p.kind) {
    case Token.Name:
      return parseWord(p);
    case Token.Integer:
    case Token.Real:
    case Token.MalformedNumber:
      return parseAbcNumber(p);
    case Token.Text:
    case Token.MultilineText:
    case Token.MalformedCode:
      return parseStrings(p);
    case Token.Nil:
      p.advance();
      return { kind: 'nil', origin, start, end, typeSlot: undefined };
    case Token.OpenParen:
      return parseTupleOrGroup(p);
    case Token.OpenBracket:
      return parseBrackets(p);
    case Token.String:
      return { kind: 'typeOperand', origin, start, end, type: parseKeywordType(p), typeSlot: undefined };
    case Token.Inherited:
      return parseInherited(p);
    case Token.If:
      return parseIfExpression(p);
    default:
      if (isMarkAt(p, 0, '|')) return parseBrackets(p);
      return startsInterpolation(p) ? parseInterpolation(p) : parseMissing(p, wanted.expression);
  }
}

export function parseAbcFactor(p: Parser): Expression {
  const operator = PREFIXES[p.kind];
  if (!operator) return withTypeTests(p, parseAbcSelectors(p, parseOperand(p)));
  const { region: origin, start } = p;
  p.advance();
  const operand = parseFactor(p);
  const end = p.endIn(origin, start);
  return { kind: 'unary', origin, start, end, operator, operand, typeSlot: undefined, symbolSlot: undefined };
}
