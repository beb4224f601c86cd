import { LEVELS } from '../lexer/precedence';
import { textOfKind, Token, tokenSet } from '../lexer/token';
import { parseRoutineBody } from '../parser/bodies';
import { words } from '../parser/directive-words';
import { parseDirective } from '../parser/directives';
import { parseExpression } from '../parser/expressions';
import { nameAt, parseName } from '../parser/leaves';
import { type Draft, NONE, parseCommaList } from '../parser/lists';
import type { Parser } from '../parser/parser';
import type { Place } from '../parser/routines';
import { parseTypeParameters, takeRoutineKeyword } from '../parser/signatures';
import { parseStatement } from '../parser/statements';
import type { Declaration, Directive, Name, NamePart, ParameterGroup, RoutineDeclaration, Signature } from '../tree';
import { inferredFrom, parseOutcome, parseShortBody } from './short-bodies';
import { parseHeaderType } from './types';

const DIRECTIVES = words(
  'abstract cdecl extensionmethod external forward inline name overload override reintroduce static stdcall virtual',
);
const AFTER_DIRECTIVE = tokenSet(Token.Semicolon, Token.Assign, Token.Text, Token.Begin);
const WITHOUT_BODY = words('abstract external forward');
const STARTS_LOCALS = tokenSet(Token.Var, Token.Const, Token.Type, Token.Label);
const ROUTINE_WORDS = tokenSet(Token.Procedure, Token.Function, Token.Constructor, Token.Destructor);
// prettier-ignore
const ENDS_LOCALS = tokenSet(
  ROUTINE_WORDS, Token.Begin, Token.End, Token.Property, Token.Implementation, Token.EndOfFile,
);
const ASSIGNS = tokenSet(Token.PlusAssign, Token.MinusAssign, Token.StarAssign, Token.SlashAssign);

function parseParameterGroup(p: Parser): ParameterGroup {
  const { region: origin, start } = p;
  const takesRest = p.word === 'params' && (p.peek(1) === Token.Name || p.peek(1) === Token.Var);
  if (takesRest) p.advance();
  const mode = p.kind === Token.Var || p.kind === Token.Const ? (textOfKind(p.kind) as 'var' | 'const') : 'value';
  if (mode !== 'value') p.advance();
  const names = parseCommaList(p, parseName);
  // The library's `Read` takes variables of any type, as no routine of a user's can.
  const type = (p.options.interfaceOnly ? p.accept(Token.Colon) : p.expect(Token.Colon))
    ? parseHeaderType(p)
    : undefined;
  const defaultValue = p.accept(Token.Assign) ? parseExpression(p) : undefined;
  const end = p.endIn(origin, start);
  return {
    kind: 'parameters',
    origin,
    start,
    end,
    attributes: NONE,
    mode,
    isUniversal: false,
    takesRest,
    names,
    type,
    defaultValue,
  };
}

/** Call at the opening bracket. */
export function parseAbcParameters(p: Parser, closer: Token): readonly ParameterGroup[] {
  p.advance();
  if (p.accept(closer)) return NONE;
  const groups = [parseParameterGroup(p)];
  while (p.accept(Token.Semicolon)) groups.push(parseParameterGroup(p));
  p.expect(closer);
  return groups;
}

const startsOperator = (p: Parser): boolean => p.peekWord(0) === 'operator';

function parseOperatorName(p: Parser): Name {
  p.advance();
  const { kind } = p;
  if (!LEVELS[kind] && !ASSIGNS[kind] && kind !== Token.Not) return parseName(p);
  const name = nameAt(p.region, p.start, p.end, textOfKind(kind));
  p.advance();
  return name;
}

function parseNamePart(p: Parser): NamePart {
  const name = startsOperator(p) ? parseOperatorName(p) : parseName(p);
  const { origin, start } = name;
  const typeParameters = parseTypeParameters(p);
  return { kind: 'namePart', origin, start, end: p.endIn(origin, start), name, typeParameters };
}

/** A constructor may go without its name. */
function parseNameParts(p: Parser, keyword: Signature['keyword']): NamePart[] {
  if (keyword === 'constructor' && p.kind !== Token.Name) {
    const { lastRegion: origin, lastEnd: end } = p;
    return [
      { kind: 'namePart', origin, start: end, end, name: nameAt(origin, end, end, 'Create'), typeParameters: NONE },
    ];
  }
  const parts = [parseNamePart(p)];
  while (p.accept(Token.Dot)) parts.push(parseNamePart(p));
  return parts;
}

/** Constraints are read and not kept: a type parameter fits everything until it is specialised. */
export function skipConstraints(p: Parser): void {
  while (p.word === 'where' && p.peek(1) === Token.Name) {
    while (!p.accept(Token.Semicolon) && !p.at(Token.EndOfFile) && !p.at(Token.Cut)) p.advance();
  }
}

function parseDirectives(p: Parser, directives: Directive[]): void {
  while (p.kind === Token.Semicolon && DIRECTIVES.has(p.peekWord(1)) && AFTER_DIRECTIVE[p.peek(2)]) {
    p.advance();
    do parseDirective(p, directives);
    while (p.word === 'name');
  }
}

/** In a class or an interface, a header has its body in place if a `begin` comes before any other member. */
function hasBodyInPlace(p: Parser): boolean {
  if (!STARTS_LOCALS[p.kind]) return p.kind === Token.Begin;
  let distance = 1;
  while (!ENDS_LOCALS[p.peek(distance)]) distance++;
  return p.peek(distance) === Token.Begin;
}

function parseFullBody(p: Parser, place: Place, header: RoutineDeclaration): RoutineDeclaration['body'] {
  if (place === 'implementation') return parseRoutineBody(p, header);
  if (!hasBodyInPlace(p)) return undefined;
  // A body within a declaration is parsed with it, as a nested one is.
  p.routineDepth++;
  const body = parseRoutineBody(p, header);
  p.routineDepth--;
  return body;
}

function parseShortRoutine(p: Parser, routine: Draft<RoutineDeclaration>, signature: Draft<Signature>): void {
  const givesValue = signature.keyword === 'function' || (signature.keyword === 'operator' && !ASSIGNS[p.kind]);
  const body = parseShortBody(p, givesValue ? parseOutcome : parseStatement);
  const [statement] = body.block.kind === 'block' ? body.block.statements : [];
  if (statement?.kind === 'outcome') signature.result ??= inferredFrom(statement.value, signature);
  routine.body = { current: body, diagnostics: NONE };
  if (!p.at(Token.End) || p.peek(1) === Token.Dot) p.expect(Token.Semicolon);
}

export function parseAbcRoutine(p: Parser, place: Place, declarations: Declaration[]): void {
  const { region: origin, start, pos } = p;
  const isClass = p.accept(Token.Class) || p.acceptWord('static');
  if (!ROUTINE_WORDS[p.kind]) return p.fail(Token.Procedure);
  const written = takeRoutineKeyword(p);
  const keyword = startsOperator(p) ? 'operator' : written;
  const qualifiers = parseNameParts(p, keyword);
  const { name, typeParameters } = qualifiers.pop()!;
  const parameters = p.kind === Token.OpenParen ? parseAbcParameters(p, Token.CloseParen) : undefined;
  const isShort = p.at(Token.Assign) || (p.at(Token.Semicolon) && p.peek(2) === Token.Assign);
  const hasResult = written === 'function' && !isShort && p.expect(Token.Colon);
  const result = hasResult ? parseHeaderType(p) : undefined;
  const directives: Directive[] = [];
  const end = p.endIn(origin, start);
  const isDamaged = p.isDamagedSince(pos + 1);
  const signature: Draft<Signature> = {
    kind: 'signature',
    origin,
    start,
    end,
    keyword,
    parameters,
    resultName: undefined,
    result,
    directives,
    isDamaged,
  };
  const routine: Draft<RoutineDeclaration> = {
    kind: 'routine',
    origin,
    start,
    end,
    isClass,
    qualifiers,
    name,
    typeParameters,
    signature,
    body: undefined,
  };
  declarations.push(routine);
  parseDirectives(p, directives);
  if (p.accept(Token.Assign)) return parseShortRoutine(p, routine, signature);
  p.expect(Token.Semicolon);
  skipConstraints(p);
  routine.end = p.endIn(origin, start);
  if (!directives.some(({ word }) => WITHOUT_BODY.has(word))) routine.body = parseFullBody(p, place, routine);
}
