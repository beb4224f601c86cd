import { wanted } from '../../diagnostics/catalogue/syntax';
import { Token, tokenSet } from '../lexer/token';
import { parseStatementPart, withinNestingLimit } from '../parser/bodies';
import { NONE, parseList } from '../parser/lists';
import type { Parser } from '../parser/parser';
import { parseStatement, blockOf } from '../parser/statements';
import type { Block, Body, Statement } from '../tree';

// A program that starts with `##` has routines and then statements, with no `begin` or `end.` around them.

const STARTS_DECLARATION = tokenSet(Token.Procedure, Token.Function, Token.Type, Token.Const);

const atHash = (p: Parser): boolean => p.kind === Token.MalformedCode && p.textAt(p.pos) === '#';

export function parseHashes(p: Parser): boolean {
  if (!atHash(p)) return false;
  while (atHash(p)) p.advance();
  return true;
}

export const startsBareBlock = (p: Parser): boolean => !STARTS_DECLARATION[p.kind];

function parseBareStatement(p: Parser, statements: Statement[]): void {
  const { pos } = p;
  const statement = parseStatement(p);
  if (statement.kind !== 'empty') statements.push(statement);
  // One who pastes a whole program after the `##` has a last dot, which the compiler takes.
  if (statement.kind === 'block' && p.kind === Token.Dot && p.peek(1) === Token.EndOfFile) p.advance();
  if (!p.accept(Token.Semicolon) && !p.at(Token.EndOfFile)) p.fail(p.pos === pos ? wanted.statement : Token.Semicolon);
}

function parseBareStatements(p: Parser): Block {
  const { region: origin, start } = p;
  const statements = parseList(p, { ends: () => p.at(Token.EndOfFile), item: parseBareStatement }, []);
  p.isFinished = true;
  return {
    ...blockOf(p, origin, start, statements),
    end: Math.max(p.endIn(origin, start), p.region === origin ? p.start : 0),
  };
}

export function parseBareBlock(p: Parser): Body {
  return withinNestingLimit(() => {
    const { pos } = p;
    p.routineDepth++;
    const block = parseStatementPart(p, parseBareStatements, true);
    p.routineDepth--;
    const { origin, start, end } = block;
    return { kind: 'body', origin, start, end, declarations: NONE, block, isDamaged: p.isDamagedSince(pos) };
  })(p);
}
