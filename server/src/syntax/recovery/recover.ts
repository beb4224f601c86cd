import type { Diagnostic } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import { Token, tokenSet } from '../lexer/token';
import { startsLine } from '../parser/layout';
import { Restart, type Site } from '../parser/lists';
import type { Mark, OpenBlock, Parser, Recovery } from '../parser/parser';
import { outlineOf } from './block-outline';
import { balanceBlock, openBlock, rejoinElse } from './block-structure';
import { commit, commitBlockWord, NEVER_SKIPPED } from './commit';
import { closeStructure, openDeclaration } from './declaration-structure';
import { explainAbsence, explainSurprise } from './explanations';
import { crossedFences } from './fences';
import { habitsBehind } from './habits';
import { explainToken, openStringFrom, standIns, stringEndings } from './lexical-slips';
import { respellings, ungluings } from './misspellings';
import { bestPatch, HORIZON, LEAST_PROGRESS, TRIAL_BUDGET, tryPatch } from './patches';
import type { Fault, Patch, Tried } from './patches';
import { likelySlips, nameAfterDot, unlikelySlips } from './slips';
import {
  cutAtCrossedFence,
  cutAtEndOfText,
  cutHalfTypedWord,
  cutOpenBlocks,
  cutAtLineEnd,
  cutAtOtherFence,
  cutBodilessRoutine,
} from './unfinished';

/** Past this many tokens read again, the rest of a body is parsed without a word. */
const TOTAL_BUDGET = 10 * TRIAL_BUDGET;

/** Who has a habit may show it again two tokens on. */
const LEAST_PROGRESS_OF_HABIT = 2;

/** One of these at the end of a line would make the next line part of it. */
const JOINS_LINES = tokenSet(Token.Comma, Token.Colon, Token.Assign, Token.Equal, Token.DotDot);

/** A way to mend a fault. It gives its best patch, with how far the parser gets with it. */
type Strategy = (p: Parser, fault: Fault) => Tried | undefined;

const sure = (patch: Patch | undefined): Tried | undefined => patch && { patch, reach: Infinity };

/** With no repair in sight: drops the tokens up to a firm one, and lets the open rules end there. */
function skipping(p: Parser, { at, expected, site }: Fault, diagnostic: Diagnostic | undefined): Patch {
  const isCutOff = !diagnostic && at > site.mark.pos && startsLine(p, at);
  let end = at;
  while (!isCutOff && !NEVER_SKIPPED[p.kindAt(end)] && (end === at || !startsLine(p, end))) end++;
  const isAbsent = end === at && at > site.mark.pos;
  const explain = (): Diagnostic => diagnostic ?? (isAbsent ? explainAbsence : explainSurprise)(p, at, expected);
  return { index: at, removed: end - at, tokens: [], cutsShort: true, isGuess: true, explain };
}

function startOfTrial({ mark, previous }: Site, patch: Patch, floor: number): Mark | undefined {
  if (patch.reachesBack && previous && previous.pos >= floor && patch.index <= mark.pos) return previous;
  return patch.index >= mark.pos ? mark : undefined;
}

function readOn(p: Parser, site: Site, { index }: Patch): void {
  site.parse(p);
  if (site.rule?.isSection) site.outer?.parse(p);
  // A patch that only makes the list end sooner mends nothing.
  if (p.pos < index) p.fail(Token.End);
}

function choose(
  p: Parser,
  { at, site }: Fault,
  patches: Iterable<Patch>,
  progress = LEAST_PROGRESS,
): Tried | undefined {
  return bestPatch(p, patches, at + progress, (patch) => {
    const mark = startOfTrial(site, patch, p.floor);
    const parse = (): unknown => readOn(p, site, patch);
    return mark && patch.index > p.forgiven ? tryPatch(p, patch, { mark, parse }, at + HORIZON) : 0;
  });
}

const foreignSyntax: Strategy = (p, fault) =>
  sure(choose(p, fault, habitsBehind(p, fault), LEAST_PROGRESS_OF_HABIT)?.patch);

const lostBlockWord: Strategy = (p, fault) => {
  const { block } = p;
  if (!block) return undefined;
  const outline = outlineOf(p, block.mark.pos, block.isFinal);
  const tried = balanceBlock(p, block, outline, [fault.at, fault.site.mark.pos]) ?? sure(rejoinElse(p, block, fault));
  // Several blocks that are open at one place are one unfinished item.
  const cut = tried?.reach === Infinity && outline.surplus < 2 ? undefined : cutOpenBlocks(p, fault, outline);
  return cut?.reach === Infinity ? cut : sure(tried && { ...tried.patch, restart: block.mark });
};

const lostKeyword: Strategy = (p, fault) => {
  if (!fault.site.rule?.holdsDeclarations) return undefined;
  const isPastInterface = p.declared.lists.length > 1;
  return sure((isPastInterface ? openBlock(p, fault) : undefined) ?? openDeclaration(p, fault));
};

const lostEndOfType: Strategy = (p, fault) => choose(p, fault, closeStructure(p, fault));

/** A likely slip that leaves alone the lines that seem to follow the item. */
const slipBeforeFence: Strategy = (p, fault) => {
  const [fence = Infinity] = crossedFences(p, fault);
  const isBefore = ({ index, removed, tokens }: Patch): boolean =>
    index < fence || (index === fence && removed === 0 && !JOINS_LINES[tokens[0].kind]);
  return choose(p, fault, [...likelySlips(p, fault)].filter(isBefore));
};

const halfTypedWord: Strategy = (p, fault) => {
  const cut = cutHalfTypedWord(p, fault);
  const respelt =
    cut && choose(p, fault, [...ungluings(p, fault.at, ['implementation']), ...respellings(p, fault.at, 'any')]);
  return respelt?.reach === Infinity ? respelt : cut;
};

const likelySlip: Strategy = (p, fault) => choose(p, fault, likelySlips(p, fault));
const unlikelySlip: Strategy = (p, fault) => choose(p, fault, unlikelySlips(p, fault));

/** In the order of trust. */
const STRATEGIES: readonly Strategy[] = [
  (p, fault) => sure(nameAfterDot(p, fault)),
  cutBodilessRoutine,
  cutAtEndOfText,
  lostBlockWord,
  lostKeyword,
  lostEndOfType,
  halfTypedWord,
  slipBeforeFence,
  cutAtCrossedFence,
  likelySlip,
  unlikelySlip,
  cutAtOtherFence,
  cutAtLineEnd,
];

/** The first convincing patch; failing that, the one that gets furthest. */
function bestOf(p: Parser, fault: Fault, strategies: readonly Strategy[]): Patch | undefined {
  // Repairs that keep failing at one place are not getting anywhere.
  if (p.damage.filter((index) => index > fault.at - LEAST_PROGRESS && index <= fault.at).length > 2) return undefined;
  let best: Tried | undefined;
  for (const strategy of strategies) {
    if (p.effort > TRIAL_BUDGET) break;
    const tried = strategy(p, fault);
    if (tried && tried.reach >= fault.at + HORIZON) return tried.patch;
    if (tried && tried.reach > (best?.reach ?? 0)) best = tried;
  }
  return best?.patch;
}

/** For a token that is an error by itself. */
function lexicalRepair(p: Parser, fault: Fault): Patch | undefined {
  const { at } = fault;
  const open = openStringFrom(p, at);
  const diagnostic = explainToken(p, open ?? at);
  if (!diagnostic) return undefined;
  const isLast = p.rawKindAt(at + 1) === Token.EndOfFile;
  if (p.rawKindAt(at) === Token.OpenComment && !isLast) {
    // There is no telling how much code it swallowed, except where a comment must end with its line.
    const isGuess = !p.options.course || !p.textAt(at).startsWith('{');
    if (isGuess) p.quietUntil = Infinity;
    return { ...standIns(p, at, diagnostic)[0], isGuess };
  }
  const patches = open === undefined ? standIns(p, at, diagnostic) : stringEndings(p, fault, open);
  const progress = p.rawKindAt(at) === Token.DoubleQuoted ? LEAST_PROGRESS_OF_HABIT : LEAST_PROGRESS;
  const patch =
    (isLast ? undefined : bestOf(p, fault, [() => choose(p, fault, patches, progress)])) ??
    bestOf(p, fault, [cutAtLineEnd]);
  return patch?.cut ? { ...patch, explain: () => diagnostic } : (patch ?? skipping(p, fault, diagnostic));
}

function recover(p: Parser, site: Site): Mark {
  const fault: Fault = { at: p.pos, expected: p.expected, site };
  p.effort += fault.at - site.mark.pos;
  if (p.effort > TOTAL_BUDGET || p.repairs.length > LIMITS.errorsPerFile) {
    p.forgiven = Infinity;
    p.damage.push(fault.at);
    return site.mark;
  }
  const patch =
    bestOf(p, fault, [foreignSyntax]) ??
    lexicalRepair(p, fault) ??
    bestOf(p, fault, STRATEGIES) ??
    skipping(p, fault, undefined);
  if (patch.restart && !patch.cut) commitBlockWord(p, patch, fault.at);
  else commit(p, patch, fault);
  return patch.restart ?? startOfTrial(site, patch, p.floor) ?? site.mark;
}

function reconsiderEnd(p: Parser, block: OpenBlock): void {
  if (p.effort > TRIAL_BUDGET) return;
  const tried = balanceBlock(p, block, outlineOf(p, block.mark.pos, block.isFinal), [p.pos]);
  if (!tried) return;
  commitBlockWord(p, tried.patch, p.pos);
  throw new Restart(block.mark);
}

export const RECOVERY: Recovery = { recover, reconsiderEnd };
