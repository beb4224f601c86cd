import { Token, tokenSet } from '../lexer/token';
import type { Cursor } from './cursor';

// prettier-ignore
const BEFORE_NAME = tokenSet(
  Token.Dot, Token.Procedure, Token.Function, Token.Program, Token.Unit, Token.OpenParen, Token.OpenBracket,
  Token.Comma, Token.Goto, Token.Label, Token.For, Token.If, Token.While, Token.At,
);
// prettier-ignore
const AFTER_NAME = tokenSet(
  Token.Assign, Token.Colon, Token.Comma, Token.Dot, Token.DotDot, Token.CloseParen, Token.CloseBracket, Token.Equal,
);
const ENDS_OPERAND = tokenSet(Token.Name, Token.CloseParen, Token.CloseBracket, Token.Caret, Token.Nil, Token.Greater);

/** `operator = (plus, minus);` declares a type, and `operator = (a, b: T)` an operator. */
function isOperatorHeader(cursor: Cursor, index: number): boolean {
  if (cursor.rawKindAt(index + 2) !== Token.OpenParen) return false;
  let at = index + 3;
  while (cursor.rawKindAt(at + 1) === Token.Comma) at += 2;
  return cursor.rawKindAt(at + 1) !== Token.CloseParen;
}

/**
 * Whether a word that other modes reserve is a name at this place. Reading it as a keyword elsewhere lets one grammar
 * serve every mode, and lets the parser say which directive would allow a construct.
 */
export function isNameHere(cursor: Cursor, index: number, kind: Token): boolean {
  const before = cursor.rawKindAt(index - 1);
  // Delphi reserves `operator` only after `class`.
  if (cursor.demoted.includes(kind)) return kind !== Token.Operator || before !== Token.Class;
  if (BEFORE_NAME[before]) return true;
  const after = cursor.rawKindAt(index + 1);
  if (kind === Token.Operator && (after === Token.Assign || after === Token.Equal)) {
    return before !== Token.Class && !isOperatorHeader(cursor, index);
  }
  if (AFTER_NAME[after]) return true;
  return (kind === Token.As || kind === Token.Is) && !ENDS_OPERAND[before] && before !== Token.Text;
}
