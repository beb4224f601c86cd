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
  if (folded.startsWith(prefix)) return Match.Prefix;
  // One letter stands inside most names.
  if (prefix.length < 2) return Match.None;
  const at = folded.indexOf(prefix);
  if (at > 0 && (name[at] !== folded[at] || '_.'.includes(name[at - 1]))) return Match.InnerWord;
  if (folded[0] !== prefix[0]) return Match.None;
  let position = 0;
  for (const letter of prefix) if ((position = folded.indexOf(letter, position) + 1) === 0) return Match.None;
  return Match.Letters;
}

export function matcherFor(prefix: string): (name: string) => boolean {
  const folded = prefix.toLowerCase();
  if (folded.length < 2) return (name) => folded === '' || name[0] === prefix || name[0]?.toLowerCase() === folded;
  return (name) => match(name, folded) !== Match.None;
}

/** What speaks for a candidate, in points. Doubling a name's use nearby adds 0.7. */
const POINTS = {
  bySuitability: [2.2, 1.8, 0, -3],
  /** Until a letter is typed, what fits the place is the best guide. */
  stressWithNoLetter: 5,
  /** For the nearest scope; each further one gets a smaller share. */
  nearness: 2,
  expectedMember: 7,
  sameInitial: 1,
  /** The use that a name counts as having when it has none. */
  leastUse: 0.03,
};

function nearnessOf(distance: number): number {
  if (distance === Distance.ExpectedMember) return POINTS.expectedMember;
  return distance < Distance.Keyword ? POINTS.nearness / (1 + distance / 4) : 0;
}

function pointsFor({ name, distance }: Candidate, prefix: string, use = 0): number {
  return Math.log(POINTS.leastUse + use) + nearnessOf(distance) + (name[0] === prefix[0] ? POINTS.sameInitial : 0);
}

/** The candidates that are worth showing for a prefix, the best first. `usage` is that of `usageAround`. */
export function rankCandidates(
  candidates: readonly Candidate[],
  prefix: string,
  usage?: ReadonlyMap<string, number>,
): { items: Suggestion[]; isIncomplete: boolean } {
  const folded = prefix.toLowerCase();
  const isIncomplete = candidates.length > MOST_ITEMS;
  let matches = candidates.map((candidate) => ({
    candidate,
    quality: match(candidate.name, folded),
    isForeign: Number(candidate.distance >= Distance.UnusedUnit),
    points: usage ? pointsFor(candidate, prefix, usage.get(candidate.name.toLowerCase())) : 0,
  }));
  const bestFirst = (a: (typeof matches)[number], b: typeof a): number =>
    a.quality - b.quality ||
    a.isForeign - b.isForeign ||
    b.points - a.points ||
    a.candidate.distance - b.candidate.distance;
  if (isIncomplete) {
    matches = matches.filter(({ quality }) => quality !== Match.None);
    matches = matches.sort(bestFirst).slice(0, MOST_ITEMS);
  }
  // Types are resolved only for what is shown.
  const stress = prefix ? 1 : POINTS.stressWithNoLetter;
  for (const entry of matches)
    entry.points += stress * POINTS.bySuitability[entry.candidate.suitability?.() ?? Suitability.Plain];
  return { items: matches.sort(bestFirst).map(({ candidate }) => candidate.suggest()), isIncomplete };
}
