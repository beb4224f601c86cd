import { Token, tokenSet } from '../lexer/token';
import type { Parser } from '../parser/parser';
import { Field } from '../preprocessor/token-buffer';

// The lexer serves every dialect, so PascalABC.NET's own marks arrive as illegal characters, or as pairs of tokens.

const OPENERS = tokenSet(Token.OpenParen, Token.OpenBracket);
const CLOSERS = tokenSet(Token.CloseParen, Token.CloseBracket);
const ENDS_SEARCH = tokenSet(Token.EndOfFile, Token.Cut, Token.Begin, Token.End);
const LONGEST_BRACKETS = 200;

export const isMarkAt = (p: Parser, distance: number, mark: string): boolean =>
  p.peek(distance) === Token.Illegal && p.textAt(p.pos + distance) === mark;

/** Whether no space parts the token at `distance` from the next. */
export function touchesNext(p: Parser, distance: number): boolean {
  p.peek(distance + 1);
  const index = p.pos + distance;
  return p.buffer.field(index, Field.End) === p.buffer.field(index + 1, Field.Start);
}

export function acceptMark(p: Parser, mark: string): boolean {
  if (!isMarkAt(p, 0, mark)) return false;
  p.advance();
  return true;
}

/** How many tokens the arrow at `distance` has; 0 where there is none. */
export function arrowAt(p: Parser, distance: number): number {
  if (isMarkAt(p, distance, '→')) return 1;
  return p.peek(distance) === Token.Minus && p.peek(distance + 1) === Token.Greater && touchesNext(p, distance) ? 2 : 0;
}

export function acceptArrow(p: Parser): boolean {
  const length = arrowAt(p, 0);
  for (let taken = 0; taken < length; taken++) p.advance();
  return length > 0;
}

/** The distance of the token after the bracket that closes the one at `distance`; 0 where it is not closed nearby. */
export function afterBrackets(p: Parser, distance: number): number {
  let depth = 0;
  for (let at = distance; at < distance + LONGEST_BRACKETS && !ENDS_SEARCH[p.peek(at)]; at++) {
    depth += OPENERS[p.peek(at)] - CLOSERS[p.peek(at)];
    if (depth === 0) return at + 1;
  }
  return 0;
}
