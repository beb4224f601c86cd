import { spellings } from '../../syntax/lexer/spellings';
import { FIRST_RESERVED, KIND_COUNT, Token } from '../../syntax/lexer/token';
import { type TokenList, tokensOf } from '../../syntax/lexer/token-list';
import type { SourceFile } from '../../text/source-file';

/** How many tokens are read on each side of the cursor. */
const REACH = { before: 1600, after: 400 };
/** A use this many tokens away counts half. */
const HALF_WAY = 30;
/** What is below the cursor says less of what comes next. */
const WEIGHT_AFTER = 0.5;
/** A use counts so many times when none, one, two or three of the tokens before it are those before the cursor. */
const WEIGHT_BY_LEAD_IN = [1, 3, 12, 24];
/** A member says little of the plain name that is spelt alike, and the other way round. */
const WEIGHT_ACROSS_DOT = 0.15;

const isWord = (kind: Token): boolean => kind === Token.Name || kind >= FIRST_RESERVED;

/** Equal for tokens that read alike. */
function identityOf(list: TokenList, index: number): number {
  if (index < 0) return Token.EndOfFile;
  const kind = list.kind(index);
  return kind === Token.Name ? KIND_COUNT + spellings[list.value(index)].key : kind;
}

/** How much each word, in lower case, is in use around the word that starts at `offset`: often, lately, and in like places. */
export function usageAround(file: SourceFile, offset: number, prefix: string): ReadonlyMap<string, number> {
  const list = tokensOf(file);
  const here = list.indexAfter(offset);
  const leadIn = WEIGHT_BY_LEAD_IN.slice(1).map((_, back) => identityOf(list, here - 1 - back));
  const initial = prefix.slice(0, 1).toLowerCase();
  const usage = new Map<string, number>();
  const end = list.has(here + REACH.after) ? here + REACH.after : list.count;
  for (let index = Math.max(0, here - REACH.before); index < end; index++) {
    if (index === here || !isWord(list.kind(index))) continue;
    const { folded } = spellings[list.value(index)];
    if (!folded.includes(initial)) continue;
    let shared = 0;
    while (shared < leadIn.length && identityOf(list, index - 1 - shared) === leadIn[shared]) shared++;
    const isAcrossDot = shared === 0 && (leadIn[0] === Token.Dot || identityOf(list, index - 1) === Token.Dot);
    const weight = (isAcrossDot ? WEIGHT_ACROSS_DOT : WEIGHT_BY_LEAD_IN[shared]) * (index > here ? WEIGHT_AFTER : 1);
    usage.set(folded, (usage.get(folded) ?? 0) + (weight * HALF_WAY) / (HALF_WAY + Math.abs(index - here)));
  }
  return usage;
}
