import type { SourceFile } from '../text/source-file';
import { FIRST_RESERVED, Token } from './lexer/token';
import { tokensOf, type TokenList } from './lexer/token-list';

/** A `keyword` is reserved in some mode; words such as `private` and `virtual` are names. */
export type WrittenKind =
  'comment' | 'directive' | 'keyword' | 'name' | 'integer' | 'real' | 'string' | 'symbol' | 'invalid';

/** A token as it stands in the file, whether or not its `{$IFDEF}` branch is active. */
export interface WrittenToken {
  readonly kind: WrittenKind;
  readonly start: number;
  readonly end: number;
  /** A comment or string that is not closed, or a number or `#` code that is not well formed. */
  readonly isMalformed: boolean;
}

const WELL_FORMED: Partial<Record<Token, WrittenKind>> = {
  [Token.Comment]: 'comment',
  [Token.Directive]: 'directive',
  [Token.Name]: 'name',
  [Token.Integer]: 'integer',
  [Token.Real]: 'real',
  [Token.Text]: 'string',
  [Token.MultilineText]: 'string',
};

const MALFORMED: Partial<Record<Token, WrittenKind>> = {
  [Token.OpenComment]: 'comment',
  [Token.OpenText]: 'string',
  [Token.MalformedCode]: 'string',
  [Token.MalformedNumber]: 'real',
};

function describe(list: TokenList, index: number): WrittenToken {
  const kind = list.kind(index);
  const other = kind >= FIRST_RESERVED ? 'keyword' : kind >= Token.Semicolon ? 'symbol' : 'invalid';
  return {
    kind: WELL_FORMED[kind] ?? MALFORMED[kind] ?? other,
    start: list.start(index),
    end: list.end(index),
    isMalformed: kind in MALFORMED,
  };
}

/**
 * The tokens that overlap a range, by default the whole file. Comments nest as the last parse of the file found; in a
 * file not yet parsed they nest where that closes them properly.
 */
export function writtenTokens(file: SourceFile, start = 0, end = file.length): WrittenToken[] {
  const list = tokensOf(file);
  const tokens: WrittenToken[] = [];
  for (let index = list.indexAfter(start); list.has(index) && list.start(index) < end; index++) {
    tokens.push(describe(list, index));
  }
  return tokens;
}

/** The token that holds the character at `offset`. */
export function tokenAt(file: SourceFile, offset: number): WrittenToken | undefined {
  return writtenTokens(file, offset, offset + 1)[0];
}

/** The tokens that start before `offset`, the nearest first. */
export function* tokensBefore(file: SourceFile, offset: number): Generator<WrittenToken, undefined> {
  const list = tokensOf(file);
  const next = list.indexAfter(offset);
  const first = list.has(next) && list.start(next) < offset ? next : next - 1;
  for (let index = first; index >= 0; index--) yield describe(list, index);
}

/** The tokens that end after `offset`, the nearest first. */
export function* tokensAfter(file: SourceFile, offset: number): Generator<WrittenToken, undefined> {
  const list = tokensOf(file);
  for (let index = list.indexAfter(offset); list.has(index); index++) yield describe(list, index);
}
