import type { Diagnostic } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import { spanOver, type Span } from '../../text/span';
import { Token, tokenSet } from '../lexer/token';
import type { Mark, OpenBlock, Parser } from '../parser/parser';
import { CLOSERS, OPENERS } from './block-outline';
import { balanceBlock, openBlock, rejoinElse } from './block-structure';
import { borrowedOperators } from './borrowed-operators';
import { closeStructure, openDeclaration } from './declaration-structure';
import { explainAbsence, explainSurprise } from './explanations';
import { lineStartOf, STARTS_DECLARATION, startsLine } from './layout';
import { explainToken, openStringFrom, standIns, stringEndings } from './lexical-slips';
import { applyPatch, bestPatch, TRIAL_BUDGET, tryPatch, type Fault, type Patch, type Site } from './patches';
import { slipsBehind } from './slips';

/** Thrown to have a whole statement part read again, after a `begin` or an `end` was put back in it. */
export class Restart {
  constructor(readonly block: OpenBlock) {}
}

/** A patch with which the parser gets this many tokens past the error is taken at once. */
const HORIZON = 30;
/** One with which it gets fewer than this is no repair. */
const LEAST_PROGRESS = 4;
/** Past this many tokens read again, the rest of a body is parsed without a word. */
const TOTAL_BUDGET = 10 * TRIAL_BUDGET;

// prettier-ignore
const BOUNDS_EXPRESSION = tokenSet(
  OPENERS, CLOSERS, Token.Semicolon, Token.Then, Token.Do, Token.Of, Token.Else, Token.Except, Token.Finally,
  Token.EndOfFile,
);
const NEVER_SKIPPED = tokenSet(BOUNDS_EXPRESSION, STARTS_DECLARATION, Token.If, Token.While, Token.For, Token.With);

/** The expression or simple statement around a patch. */
function doubtfulSpan(p: Parser, { index, removed, cutsShort }: Patch, at: number): Span {
  let first = index;
  while (first > p.floor && !BOUNDS_EXPRESSION[p.rawKindAt(first - 1)]) first--;
  let end = Math.max(at, index + removed);
  while (!cutsShort && end < at + HORIZON && !NEVER_SKIPPED[p.rawKindAt(end)]) end++;
  return spanOver(p.spanAt(first), p.spanAt(Math.max(first, end - 1)));
}

/** Whether an error follows from the one before it: nothing sound has been read between them. */
function isFollowUp(p: Parser, { at, site }: Fault): boolean {
  if (at <= p.quietUntil) return true;
  if (site.mark.pos === p.forgiven && at <= p.forgiven + 1) return true;
  const last = p.damage.findLast((index) => index <= at);
  if (last === undefined || lineStartOf(p, Math.max(p.floor, last - 1)) !== lineStartOf(p, Math.max(p.floor, at - 1))) {
    return false;
  }
  for (let index = last; index < at; index++) {
    if (p.rawKindAt(index) === Token.Semicolon && (!p.damage.includes(index) || startsLine(p, at))) return false;
  }
  return true;
}

function commit(p: Parser, patch: Patch, at: number, isSilent: boolean): void {
  if (!isSilent)
    p.repairs.push(patch.isGuess ? { ...patch.explain(), doubts: doubtfulSpan(p, patch, at) } : patch.explain());
  applyPatch(p, patch);
}

/** Has the whole statement part read again with a patch, if there is one. */
export function restartWith(p: Parser, block: OpenBlock, at: number, patch: Patch | undefined): void {
  if (!patch) return;
  commit(p, patch, at, at <= p.quietUntil);
  throw new Restart(block);
}

/** With no repair in sight: drops the tokens up to a firm one, and lets the open rules end there. */
function skipping(p: Parser, { at, expected, site }: Fault, diagnostic: Diagnostic | undefined): Patch {
  const isCutOff = !diagnostic && at > site.mark.pos && startsLine(p, at);
  let end = at;
  while (!isCutOff && !NEVER_SKIPPED[p.kindAt(end)] && (end === at || !startsLine(p, end))) end++;
  const isAbsent = end === at && at > site.mark.pos;
  const explain = (): Diagnostic => diagnostic ?? (isAbsent ? explainAbsence : explainSurprise)(p, at, expected);
  return { index: at, removed: end - at, tokens: [], cutsShort: true, isGuess: true, explain };
}

function* candidates(p: Parser, fault: Fault): Generator<Patch, undefined> {
  yield* closeStructure(p, fault);
  yield* slipsBehind(p, fault);
}

function startOfTrial({ mark, previous }: Site, patch: Patch, floor: number): Mark | undefined {
  const mayGoBack = patch.reachesBack && previous && previous.pos >= floor && patch.index <= mark.pos;
  return mayGoBack ? previous : patch.index >= mark.pos ? mark : undefined;
}

function choose(p: Parser, { at, site }: Fault, patches: Iterable<Patch>): Patch | undefined {
  // Repairs that keep failing at one place are not getting anywhere.
  if (p.damage.filter((index) => index > at - LEAST_PROGRESS && index <= at).length > 2) return undefined;
  return bestPatch(p, patches, at + LEAST_PROGRESS, (patch) => {
    const mark = startOfTrial(site, patch, p.floor);
    return mark && patch.index > p.forgiven ? tryPatch(p, patch, { mark, parse: site.parse }, at + HORIZON) : 0;
  });
}

function lostKeyword(p: Parser, fault: Fault): Patch | undefined {
  const isPastInterface = p.declared.lists.length > 1;
  return (isPastInterface ? openBlock(p, fault) : undefined) ?? openDeclaration(p, fault);
}

function repairFor(p: Parser, fault: Fault): Patch {
  const { at, site } = fault;
  const borrowed = choose(p, fault, borrowedOperators(p, fault));
  if (borrowed) return borrowed;
  const open = openStringFrom(p, at);
  const lexical = explainToken(p, open ?? at);
  if (p.rawKindAt(at) === Token.OpenComment && lexical) {
    // There is no telling how much code it swallowed, except where a comment must end with its line.
    const isGuess = !p.options.course || !p.textAt(at).startsWith('{');
    if (isGuess) p.quietUntil = Infinity;
    return { ...standIns(p, at, lexical)[0], isGuess };
  }
  if (lexical) {
    const patches = open === undefined ? standIns(p, at, lexical) : stringEndings(p, fault, open);
    return choose(p, fault, patches) ?? skipping(p, fault, lexical);
  }
  const { block } = p;
  if (block && p.effort < TRIAL_BUDGET) {
    restartWith(p, block, at, balanceBlock(p, block, at, site.mark.pos) ?? rejoinElse(p, block, fault));
  }
  const opening = site.rule?.holdsDeclarations && p.effort < TRIAL_BUDGET ? lostKeyword(p, fault) : undefined;
  return opening ?? choose(p, fault, candidates(p, fault)) ?? skipping(p, fault, undefined);
}

/**
 * Called when a rule has failed at the current token. Reports the error and changes the tokens so that the parser gets
 * past it. Returns the place to read again from.
 */
export function recover(p: Parser, site: Site): Mark {
  const fault: Fault = { at: p.pos, expected: p.expected, site };
  p.effort += fault.at - site.mark.pos;
  if (p.effort > TOTAL_BUDGET || p.repairs.length > LIMITS.errorsPerFile) {
    p.forgiven = Infinity;
    p.damage.push(fault.at);
    return site.mark;
  }
  const isSilent = isFollowUp(p, fault) && p.rawKindAt(fault.at) !== Token.OpenComment;
  const patch = repairFor(p, fault);
  commit(p, patch, fault.at, isSilent);
  return startOfTrial(site, patch, p.floor) ?? site.mark;
}
