import { constructs, syntax, wanted } from '../../diagnostics/catalogue/syntax';
import { Level, LEVELS } from '../lexer/precedence';
import { textOfKind, Token, tokenSet } from '../lexer/token';
import { endsStatementPart } from './layout';
import type { Assignment, Block, Expression, InlineVariable, Region, Statement } from '../tree';
import { startsAnonymousRoutine } from './bodies';
import { parseCase, parseFor, parseIf, parseRaise, parseRepeat, parseTry, parseWhile, parseWith } from './control-flow';
import { parseExpression, parseFactor, parseOperators, STARTS_EXPRESSION } from './expressions';
import { forbid, requireDelphi, requireGoto } from './features';
import { nameAt, parseLabel, parseName, takeName } from './leaves';
import { parseCommaList, parseList, trimmed } from './lists';
import { parseAsm, parseMachineCode, startsMachineCode } from './machine-code';
import type { Parser } from './parser';
import { statementsUpTo } from './statement-lists';
import { parseType } from './types';

const ASSIGNS = tokenSet(Token.Assign, Token.PlusAssign, Token.MinusAssign, Token.StarAssign, Token.SlashAssign);
// prettier-ignore
const STARTS_SIMPLE_STATEMENT = tokenSet(
  Token.Name, Token.OpenParen, Token.At, Token.Inherited, Token.String, Token.Hole, Token.Integer, Token.Real, Token.Text,
);

const BLOCK = statementsUpTo();

export function blockOf(p: Parser, origin: Region, start: number, statements: readonly Statement[]): Block {
  return { kind: 'block', origin, start, end: p.endIn(origin, start), statements };
}

/** A list with no `begin` of its own. It covers all from the word before it to the word after it. */
export function parseStatements(p: Parser, rule = BLOCK): Block {
  const { lastRegion: origin, lastEnd: start } = p;
  const statements = trimmed(parseList(p, rule, []));
  if (p.region !== origin) return blockOf(p, origin, start, statements);
  return { kind: 'block', origin, start, end: Math.max(start, p.start), statements };
}

export function parseBlock(p: Parser): Block {
  const { region: origin, start } = p;
  p.expect(Token.Begin);
  const statements = trimmed(parseList(p, BLOCK, []));
  p.expect(Token.End);
  return blockOf(p, origin, start, statements);
}

/** `var a, b: T` or `const a`, without the value of a `for` counter. */
export function parseInlineVariable(p: Parser, takesValue: boolean): InlineVariable {
  const { region: origin, start, span } = p;
  const isConstant = p.kind === Token.Const;
  p.advance();
  const names = parseCommaList(p, parseName);
  const type = p.accept(Token.Colon) ? parseType(p) : undefined;
  let value: Expression | undefined;
  if (takesValue && (isConstant || !type || p.kind === Token.Assign)) {
    p.expect(isConstant ? Token.Equal : Token.Assign);
    value = parseExpression(p);
  }
  requireDelphi(p, 'hasInlineVariables', constructs.inlineVariables, span);
  return { kind: 'inlineVariable', origin, start, end: p.endIn(origin, start), isConstant, names, type, value };
}

function parseAssignment(p: Parser, target: Expression): Assignment {
  const { origin, start } = target;
  const operator = textOfKind(p.kind) as Assignment['operator'];
  if (p.kind !== Token.Assign && !p.switches.cOperators) {
    forbid(p, syntax.switchedOff, p.span, constructs.cOperators, '{$coperators on}');
  }
  p.advance();
  const value = parseExpression(p);
  const end = p.endIn(origin, start);
  return {
    kind: 'assignment',
    origin,
    start,
    end,
    operator,
    target,
    value,
    typeSlot: undefined,
    symbolSlot: undefined,
  };
}

/** Mac Pascal's `return x` is `Exit(x)`. */
function parseReturn(p: Parser): Expression {
  const { origin, start, end } = takeName(p);
  const callee = nameAt(origin, start, end, 'Exit');
  if (!STARTS_EXPRESSION[p.kind]) return callee;
  const args = [parseExpression(p)];
  return { kind: 'call', origin, start, end: p.endIn(origin, start), callee, args, typeSlot: undefined };
}

const LITERALS = new Set<Expression['kind']>(['integer', 'real', 'string', 'unary']);

function parseSimpleStatement(p: Parser): Statement {
  const { region: origin, start, pos } = p;
  let expression = p.word === 'return' && p.dialect.hasReturnStatement ? parseReturn(p) : parseFactor(p);
  if (ASSIGNS[p.kind]) return parseAssignment(p, expression);
  // An overloaded operator is a call, and so may stand alone; `a = b` is always a slip.
  if (LEVELS[p.kind] > Level.Relation) expression = parseOperators(p, expression, Level.Sum);
  else if (p.kind === Token.Equal) p.fail(Token.Assign);
  else if (LITERALS.has(expression.kind) && pos > p.forgiven) {
    p.moveTo(pos);
    p.fail(wanted.statement);
  }
  const end = p.endIn(origin, start);
  return { kind: 'expressionStatement', origin, start, end, expression };
}

function parseJump(p: Parser): Statement {
  const { region: origin, start } = p;
  requireGoto(p);
  p.advance();
  const label = parseLabel(p);
  return { kind: 'goto', origin, start, end: p.endIn(origin, start), label };
}

function parseLabeled(p: Parser): Statement {
  const label = parseLabel(p);
  const { origin, start } = label;
  p.advance();
  const body = parseStatement(p);
  return { kind: 'labeled', origin, start, end: p.endIn(origin, start), label, body };
}

function parseAnyStatement(p: Parser): Statement {
  switch (p.kind) {
    case Token.Name:
    case Token.Integer:
      if (p.peek(1) === Token.Colon) return parseLabeled(p);
      return p.word === 'inline' && startsMachineCode(p) ? parseMachineCode(p) : parseSimpleStatement(p);
    case Token.Begin:
      return parseBlock(p);
    case Token.If:
      return parseIf(p);
    case Token.For:
      return parseFor(p);
    case Token.While:
      return parseWhile(p);
    case Token.Repeat:
      return parseRepeat(p);
    case Token.Case:
      return parseCase(p);
    case Token.With:
      return parseWith(p);
    case Token.Try:
      return parseTry(p);
    case Token.Raise:
      return parseRaise(p);
    case Token.Goto:
      return parseJump(p);
    case Token.Asm:
      return parseAsm(p);
    case Token.Procedure:
    case Token.Function:
      if (p.switches.features.anonymousfunctions && startsAnonymousRoutine(p)) return parseSimpleStatement(p);
      break;
    case Token.Cut:
      if (p.passCut(p.pos)) return parseAnyStatement(p);
      break;
    case Token.Var:
    case Token.Const:
      if (!endsStatementPart(p, p.pos, p.kind)) return parseInlineVariable(p, true);
  }
  if (STARTS_SIMPLE_STATEMENT[p.kind]) return parseSimpleStatement(p);
  return { kind: 'empty', origin: p.lastRegion, start: p.lastEnd, end: p.lastEnd };
}

export function parseStatement(p: Parser): Statement {
  p.descend();
  const statement = p.grammar?.statement(p) ?? parseAnyStatement(p);
  p.depth--;
  return statement;
}
