import { constructs, syntax, wanted } from '../../diagnostics/catalogue/syntax';
import { Token, tokenSet } from '../lexer/token';
import { endsStructure } from './layout';
import type {
  Declaration,
  Expression,
  Packing,
  StructureFlavor,
  StructureTypeNode,
  TypeNode,
  TypeReference,
  Variant,
} from '../tree';
import { words } from './directive-words';
import { parseDirective } from './directives';
import { parseElement, parseExpression } from './expressions';
import { requireFeature } from './features';
import { parseName } from './leaves';
import { NONE, parseCommaList, parseList, type ListRule } from './lists';
import type { Parser } from './parser';
import { parseProperty, parseRoutine, startsRoutine } from './routines';
import { parseSection, parseVariables } from './sections';
import { parseAttributes } from './signatures';
import { parseNamedType, parseType, parseTypeReference } from './types';
import { parseVisibility, startsVisibility } from './visibility';

const SECTIONS = tokenSet(Token.Var, Token.Const, Token.Type, Token.Threadvar);
const OBJECTIVE_C = words('objcclass objcprotocol objccategory');
const AFTER_FIELD_NAME = tokenSet(Token.Colon, Token.Comma);

function isForeignClass(p: Parser): boolean {
  return p.word === 'cppclass' || (p.switches.features.objectivec1 && OBJECTIVE_C.has(p.word));
}

const isHelperAt = (p: Parser, distance: number): boolean =>
  p.peekWord(distance) === 'helper' && (p.peek(distance + 1) === Token.For || p.peek(distance + 1) === Token.OpenParen);

export function startsStructure(p: Parser): boolean {
  switch (p.kind) {
    case Token.Record:
    case Token.Object:
    case Token.Interface:
    case Token.Dispinterface:
      return true;
    case Token.Class:
      return p.peek(1) !== Token.Of;
    case Token.Type:
      return isHelperAt(p, 1);
    default:
      return p.kind === Token.Name && isForeignClass(p);
  }
}

function parseVariant(p: Parser): Variant {
  const { region: origin, start } = p;
  const labels = parseCommaList(p, parseElement);
  p.expect(Token.Colon);
  const members = p.expect(Token.OpenParen) ? parseList(p, VARIANT_FIELDS, []) : NONE;
  p.expect(Token.CloseParen);
  return { kind: 'variant', origin, start, end: p.endIn(origin, start), labels, members };
}

const endsVariants = (p: Parser): boolean => p.kind === Token.CloseParen || endsStructure(p);

const VARIANTS: ListRule<Variant> = {
  holdsMembers: true,
  ends: endsVariants,
  item(p, variants) {
    if (p.kind !== Token.Semicolon) variants.push(parseVariant(p));
    if (!endsVariants(p)) p.expect(Token.Semicolon);
  },
};

function parseVariantPart(p: Parser, members: Declaration[]): void {
  const { region: origin, start } = p;
  p.descend();
  p.advance();
  const tag = p.peek(1) === Token.Colon ? parseName(p) : undefined;
  if (tag) p.expect(Token.Colon);
  const type = parseType(p);
  p.expect(Token.Of);
  const variants = parseList(p, VARIANTS, []);
  p.depth--;
  members.push({ kind: 'variantPart', origin, start, end: p.endIn(origin, start), tag, type, variants });
}

const VARIANT_FIELDS: ListRule<Declaration> = {
  ends: endsVariants,
  item(p, members) {
    if (p.kind === Token.Case) parseVariantPart(p, members);
    else if (p.kind === Token.OpenBracket) members.push(...parseAttributes(p));
    else parseVariables(p, members, true);
  },
};

function parseField(p: Parser, members: Declaration[]): void {
  const before = members.findLast((member) => member.kind !== 'attribute');
  if (before?.kind !== 'routine' && before?.kind !== 'property') return parseVariables(p, members, true);
  // In fpc a `type` or `const` section goes on after the methods in it.
  const part = members.findLast(({ kind }) => kind === 'section' || kind === 'visibility' || kind === 'variables');
  if (part?.kind === 'section' && (part.keyword === 'type' || part.keyword === 'const')) {
    return parseSection(p, members, true, part.keyword);
  }
  const { span, pos } = p;
  parseVariables(p, members, true);
  if (!p.isDamagedSince(pos)) p.report(syntax.fieldAfterMethod, span);
}

function parseMember(p: Parser, members: Declaration[]): void {
  if (p.grammar?.member(p, members)) return;
  const kind = p.kind === Token.Class ? p.peek(1) : p.kind;
  if (startsRoutine(p)) parseRoutine(p, 'member', members);
  else if (kind === Token.Property) parseProperty(p, members);
  else if (p.kind === Token.Class ? kind === Token.Var || kind === Token.Threadvar : SECTIONS[kind]) {
    parseSection(p, members, true);
  } else if (startsVisibility(p)) members.push(parseVisibility(p));
  else if (p.kind === Token.OpenBracket) members.push(...parseAttributes(p));
  else if (p.switches.features.objectivec1 && (p.word === 'required' || p.word === 'optional')) p.advance();
  else if (p.switches.features.finalfields && p.word === 'final' && !AFTER_FIELD_NAME[p.peek(1)]) p.advance();
  else if (p.kind === Token.Name || p.kind === Token.Hole) parseField(p, members);
  else if (p.accept(Token.Class)) p.fail(Token.Procedure);
  else p.fail(wanted.member);
}

const MEMBERS: ListRule<Declaration> = { holdsMembers: true, ends: endsStructure, item: parseMember };

const RECORD_MEMBERS: ListRule<Declaration> = {
  holdsMembers: true,
  ends: endsStructure,
  item(p, members) {
    if (p.kind === Token.Case) parseVariantPart(p, members);
    // An empty record may hold one `;`.
    else if (members.length > 0 || !p.accept(Token.Semicolon)) parseMember(p, members);
  },
};

function takeFlavor(p: Parser): StructureFlavor {
  const { kind, word } = p;
  if (kind !== Token.Record && kind !== Token.Object && kind !== Token.Type && kind !== Token.Name) {
    requireFeature(p, 'class', constructs.classes);
  }
  const isHelper = kind !== Token.Object && isHelperAt(p, 1);
  if (isHelper && kind === Token.Record) requireFeature(p, 'advancedrecords', constructs.recordHelpers);
  if (isHelper && kind === Token.Type) requireFeature(p, 'typehelpers', constructs.typeHelpers);
  p.advance();
  if (isHelper) {
    p.advance();
    return kind === Token.Class ? 'classHelper' : kind === Token.Record ? 'recordHelper' : 'typeHelper';
  }
  if (kind === Token.Record) return 'record';
  if (kind === Token.Object) return 'object';
  if (kind === Token.Dispinterface) return 'dispinterface';
  return kind === Token.Interface || word === 'objcprotocol' ? 'interface' : 'class';
}

/** Reads `abstract`, `sealed` and `external` in any order, and returns them. */
function parseModifiers(p: Parser): string[] {
  const modifiers: string[] = [];
  while ((p.word === 'abstract' || p.word === 'sealed' || p.word === 'external') && !AFTER_FIELD_NAME[p.peek(1)]) {
    modifiers.push(p.word);
    if (p.word !== 'external') p.advance();
    else if (p.peek(1) === Token.Text || p.peekWord(1) === 'name') parseDirective(p, []);
    else p.advance();
  }
  return modifiers;
}

function parseGuid(p: Parser): Expression | undefined {
  if (!p.accept(Token.OpenBracket)) return undefined;
  const guid = parseExpression(p);
  p.expect(Token.CloseBracket);
  return guid;
}

function requireAdvancedRecords(p: Parser, members: readonly Declaration[]): void {
  const advanced = members.find(({ kind }) => kind !== 'variables' && kind !== 'variantPart' && kind !== 'attribute');
  if (advanced) requireFeature(p, 'advancedrecords', constructs.advancedRecords, advanced);
}

/** Free Pascal's mode for Delphi reads `record;` as a record with no fields. Before a field the `;` is a slip. */
function endsEmptyRecord(p: Parser): boolean {
  if (!p.dialect.hasEmptyRecordShorthand) return false;
  return p.peek(1) !== Token.End && p.peek(1) !== Token.Case && p.peek(2) !== Token.Colon && p.peek(2) !== Token.Comma;
}

export function parseStructure(p: Parser, packing: Packing): TypeNode {
  const { region: origin, start, pos } = p;
  if (packing !== 'none') p.advance();
  const [isForeign, isCpp] = [isForeignClass(p), p.word === 'cppclass'];
  const flavor = takeFlavor(p);
  const isRecord = flavor === 'record';
  const modifiers = isRecord ? NONE : parseModifiers(p);
  let ancestors: readonly TypeReference[] = NONE;
  if ((!isRecord || p.dialect.recordsImplementInterfaces) && p.accept(Token.OpenParen)) {
    ancestors = parseCommaList(p, parseTypeReference);
    p.expect(Token.CloseParen);
  }
  const extended = flavor.endsWith('Helper') && p.expect(Token.For) ? parseNamedType(p) : undefined;
  const guid = flavor === 'interface' || flavor === 'dispinterface' ? parseGuid(p) : undefined;
  const isShort = p.kind === Token.Semicolon && (isRecord ? endsEmptyRecord(p) : !extended && !guid);
  const members: Declaration[] = [];
  if (!isShort) {
    p.declared.lists.push(members);
    parseList(p, isRecord ? RECORD_MEMBERS : MEMBERS, members);
    p.declared.lists.pop();
    if (isRecord && !p.isDamagedSince(pos)) requireAdvancedRecords(p, members);
    p.expect(Token.End);
    if (isRecord && p.dialect.hasAlignedRecords && p.acceptWord('align')) parseExpression(p);
  }
  const type: StructureTypeNode = {
    kind: 'structureType',
    origin,
    start,
    end: p.endIn(origin, start),
    flavor,
    packing,
    isForward: isShort && !isRecord && ancestors.length === 0 && modifiers.every((modifier) => modifier === 'external'),
    isCpp,
    isAbstract: modifiers.some((modifier) => modifier === 'abstract'),
    isSealed: modifiers.some((modifier) => modifier === 'sealed'),
    isExternal: isForeign || modifiers.some((modifier) => modifier === 'external'),
    ancestors,
    extended,
    guid,
    members,
    typeSlot: undefined,
  };
  return type;
}
