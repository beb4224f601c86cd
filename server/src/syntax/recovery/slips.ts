import { syntax, wanted } from '../../diagnostics/catalogue/syntax';
import { Level, LEVELS } from '../lexer/precedence';
import { FIRST_RESERVED, textOfKind, Token, tokenSet } from '../lexer/token';
import type { Parser } from '../parser/parser';
import { ROUTINE_KEYWORDS } from '../parser/routines';
import {
  explainAbsence,
  explainInsertion,
  explainLeadingWord,
  explainRemoval,
  explainReplacement,
  found,
} from './explanations';
import { indentOf, startsLine } from '../parser/layout';
import { respellings, ungluings } from './misspellings';
import { tokenInPlaceOf, tokensBefore, type Fault, type Patch } from './patches';

/** How far before an error its cause is looked for. */
const LOOK_BACK = 120;

/** What is typed by mistake for what: first the confusions so common that they outrank an insertion. */
const MISTAKEN_OFTEN: Partial<Record<Token, Token[]>> = {
  [Token.Equal]: [Token.Assign],
  [Token.Assign]: [Token.Equal, Token.Colon],
};
const MISTAKEN: Partial<Record<Token, Token[]>> = {
  [Token.Equal]: [Token.Colon],
  [Token.Colon]: [Token.Assign, Token.Semicolon, Token.Equal, Token.DotDot],
  [Token.Semicolon]: [Token.Comma, Token.Colon],
  [Token.Comma]: [Token.Semicolon],
  [Token.CloseParen]: [Token.CloseBracket],
  [Token.CloseBracket]: [Token.CloseParen],
};

const PUNCTUATION = [Token.Comma, Token.Colon, Token.Assign, Token.Semicolon, Token.CloseParen, Token.CloseBracket];
const OTHER_GLUE = [Token.Then, Token.Do, Token.Of, Token.Equal, Token.OpenParen, Token.OpenBracket];
/** A repair with one of these has no rival that reads differently. */
const CERTAIN = tokenSet(Token.Then, Token.Do, Token.Of, Token.To, Token.Begin, Token.End, Token.Equal);
/** Taking one of these out would unbalance the routine, or cut short what is being typed. */
// prettier-ignore
const KEPT = tokenSet(
  Token.Begin, Token.End, Token.Case, Token.Try, Token.Repeat, Token.Until, Token.Record, Token.Asm, Token.EndOfFile,
  Token.Implementation, Token.Interface, Token.Cut,
);
const AFTER_NAME = tokenSet(Token.Colon, Token.Comma, Token.Assign, Token.Equal);
const NEVER_FIRST = tokenSet(AFTER_NAME, Token.Dot, Token.CloseParen, Token.CloseBracket);
/** An operand or a type must follow each of these. */
const LEADS_ON = tokenSet(Token.Colon, Token.Assign, Token.Equal, Token.Of, Token.DotDot, Token.To);
const ENDS_OPERAND = tokenSet(Token.CloseParen, Token.CloseBracket, Token.Comma, Token.Semicolon);
const SYMBOLS = [...PUNCTUATION, Token.OpenParen, Token.OpenBracket, Token.Dot];
const HEADS = [Token.If, Token.For, Token.While];
const LINE_STARTERS = ['procedure', 'function', 'constructor', 'destructor', 'begin'];

const nesting = (kind: Token): number => (kind === Token.OpenParen ? 1 : kind === Token.CloseParen ? -1 : 0);

function insertion(p: Parser, index: number, kind: Token): Patch {
  const isGuess = !CERTAIN[kind] && !(kind === Token.Semicolon && startsLine(p, index));
  const explain: Patch['explain'] = () => explainInsertion(p, index, kind);
  return { index, removed: 0, tokens: tokensBefore(p, index, [kind]), isGuess, explain };
}

const isSymbol = (kind: Token): boolean => kind >= Token.Semicolon && kind < FIRST_RESERVED;

function leadingWord(p: Parser, index: number, kind: Token): Patch {
  return { ...insertion(p, index, kind), explain: () => explainLeadingWord(p, index, kind) };
}

function removal(p: Parser, index: number): Patch {
  return { index, removed: 1, tokens: [], isGuess: true, explain: () => explainRemoval(p, index) };
}

function replacement(p: Parser, index: number, kind: Token): Patch {
  const explain: Patch['explain'] = () => explainReplacement(p, index, textOfKind(kind), syntax.wrongToken);
  const isGuess = kind === Token.Assign ? p.rawKindAt(index - 1) === Token.CloseParen : !CERTAIN[kind];
  return { index, removed: 1, tokens: [tokenInPlaceOf(p, index, kind)], isGuess, explain };
}

function replacements(p: Parser, index: number, table: typeof MISTAKEN): Patch[] {
  return (table[p.kindAt(index)] ?? []).map((kind) => replacement(p, index, kind));
}

function reservedAsName(p: Parser, index: number): Patch[] {
  if (p.kindAt(index) < FIRST_RESERVED || !AFTER_NAME[p.kindAt(index + 1)]) return [];
  const explain: Patch['explain'] = () => ({
    message: syntax.reservedWord,
    span: p.spanAt(index),
    args: [found(p, index)],
  });
  return [{ index, removed: 1, tokens: [tokenInPlaceOf(p, index, Token.Hole)], reachesBack: true, explain }];
}

/** Closes a bracket at the `;` before a line that is no deeper than the bracket's own, or else at any `;`. */
function earlierClosers(p: Parser, first: number, at: number, isSure: boolean): Patch[] {
  const open: number[] = [];
  const patches: Patch[] = [];
  for (let index = first; index < at; index++) {
    const kind = p.kindAt(index);
    if (kind === Token.OpenParen || kind === Token.OpenBracket) open.push(index);
    else if (kind === Token.CloseParen || kind === Token.CloseBracket) open.pop();
    else if (kind === Token.Semicolon && open.length > 0) {
      const opener = open[open.length - 1];
      if (isSure !== (startsLine(p, index + 1) && indentOf(p, index + 1) <= indentOf(p, opener))) continue;
      patches.push(insertion(p, index, p.kindAt(opener) === Token.OpenParen ? Token.CloseParen : Token.CloseBracket));
    }
  }
  return isSure ? patches : patches.reverse();
}

/** In `(a < b and (c < d)` the bracket was lost after the relation, not at the end. */
function closerAfterRelation(p: Parser, first: number, at: number): Patch[] {
  let opener = at - 1;
  for (let depth = 0; opener >= first && (depth += nesting(p.kindAt(opener))) <= 0;) opener--;
  let hasRelation = false;
  for (let index = opener + 1, depth = 0; opener >= first && index < at; index++) {
    const kind = p.kindAt(index);
    depth += nesting(kind);
    if (depth > 0) continue;
    if (hasRelation && (kind === Token.And || kind === Token.Or)) return [insertion(p, index, Token.CloseParen)];
    hasRelation ||= LEVELS[kind] === Level.Relation;
  }
  return [];
}

/** One of two like brackets in a row. */
function doubledBrackets(p: Parser, first: number, at: number): Patch[] {
  const patches: Patch[] = [];
  for (let index = at; index > first; index--) {
    const kind = p.kindAt(index);
    if (kind >= Token.OpenParen && kind <= Token.CloseBracket && kind === p.kindAt(index - 1)) {
      patches.push(removal(p, index));
    }
  }
  return patches;
}

/** What the failed rule expected, put in where it failed. */
function expectedInsertions(p: Parser, { at, expected, site }: Fault): Patch[] {
  const kind = p.kindAt(at);
  if (typeof expected !== 'number') {
    if (at === site.mark.pos || expected === wanted.statement) return [];
    const tokens = tokensBefore(p, at, [Token.Hole]);
    const isGuess = p.rawKindAt(at - 1) === Token.Comma;
    return [{ index: at, removed: 0, tokens, isGuess, explain: () => explainAbsence(p, at, expected) }];
  }
  // The final dot ends the parse, so it would always seem to succeed.
  if (expected === Token.Dot ? kind !== Token.EndOfFile : expected === Token.Semicolon && NEVER_FIRST[kind]) {
    return expected === Token.Semicolon && !startsLine(p, at) ? [insertion(p, at, Token.Assign)] : [];
  }
  const mayBeAssignment = expected === Token.Semicolon && !startsLine(p, at);
  return (mayBeAssignment ? [Token.Assign, expected] : [expected]).map((lost) => insertion(p, at, lost));
}

/** `f(a.)` is a member's name about to be typed, whatever else is amiss nearby. */
export function nameAfterDot(p: Parser, fault: Fault): Patch | undefined {
  const { at, expected } = fault;
  const isAbsent = expected === wanted.name && p.rawKindAt(at - 1) === Token.Dot && ENDS_OPERAND[p.rawKindAt(at)];
  return isAbsent ? expectedInsertions(p, fault)[0] : undefined;
}

/** As in `procedure P(a);`, which lacks both a colon and a type. */
function insertionWithOperand(p: Parser, { at, expected }: Fault): Patch[] {
  if (typeof expected !== 'number' || !LEADS_ON[expected]) return [];
  const tokens = tokensBefore(p, at, [expected, Token.Hole]);
  return [{ index: at, removed: 0, tokens, isGuess: true, explain: () => explainAbsence(p, at, expected) }];
}

/** The common one-token slips that could have led to a fault, the likeliest first. */
export function* likelySlips(p: Parser, fault: Fault): Generator<Patch, undefined> {
  const { at, expected, site } = fault;
  const first = Math.max(site.mark.pos, at - LOOK_BACK);
  const near = at > first ? [at, at - 1] : [at];
  const kind = p.kindAt(at);
  for (const index of near) yield* ungluings(p, index, ['implementation']);
  for (let index = at; index >= first; index--) yield* respellings(p, index, 'close');
  if (kind === Token.Else && p.rawKindAt(at - 1) === Token.Semicolon && at > p.floor) {
    const explain: Patch['explain'] = () => explainRemoval(p, at - 1, 1, syntax.semicolonBeforeElse);
    yield { index: at - 1, removed: 1, tokens: [], reachesBack: true, explain };
  }
  yield* replacements(p, at, MISTAKEN_OFTEN);
  yield* earlierClosers(p, first, at, true);
  if (expected === Token.CloseParen) yield* closerAfterRelation(p, first, at);
  yield* expectedInsertions(p, fault);
}

/** The other slips. There are so many that one of them may fit by chance. */
export function* unlikelySlips(p: Parser, fault: Fault): Generator<Patch, undefined> {
  const { at, expected, site } = fault;
  const first = Math.max(site.mark.pos, at - LOOK_BACK);
  const before = at > first ? [at - 1] : [];
  const near = [at, ...before];
  const kind = p.kindAt(at);
  const isAtItemStart = at === site.mark.pos;
  for (const index of near) yield* reservedAsName(p, index);
  if (!isAtItemStart) for (const glue of PUNCTUATION) if (glue !== expected) yield insertion(p, at, glue);
  for (let index = at; index >= first; index--) yield* respellings(p, index, 'loose');
  for (const index of before) yield* replacements(p, index, MISTAKEN);
  if (p.block && site.rule) for (const word of HEADS) yield leadingWord(p, site.mark.pos, word);
  // What was being typed in front of a routine is cut short, rather than the routine's header.
  if (!isAtItemStart && ROUTINE_KEYWORDS[kind] && p.kindAt(at + 1) === Token.Name)
    yield {
      index: at,
      removed: 0,
      tokens: [],
      cutsShort: true,
      isGuess: true,
      explain: () => explainAbsence(p, at, expected),
    };
  if (!KEPT[kind]) yield removal(p, at);
  yield* doubledBrackets(p, first, at - 1);
  yield* replacements(p, at, MISTAKEN);
  if (typeof expected === 'number' && !KEPT[kind] && (expected !== Token.Dot || p.kindAt(at + 1) === Token.EndOfFile)) {
    yield replacement(p, at, expected);
  }
  if (!isAtItemStart) for (const glue of OTHER_GLUE) if (glue !== expected) yield insertion(p, at, glue);
  yield* earlierClosers(p, first, at, false);
  if (!startsLine(p, at)) yield* insertionWithOperand(p, fault);
  for (const index of before) {
    yield* replacements(p, index, MISTAKEN_OFTEN);
    if (!KEPT[p.kindAt(index)] && p.kindAt(index) !== Token.Dot) yield removal(p, index);
  }
  for (let index = at - 1; index > Math.max(first, at - 4); index--) {
    for (const glue of PUNCTUATION) yield insertion(p, index, glue);
  }
  for (const index of near.filter((index) => isSymbol(p.kindAt(index)) && p.kindAt(index) !== Token.Dot)) {
    for (const symbol of SYMBOLS)
      if (symbol !== Token.Dot || expected !== Token.Dot) yield replacement(p, index, symbol);
  }
  for (const index of near) yield* ungluings(p, index, LINE_STARTERS);
}
