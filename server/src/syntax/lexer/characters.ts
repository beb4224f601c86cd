import { FIRST_RESERVED, textOfKind, Token } from './token';

export const enum Char {
  Space = 32,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Dot = 46,
  Slash = 47,
  Caret = 94,
  Backtick = 96,
  OpenBrace = 123,
  CloseBrace = 125,
  FirstWide = 128,
  ByteOrderMark = 0xfeff,
}

export const enum Sort {
  Other,
  Blank,
  Digit,
  Letter,
}

/** By a byte. */
export const SORTS = new Uint8Array(256).map((_, code) => {
  const char = String.fromCharCode(code);
  if ('\0 \t\n\v\f\r\x1a'.includes(char)) return Sort.Blank;
  if (char >= '0' && char <= '9') return Sort.Digit;
  return /\w/.test(char) ? Sort.Letter : Sort.Other;
});

/** The kinds of the symbols, by their one or two character codes. */
export const SYMBOLS = new Uint8Array(Char.FirstWide * Char.FirstWide);
function addSymbol(text: string, kind: Token): void {
  SYMBOLS[text.charCodeAt(0) + (text.length > 1 ? text.charCodeAt(1) * Char.FirstWide : 0)] = kind;
}
for (let kind = Token.Semicolon; kind < FIRST_RESERVED; kind++) addSymbol(textOfKind(kind), kind);
addSymbol('(.', Token.OpenBracket);
addSymbol('.)', Token.CloseBracket);
addSymbol('*)', Token.StrayCloser);
addSymbol('}', Token.StrayCloser);

/** Kept to 30 bits, which V8 stores without boxing. */
export const nextHash = (hash: number, code: number): number => (Math.imul(hash, 1_000_003) + code * 97) & 0x3fffffff;
