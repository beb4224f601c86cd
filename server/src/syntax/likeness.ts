/** A name one letter from a keyword this long is hardly a coincidence, unless it is like `labels` or `TObject`. */
const LONG_KEYWORD = 5;

export type Likeness = 'close' | 'loose';

/** How like `keyword` a word is that differs from it by one swapped, wrong, lost or added letter. */
export function likeness(word: string, keyword: string): Likeness | undefined {
  if (word === keyword || Math.abs(word.length - keyword.length) > 1) return undefined;
  let at = 0;
  while (word[at] === keyword[at]) at++;
  const agree = (skipWord: number, skipKeyword: number): boolean =>
    word.slice(at + skipWord) === keyword.slice(at + skipKeyword);
  if (word[at] === keyword[at + 1] && word[at + 1] === keyword[at] && agree(2, 2)) return 'close';
  if (!agree(1, 1) && !agree(1, 0) && !agree(0, 1)) return undefined;
  const isDerived = /^[s\d]$/.test(word.slice(keyword.length)) || (/^[tpaf]/.test(word) && word.slice(1) === keyword);
  return keyword.length >= LONG_KEYWORD && !isDerived ? 'close' : 'loose';
}
