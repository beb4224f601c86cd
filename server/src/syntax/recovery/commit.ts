import { lexical } from '../../diagnostics/catalogue/lexical';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { spanOver, startOf, type Span } from '../../text/span';
import { Token, tokenSet } from '../lexer/token';
import { lineStartOf, STARTS_DECLARATION, startsLine } from '../parser/layout';
import type { Parser } from '../parser/parser';
import { CLOSERS, OPENERS } from './block-outline';
import { placeBefore } from './explanations';
import { firstOnLine, isLineStart } from './fences';
import { applyPatch, HORIZON, type Fault, type Patch } from './patches';

// prettier-ignore
const BOUNDS_EXPRESSION = tokenSet(
  OPENERS, CLOSERS, Token.Semicolon, Token.Then, Token.Do, Token.Of, Token.Else, Token.Except, Token.Finally,
  Token.EndOfFile, Token.Cut,
);
// prettier-ignore
export const NEVER_SKIPPED = tokenSet(
  BOUNDS_EXPRESSION, STARTS_DECLARATION, Token.If, Token.While, Token.For, Token.With,
);

/** The expression or simple statement around a patch. */
function doubtfulSpan(p: Parser, { index, removed, cutsShort }: Patch, at: number): Span {
  let first = index;
  while (first > p.floor && !BOUNDS_EXPRESSION[p.rawKindAt(first - 1)]) first--;
  let end = Math.max(at, index + removed);
  while (!cutsShort && end < at + HORIZON && !NEVER_SKIPPED[p.rawKindAt(end)]) end++;
  return spanOver(p.spanAt(first), p.spanAt(Math.max(first, end - 1)));
}

/** What may be half typed on a line that stops short: all of it after a guess, and else its last word. */
function doubtsOnLine(p: Parser, { index, removed, isGuess }: Patch): Span | undefined {
  const last = index + removed - 1;
  const kind = p.rawKindAt(last);
  if (kind === Token.Semicolon || (!isGuess && kind !== Token.Name)) return undefined;
  return spanOver(p.spanAt(isGuess ? firstOnLine(p, last, p.floor) : last), p.spanAt(last));
}

function stopsShort(p: Parser, { index, removed, cut }: Patch, { span }: Diagnostic): boolean {
  if (cut || (removed === 1 && p.rawKindAt(index) === Token.Name && isLineStart(p, index + 1))) return true;
  return removed === 0 && index > p.floor && isLineStart(p, index) && startOf(span) === startOf(placeBefore(p, index));
}

function diagnosticOf(p: Parser, patch: Patch, at: number): Diagnostic {
  const diagnostic = patch.explain();
  if (stopsShort(p, patch, diagnostic)) {
    const doubts = doubtsOnLine(p, patch);
    return { ...diagnostic, isUnfinished: true, ...(doubts && { doubts }) };
  }
  const isUnfinished = diagnostic.message === lexical.openString || diagnostic.message === lexical.openComment;
  return patch.isGuess ? { ...diagnostic, isUnfinished, doubts: doubtfulSpan(p, patch, at) } : diagnostic;
}

/** The last repair before the token at `index`, if it lies on the line that leads up to that token. */
function damageOnLineBefore(p: Parser, index: number): number | undefined {
  const lineBefore = (at: number): number => lineStartOf(p, Math.max(p.floor, at - 1));
  const last = p.damage.findLast((at) => at <= index);
  return last !== undefined && lineBefore(last) === lineBefore(index) ? last : undefined;
}

/** Whether an error follows from the one before it: nothing sound has been read between them. */
function isFollowUp(p: Parser, { at, site }: Fault): boolean {
  if (at <= p.quietUntil || (site.mark.pos === p.forgiven && at <= p.forgiven + 1)) return true;
  const last = damageOnLineBefore(p, at);
  for (let index = last ?? at; index < at; index++) {
    if (p.rawKindAt(index) === Token.Semicolon && (!p.damage.includes(index) || startsLine(p, at))) return false;
  }
  return last !== undefined;
}

/** Whether an include that was not found lies among these tokens or just before them. It may hold what they lack. */
function lacksInclude(p: Parser, first: number, last: number): boolean {
  const { buffer, header } = p;
  const { state, noteCount } = buffer.runAt(last);
  if (state.switches.missingInclude === undefined) return false;
  const isAtBody = first <= p.floor && p.routineDepth > 0;
  if (isAtBody && header && header.origin.switches.missingInclude !== state.switches.missingInclude) return true;
  const before = buffer.runAt(Math.max(p.floor, first - 1)).noteCount - Number(first <= p.floor && !isAtBody);
  return p.source.notes.slice(Math.max(0, before), noteCount).some(({ kind }) => kind === 'missingInclude');
}

/** Whether a patch closes more of what is unfinished on a line that has its error already. */
function closesMore(p: Parser, { index }: Patch, { isUnfinished }: Diagnostic): boolean {
  const isOnDamagedLine = p.damage.includes(index - 1) || damageOnLineBefore(p, index) !== undefined;
  return Boolean(isUnfinished && p.repairs.at(-1)?.isUnfinished) && isOnDamagedLine;
}

/** Reports the error that a patch mends, unless it is an earlier one over again, and applies the patch. */
export function commit(p: Parser, patch: Patch, fault: Fault): void {
  const diagnostic = diagnosticOf(p, patch, fault.at);
  const isNews = patch.isEvident ? fault.at > p.quietUntil : !closesMore(p, patch, diagnostic) && !isFollowUp(p, fault);
  const isExcused = !patch.isEvident && lacksInclude(p, Math.min(patch.index, fault.site.mark.pos), fault.at);
  if ((isNews && !isExcused) || diagnostic.message === lexical.openComment) p.repairs.push(diagnostic);
  applyPatch(p, patch);
}

/** The same for a `begin` or an `end` put back, which is a mistake of its own even beside another. */
export function commitBlockWord(p: Parser, patch: Patch, at: number): void {
  const diagnostic = diagnosticOf(p, patch, at);
  const isExcused = lacksInclude(p, p.block?.mark.pos ?? patch.index, at);
  if (at > p.quietUntil && !isExcused && !closesMore(p, patch, diagnostic)) p.repairs.push(diagnostic);
  applyPatch(p, patch);
}
