import type { SourceFile } from '../../text/source-file';
import { Token, tokenSet } from '../lexer/token';
import type { Parser } from './parser';
import { Field } from '../preprocessor/token-buffer';

const TAB_WIDTH = 8;
const DEEPEST_INDENT = 200;

export const ROUTINE_WORDS = tokenSet(Token.Procedure, Token.Function, Token.Constructor, Token.Destructor);
const MODULE_PARTS = tokenSet(Token.Implementation, Token.Initialization, Token.Finalization);
// prettier-ignore
export const STARTS_DECLARATION = tokenSet(
  ROUTINE_WORDS, MODULE_PARTS, Token.Operator, Token.Class, Token.Var, Token.Const, Token.Type, Token.Label,
  Token.Threadvar, Token.Resourcestring, Token.Exports,
);
const AFTER_ROUTINE_NAME = tokenSet(Token.OpenParen, Token.Semicolon, Token.Colon, Token.Dot, Token.Less);

export function lineStartOf(p: Parser, index: number): number {
  return p.buffer.runAt(index).frame.file.lineStartAt(p.buffer.field(index, Field.Start));
}

/** Whether no other token stands before this one on its line. */
export function startsLine(p: Parser, index: number): boolean {
  const { buffer } = p;
  if (index <= p.floor || buffer.runAt(index).frame !== buffer.runAt(index - 1).frame) return true;
  return buffer.field(index - 1, Field.Start) < lineStartOf(p, index);
}

/** The width of the white space that the token's line starts with. */
export const indentOf = (p: Parser, index: number): number =>
  indentAt(p.buffer.runAt(index).frame.file, p.buffer.field(index, Field.Start));

export function indentAt(file: SourceFile, offset: number): number {
  const start = file.lineStartAt(offset);
  let width = 0;
  for (const char of file.slice(start, start + DEEPEST_INDENT)) {
    if (char === ' ' || char === '\u00a0') width++;
    else if (char === '\t') width += TAB_WIDTH - (width % TAB_WIDTH);
    else break;
  }
  return width;
}

/** Whether the token at `index`, of kind `kind`, starts a declaration that no list of statements can hold. */
export function endsStatementPart(p: Parser, index: number, kind: Token): boolean {
  if (!STARTS_DECLARATION[kind]) return false;
  if (MODULE_PARTS[kind]) return true;
  if (kind === Token.Var && p.dialect.declaresVariablesAnywhere) return false;
  const isOutdented = startsLine(p, index) && indentOf(p, index) <= indentOf(p, p.block?.mark.pos ?? p.floor);
  const next = p.kindAt(index + 1);
  if (ROUTINE_WORDS[kind]) return next === Token.Name && (isOutdented || AFTER_ROUTINE_NAME[p.kindAt(index + 2)] === 1);
  if (kind !== Token.Var && kind !== Token.Const) return isOutdented;
  return isOutdented && (startsLine(p, index + 1) || !p.dialect.hasInlineVariables);
}

/** Whether a method's header stands here, which is never a member or a local routine. */
function atMethodBody(p: Parser): boolean {
  const distance = p.kind === Token.Class ? 1 : 0;
  if (!ROUTINE_WORDS[p.peek(distance)] || p.peek(distance + 1) !== Token.Name) return false;
  return (
    p.peek(distance + 2) === Token.Dot && p.peek(distance + 4) !== Token.Equal && p.peek(distance + 4) !== Token.Dot
  );
}

/** Whether the local declarations of a routine end here although no `begin` has come. */
export function endsLocals(p: Parser): boolean {
  return MODULE_PARTS[p.kind] === 1 || p.kind === Token.End || atMethodBody(p);
}

/** Whether the members of a type end here: at its `end`, or where that must have been lost. */
export function endsStructure(p: Parser): boolean {
  if (p.kind === Token.Name) return false;
  return p.kind === Token.End || p.kind === Token.Begin || MODULE_PARTS[p.kind] === 1 || atMethodBody(p);
}
