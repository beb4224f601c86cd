import { Token, tokenSet } from '../lexer/token';
import type { Parser } from '../parser/parser';
import { endsStatementPart, indentOf, lineStartOf, startsLine } from '../parser/layout';

export const OPENERS = tokenSet(Token.Begin, Token.Case, Token.Try, Token.Repeat, Token.Asm, Token.Record);
export const CLOSERS = tokenSet(Token.End, Token.Until);
export const DIVIDERS: Partial<Record<Token, Token[]>> = {
  [Token.Case]: [Token.Else, Token.Otherwise],
  [Token.Try]: [Token.Except, Token.Finally, Token.Else],
};
export const BEFORE_BODY = tokenSet(Token.Then, Token.Do, Token.Else, Token.Colon);
// prettier-ignore
const BEFORE_STATEMENT = tokenSet(
  OPENERS, Token.Semicolon, Token.Then, Token.Do, Token.Else, Token.Of, Token.Except, Token.Finally,
  Token.Initialization, Token.Finalization,
);

/** A word that opens or closes a block. */
export interface BlockWord {
  readonly index: number;
  readonly kind: Token;
  readonly line: number;
  readonly indent: number;
  /** The indentation of the statement that an opener belongs to, which may start on an earlier line. */
  readonly headIndent: number;
  readonly startsLine: boolean;
}

/** The block words of a statement part, found without parsing it. */
export interface Outline {
  readonly words: readonly BlockWord[];
  /** The index of the first token after the statement part. */
  readonly end: number;
  /** Openers less closers. */
  readonly surplus: number;
}

/** The first token of the `if`, loop or case arm whose body starts at `index`. */
export function headOf(p: Parser, index: number): number {
  if (!BEFORE_BODY[p.rawKindAt(index - 1)]) return index;
  let head = index - 1;
  if (p.rawKindAt(head) === Token.Else) return head;
  while (!BEFORE_STATEMENT[p.rawKindAt(head - 1)]) head--;
  return head;
}

function describe(p: Parser, index: number, kind: Token): BlockWord {
  const indent = indentOf(p, index);
  const headIndent = OPENERS[kind] ? indentOf(p, headOf(p, index)) : indent;
  return { index, kind, line: lineStartOf(p, index), indent, headIndent, startsLine: startsLine(p, index) };
}

/** Calls `visit` with each block word from `start` on until it returns false. Returns the index where it stopped. */
export function scanBlockWords(p: Parser, start: number, visit: (index: number, kind: Token) => boolean): number {
  let isInAsm = false;
  for (let index = start; ; index++) {
    const kind = p.kindAt(index);
    p.effort++;
    if (kind === Token.EndOfFile) return index;
    if (isInAsm && kind !== Token.End) continue;
    isInAsm = kind === Token.Asm;
    if (index > start && endsStatementPart(p, index, kind)) return index;
    if ((OPENERS[kind] || CLOSERS[kind]) && !visit(index, kind)) return index;
  }
}

export function outlineOf(p: Parser, start: number, isFinal: boolean): Outline {
  const words: BlockWord[] = [];
  const open: BlockWord[] = [];
  const margin = indentOf(p, start);
  const isPeer = (word: BlockWord): boolean =>
    word.index > start && word.startsLine && word.indent <= margin && p.rawKindAt(word.index - 1) === Token.Semicolon;
  let cut: number | undefined;
  if (p.kindAt(start) !== Token.Begin && isFinal) open.push((words[0] = describe(p, start, Token.Begin)));

  const stop = scanBlockWords(p, start, (index, kind) => {
    const word = describe(p, index, kind);
    if (kind === Token.End && p.kindAt(index + 1) === Token.Dot) {
      // In a routine, the final `end.` belongs to the module, with the main block if one was swallowed.
      const main = open.at(-1);
      if (isFinal) words.push(word);
      cut = isFinal ? index + 1 : main && isPeer(main) ? main.index : index;
      return false;
    }
    const isNextBlock = (kind === Token.Begin || kind === Token.Asm) && isPeer(word);
    if (isNextBlock && (word.indent < margin || (open.length === 0 && !isFinal))) return false;
    words.push(word);
    if (OPENERS[kind]) open.push(word);
    else open.pop();
    return true;
  });
  const end = cut ?? stop;
  const kept = words.filter(({ index }) => index < end);
  return { words: kept, end, surplus: kept.reduce((sum, { kind }) => sum + (OPENERS[kind] ? 1 : -1), 0) };
}

export function misalignment(opener: BlockWord, closer: BlockWord): number {
  if ((opener.kind === Token.Repeat) !== (closer.kind === Token.Until)) return 4;
  if (opener.line === closer.line) return 0;
  const model = opener.startsLine || opener.indent === closer.indent ? opener.indent : opener.headIndent;
  const distance = Math.abs(closer.indent - model);
  if (!closer.startsLine) return 0.5;
  return distance === 0 ? 0 : 1 + distance / 16;
}

/** How badly the other words pair up, by kind and by indentation, if `lone` is the one that lost its partner. */
export function disorderWithout(words: readonly BlockWord[], lone: BlockWord): number {
  const open: BlockWord[] = [];
  let disorder = 0;
  for (const word of words) {
    if (word === lone) continue;
    if (OPENERS[word.kind]) open.push(word);
    else {
      const opener = open.pop();
      disorder += opener ? misalignment(opener, word) : 4;
    }
  }
  return disorder;
}
