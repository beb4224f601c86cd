import type { Module } from '../module';
import { type Changes, changesBetween, NO_CHANGES, unite } from './changes';
import { type Outline, outlineOf } from './outline';

/** Counts the times that any module forgot its head, so that a number names a state of them all. */
let clock = 0;

export const now = (): number => clock;

const MOST_KEPT = 64;

interface PastHead {
  /** When it was forgotten. */
  readonly until: number;
  readonly units: readonly Module[];
  /** Undefined while the text is the same as now; `lost` when it is not known. */
  outline: Outline | 'lost' | undefined;
}

/** The heads that a module has had, from which its users learn which of its names have changed. */
export class HeadHistory {
  private readonly past: PastHead[] = [];
  private knownSince = 0;

  /** Call when a head is forgotten. */
  add(units: readonly Module[]): void {
    this.past.push({ until: ++clock, units, outline: undefined });
    if (this.past.length > MOST_KEPT) this.knownSince = this.past.shift()!.until;
  }

  /** Call when the head's tree is dropped. */
  keepOutline(outline: Outline | 'lost'): void {
    for (const head of this.past) head.outline ??= outline;
  }

  /** The head of that time; undefined when it is still the current one. */
  at(time: number): PastHead | 'lost' | undefined {
    return time < this.knownSince ? 'lost' : this.past.find(({ until }) => until > time);
  }
}

export const areSameUnits = (a: readonly Module[], b: readonly Module[]): boolean =>
  a.length === b.length && a.every((unit, index) => unit === b[index]);

/** Deeper than this, following the changes would cost more than checking again. */
const DEEPEST = 100;

/** The names that have changed since that time in what these units export. */
export function changesInUnits(
  units: readonly Module[],
  time: number,
  known = new Map<Module, Changes>(),
  depth = 0,
): Changes {
  if (time === clock) return NO_CHANGES;
  return unite(
    units.map((unit) => {
      if (!known.has(unit)) {
        // Interfaces that use each other are already wrong.
        known.set(unit, 'all');
        if (depth < DEEPEST) known.set(unit, changesInUnit(unit, time, known, depth));
      }
      return known.get(unit)!;
    }),
  );
}

function changesInUnit(unit: Module, time: number, known: Map<Module, Changes>, depth: number): Changes {
  const past = unit.history.at(time);
  if (!past) return NO_CHANGES;
  if (past === 'lost' || past.outline === 'lost') return 'all';
  const { node, stage } = unit.head();
  // The language itself uses System's names, and a missing include has no outline.
  if (stage.units.isSystem(unit) || unit.extension || unit.syntax.missingIncludes('head').length) return 'all';
  if (!areSameUnits(past.units, stage.units.modules)) return 'all';
  const outline = outlineOf(node);
  return changesBetween(past.outline ?? outline, outline, changesInUnits(past.units, time, known, depth + 1));
}
