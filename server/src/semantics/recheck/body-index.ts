import type { NameKey } from '../../syntax/names';
import type { BodySlot } from '../../syntax/tree';
import type { Verdict } from './verdict';

/** With more bodies checked since it was made, the index is made again. */
const MOST_UNLISTED = 256;

/** Finds the few bodies that may depend on a name, without a look at the rest. */
export class BodyIndex {
  private readonly byName = new Map<NameKey, BodySlot[]>();
  /** Those that had no verdict when it was made, have a new one, or depend on names that they do not hold. */
  private readonly unlisted = new Set<BodySlot>();
  private changes = 0;

  constructor(slots: Iterable<BodySlot>, verdictOf: (slot: BodySlot) => Verdict | undefined) {
    for (const slot of slots) {
      const verdict = verdictOf(slot);
      if (!verdict || verdict.hasNamesInDoubt) this.unlisted.add(slot);
      else
        for (const key of verdict.namesOf(slot.current))
          if (!this.byName.get(key)?.push(slot)) this.byName.set(key, [slot]);
    }
  }

  get isOutdated(): boolean {
    return this.changes > MOST_UNLISTED;
  }

  noteChecked(slot: BodySlot): void {
    if (!this.unlisted.has(slot)) this.changes++;
    this.unlisted.add(slot);
  }

  suspectsOf(keys: Iterable<NameKey>): BodySlot[] {
    return [...new Set([...this.unlisted, ...[...keys].flatMap((key) => this.byName.get(key) ?? [])])];
  }
}
