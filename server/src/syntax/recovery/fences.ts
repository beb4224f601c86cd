import { fileOf, startOf } from '../../text/span';
import { Token, tokenSet } from '../lexer/token';
import { spellings } from '../lexer/spellings';
import { VISIBILITY_WORDS } from '../parser/directive-words';
import { indentAt, indentOf, lineStartOf, ROUTINE_WORDS, STARTS_DECLARATION, startsLine } from '../parser/layout';
import type { Site } from '../parser/lists';
import type { Parser } from '../parser/parser';
import { Field } from '../preprocessor/token-buffer';
import { CLOSERS, DIVIDERS, type BlockWord } from './block-outline';
import type { Fault } from './patches';

// A fence is the first token of a line that belongs to the good text after an unfinished item.

const SECTIONS = tokenSet(Token.Var, Token.Const, Token.Type, Token.Label);
/** These go on with an item although they stand right under its first word. */
// prettier-ignore
const CONTINUES = tokenSet(
  SECTIONS, Token.Begin, Token.Asm, Token.End, Token.Else, Token.Until, Token.Except, Token.Finally, Token.Then,
  Token.Do, Token.Of, Token.CloseParen, Token.CloseBracket, Token.And, Token.Or, Token.Otherwise,
);
const STARTS_BODY = tokenSet(SECTIONS, Token.Begin, Token.Asm);
const AFTER_FIRST_NAME = tokenSet(Token.Equal, Token.Colon, Token.Assign);
const MOST_FENCES = 4;
const LONGEST_LINE = 200;

export const isLineStart = (p: Parser, index: number): boolean =>
  p.rawKindAt(index) === Token.EndOfFile || startsLine(p, index);

const isVisibility = (p: Parser, index: number): boolean =>
  VISIBILITY_WORDS.has(spellings[p.buffer.field(index, Field.Value)].folded);

/** The first token on the line of the token at `index`, or `first` if that is later. */
export function firstOnLine(p: Parser, index: number, first: number): number {
  let start = index;
  while (start > Math.max(first, index - LONGEST_LINE) && !isLineStart(p, start)) start--;
  return start;
}

export function nextLine(p: Parser, index: number): number | undefined {
  for (let next = index + 1; next < index + LONGEST_LINE; next++) if (isLineStart(p, next)) return next;
  return undefined;
}

function* linesBetween(p: Parser, first: number, last: number): Generator<number, undefined> {
  for (let index = first; index <= last; index++, p.effort++) if (isLineStart(p, index)) yield index;
}

/** The first line of an item, up to `last`, that by its indentation is no part of it. */
export function fenceOf(p: Parser, { mark }: Site, last: number): number | undefined {
  const margin = indentOf(p, mark.pos);
  for (const line of linesBetween(p, mark.pos + 1, last)) {
    const [kind, indent] = [p.rawKindAt(line), indentOf(p, line)];
    const isNextBlock = kind === Token.Begin && p.rawKindAt(mark.pos) === Token.Begin;
    const goesOn = (CONTINUES[kind] && !isNextBlock) || isVisibility(p, line);
    if (indent < margin || (indent === margin && !goesOn) || kind === Token.EndOfFile) return line;
  }
  return undefined;
}

/** Where the failed item seems to have run into the next one. */
export function crossedFences(p: Parser, { at, site }: Fault): number[] {
  const own = fenceOf(p, site, at);
  const line = firstOnLine(p, at, site.mark.pos);
  const isFence = line > site.mark.pos && line !== own && indentOf(p, line) <= indentOf(p, line - 1);
  return [...(own === undefined ? [] : [own]), ...(isFence ? [line] : [])];
}

/** What is typed in front of an item on its line stops at that item's keyword, or at the name before its `=` or `:`. */
export function fencesWithinLine(p: Parser, { at, site }: Fault): number[] {
  const startsItem = (index: number): boolean =>
    index > site.mark.pos && p.rawKindAt(index) === Token.Name && AFTER_FIRST_NAME[p.rawKindAt(index + 1)] === 1;
  return STARTS_DECLARATION[p.rawKindAt(at)] && !startsItem(at - 2) ? [at] : [at, at - 1, at - 2].filter(startsItem);
}

/** Whether the line at `fence` is the body, or the members, of what was begun before it. */
export function goesOnAt(p: Parser, { mark }: Site, fence: number): boolean {
  const kind = p.rawKindAt(fence);
  return STARTS_BODY[kind] === 1 || isVisibility(p, fence) || indentOf(p, fence) > indentOf(p, mark.pos);
}

function followsBlankLine(p: Parser, index: number): boolean {
  const { file } = p.buffer.runAt(index).frame;
  const start = lineStartOf(p, index);
  return file.slice(file.lineStartAt(Math.max(0, start - 2)), start).trim() === '';
}

/** Where the indentation leaves a block, if no `end` stands there. */
export function fenceOfBlock(p: Parser, opener: BlockWord, last: number): number | undefined {
  const margin = Math.max(opener.indent, opener.headIndent);
  for (const line of linesBetween(p, opener.index + 1, last)) {
    const [kind, indent] = [p.rawKindAt(line), indentOf(p, line)];
    if (indent > margin || (indent === margin && DIVIDERS[opener.kind]?.includes(kind))) continue;
    return indent >= opener.headIndent && CLOSERS[kind] ? undefined : line;
  }
  return undefined;
}

/** Whether a block is laid out to end with `end.`, as against that of a routine which has lost an `end` within it. */
export function isMainBlock(p: Parser, begin: number, dot: number): boolean {
  if (p.rawKindAt(dot) !== Token.Dot) return false;
  const margin = indentOf(p, begin);
  const lines = [...linesBetween(p, begin + 1, dot - 2)];
  return !lines.some((line) => p.rawKindAt(line) === Token.End && indentOf(p, line) <= margin);
}

export interface Closing {
  readonly fence: number;
  /** The first token of the item that ends there. */
  readonly closes: number;
}

/** Where a routine may end that has no statements, and has taken the routines after it for its own, up to `last`. */
export function endsOfBodilessRoutine(p: Parser, routine: Site, last: number): Closing[] {
  const start = routine.mark.pos;
  const header = routine.rule ? undefined : p.header;
  const margin = header ? indentAt(fileOf(header), startOf(header)) : indentOf(p, start);
  const closings: Closing[] = [];
  let local: number | undefined;
  for (const fence of linesBetween(p, header ? start : start + 1, last)) {
    const [kind, indent] = [p.rawKindAt(fence), indentOf(p, fence)];
    if (indent > margin) {
      if (ROUTINE_WORDS[kind] && indent <= indentOf(p, local ?? fence)) local = fence;
      continue;
    }
    // A local routine with no statements takes those of the routine around it.
    if (kind === Token.Begin && local !== undefined) closings.push({ fence, closes: local });
    const isOwn = SECTIONS[kind] ? !followsBlankLine(p, fence) : kind === Token.Name || kind === Token.End;
    if (!isOwn || fence === last) closings.push({ fence, closes: routine.start });
    if (closings.length >= MOST_FENCES) break;
  }
  return closings;
}
