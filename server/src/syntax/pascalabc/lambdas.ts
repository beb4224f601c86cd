import { Token, tokenSet } from '../lexer/token';
import { parseName } from '../parser/leaves';
import { NONE, parseCommaList } from '../parser/lists';
import type { Parser } from '../parser/parser';
import { parseStatement } from '../parser/statements';
import { parseKeywordType, parseType, parseTypeReference } from '../parser/types';
import type { Expression, ParameterGroup, Signature, Statement, TypeNode } from '../tree';
import { acceptArrow, acceptMark, afterBrackets, arrowAt, isMarkAt } from './marks';
import { parseOutcome, parseShortBody } from './short-bodies';

// prettier-ignore
const STARTS_ONLY_STATEMENTS = tokenSet(
  Token.Begin, Token.For, Token.While, Token.Repeat, Token.Case, Token.Try, Token.Raise,
);
const ASSIGNS = tokenSet(Token.Assign, Token.PlusAssign, Token.MinusAssign, Token.StarAssign, Token.SlashAssign);
const ENDS_LAMBDA = tokenSet(Token.Semicolon, Token.Comma, Token.CloseParen, Token.End, Token.EndOfFile, Token.Begin);
const ROUTINE_WORDS = tokenSet(Token.Function, Token.Procedure);

export function startsLambda(p: Parser): boolean {
  if (p.kind === Token.Name) return arrowAt(p, 1) > 0;
  if (isMarkAt(p, 0, '\\')) return p.peek(1) === Token.OpenParen;
  if (ROUTINE_WORDS[p.kind]) return p.peek(1) !== Token.Name;
  if (p.kind !== Token.OpenParen) return false;
  const after = afterBrackets(p, 0);
  return after > 0 && (arrowAt(p, after) > 0 || (p.peek(after) === Token.Colon && arrowAt(p, after + 2) > 0));
}

function parseGroup(p: Parser, isAlone: boolean): ParameterGroup {
  const { region: origin, start } = p;
  const mode = p.accept(Token.Var) ? 'var' : 'value';
  const names = isAlone ? [parseName(p)] : parseCommaList(p, parseName);
  const type = !isAlone && p.accept(Token.Colon) ? parseType(p) : undefined;
  const end = p.endIn(origin, start);
  const rest = { attributes: NONE, isUniversal: false, defaultValue: undefined };
  return { kind: 'parameters', origin, start, end, mode, names, type, ...rest };
}

function parseLambdaParameters(p: Parser): readonly ParameterGroup[] {
  if (p.kind === Token.Name) return [parseGroup(p, true)];
  if (!p.accept(Token.OpenParen) || p.accept(Token.CloseParen)) return NONE;
  const groups = [parseGroup(p, false)];
  while (p.accept(Token.Semicolon)) groups.push(parseGroup(p, false));
  p.expect(Token.CloseParen);
  return groups;
}

/** Only a type that ends before the arrow can stand here. */
const parseResultType = (p: Parser): TypeNode =>
  p.kind === Token.String ? parseKeywordType(p) : parseTypeReference(p);

/** The distance of the next token, past a pair of brackets if one opens here. */
function skip(p: Parser, distance: number): number {
  const isBracket = p.peek(distance) === Token.OpenParen || p.peek(distance) === Token.OpenBracket;
  return (isBracket && afterBrackets(p, distance)) || distance + 1;
}

/** An `if` with no `else`, or anything with `:=` in it, is a statement. */
function startsStatement(p: Parser): boolean {
  if (STARTS_ONLY_STATEMENTS[p.kind] || p.word === 'foreach' || p.word === 'loop') return true;
  let hasElse = false;
  for (let distance = 0; !ENDS_LAMBDA[p.peek(distance)];) {
    const kind = p.peek(distance);
    if (ASSIGNS[kind]) return true;
    hasElse ||= kind === Token.Else;
    distance = skip(p, distance);
  }
  return p.kind === Token.If && !hasElse;
}

function startsBracketedAssignment(p: Parser): boolean {
  const end = p.kind === Token.OpenParen ? afterBrackets(p, 0) : 0;
  for (let distance = 1; distance < end; distance = skip(p, distance)) if (ASSIGNS[p.peek(distance)]) return true;
  return false;
}

function parseLambdaBody(p: Parser): Statement {
  if (!startsBracketedAssignment(p)) return startsStatement(p) ? parseStatement(p) : parseOutcome(p);
  p.advance();
  const statement = parseStatement(p);
  p.expect(Token.CloseParen);
  return statement;
}

export function parseLambda(p: Parser): Expression {
  const { region: origin, start } = p;
  const unpacks = acceptMark(p, '\\');
  const keyword = p.kind === Token.Procedure ? 'procedure' : 'function';
  if (ROUTINE_WORDS[p.kind]) p.advance();
  const parameters = parseLambdaParameters(p);
  const result = p.accept(Token.Colon) ? parseResultType(p) : undefined;
  const rest = { resultName: undefined, directives: NONE, isDamaged: false };
  const signature: Signature = {
    kind: 'signature',
    origin,
    start,
    end: p.endIn(origin, start),
    keyword,
    parameters,
    result,
    ...rest,
  };
  if (!acceptArrow(p)) p.fail(Token.Minus);
  const body = parseShortBody(p, parseLambdaBody);
  const end = p.endIn(origin, start);
  return { kind: 'anonymousRoutine', origin, start, end, signature, body, unpacks, typeSlot: undefined };
}
