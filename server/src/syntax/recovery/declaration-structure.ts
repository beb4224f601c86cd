import { Token, tokenSet } from '../lexer/token';
import { parseDeclaration } from '../parser/declarations';
import type { Parser } from '../parser/parser';
import { lostCloser } from './block-structure';
import { explainLeadingWord } from './explanations';
import { indentOf, startsLine } from '../parser/layout';
import { HORIZON, tokensBefore, tryPatch, type Fault, type Patch } from './patches';

const STRUCTURES = tokenSet(Token.Record, Token.Class, Token.Object, Token.Interface);
const AFTER_TYPE_NAME = tokenSet(Token.Equal, Token.Less);
const AFTER_VARIABLE = tokenSet(Token.Colon, Token.Comma);

/** Whether the word at `index` starts a type with members, as against `class function` or `of object`. */
function opensStructure(p: Parser, index: number): boolean {
  const before = p.rawKindAt(index - 1);
  if (!STRUCTURES[p.rawKindAt(index)] || p.rawKindAt(index + 1) === Token.Semicolon) return false;
  return p.rawKindAt(index) === Token.Record || before === Token.Equal || before === Token.Packed;
}

function openStructureBefore(p: Parser, from: number): number | undefined {
  for (let index = from - 1, depth = 0; index >= p.floor; index--, p.effort++) {
    if (p.rawKindAt(index) === Token.End) depth++;
    else if (opensStructure(p, index) && depth-- === 0) return index;
  }
  return undefined;
}

const LONGEST_SEARCH = 1000;
const AFTER_ALL_MEMBERS = tokenSet(Token.Begin, Token.Implementation, Token.EndOfFile);

/** Whether an `end` that is not outside the margin comes before any other type or block, and so is the type's own. */
function endsLater(p: Parser, from: number, margin: number): boolean {
  for (let index = from; index < from + LONGEST_SEARCH; index++) {
    const kind = p.rawKindAt(index);
    if (kind === Token.End) return indentOf(p, index) >= margin && p.rawKindAt(index + 1) !== Token.Dot;
    if (AFTER_ALL_MEMBERS[kind] || opensStructure(p, index)) break;
  }
  return false;
}

/** Puts back the `end` of a record or class where the indentation, or the start of the next type, says it was lost. */
export function closeStructure(p: Parser, { at, expected, site }: Fault): Patch[] {
  const isMember = site.rule?.holdsMembers === true;
  const opener = isMember || expected === Token.End ? openStructureBefore(p, at) : undefined;
  if (opener === undefined) return [];
  const margin = indentOf(p, opener);
  const start = site.mark.pos;
  if (isMember) {
    const deepest = p.kindAt(start) === Token.Semicolon ? Math.max(margin, indentOf(p, start - 1) - 1) : margin;
    const isOutside = start > opener && startsLine(p, start) && indentOf(p, start) <= deepest;
    const isNoMember = p.kindAt(start) !== Token.Name || AFTER_TYPE_NAME[p.kindAt(start + 1)] === 1;
    return isOutside && isNoMember && !endsLater(p, start, margin) ? [lostCloser(p, opener, start, [Token.End])] : [];
  }
  let index = opener + 1;
  while (index < at && !(startsLine(p, index) && indentOf(p, index) < margin)) index++;
  return [lostCloser(p, opener, index, [Token.End])];
}

function keywordsBefore(next: Token, isInSection: boolean): Token[] {
  if (AFTER_VARIABLE[next]) return [Token.Var, Token.Const];
  if (AFTER_TYPE_NAME[next]) return isInSection ? [] : [Token.Type, Token.Const];
  return isInSection && next === Token.Semicolon ? [] : [Token.Procedure, Token.Function];
}

/** Puts back the `var`, `type` or other keyword before a declaration that reads well with it. */
export function openDeclaration(p: Parser, { at, site: { mark } }: Fault): Patch | undefined {
  const index = mark.pos;
  if (p.kindAt(index) !== Token.Name || index <= p.forgiven) return undefined;
  const place = p.declared.lists.length > 1 ? 'implementation' : 'interface';
  const parse = (): void => {
    parseDeclaration(p, place, []);
    // With a `var` section still to come, `:` is more likely a slip for `=`.
    if (at > index && p.kind === Token.Var) p.fail(Token.Equal);
  };
  return keywordsBefore(p.kindAt(index + 1), at > index)
    .map((kind) => ({
      index,
      removed: 0,
      tokens: tokensBefore(p, index, [kind]),
      explain: () => explainLeadingWord(p, index, kind),
    }))
    .find((patch) => tryPatch(p, patch, { mark, parse }, at + HORIZON) === Infinity);
}
