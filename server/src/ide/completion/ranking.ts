import { type Candidate, Distance, type Suggestion, Suitability } from './suggestion';

/** A longer list is filtered by what has been typed, and then cut. */
const MOST_ITEMS = 500;

const enum Match {
  Prefix,
  /** `List` for `TStringList`. */
  InnerWord,
  /** `sttoi` for `StrToInt`. */
  Letters,
  None,
}

function match(name: string, prefix: string): Match {
  const folded = name.toLowerCase();
  const at = folded.indexOf(prefix);
  if (at === 0) return Match.Prefix;
  if (at > 0 && (name[at] !== folded[at] || '_.'.includes(name[at - 1]))) return Match.InnerWord;
  if (folded[0] !== prefix[0]) return Match.None;
  let position = 0;
  for (const letter of prefix) if ((position = folded.indexOf(letter, position) + 1) === 0) return Match.None;
  return Match.Letters;
}

export function matcherFor(prefix: string): (name: string) => boolean {
  const folded = prefix.toLowerCase();
  return (name) => match(name, folded) !== Match.None;
}

/** The candidates that are worth showing for a prefix, the best first. */
export function rankCandidates(
  candidates: readonly Candidate[],
  prefix: string,
): { items: Suggestion[]; isIncomplete: boolean } {
  const folded = prefix.toLowerCase();
  const isIncomplete = candidates.length > MOST_ITEMS;
  let matches = candidates.map((candidate) => ({ candidate, quality: match(candidate.name, folded), suitability: 0 }));
  if (isIncomplete) {
    matches = matches
      .filter(({ quality }) => quality !== Match.None)
      .sort((a, b) => a.quality - b.quality || a.candidate.distance - b.candidate.distance)
      .slice(0, MOST_ITEMS);
  }
  // Types are resolved only for what is shown.
  for (const entry of matches) entry.suitability = entry.candidate.suitability?.() ?? Suitability.Plain;
  const tier = ({ candidate, suitability }: (typeof matches)[number]): number =>
    candidate.distance >= Distance.UnusedUnit ? Suitability.Unlikely + 1 : Math.max(suitability, Suitability.Fits);
  matches.sort(
    (a, b) =>
      a.quality - b.quality ||
      tier(a) - tier(b) ||
      a.candidate.distance - b.candidate.distance ||
      a.suitability - b.suitability,
  );
  return { items: matches.map(({ candidate }) => candidate.suggest()), isIncomplete };
}
