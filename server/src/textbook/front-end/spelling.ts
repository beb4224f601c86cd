/** Whether `word` is `keyword` in another case or, for a longer keyword, with one letter lost, added, changed or moved. */
export function isMisspelling(word: string, keyword: string): boolean {
  const [written, meant] = [word.toLowerCase(), keyword.toLowerCase()];
  if (written === meant) return true;
  if (meant.length < 4) return false;
  let same = 0;
  while (written[same] === meant[same]) same++;
  const restsMatch = (left: number, right: number): boolean => written.slice(same + left) === meant.slice(same + right);
  const isSwap = written[same] === meant[same + 1] && written[same + 1] === meant[same] && restsMatch(2, 2);
  return restsMatch(0, 1) || restsMatch(1, 0) || restsMatch(1, 1) || isSwap;
}
