import { wanted } from '../../diagnostics/catalogue/syntax';
import { textOfKind, Token, tokenSet } from '../lexer/token';
import { parseExpression, parseFactor } from '../parser/expressions';
import { parseInitialValue } from '../parser/initial-values';
import { parseName } from '../parser/leaves';
import { parseCommaList, parseList } from '../parser/lists';
import type { Parser } from '../parser/parser';
import { separatedList } from '../parser/statement-lists';
import { parseStatement, parseStatements } from '../parser/statements';
import { parseType } from '../parser/types';
import type { Assignment, CaseArm, Expression, InlineVariable, Name, Statement, TypeNode } from '../tree';
import { startsInterpolation } from './factors';
import { startsLambda } from './lambdas';
import { isMarkAt } from './marks';
import { parseArmLabel } from './patterns';

const ASSIGNS = tokenSet(Token.Assign, Token.PlusAssign, Token.MinusAssign, Token.StarAssign, Token.SlashAssign);
const ENDS_ARMS = tokenSet(Token.End, Token.Else, Token.EndOfFile);

function parseUnpackedName(p: Parser): Name {
  p.accept(Token.Var);
  return parseName(p);
}

/** `a, b` or `(a, b)`. */
export function parseDeclaredNames(p: Parser): Pick<InlineVariable, 'names' | 'unpacks'> {
  if (!p.accept(Token.OpenParen)) return { names: parseCommaList(p, parseName), unpacks: false };
  const names = parseCommaList(p, parseUnpackedName);
  p.expect(Token.CloseParen);
  return { names, unpacks: true };
}

/** `var a: T`, `a: T`, `var (a, b)` or `(var a, var b)`. */
function parseBareVariable(p: Parser): InlineVariable {
  const { region: origin, start } = p;
  p.accept(Token.Var);
  const declared = parseDeclaredNames(p);
  const type = p.accept(Token.Colon) ? parseType(p) : undefined;
  const end = p.endIn(origin, start);
  return { kind: 'inlineVariable', origin, start, end, isConstant: false, ...declared, type, value: undefined };
}

/** Only a value of a written type can list a record's fields. */
export const parseFirstValue = (p: Parser, type: TypeNode | undefined): Expression =>
  type && !startsLambda(p) ? parseInitialValue(p) : parseExpression(p);

function parseVariable(p: Parser): Statement {
  const variable = parseBareVariable(p);
  const hasValue = variable.type ? p.accept(Token.Assign) || p.accept(Token.Equal) : p.expect(Token.Assign);
  const value = hasValue ? parseFirstValue(p, variable.type) : undefined;
  return { ...variable, value, end: p.endIn(variable.origin, variable.start) };
}

function parseCounter(p: Parser): Expression | InlineVariable {
  return p.kind === Token.Var || p.peek(1) === Token.Colon ? parseBareVariable(p) : parseName(p);
}

function parseLoopBody(p: Parser): Statement {
  p.expect(Token.Do);
  return parseStatement(p);
}

function parseFor(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const counter = parseCounter(p);
  p.expect(Token.Assign);
  const from = parseExpression(p);
  const isDownward = p.accept(Token.Downto);
  if (!isDownward) p.expect(Token.To);
  const to = parseExpression(p);
  const step = p.acceptWord('step') ? parseExpression(p) : undefined;
  const body = parseLoopBody(p);
  return { kind: 'for', origin, start, end: p.endIn(origin, start), counter, from, isDownward, to, step, body };
}

function parseForEach(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const counter = parseCounter(p);
  p.expect(Token.In);
  const collection = parseExpression(p);
  const index = p.acceptWord('index') ? parseName(p) : undefined;
  const body = parseLoopBody(p);
  return { kind: 'forIn', origin, start, end: p.endIn(origin, start), counter, collection, index, body };
}

function parseGoverned(p: Parser): Statement {
  const { region: origin, start } = p;
  const keyword = p.word === 'loop' ? 'loop' : 'lock';
  p.advance();
  const subject = parseExpression(p);
  const body = parseLoopBody(p);
  return { kind: 'governed', origin, start, end: p.endIn(origin, start), keyword, subject, body };
}

function parseYield(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const form = p.acceptWord('sequence') ? 'yield sequence' : 'yield';
  const value = parseExpression(p);
  return { kind: 'outcome', origin, start, end: p.endIn(origin, start), form, value };
}

function parseArm(p: Parser, arms: CaseArm[]): void {
  const { region: origin, start } = p;
  const labels = parseCommaList(p, parseArmLabel);
  p.expect(Token.Colon);
  const body = parseStatement(p);
  arms.push({ kind: 'caseArm', origin, start, end: p.endIn(origin, start), labels, body });
}

function parseMatch(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const selector = parseExpression(p);
  p.expect(Token.With);
  const arms = parseList(p, separatedList(ENDS_ARMS, parseArm), []);
  const otherwise = p.accept(Token.Else) ? parseStatements(p) : undefined;
  p.expect(Token.End);
  return { kind: 'case', origin, start, end: p.endIn(origin, start), selector, arms, otherwise, isMatch: true };
}

function parseSimpleStatement(p: Parser): Statement {
  const { region: origin, start, pos } = p;
  const target = parseFactor(p);
  if (ASSIGNS[p.kind]) {
    const operator = textOfKind(p.kind) as Assignment['operator'];
    p.advance();
    const value = parseExpression(p);
    const slots = { typeSlot: undefined, symbolSlot: undefined };
    return { kind: 'assignment', origin, start, end: p.endIn(origin, start), operator, target, value, ...slots };
  }
  if ((target.kind === 'brackets' || target.kind === 'interpolation') && pos > p.forgiven) {
    p.moveTo(pos);
    p.fail(wanted.statement);
  }
  return { kind: 'expressionStatement', origin, start, end: p.endIn(origin, start), expression: target };
}

const WORDS = new Map([
  ['foreach', parseForEach],
  ['loop', parseGoverned],
  ['lock', parseGoverned],
  ['yield', parseYield],
  ['match', parseMatch],
]);
/** After one of those words these show that it is meant as a name, which the checker then finds undeclared. */
const AFTER_NAME = tokenSet(ASSIGNS, Token.Dot, Token.Semicolon, Token.Colon);

export function parseAbcStatement(p: Parser): Statement | undefined {
  if (p.kind === Token.Name) return AFTER_NAME[p.peek(1)] ? undefined : WORDS.get(p.word)?.(p);
  if (p.kind === Token.For) return parseFor(p);
  if (p.kind === Token.Var || (p.kind === Token.OpenParen && p.peek(1) === Token.Var)) return parseVariable(p);
  const startsWithLiteral = p.kind === Token.OpenBracket || isMarkAt(p, 0, '|') || startsInterpolation(p);
  return startsWithLiteral ? parseSimpleStatement(p) : undefined;
}
