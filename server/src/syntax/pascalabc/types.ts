import { Token } from '../lexer/token';
import { NONE, parseCommaList } from '../parser/lists';
import type { Parser } from '../parser/parser';
import { parseType, parseTypeReference } from '../parser/types';
import type { CompoundTypeNode, Region, TypeNode } from '../tree';
import { acceptArrow, acceptMark, afterBrackets, arrowAt } from './marks';

/** The names that tell a tuple `(integer, real)` from an enumeration `(red, green)`. */
const SIMPLE_TYPES = new Set(
  'integer real char boolean byte word longint int64 double single biginteger object decimal'.split(' '),
);

function compound(
  p: Parser,
  origin: Region,
  start: number,
  form: CompoundTypeNode['form'],
  parts: readonly TypeNode[],
  dimensions = 0,
): TypeNode {
  return {
    kind: 'compoundType',
    origin,
    start,
    end: p.endIn(origin, start),
    form,
    parts,
    dimensions,
    typeSlot: undefined,
  };
}

function startsEnumeration(p: Parser): boolean {
  const after = afterBrackets(p, 0);
  if (after === 0) return true;
  if (arrowAt(p, after)) return false;
  if (p.peek(after) === Token.DotDot) return true;
  // Only a type's own declaration, a variable's or a set's can declare one.
  if (p.rawKindAt(p.pos - 2) === Token.Set && !SIMPLE_TYPES.has(p.peekWord(1))) return true;
  if (![Token.Equal, Token.Colon].includes(p.rawKindAt(p.pos - 1))) return false;
  if (p.peekWord(1) === p.peekWord(3)) return false;
  for (let distance = 1; distance < after - 1; distance++) {
    const kind = p.peek(distance);
    if (kind === Token.Equal) return true;
    if (kind !== Token.Comma && (kind !== Token.Name || SIMPLE_TYPES.has(p.peekWord(distance)))) return false;
  }
  return true;
}

function parseTypeList(p: Parser): readonly TypeNode[] {
  p.advance();
  const parts = p.at(Token.CloseParen) ? NONE : parseCommaList(p, parseType);
  p.expect(Token.CloseParen);
  return parts;
}

/** Call after the arrow. */
function parseFunctionType(p: Parser, origin: Region, start: number, parameters: readonly TypeNode[]): TypeNode {
  const isAction = p.kind === Token.OpenParen && p.peek(1) === Token.CloseParen && !arrowAt(p, 2);
  if (!isAction) return compound(p, origin, start, 'function', [...parameters, parseType(p)]);
  parseTypeList(p);
  return compound(p, origin, start, 'action', parameters);
}

function parseMatrixType(p: Parser): TypeNode {
  const { region: origin, start } = p;
  p.advance();
  p.advance();
  let dimensions = 1;
  while (p.accept(Token.Comma)) dimensions++;
  p.expect(Token.CloseBracket);
  p.expect(Token.Of);
  const element = parseType(p);
  if (dimensions > 1) return compound(p, origin, start, 'matrix', [element], dimensions);
  const end = p.endIn(origin, start);
  return { kind: 'arrayType', origin, start, end, packing: 'none', indices: NONE, element, typeSlot: undefined };
}

function parseAutoClass(p: Parser, common: (p: Parser) => TypeNode): TypeNode {
  const { origin, start } = p.span as TypeNode;
  const isAuto = p.word === 'auto';
  p.advance();
  const type = parseSingleType(p, common);
  return type.kind === 'structureType' ? { ...type, origin, start, isAuto: isAuto || type.isAuto } : type;
}

const CLASS_WORDS = ['auto', 'abstract', 'sealed', 'static', 'partial'];

function parseSingleType(p: Parser, common: (p: Parser) => TypeNode): TypeNode {
  const { region: origin, start } = p;
  if (p.word === 'sequence' && p.peek(1) === Token.Of) {
    p.advance();
    p.advance();
    return compound(p, origin, start, 'sequence', [parseType(p)]);
  }
  const isBoundless = p.peek(1) === Token.OpenBracket && [Token.Comma, Token.CloseBracket].includes(p.peek(2));
  if (p.kind === Token.Array && isBoundless) return parseMatrixType(p);
  if (CLASS_WORDS.includes(p.word) && (p.peek(1) === Token.Class || CLASS_WORDS.includes(p.peekWord(1))))
    return parseAutoClass(p, common);
  // The common rule would take the `-` of an arrow for a part of a subrange's bound.
  return p.kind === Token.Name && arrowAt(p, 1) ? parseTypeReference(p) : common(p);
}

/** A tuple, or the parameters of a function. */
function parseBracketedType(p: Parser): TypeNode {
  const { region: origin, start } = p;
  const parts = parseTypeList(p);
  if (acceptArrow(p)) return parseFunctionType(p, origin, start, parts);
  return parts.length === 1 ? parts[0] : compound(p, origin, start, 'tuple', parts);
}

/** In a header, where no enumeration can be declared. */
export const parseHeaderType = (p: Parser): TypeNode =>
  p.kind === Token.OpenParen ? parseBracketedType(p) : parseType(p);

export function parseAbcType(p: Parser, common: (p: Parser) => TypeNode): TypeNode {
  const { region: origin, start } = p;
  if (p.kind === Token.OpenParen && !startsEnumeration(p)) return parseBracketedType(p);
  let type = parseSingleType(p, common);
  if (acceptMark(p, '?')) type = compound(p, origin, start, 'nullable', [type]);
  return acceptArrow(p) ? parseFunctionType(p, origin, start, [type]) : type;
}
