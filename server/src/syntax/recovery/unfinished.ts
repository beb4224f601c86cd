import { syntax } from '../../diagnostics/catalogue/syntax';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { textOfKind, Token, tokenSet } from '../lexer/token';
import { followsRoutine } from '../parser/bodies';
import { parseDeclaration } from '../parser/declarations';
import type { Site } from '../parser/lists';
import type { Cut, Parser } from '../parser/parser';
import { parseBlock } from '../parser/statements';
import { OPENERS, type Outline } from './block-outline';
import { explainSurprise, found, nameOf, placeBefore } from './explanations';
import {
  crossedFences,
  endsOfBodilessRoutine,
  fenceOf,
  fenceOfBlock,
  fencesWithinLine,
  isMainBlock,
  firstOnLine,
  goesOnAt,
  nextLine,
  type Closing,
} from './fences';
import {
  bestPatch,
  HORIZON,
  LEAST_PROGRESS,
  tokensBefore,
  tryPatch,
  type Fault,
  type Patch,
  type Tried,
} from './patches';

// An unfinished item lacks many tokens at one place. It is closed by a cut before a fence, and the innermost item
// whose closing lets the text around it read to its end is the one that was unfinished.

const CLOSING_BRACKETS = tokenSet(Token.CloseParen, Token.CloseBracket);
const FOLLOWS_HEADING = tokenSet(Token.Interface, Token.Implementation, Token.Uses);
const MOST_LEVELS = 12;
const MOST_OPENERS = 200;

/** The open items that began by `index`, the innermost first. */
function sitesAround({ site }: Fault, index: number): Site[] {
  const sites: Site[] = [];
  for (let open: Site | undefined = site; open; open = open.outer) if (open.start <= index) sites.push(open);
  return sites;
}

function explainCut(p: Parser, { at, expected, site }: Fault, { index, lacks }: Cut, fence: number): Diagnostic {
  // An editor writes the closing brackets along with the opening ones.
  if (index < fence && (at === site.mark.pos || !CLOSING_BRACKETS[p.rawKindAt(at)]))
    return explainSurprise(p, at, expected);
  if (index > p.floor) {
    const args = [nameOf(lacks ?? expected), found(p, index - 1)];
    return { message: syntax.unfinished, span: placeBefore(p, index), args };
  }
  const { header } = p;
  if (!header || p.routineDepth === 0) return explainSurprise(p, index, lacks ?? expected);
  return { message: syntax.bodyMissing, span: { origin: header.origin, start: header.end, end: header.end }, args: [] };
}

function cutBefore(p: Parser, fault: Fault, { fence, closes }: Closing): Patch {
  const index = Math.min(fence, fault.at);
  const cut = { index, closes: Math.min(closes, index) };
  const tokens = tokensBefore(p, fence, [Token.Cut]);
  const restart = sitesAround(fault, cut.closes)[0].mark;
  const explain = (): Diagnostic => explainCut(p, fault, cut, fence);
  return { index, removed: fence - index, tokens, cut, restart, isGuess: true, explain };
}

/** Reads what follows a construct that is in no list, up to the token at `last`. */
function readOnInModule(p: Parser, last: number): void {
  const followsCut = (): boolean => p.kind === Token.Begin && p.rawKindAt(p.pos - 1) === Token.Cut;
  while (!p.isFinished && (p.pos < last || followsCut())) {
    const { pos, kind } = p;
    if (kind === Token.Begin) {
      parseBlock(p);
      p.expect(Token.Dot);
      // Otherwise the dot is a slip for the `;` of a routine.
      return void p.expect(Token.EndOfFile);
    }
    parseDeclaration(p, 'implementation', []);
    // In text that is forgiven a rule may take nothing.
    if (p.pos === pos) p.advance();
  }
  if (!p.isFinished && !followsRoutine(p) && !FOLLOWS_HEADING[p.kind]) p.fail(Token.Begin);
}

/** Reads an outermost item to its end, however far that is, and on past the token at `last`. */
function readThrough(p: Parser, root: Site, last: number): void {
  if (!root.rule) {
    root.parse(p);
    p.passCut(root.start);
    const isLeftUnread = p.isFinished && p.rawKindAt(p.pos - 1) === Token.Cut && !p.at(Token.EndOfFile);
    if (isLeftUnread) p.fail(Token.End);
    return readOnInModule(p, last);
  }
  if (p.kind !== Token.Cut) root.rule.item(p, []);
  p.passCut(root.mark.pos);
  p.horizon = Math.max(p.pos, last) + HORIZON;
  for (let site: Site | undefined = root; site?.rule; site = site.outer) site.parse(p);
  if (p.pos < last || (p.at(Token.EndOfFile) && !p.isFinished)) p.fail(Token.End);
}

const isWritten = (p: Parser, index: number): boolean => p.buffer.at(index).end > p.buffer.at(index).start;

function reachOf(p: Parser, fault: Fault, patch: Patch, cut: Cut): number {
  // A main block whose `begin` was put in could be opened and closed for ever.
  if (cut.index <= p.forgiven || (p.block?.isFinal && !isWritten(p, p.block.mark.pos))) return 0;
  const last = Math.max(fault.at, patch.index + patch.removed);
  const sites = sitesAround(fault, cut.closes);
  const near = tryPatch(p, patch, sites[0], last + HORIZON);
  if (near < Infinity) return near;
  // A section may be very long, and its other items have no say.
  const [outermost, inner] = sites.toReversed();
  const root = outermost.rule && inner?.rule?.holdsDeclarations ? inner : outermost;
  const parse = (): void => readThrough(p, root, last + 1 - patch.removed);
  return tryPatch(p, patch, { mark: root.mark, parse }, Infinity);
}

function bestCut(p: Parser, fault: Fault, closings: Iterable<Closing>): Tried | undefined {
  const patches = Array.from(closings, (closing) => cutBefore(p, fault, closing));
  return bestPatch(p, patches, fault.at + LEAST_PROGRESS, (patch) => {
    const reach = patch.cut ? reachOf(p, fault, patch, patch.cut) : 0;
    return reach < patch.index + patch.removed + LEAST_PROGRESS ? 0 : reach;
  });
}

/** The items that may end at a fence, the innermost first. Closing at the fence itself ends only a header. */
function closingsAt(p: Parser, fault: Fault, fence: number): Closing[] {
  const isAtEnd = p.rawKindAt(fence) === Token.EndOfFile;
  const sites = sitesAround(fault, fault.at).filter(({ mark }) => isAtEnd || mark.pos < fence);
  if (sites.length === 0) return [];
  const starts = (isAtEnd ? sites.slice(-1) : sites.slice(0, MOST_LEVELS)).map(({ start }) => start);
  const all = !isAtEnd && goesOnAt(p, sites[0], fence) ? [fence, ...starts] : starts;
  return all.map((closes) => ({ fence, closes }));
}

/** Closes the failed item, and as many around it as it takes, before the line that it ran into. */
export function cutAtCrossedFence(p: Parser, fault: Fault): Tried | undefined {
  const closings = crossedFences(p, fault).flatMap((fence) => closingsAt(p, fault, fence));
  const tried = bestCut(p, fault, closings);
  // If that line then reads well, an error further on is another matter.
  const isConvincing = tried && tried.reach > (nextLine(p, fault.at) ?? Infinity) + LEAST_PROGRESS;
  return isConvincing ? { ...tried, reach: Infinity } : tried;
}

/** Closes at any line nearby, or where the indentation leaves an item around the failed one. */
export function cutAtOtherFence(p: Parser, fault: Fault): Tried | undefined {
  const { at, site } = fault;
  // A section has no fence: it ends by itself.
  const sites = sitesAround(fault, at).slice(0, MOST_LEVELS);
  const outer = sites.filter((_, level) => level > 0 && !sites[level - 1].rule?.isSection);
  const fences = [
    ...fencesWithinLine(p, fault),
    firstOnLine(p, at, site.mark.pos),
    ...outer.map((open) => fenceOf(p, open, at)),
  ];
  const closings = [...new Set(fences)].flatMap((fence) => (fence === undefined ? [] : closingsAt(p, fault, fence)));
  return bestCut(p, fault, closings);
}

/** Drops the rest of the line in which the rule failed, and closes there. */
export function cutAtLineEnd(p: Parser, fault: Fault): Tried | undefined {
  const fence = p.rawKindAt(fault.at) === Token.EndOfFile ? undefined : nextLine(p, fault.at);
  return fence === undefined ? undefined : bestCut(p, fault, closingsAt(p, fault, fence));
}

/** If the fault is at the start or the end of a routine's statements, those may be of a later routine, or absent. */
export function cutBodilessRoutine(p: Parser, fault: Fault): Tried | undefined {
  const { at, site } = fault;
  if (site.mark !== p.block?.mark || !site.outer) return undefined;
  if (at > site.mark.pos && !isMainBlock(p, site.mark.pos, at)) return undefined;
  return bestCut(p, fault, endsOfBodilessRoutine(p, site.outer, site.mark.pos));
}

/** The text ends in the middle of something. Only a main block is better served by the `end.` that it lacks. */
export function cutAtEndOfText(p: Parser, fault: Fault): Tried | undefined {
  const isInMainBlock = p.block?.isFinal;
  if (p.rawKindAt(fault.at) !== Token.EndOfFile || fault.expected === Token.Dot || isInMainBlock) return undefined;
  return bestCut(p, fault, closingsAt(p, fault, fault.at));
}

/** For a statement part that lacks `end`s: closes a block, with all that is open in it, where its indentation ends. */
export function cutOpenBlocks(p: Parser, fault: Fault, { words, surplus, end }: Outline): Tried | undefined {
  if (surplus <= 0) return undefined;
  const openers = words.filter(({ kind, index }) => OPENERS[kind] && index < fault.at).slice(-MOST_OPENERS);
  const closings = openers.reverse().flatMap((opener) => {
    const fence = fenceOfBlock(p, opener, end);
    const isNear = fence !== undefined && fence <= (nextLine(p, fault.at) ?? fault.at);
    return isNear ? [{ fence, closes: opener.index }] : [];
  });
  return bestCut(p, fault, closings.slice(0, MOST_LEVELS));
}

/** A word that ends its line, and starts an item or the keyword that was expected. */
export function cutHalfTypedWord(p: Parser, fault: Fault): Tried | undefined {
  const { at, expected, site } = fault;
  if (p.rawKindAt(at) !== Token.Name || nextLine(p, at) !== at + 1) return undefined;
  const isPrefix = typeof expected === 'number' && textOfKind(expected)?.startsWith(p.textAt(at).toLowerCase());
  return isPrefix || at === site.mark.pos ? cutAtLineEnd(p, fault) : undefined;
}
