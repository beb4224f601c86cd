import { constructs, syntax, wanted } from '../../diagnostics/catalogue/syntax';
import { LEVELS } from '../lexer/precedence';
import { textOfKind, Token, tokenSet } from '../lexer/token';
import type { Declaration, Directive, Name, NamePart, Region, RoutineDeclaration, TypeReference } from '../tree';
import { parseRoutineBody } from './bodies';
import { HINTS, METHOD_DIRECTIVES, PROPERTY_CLAUSES, ROUTINE_DIRECTIVES, words } from './directive-words';
import { isDirectiveAt, parseDirective, parseDirectives, parseTrailingDirectives } from './directives';
import { forbid, requireFeature } from './features';
import { nameAt, parseName } from './leaves';
import { NONE, type Draft } from './lists';
import type { Parser } from './parser';
import { parseParameters, parseSignature, parseTypeParameters, takeRoutineKeyword } from './signatures';
import { parseMachineCode, startsMachineCode } from './machine-code';
import { parseNamedType, parseTypeReference } from './types';

/** Where a header stands: in a type, in a unit's interface, or where a body may follow. */
export type Place = 'member' | 'interface' | 'implementation';

// prettier-ignore
export const ROUTINE_KEYWORDS = tokenSet(
  Token.Procedure, Token.Function, Token.Constructor, Token.Destructor, Token.Operator,
);
const WITHOUT_BODY = words('external forward internproc syscall weakexternal');
const AFTER_PROPERTY = words(`default enumerator ${[...HINTS].join(' ')}`);

/** `generic` before a routine's header. */
export function startsGenericRoutine(p: Parser): boolean {
  return p.word === 'generic' && (ROUTINE_KEYWORDS[p.peek(1)] === 1 || p.peek(1) === Token.Class);
}

export function startsRoutine(p: Parser): boolean {
  if (p.grammar?.startsMember(p)) return ROUTINE_KEYWORDS[p.peek(1)] === 1;
  return ROUTINE_KEYWORDS[p.kind === Token.Class ? p.rawKindAt(p.pos + 1) : p.kind] === 1 || startsGenericRoutine(p);
}

function parseOperatorName(p: Parser): Name {
  const { kind } = p;
  if (LEVELS[kind] === 0 && kind !== Token.Assign && kind !== Token.Not) return parseName(p);
  const text = kind === Token.ShiftLeft ? 'shl' : kind === Token.ShiftRight ? 'shr' : textOfKind(kind);
  const name = nameAt(p.region, p.start, p.end, text);
  p.advance();
  return name;
}

function parseNamePart(p: Parser, isOperator: boolean): NamePart {
  const name = isOperator ? parseOperatorName(p) : parseName(p);
  const { origin, start } = name;
  const typeParameters = parseTypeParameters(p);
  return { kind: 'namePart', origin, start, end: p.endIn(origin, start), name, typeParameters };
}

/** `[public, alias: 'x']`, as against an attribute of the next declaration. */
function startsBracketedDirectives(p: Parser, distance: number): boolean {
  if (p.peek(distance) !== Token.OpenBracket) return false;
  const word = p.peekWord(distance + 1);
  return ROUTINE_DIRECTIVES.has(word) && word !== 'unsafe' && p.dialect.hasBracketedDirectives;
}

/** Reads up to the last `;` of a header, which it leaves. */
function parseRoutineDirectives(p: Parser, known: ReadonlySet<string>, directives: Directive[]): void {
  for (;;) {
    const distance = p.kind === Token.Semicolon ? 1 : 0;
    const isBracketed = startsBracketedDirectives(p, distance);
    if (!isBracketed && !isDirectiveAt(p, known, distance)) return;
    if (distance > 0) p.advance();
    if (isBracketed) {
      do {
        p.advance();
        if (ROUTINE_DIRECTIVES.has(p.word)) parseDirective(p, directives);
        else p.fail(wanted.directive);
      } while (p.kind === Token.Comma);
      p.expect(Token.CloseBracket);
    } else if (p.word === 'inline' && startsMachineCode(p)) {
      // The code stands for the body.
      const { origin, start, end } = parseMachineCode(p);
      directives.push({ kind: 'directive', origin, start, end, word: 'external', args: NONE });
    } else parseDirective(p, directives);
  }
}

/** Whether the name here is followed by a dot, perhaps after type arguments. */
function startsMethodResolution(p: Parser): boolean {
  if (p.peek(1) === Token.Dot) return true;
  if (p.peek(1) !== Token.Less) return false;
  let distance = 2;
  while (p.peek(distance) === Token.Name || p.peek(distance) === Token.Comma || p.peek(distance) === Token.String) {
    distance++;
  }
  return p.peek(distance) === Token.Greater && p.peek(distance + 1) === Token.Dot;
}

function parseMethodResolution(p: Parser, origin: Region, start: number, members: Declaration[]): void {
  const qualified = parseTypeReference(p);
  p.expect(Token.Equal);
  const implementation = parseName(p);
  if (qualified.kind === 'member') {
    const interfaceType = qualified.target as TypeReference;
    const end = p.endIn(origin, start);
    members.push({
      kind: 'methodResolution',
      origin,
      start,
      end,
      interfaceType,
      method: qualified.name,
      implementation,
    });
  }
  p.expect(Token.Semicolon);
}

export function parseRoutine(p: Parser, place: Place, declarations: Declaration[]): void {
  if (p.grammar) return p.grammar.routine(p, place, declarations);
  const { region: origin, start, pos } = p;
  const isGeneric = p.acceptWord('generic');
  const isClass = p.accept(Token.Class);
  if (!ROUTINE_KEYWORDS[p.kind]) return p.fail(Token.Procedure);
  const keyword = takeRoutineKeyword(p);
  if (place === 'member' && keyword !== 'operator' && startsMethodResolution(p)) {
    return parseMethodResolution(p, origin, start, declarations);
  }
  let qualifiers: readonly NamePart[] = NONE;
  let last = parseNamePart(p, keyword === 'operator');
  while (place === 'implementation' && p.accept(Token.Dot)) {
    qualifiers = [...qualifiers, last];
    last = parseNamePart(p, keyword === 'operator');
  }
  const { name, typeParameters } = last;
  if (typeParameters.length > 0 && !isGeneric && !p.dialect.hasBareGenerics) forbid(p, syntax.genericMissing, name);

  const signature = parseSignature(
    p,
    origin,
    start,
    keyword,
    place !== 'implementation' || p.switches.features.repeatforward,
  );
  const routine: Draft<RoutineDeclaration> = {
    kind: 'routine',
    origin,
    start,
    end: signature.end,
    isClass,
    qualifiers,
    name,
    typeParameters,
    signature,
    body: undefined,
  };
  declarations.push(routine);
  const { directives } = signature;
  parseRoutineDirectives(p, place === 'member' ? METHOD_DIRECTIVES : ROUTINE_DIRECTIVES, directives);
  signature.isDamaged = p.isDamagedSince(pos + 1);
  // Delphi does without the `;` after a directive, and before the `end` of a type.
  const mayLackSemicolon = p.kind !== Token.Semicolon && (directives.length > 0 || p.kind === Token.End);
  if (!mayLackSemicolon || !p.dialect.mayOmitSemicolonAfterDirectives) p.expect(Token.Semicolon);
  routine.end = p.endIn(origin, start);
  if (place === 'implementation' && !directives.some(({ word }) => WITHOUT_BODY.has(word))) {
    routine.body = parseRoutineBody(p, routine);
  }
}

export function parseProperty(p: Parser, declarations: Declaration[]): void {
  const { region: origin, start } = p;
  const isClass = p.accept(Token.Class);
  requireFeature(p, 'properties', constructs.properties);
  p.accept(Token.Property);
  const name = parseName(p);
  const parameters = p.kind === Token.OpenBracket ? parseParameters(p, Token.CloseBracket) : NONE;
  const hasType = parameters.length > 0 ? p.expect(Token.Colon) : p.accept(Token.Colon);
  const type = hasType ? parseNamedType(p) : undefined;
  const directives: Directive[] = [];
  parseDirectives(p, PROPERTY_CLAUSES, directives);
  parseDirectives(p, HINTS, directives);
  parseTrailingDirectives(p, AFTER_PROPERTY, directives);
  const end = p.endIn(origin, start);
  declarations.push({ kind: 'property', origin, start, end, isClass, name, parameters, type, directives });
  p.expect(Token.Semicolon);
}
