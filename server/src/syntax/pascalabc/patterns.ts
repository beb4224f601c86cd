import { Token } from '../lexer/token';
import { parseExpression } from '../parser/expressions';
import { parseName } from '../parser/leaves';
import { NONE, parseCommaList } from '../parser/lists';
import type { Parser } from '../parser/parser';
import { parseKeywordType, parseType, parseTypeReference } from '../parser/types';
import type { Expression, Pattern, TypeNode } from '../tree';

function parsePart(p: Parser): Expression {
  if (p.kind === Token.Name && p.peek(1) === Token.OpenParen) return parseTypePattern(p);
  if (!p.accept(Token.Var)) return parseExpression(p);
  const name = parseName(p);
  if (p.accept(Token.Colon)) parseType(p);
  return name;
}

function parseParts(p: Parser): readonly Expression[] {
  const closer = p.kind === Token.OpenParen ? Token.CloseParen : Token.CloseBracket;
  p.advance();
  const parts = p.at(closer) ? NONE : parseCommaList(p, parsePart);
  p.expect(closer);
  return parts;
}

function parseTestedType(p: Parser): TypeNode {
  if (p.kind === Token.String) return parseKeywordType(p);
  return p.kind === Token.Name ? parseTypeReference(p) : parseType(p);
}

/** After `is` or `as`: `T` or `T(var a, var b)`. */
export function parseTypePattern(p: Parser): Pattern {
  const { region: origin, start } = p;
  const type = parseTestedType(p);
  const parts = p.kind === Token.OpenParen ? parseParts(p) : NONE;
  const end = p.endIn(origin, start);
  return { kind: 'pattern', origin, start, end, type, parts, guard: undefined, typeSlot: undefined };
}

function parseShape(p: Parser): Pick<Pattern, 'type' | 'parts'> | undefined {
  if (p.kind === Token.OpenParen || p.kind === Token.OpenBracket) return { type: undefined, parts: parseParts(p) };
  const isNamed = p.kind === Token.Name || p.kind === Token.String;
  return isNamed && (p.peek(1) === Token.OpenParen || p.peek(1) === Token.Less) ? parseTypePattern(p) : undefined;
}

/** The label of an arm of `match`: a constant or a shape, and perhaps a `when`. */
export function parseArmLabel(p: Parser): Expression {
  const { region: origin, start } = p;
  const shape = parseShape(p);
  const constant = shape ? undefined : parseExpression(p);
  const guard = p.acceptWord('when') ? parseExpression(p) : undefined;
  if (constant && !guard) return constant;
  const { type, parts } = shape ?? { type: undefined, parts: [constant!] };
  return { kind: 'pattern', origin, start, end: p.endIn(origin, start), type, parts, guard, typeSlot: undefined };
}
