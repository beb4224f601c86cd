import { constructs, wanted } from '../../diagnostics/catalogue/syntax';
import { Token, tokenSet } from '../lexer/token';
import type { CaseArm, Expression, Handler, IfArm, Statement } from '../tree';
import { parseElement, parseExpression, parseFactor, STARTS_EXPRESSION } from './expressions';
import { requireFeature } from './features';
import { parseName } from './leaves';
import { NONE, parseCommaList, parseList } from './lists';
import type { Parser } from './parser';
import { separatedList, statementsUpTo } from './statement-lists';
import { parseInlineVariable, parseStatement, parseStatements } from './statements';
import { parseTypeReference } from './types';

export function parseIf(p: Parser): Statement {
  const arms = [parseIfArm(p)];
  let otherwise: Statement | undefined;
  while (!otherwise && p.accept(Token.Else)) {
    if (p.kind === Token.If) arms.push(parseIfArm(p));
    else otherwise = parseStatement(p);
  }
  const { origin, start } = arms[0];
  return { kind: 'if', origin, start, end: p.endIn(origin, start), arms, otherwise };
}

function parseIfArm(p: Parser): IfArm {
  const { region: origin, start } = p;
  p.advance();
  const condition = parseExpression(p);
  p.expect(Token.Then);
  const body = parseStatement(p);
  return { kind: 'ifArm', origin, start, end: p.endIn(origin, start), condition, body };
}

function parseLoopBody(p: Parser): Statement {
  p.expect(Token.Do);
  return parseStatement(p);
}

export function parseWhile(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const condition = parseExpression(p);
  const body = parseLoopBody(p);
  return { kind: 'while', origin, start, end: p.endIn(origin, start), condition, body };
}

export function parseWith(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const subjects = parseCommaList(p, parseExpression);
  const body = parseLoopBody(p);
  return { kind: 'with', origin, start, end: p.endIn(origin, start), subjects, body };
}

const REPEATED = statementsUpTo(Token.Until);

export function parseRepeat(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const body = parseStatements(p, REPEATED);
  p.expect(Token.Until);
  const condition = parseExpression(p);
  return { kind: 'repeat', origin, start, end: p.endIn(origin, start), body, condition };
}

export function parseFor(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const counter = p.kind === Token.Var ? parseInlineVariable(p, false) : parseFactor(p);
  if (p.accept(Token.In)) {
    const collection = parseExpression(p);
    const body = parseLoopBody(p);
    return { kind: 'forIn', origin, start, end: p.endIn(origin, start), counter, collection, body };
  }
  p.expect(Token.Assign);
  const from = parseExpression(p);
  const isDownward = p.accept(Token.Downto);
  if (!isDownward) p.expect(Token.To);
  const to = parseExpression(p);
  const body = parseLoopBody(p);
  return { kind: 'for', origin, start, end: p.endIn(origin, start), counter, from, isDownward, to, body };
}

const ENDS_ARMS = tokenSet(Token.End, Token.Else, Token.Otherwise, Token.EndOfFile);

const CASE_ARMS = separatedList<CaseArm>(ENDS_ARMS, (p, arms) => {
  const { region: origin, start } = p;
  const labels = parseCommaList(p, parseElement);
  p.expect(Token.Colon);
  const body = parseStatement(p);
  arms.push({ kind: 'caseArm', origin, start, end: p.endIn(origin, start), labels, body });
});

export function parseCase(p: Parser): Statement {
  const { region: origin, start } = p;
  p.advance();
  const selector = parseExpression(p);
  p.expect(Token.Of);
  if (ENDS_ARMS[p.kind]) p.fail(wanted.caseLabel);
  const arms = parseList(p, CASE_ARMS, []);
  const otherwise = p.accept(Token.Else) || p.accept(Token.Otherwise) ? parseStatements(p) : undefined;
  p.expect(Token.End);
  return { kind: 'case', origin, start, end: p.endIn(origin, start), selector, arms, otherwise };
}

const GUARDED = statementsUpTo(Token.Except, Token.Finally);

const HANDLERS = separatedList<Handler>(ENDS_ARMS, (p, handlers) => {
  const { region: origin, start } = p;
  if (p.kind === Token.Semicolon) return;
  if (!p.acceptWord('on')) return p.fail(wanted.handler);
  const variable = p.peek(1) === Token.Colon ? parseName(p) : undefined;
  if (variable) p.expect(Token.Colon);
  const type = parseTypeReference(p);
  const body = parseLoopBody(p);
  handlers.push({ kind: 'handler', origin, start, end: p.endIn(origin, start), variable, type, body });
});

export function parseTry(p: Parser): Statement {
  const { region: origin, start } = p;
  requireFeature(p, 'exceptions', constructs.exceptions);
  p.advance();
  const body = parseStatements(p, GUARDED);
  const isFinally = p.accept(Token.Finally);
  if (!isFinally && !p.accept(Token.Except)) p.fail(wanted.exceptOrFinally);
  const hasHandlers = !isFinally && p.word === 'on' && p.peek(1) === Token.Name;
  const handlers = hasHandlers ? parseList(p, HANDLERS, []) : NONE;
  const rest = !hasHandlers || p.accept(Token.Else) ? parseStatements(p) : undefined;
  p.expect(Token.End);
  return { kind: 'try', origin, start, end: p.endIn(origin, start), body, isFinally, handlers, rest };
}

export function parseRaise(p: Parser): Statement {
  const { region: origin, start } = p;
  requireFeature(p, 'exceptions', constructs.exceptions);
  p.advance();
  const exception = STARTS_EXPRESSION[p.kind] ? parseExpression(p) : undefined;
  const at: readonly Expression[] = exception && p.acceptWord('at') ? parseCommaList(p, parseExpression) : NONE;
  return { kind: 'raise', origin, start, end: p.endIn(origin, start), exception, at };
}
