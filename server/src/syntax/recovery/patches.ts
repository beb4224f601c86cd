import type { Diagnostic } from '../../diagnostics/diagnostic';
import { internText } from '../lexer/spellings';
import { FIRST_RESERVED, textOfKind, Token } from '../lexer/token';
import { FAR_ENOUGH } from '../parser/cursor';
import type { Site } from '../parser/lists';
import { FAULT, TOO_DEEP, type Cut, type Expectation, type Mark, type Parser } from '../parser/parser';
import type { BufferedToken } from '../preprocessor/token-buffer';

/** A place from which the parser can read again. */
export interface Restartable {
  readonly mark: Mark;
  parse(p: Parser): unknown;
}

export interface Fault {
  /** The token at which the rule failed. */
  readonly at: number;
  readonly expected: Expectation;
  /** The innermost open item. */
  readonly site: Site;
}

/** A change to the tokens that may undo a slip. */
export interface Patch {
  readonly index: number;
  readonly removed: number;
  readonly tokens: readonly BufferedToken[];
  /** It may change how the item before the failed one reads. */
  readonly reachesBack?: boolean;
  /** What came before it was cut short, and is closed in silence. */
  readonly cutsShort?: boolean;
  /** Of a patch that is a `Token.Cut`. */
  readonly cut?: Cut;
  /** Where to read again from, if that may be outside the failed item. */
  readonly restart?: Mark;
  /** Other patches would do as well, so the tree around it may not be what the author meant. */
  readonly isGuess?: boolean;
  /** What it mends is wrong whatever stands before it, and so is reported even after another error on its line. */
  readonly isEvident?: boolean;
  /** Call before the patch is applied. */
  readonly explain: () => Diagnostic;
}

/** A patch with which the parser gets this many tokens past the error is convincing. */
export const HORIZON = 30;
/** One with which it gets fewer than this is no repair. */
export const LEAST_PROGRESS = 4;
/** Past this many tokens read in trials, a body's further errors are only skipped. */
export const TRIAL_BUDGET = 400_000;

const valueFor = (kind: Token): number => (kind >= FIRST_RESERVED ? internText(textOfKind(kind)) : 0);

/** Tokens of no width, where they would be typed: at the end of the token before `index`. */
export function tokensBefore(p: Parser, index: number, kinds: readonly Token[]): BufferedToken[] {
  const { start, end, run } = p.buffer.at(Math.max(p.floor, index - 1));
  const offset = index > p.floor ? end : start;
  return kinds.map((kind) => ({ kind, value: valueFor(kind), start: offset, end: offset, run }));
}

export function tokenInPlaceOf(p: Parser, index: number, kind: Token, value = valueFor(kind)): BufferedToken {
  return { ...p.buffer.at(index), kind, value };
}

/** Changes the tokens, and returns a function that changes them back. */
function change(p: Parser, { index, removed, tokens, cutsShort, cut }: Patch): () => void {
  const { forgiven, quietUntil, damage, cuts } = p;
  const moved = (at: number): number => (at >= index ? Math.max(index, at + tokens.length - removed) : at);
  const old = p.splice(index, removed, tokens);
  p.forgiven = Math.max(moved(forgiven), cutsShort ? index : -1);
  p.quietUntil = moved(quietUntil);
  p.damage = [...damage.map(moved), index];
  const kept = cuts.filter((other) => other.index < index || other.index >= index + removed);
  p.cuts = kept.map((other) => ({ index: moved(other.index), closes: moved(other.closes) })).concat(cut ?? []);
  p.effort += (p.furthest - index) >> 6;
  return () => {
    p.splice(index, tokens.length, old);
    Object.assign(p, { forgiven, quietUntil, damage, cuts });
  };
}

export function applyPatch(p: Parser, patch: Patch): void {
  change(p, patch);
}

/** The index, among the unpatched tokens, at which parsing fails with the patch; Infinity if it does not. */
export function tryPatch(p: Parser, patch: Patch, from: Restartable, horizon: number): number {
  const { mark } = from;
  const [here, reports, lists] = [p.mark(0), p.reports.slice(mark.reportCount), [...p.declared.lists]];
  const growth = patch.tokens.length - patch.removed;
  const undo = change(p, patch);
  let reached = Infinity;
  p.horizon = horizon + growth;
  try {
    p.rewind(mark);
    from.parse(p);
  } catch (signal) {
    if (signal === FAULT || signal === TOO_DEEP) reached = p.pos - growth;
    else if (signal !== FAR_ENOUGH) throw signal;
  }
  p.effort += Math.max(1, p.pos - mark.pos);
  p.horizon = -1;
  undo();
  p.rewind(here);
  p.reports.splice(mark.reportCount, Infinity, ...reports);
  p.declared.lists.splice(0, Infinity, ...lists);
  return reached;
}

export interface Tried {
  readonly patch: Patch;
  readonly reach: number;
}

/** The first patch with which parsing does not fail; failing that, the one that gets furthest, from `least` on. */
export function bestPatch(
  p: Parser,
  patches: Iterable<Patch>,
  least: number,
  reachOf: (patch: Patch) => number,
): Tried | undefined {
  let best: Tried | undefined;
  for (const patch of patches) {
    if (p.effort > TRIAL_BUDGET) break;
    const reach = reachOf(patch);
    if (reach > (best?.reach ?? least - 1)) best = { patch, reach };
    if (reach === Infinity) break;
  }
  return best;
}
