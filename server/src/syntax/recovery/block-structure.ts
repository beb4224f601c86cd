import { repairs, syntax } from '../../diagnostics/catalogue/syntax';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { LEVELS } from '../lexer/precedence';
import { Token, tokenSet } from '../lexer/token';
import type { OpenBlock, Parser } from '../parser/parser';
import { parseStatements } from '../parser/statements';
import {
  BEFORE_BODY,
  CLOSERS,
  disorderWithout,
  DIVIDERS,
  headOf,
  misalignment,
  OPENERS,
  scanBlockWords,
} from './block-outline';
import type { BlockWord, Outline } from './block-outline';
import {
  explainInsertion,
  explainLeadingWord,
  explainRemoval,
  fixOf,
  found,
  nameOf,
  onNewLine,
  placeBefore,
} from './explanations';
import { endsStatementPart, indentOf, startsLine } from '../parser/layout';
import { respellings } from './misspellings';
import { bestPatch, tokensBefore, tryPatch, type Fault, type Patch, type Tried } from './patches';

/** Only the words nearest to the error are suspected, which bounds the work in a huge routine. */
const MOST_SUSPECTS = 200;
const MOST_TRIED = 5;
/** How far past the error a parse must get for a patch to count, if it cannot get to the end. */
const LEAST_PROGRESS = 8;
/** Added to the disorder of a word that seems to have its partner, to settle ties. */
const SEEMS_WHOLE = 0.75;

const NEEDS_NO_SEMICOLON = tokenSet(CLOSERS, Token.Semicolon, Token.Else, Token.Except, Token.Finally, Token.Dot);
const AFTER_CASE_LABEL = tokenSet(Token.Colon, Token.Comma, Token.DotDot);

export function lostCloser(p: Parser, opener: number, index: number, kinds: readonly Token[]): Patch {
  const next = p.kindAt(index);
  const last =
    next === Token.EndOfFile && opener === p.block?.mark.pos && p.block.isFinal ? Token.Dot : Token.Semicolon;
  const all = NEEDS_NO_SEMICOLON[next] ? kinds : [...kinds, last];
  const explain = (): Diagnostic => {
    const span = placeBefore(p, index);
    const closer = nameOf(kinds[0]);
    const related = [{ span: p.spanAt(opener), note: repairs.opened }];
    const args = [closer, found(p, Math.max(p.floor, index - 1)), found(p, opener)];
    if (kinds.length > 1) return { message: syntax.lostCloser, span, args, related };
    const text = onNewLine(p, opener, all.length === 1 ? 'end' : last === Token.Dot ? 'end.' : 'end;');
    return { message: syntax.lostCloser, span, args, related, fix: fixOf(repairs.insert, closer, span, text) };
  };
  return { index, removed: 0, tokens: tokensBefore(p, index, all), explain };
}

/** The condition is there, but the word before it is not. */
function lostUntil(p: Parser, index: number): Patch {
  const tokens = tokensBefore(p, index, [Token.Until]);
  return { index, removed: 0, tokens, explain: () => explainLeadingWord(p, index, Token.Until) };
}

function lostOpener(p: Parser, index: number, closer: number): Patch {
  const kind = p.kindAt(closer) === Token.Until ? Token.Repeat : Token.Begin;
  const explain = (): Diagnostic => ({
    ...(BEFORE_BODY[p.rawKindAt(index - 1)] ? explainInsertion : explainLeadingWord)(p, index, kind),
    message: syntax.lostOpener,
    args: [nameOf(kind), found(p, closer)],
    related: [{ span: p.spanAt(closer), note: repairs.closed }],
  });
  return { index, removed: 0, tokens: tokensBefore(p, index, [kind]), explain };
}

interface Outdent {
  readonly index: number;
  /** A divider such as `finally` came first. */
  readonly isDivided: boolean;
}

/** Whether the lines of a block are commonly no deeper than its first word. */
const isOftenFlat = ({ kind, startsLine, indent, headIndent }: BlockWord): boolean =>
  kind === Token.Begin ? startsLine && indent > headIndent : kind !== Token.Repeat && kind !== Token.Try;

/** Where the indentation leaves the block that `opener` starts. */
function outdentAfter(p: Parser, opener: BlockWord, end: number, mayBeFlat = isOftenFlat(opener)): Outdent {
  const margin = Math.max(opener.indent, opener.headIndent);
  let inner: number | undefined;
  let isDivided = false;
  for (let index = opener.index + 1, depth = 0; index < end; index++) {
    const kind = p.kindAt(index);
    if (depth === 0 && CLOSERS[kind]) return { index, isDivided };
    if (depth === 0 && startsLine(p, index)) {
      const indent = indentOf(p, index);
      const isDivider = DIVIDERS[opener.kind]?.includes(kind) && indent >= opener.indent;
      const isOutside = inner === undefined ? indent < margin || (indent === margin && !mayBeFlat) : indent < inner;
      if (isDivider) [inner, isDivided] = [undefined, true];
      else if (isOutside && indent <= margin) return { index, isDivided };
      else inner ??= indent;
    }
    depth += OPENERS[kind] - CLOSERS[kind];
  }
  return { index: end, isDivided };
}

interface Suspect {
  readonly disorder: number;
  readonly patches: readonly Patch[];
}

function closersOf({ kind }: BlockWord, { isDivided }: Outdent): Token[] {
  if (kind === Token.Repeat) return [Token.Until, Token.Hole];
  return kind === Token.Try && !isDivided ? [Token.Finally, Token.End] : [Token.End];
}

function suspectOpener(p: Parser, opener: BlockWord, { words, end }: Outline, others: readonly number[]): Suspect {
  const outdent = outdentAfter(p, opener, end);
  const { index } = outdent;
  const closer = words.find((word) => word.index === index && CLOSERS[word.kind]);
  const seemsClosed = closer && (closer.indent >= opener.headIndent || closer.line === opener.line);
  const flat = outdentAfter(p, opener, end, true);
  const places = new Set([index, flat.index, ...others.filter((other) => other > opener.index)]);
  return {
    disorder: disorderWithout(words, opener) + (seemsClosed ? SEEMS_WHOLE : 0),
    patches: [...places].flatMap((place) => {
      const whole = lostCloser(p, opener.index, place, closersOf(opener, place === index ? outdent : flat));
      const isCondition =
        opener.kind === Token.Repeat &&
        place < end &&
        (p.kindAt(place) !== Token.Name || LEVELS[p.kindAt(place + 1)] > 0);
      return isCondition ? [lostUntil(p, place), whole] : [whole];
    }),
  };
}

/** The places before `closer` where its block may have started, the likeliest first; undefined outside any block. */
function startsBefore(p: Parser, closer: BlockWord, first: number): number[] | undefined {
  const aligned: number[] = [];
  const others: number[] = [];
  for (let index = closer.index, depth = 0; index > first; index--) {
    const before = p.kindAt(index - 1);
    const isBodyStart = BEFORE_BODY[before] === 1 && p.kindAt(index) !== Token.Begin;
    if (depth === 0 && closer.kind === Token.Until) {
      if (index < closer.index && startsLine(p, index) && indentOf(p, index) > closer.indent) aligned[0] = index;
      else if (startsLine(p, index) && aligned.length > 0) return aligned;
    } else if (depth === 0 && isBodyStart) {
      const isAligned = startsLine(p, index) && indentOf(p, headOf(p, index)) <= closer.indent;
      (isAligned ? aligned : others).push(index);
    }
    depth += CLOSERS[before] - OPENERS[before];
    if (depth < 0) return [...aligned.slice(0, MOST_TRIED), ...others.slice(0, 2)];
  }
  return undefined;
}

function suspectCloser(p: Parser, closer: BlockWord, { words, end }: Outline, block: OpenBlock): Suspect {
  const { index } = closer;
  const starts = startsBefore(p, closer, block.mark.pos);
  let depth = 0;
  const partner = words.findLast((word) => word.index < index && (depth += OPENERS[word.kind] ? 1 : -1) > 0);
  const seemsOpened = partner && misalignment(partner, closer) === 0 && outdentAfter(p, partner, end).index === index;
  const disorder = disorderWithout(words, closer) + (seemsOpened ? SEEMS_WHOLE : 0);
  // After a local routine, a spare `end` is that of the enclosing routine, which has lost its `begin`.
  if (!starts && block.mark.routineDepth > 1) return { disorder, patches: [] };
  const removed = p.kindAt(index + 1) === Token.Semicolon && p.kindAt(index - 1) === Token.Semicolon ? 2 : 1;
  const removal = { index, removed, tokens: [], explain: () => explainRemoval(p, index, removed) };
  return { disorder, patches: [...(starts ?? []).map((start) => lostOpener(p, start, index)), removal] };
}

function* structuralSlips(
  p: Parser,
  block: OpenBlock,
  outline: Outline,
  places: number[],
): Generator<Patch, undefined> {
  const lacksCloser = outline.surplus > 0;
  const keywords = lacksCloser ? ['end', 'until'] : ['begin', 'case', 'try', 'repeat'];
  for (let index = Math.min(places[0], outline.end - 1); index > block.mark.pos; index--) {
    yield* respellings(p, index, 'any', keywords).filter(() => p.kindAt(index + 1) !== Token.Assign);
  }
  const suspects = outline.words
    .filter(({ kind, index }) => (lacksCloser ? OPENERS[kind] && index < places[0] : CLOSERS[kind]))
    .sort((a, b) => Math.abs(a.index - places[0]) - Math.abs(b.index - places[0]))
    .slice(0, MOST_SUSPECTS)
    .sort((a, b) => a.index - b.index)
    .map((word) => (lacksCloser ? suspectOpener(p, word, outline, places) : suspectCloser(p, word, outline, block)))
    .sort((a, b) => a.disorder - b.disorder);
  p.effort += suspects.length * outline.words.length;
  if (suspects[0]?.patches.length === 0) return;
  for (const { patches } of suspects.slice(0, MOST_TRIED)) yield* patches;
}

/** If the statement part has too few or too many `end`s, the patch that evens them and gets past the error. */
export function balanceBlock(p: Parser, block: OpenBlock, outline: Outline, places: number[]): Tried | undefined {
  const [at] = places;
  if (outline.surplus === 0 || outline.words[0]?.index !== block.mark.pos) return undefined;
  // With several `end`s lost, putting one back leaves the error where it was.
  const least = outline.surplus > 1 && at >= outline.end ? at : at + LEAST_PROGRESS;
  const horizon = Math.max(at, outline.end) + 2;
  return bestPatch(p, structuralSlips(p, block, outline, places), least, (patch) =>
    patch.index > at ? 0 : tryPatch(p, patch, block, horizon),
  );
}

/** A `;` before the `else` of an `if` in a case arm gives that `else` to the `case`, and the next label is the error. */
export function rejoinElse(p: Parser, block: OpenBlock, { at, site }: Fault): Patch | undefined {
  if (!AFTER_CASE_LABEL[p.kindAt(site.mark.pos + 1)]) return undefined;
  let index = site.mark.pos - 1;
  while (index > block.mark.pos && !(p.kindAt(index) === Token.Semicolon && p.kindAt(index + 1) === Token.Else))
    index--;
  p.effort += at - index;
  if (index <= block.mark.pos) return undefined;
  const patch = {
    index,
    removed: 1,
    tokens: [],
    explain: () => explainRemoval(p, index, 1, syntax.semicolonBeforeElse),
  };
  return tryPatch(p, patch, block, at + LEAST_PROGRESS) === Infinity ? patch : undefined;
}

/** If statements stand among declarations, with an `end` of their own, the patch that puts `begin` before them. */
export function openBlock(p: Parser, { at, site: { mark } }: Fault): Patch | undefined {
  if (endsStatementPart(p, mark.pos, p.kindAt(mark.pos))) return undefined;
  const trial = { ...lostOpener(p, mark.pos, mark.pos), tokens: [] };
  const parse = (): unknown => parseStatements(p);
  if (tryPatch(p, trial, { mark, parse }, at + LEAST_PROGRESS) !== Infinity) return undefined;
  let depth = 0;
  const closer = scanBlockWords(p, mark.pos, (_, kind) => (depth += OPENERS[kind] - CLOSERS[kind]) >= 0);
  const follower = mark.routineDepth > 0 ? Token.Semicolon : Token.Dot;
  const isClosed = depth < 0 && p.kindAt(closer) === Token.End && p.kindAt(closer + 1) === follower;
  return isClosed && closer > mark.pos ? lostOpener(p, mark.pos, closer) : undefined;
}
