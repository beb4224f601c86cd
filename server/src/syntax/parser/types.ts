import { constructs, syntax, wanted } from '../../diagnostics/catalogue/syntax';
import { Level, LEVELS } from '../lexer/precedence';
import { Token, tokenSet } from '../lexer/token';
import type { EnumItem, Packing, TypeNode, TypeReference } from '../tree';
import { parseMember, parseSpecialization, parseSpecialized, startsSpecialize } from './designators';
import { parseExpression, parseSum, rangeFrom, STARTS_EXPRESSION } from './expressions';
import { forbid, refuse, requireDelphiOrSwitch, requireFeature, requireFreePascal } from './features';
import { atControl, parseMissing, parseName, takeName } from './leaves';
import { NONE, parseCommaList } from './lists';
import type { Parser } from './parser';
import { parseProcedureType } from './signatures';
import { parseStructure, startsStructure } from './structures';

/** Only a declared type can be `type Base`. */
const BEFORE_PLAIN_TYPE = tokenSet(Token.Colon, Token.Of);

const AFTER_TYPE_NAME = tokenSet(Token.Semicolon, Token.CloseParen, Token.Equal);

// prettier-ignore
const STARTS_VALUE = tokenSet(
  Token.Integer, Token.Real, Token.Text, Token.Minus, Token.Plus, Token.Not, Token.Nil, Token.OpenBracket,
);

/** Takes the `>` that closes type parameters or arguments, even where it was lexed as part of `>=` or `>>`. */
export function closeAngle(p: Parser): void {
  if (p.kind === Token.GreaterEqual) p.takeHalf(Token.Equal);
  else if (p.kind === Token.ShiftRight) p.takeHalf(Token.Greater);
  else p.expect(Token.Greater);
}

/** A type, or the value of a constant parameter. A constant's bare name is read as a type's. */
function parseTypeArgument(p: Parser): TypeNode {
  const isValue = p.kind === Token.Name ? startsBound(p) : STARTS_VALUE[p.kind] === 1;
  if (!isValue || p.grammar) return parseNamedType(p);
  const { region: origin, start, span } = p;
  const value = parseSum(p);
  if (!p.dialect.hasConstGenerics) forbid(p, syntax.needsTrunk, span, constructs.constantGenerics);
  return { kind: 'constantArgument', origin, start, end: p.endIn(origin, start), value, typeSlot: undefined };
}

export function parseTypeArguments(p: Parser): readonly TypeNode[] {
  if (!p.expect(Token.Less)) return NONE;
  const args = parseCommaList(p, parseTypeArgument);
  closeAngle(p);
  return args;
}

export function parseTypeReference(p: Parser): TypeReference {
  if (p.kind !== Token.Name) return parseMissing(p, wanted.type);
  const { depth } = p;
  let type: TypeReference = startsSpecialize(p) ? parseSpecialized(p, undefined) : takeName(p);
  for (; ; p.descend()) {
    if (p.accept(Token.Dot)) type = startsSpecialize(p) ? parseSpecialized(p, type) : parseMember(p, type);
    else if (p.at(Token.Less) && type.kind !== 'specialization') {
      if (!p.dialect.hasBareGenerics) forbid(p, syntax.specializeMissing, type);
      type = parseSpecialization(p, type);
    } else break;
  }
  p.depth = depth;
  return type;
}

/** `string` or `file` with nothing after it. */
export function parseKeywordType(p: Parser): TypeNode {
  const { region: origin, start, end, kind } = p;
  p.advance();
  return kind === Token.String
    ? { kind: 'stringType', origin, start, end, length: undefined, typeSlot: undefined }
    : { kind: 'fileType', origin, start, end, element: undefined, typeSlot: undefined };
}

/** A type that has a name, as parameters and results need. */
export function parseNamedType(p: Parser): TypeNode {
  if (p.grammar) return parseType(p);
  if (p.kind === Token.Name && p.word !== 'specialize' && AFTER_TYPE_NAME[p.peek(1)]) return takeName(p);
  const type = parseType(p);
  switch (type.kind) {
    case 'name':
    case 'member':
    case 'specialization':
    case 'missing':
      return type;
    case 'stringType':
      if (!type.length) return type;
      break;
    case 'fileType':
      if (!type.element) return type;
  }
  p.report(syntax.unnamedType, type);
  return type;
}

/** Whether the name here starts the lower bound of a subrange, and so is no type. */
function startsBound(p: Parser): boolean {
  let distance = 1;
  while (p.peek(distance) === Token.Dot && p.peek(distance + 1) === Token.Name) distance += 2;
  const kind = p.peek(distance);
  if (kind === Token.ShiftRight || kind === Token.Is) return false;
  return kind === Token.DotDot || kind === Token.OpenParen || LEVELS[kind] > Level.Relation;
}

function parseSubrange(p: Parser): TypeNode {
  const low = parseSum(p);
  p.expect(Token.DotDot);
  return rangeFrom(p, low, parseSum(p));
}

function parseEnumItem(p: Parser): EnumItem {
  const name = parseName(p);
  const { origin, start } = name;
  if (p.at(Token.Assign) && p.dialect.hasEnumValues)
    requireFreePascal(p, 'hasEnumAssignments', constructs.enumAssignments);
  const value = p.accept(Token.Equal) || p.accept(Token.Assign) ? parseExpression(p) : undefined;
  return { kind: 'enumItem', origin, start, end: p.endIn(origin, start), name, value };
}

export function parseArrayType(p: Parser, packing: Packing, isParameter: boolean): TypeNode {
  const { region: origin, start } = p;
  if (packing !== 'none') p.advance();
  p.advance();
  let indices: readonly TypeNode[] = NONE;
  if (p.accept(Token.OpenBracket)) {
    indices = parseCommaList(p, parseType);
    // The bounds of a conformant array have a type, and `;` parts them.
    while (isParameter && p.accept(Token.Colon)) {
      parseTypeReference(p);
      if (p.accept(Token.Semicolon)) indices = [...indices, parseSubrange(p)];
    }
    p.expect(Token.CloseBracket);
  }
  p.expect(Token.Of);
  if (isParameter && p.at(Token.Const)) requireFeature(p, 'objpas', constructs.openConstants);
  const isNamed = isParameter && indices.length === 0;
  const element = isParameter && p.accept(Token.Const) ? undefined : isNamed ? parseNamedType(p) : parseType(p);
  const end = p.endIn(origin, start);
  return { kind: 'arrayType', origin, start, end, packing, indices, element, typeSlot: undefined };
}

function parseDistinctType(p: Parser): TypeNode {
  const { region: origin, start } = p;
  p.advance();
  const base = p.kind === Token.Name && p.peek(1) === Token.OpenParen ? takeName(p) : parseType(p);
  const codePage = p.accept(Token.OpenParen) ? parseExpression(p) : undefined;
  if (codePage) p.expect(Token.CloseParen);
  return { kind: 'distinctType', origin, start, end: p.endIn(origin, start), base, codePage, typeSlot: undefined };
}

function parsePackedType(p: Parser): TypeNode {
  const packing = p.kind === Token.Packed ? 'packed' : 'bitpacked';
  const next = p.peek(1);
  if (next === Token.Array) return parseArrayType(p, packing, false);
  if (next === Token.Record || next === Token.Object || next === Token.Class) return parseStructure(p, packing);
  p.advance();
  if (next !== Token.Set && next !== Token.File) p.fail(Token.Array);
  return parseType(p);
}

function parseAnyType(p: Parser): TypeNode {
  const { region: origin, start } = p;
  if (startsStructure(p)) return parseStructure(p, 'none');
  switch (p.kind) {
    case Token.Name:
      if (p.word === 'reference' && p.peek(1) === Token.To) {
        if (!p.switches.features.cblocks)
          requireDelphiOrSwitch(p, 'hasRoutineReferences', 'functionreferences', constructs.routineReferences);
        return parseProcedureType(p);
      }
      if (p.word === 'system' && p.peek(1) === Token.Dot && p.peek(2) === Token.String) {
        p.advance();
        p.advance();
        return parseType(p);
      }
      return startsBound(p) ? parseSubrange(p) : parseTypeReference(p);
    case Token.Caret: {
      if (atControl(p) && p.peek(2) === Token.DotDot) return parseSubrange(p);
      p.advance();
      const target = p.at(Token.String) || p.at(Token.File) ? parseKeywordType(p) : parseTypeReference(p);
      return { kind: 'pointerType', origin, start, end: p.endIn(origin, start), target, typeSlot: undefined };
    }
    case Token.String: {
      p.advance();
      const length = p.accept(Token.OpenBracket) ? parseExpression(p) : undefined;
      if (length) p.expect(Token.CloseBracket);
      return { kind: 'stringType', origin, start, end: p.endIn(origin, start), length, typeSlot: undefined };
    }
    case Token.OpenParen: {
      p.advance();
      const items = parseCommaList(p, parseEnumItem);
      p.expect(Token.CloseParen);
      if (!p.dialect.hasEnumValues && items.some((item) => item.value)) {
        refuse(p, constructs.enumValues, '{$mode fpc}', items[0]);
      }
      return { kind: 'enumType', origin, start, end: p.endIn(origin, start), items, typeSlot: undefined };
    }
    case Token.Array:
      return parseArrayType(p, 'none', false);
    case Token.Set: {
      p.advance();
      p.expect(Token.Of);
      const element = parseType(p);
      return { kind: 'setType', origin, start, end: p.endIn(origin, start), element, typeSlot: undefined };
    }
    case Token.File: {
      p.advance();
      const element = p.accept(Token.Of) ? parseType(p) : undefined;
      return { kind: 'fileType', origin, start, end: p.endIn(origin, start), element, typeSlot: undefined };
    }
    case Token.Class: {
      requireFeature(p, 'class', constructs.classes);
      p.advance();
      p.expect(Token.Of);
      const target = parseTypeReference(p);
      return { kind: 'classReferenceType', origin, start, end: p.endIn(origin, start), target, typeSlot: undefined };
    }
    case Token.Procedure:
    case Token.Function:
      return p.peek(1) === Token.Name && p.peek(2) === Token.Dot ? parseMissing(p, wanted.type) : parseProcedureType(p);
    case Token.Packed:
    case Token.Bitpacked:
      return parsePackedType(p);
    case Token.Type:
      return BEFORE_PLAIN_TYPE[p.rawKindAt(p.pos - 1)] ? parseMissing(p, wanted.type) : parseDistinctType(p);
    default:
      return STARTS_EXPRESSION[p.kind] && p.kind !== Token.Hole ? parseSubrange(p) : parseMissing(p, wanted.type);
  }
}

export function parseType(p: Parser): TypeNode {
  p.descend();
  const type = p.grammar ? p.grammar.type(p, parseAnyType) : parseAnyType(p);
  p.depth--;
  return type;
}
