import type { NameKey } from '../../syntax/names';
import type { Entry, Outline } from './outline';

/** The names whose meaning may have changed, with their spellings; `all` when it cannot be told by names. */
export type Changes = ReadonlyMap<NameKey, string> | 'all';

export const NO_CHANGES: Changes = new Map();

export function unite(changes: readonly Changes[]): Changes {
  const lists = changes.filter((each) => each !== 'all');
  return lists.length < changes.length ? 'all' : new Map(lists.flatMap((names) => [...names]));
}

/** The entries that only one of two outlines has. Those that are left stand in the same order in both. */
function differences(before: Outline, after: Outline): Entry[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  let [first, fromEnd] = [0, 0];
  while (first < shorter && before[first].print === after[first].print) first++;
  while (first + fromEnd < shorter && before.at(-1 - fromEnd)!.print === after.at(-1 - fromEnd)!.print) fromEnd++;
  const [old, fresh] = [before, after].map((outline) => outline.slice(first, outline.length - fromEnd));

  const places = new Map<number, number[]>();
  for (let index = old.length - 1; index >= 0; index--) addTo(places, old[index].print, index);
  const matched = new Set<number>();
  let last = -1;
  const added = fresh.filter(({ print }) => {
    const rest = places.get(print) ?? [];
    while (rest.length && rest.at(-1)! <= last) rest.pop();
    if (!rest.length) return true;
    matched.add((last = rest.pop()!));
    return false;
  });
  return [...old.filter((_, index) => !matched.has(index)), ...added];
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Few changes reach any other declaration, so the index by name is made only when one does. */
function closeOver(outline: Outline, changed: Map<NameKey, string>): Changes {
  if (!changed.size || !outline.some(({ mentions }) => mentions.some((key) => changed.has(key)))) return changed;
  const users = new Map<NameKey, Entry[]>();
  for (const entry of outline) for (const key of entry.mentions) addTo(users, key, entry);
  // The map grows as it is walked.
  for (const key of changed.keys()) {
    for (const { declares, isEverywhere } of users.get(key) ?? []) {
      if (isEverywhere) return 'all';
      for (const name of declares) if (!changed.has(name.key)) changed.set(name.key, name.text);
    }
  }
  return changed;
}

/** What changed between two outlines, given what changed beneath them, with all that is declared in terms of it. */
export function changesBetween(before: Outline, after: Outline, beneath: Changes): Changes {
  if (beneath === 'all') return 'all';
  const edited = differences(before, after);
  if (edited.some(({ isEverywhere }) => isEverywhere)) return 'all';
  const regrouped = edited.some(({ opensTypeSection }) => opensTypeSection);
  const changed = new Map(beneath);
  for (const entry of edited)
    for (const { key, text } of [...entry.declares, ...entry.alsoChanges]) changed.set(key, text);
  for (const { declares, looksAhead } of regrouped ? after : [])
    if (looksAhead) for (const { key, text } of declares) changed.set(key, text);
  return closeOver(after, changed);
}
