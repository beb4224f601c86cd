import { Token, tokenSet } from '../lexer/token';
import { parseExpression } from '../parser/expressions';
import { parseName } from '../parser/leaves';
import { NONE } from '../parser/lists';
import type { Parser } from '../parser/parser';
import { parseStatement } from '../parser/statements';
import { parseType } from '../parser/types';
import type { Declaration, Directive, Expression, Section, VariablesDeclaration } from '../tree';
import { parseAbcParameters, parseAbcRoutine, skipConstraints } from './routines';
import { inferredFrom, parseShortBody } from './short-bodies';
import { parseDeclaredNames, parseFirstValue } from './statements';
import { parseHeaderType } from './types';

const ROUTINE_WORDS = tokenSet(Token.Procedure, Token.Function, Token.Constructor, Token.Destructor);
const AFTER_FIELD_NAME = tokenSet(Token.Colon, Token.Comma, Token.Assign);
const ENDS_ACCESSOR = tokenSet(Token.Semicolon, Token.End);

function endItem(p: Parser): void {
  if (p.kind !== Token.End) p.expect(Token.Semicolon);
}

/** `a, b: T`, `a: T := value`, `a := value` or `(a, b) := value`, in a section or as fields. */
export function parseAbcVariables(
  p: Parser,
  items: (Section['items'][number] | Declaration)[],
  directives: readonly Directive[] = NONE,
): void {
  const { region: origin, start } = p;
  const { names, unpacks } = parseDeclaredNames(p);
  const written = p.kind !== Token.Assign && p.expect(Token.Colon) ? parseType(p) : undefined;
  const hasValue = p.accept(Token.Assign) || p.accept(Token.Equal);
  const value = hasValue ? parseFirstValue(p, written) : undefined;
  const end = p.endIn(origin, start);
  const type = written ?? inferredFrom(value ?? names[0], names.at(-1)!);
  const variables: VariablesDeclaration = { kind: 'variables', origin, start, end, names, type, value, directives };
  if (!unpacks || !value) items.push(variables);
  else {
    // Each name has a type of its own, and the last holds the value.
    names.forEach((name, part) => {
      const isLast = part === names.length - 1;
      const own = { names: [name], type: inferredFrom(value, name, part), value: isLast ? value : undefined };
      items.push({ ...variables, ...own, start: name.start, end: isLast ? end : name.end });
    });
  }
  endItem(p);
}

/** A `write` that is a statement is kept as a lambda without parameters. */
function parseSetter(p: Parser): Expression {
  if (p.kind === Token.Name && (ENDS_ACCESSOR[p.peek(1)] || p.peekWord(1) === 'read')) return parseName(p);
  const { region: origin, start } = p;
  const absent = { parameters: undefined, resultName: undefined, result: undefined, directives: NONE };
  const signature = {
    kind: 'signature',
    origin,
    start,
    end: start,
    keyword: 'procedure',
    ...absent,
    isDamaged: false,
  } as const;
  const body = parseShortBody(p, parseStatement);
  return { kind: 'anonymousRoutine', origin, start, end: body.end, signature, body, typeSlot: undefined };
}

function parseClause(p: Parser, read?: (p: Parser) => Expression): Directive {
  const { region: origin, start, word } = p;
  p.advance();
  const args = read && !ENDS_ACCESSOR[p.kind] && p.word !== 'write' ? [read(p)] : NONE;
  return { kind: 'directive', origin, start, end: p.endIn(origin, start), word, args };
}

const AFTER_PROPERTY = ['default', 'virtual', 'override', 'abstract', 'reintroduce'];

function parseAbcProperty(p: Parser, members: Declaration[]): void {
  const { region: origin, start } = p;
  const isClass = p.accept(Token.Class) || p.acceptWord('static');
  const directives = p.word === 'auto' ? [parseClause(p)] : [];
  p.advance();
  const name = parseName(p);
  const parameters = p.kind === Token.OpenBracket ? parseAbcParameters(p, Token.CloseBracket) : NONE;
  const type = p.expect(Token.Colon) ? parseHeaderType(p) : undefined;
  while (['read', 'write', 'readonly'].includes(p.word))
    directives.push(parseClause(p, p.word === 'write' ? parseSetter : parseExpression));
  if (p.accept(Token.Assign)) parseExpression(p);
  while (p.kind === Token.Semicolon && AFTER_PROPERTY.includes(p.peekWord(1)) && p.peek(2) === Token.Semicolon) {
    p.advance();
    directives.push(parseClause(p));
  }
  members.push({
    kind: 'property',
    origin,
    start,
    end: p.endIn(origin, start),
    isClass,
    name,
    parameters,
    type,
    directives,
  });
  endItem(p);
}

export const startsAbcMember = (p: Parser): boolean =>
  ['static', 'auto', 'event', 'internal'].includes(p.word) && !AFTER_FIELD_NAME[p.peek(1)] && p.peek(1) !== Token.Equal;

/** The members that only this dialect has, or writes its own way. */
export function parseAbcMember(p: Parser, members: Declaration[]): boolean {
  const { word, span } = p;
  const isName = AFTER_FIELD_NAME[p.peek(1)] === 1;
  const isStatic = p.kind === Token.Class || (word === 'static' && !isName);
  const distance = Number(isStatic);
  const isAuto = p.peekWord(distance) === 'auto';
  if (word === 'where' && !isName) skipConstraints(p);
  else if (ROUTINE_WORDS[p.peek(distance)]) parseAbcRoutine(p, 'member', members);
  else if (p.peek(distance + Number(isAuto)) === Token.Property) parseAbcProperty(p, members);
  else if (isStatic && p.peek(1) === Token.Name) {
    p.advance();
    parseAbcVariables(p, members, [{ ...(span as Directive), kind: 'directive', word: 'static', args: NONE }]);
  } else if ((word === 'event' || word === 'internal') && !isName) p.advance();
  else if (p.kind === Token.Name && isName) parseAbcVariables(p, members);
  else return false;
  return true;
}
