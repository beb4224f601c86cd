import type { NameKey } from '../../syntax/names';
import type { PascalSymbol } from '../model/symbols';
import type { Module } from '../module';
import type { Collected, Summary, UseKey } from './summary';
import { ANY_KEY, InactiveText } from './unread-text';
import { isUsedUnnamed } from './unused-declarations';
import { usageOf } from './usage';
import type { UsedUnit } from './used-units';

/** How often each thing has been counted. */
class Tally<T> {
  private readonly counts = new Map<T, number>();

  of(thing: T): number {
    return this.counts.get(thing) ?? 0;
  }

  things(): Iterable<T> {
    return this.counts.keys();
  }

  change(things: Collected<T> | undefined, step: 1 | -1): void {
    things?.forEach((thing) => {
      const count = this.of(thing) + step;
      if (count > 0) this.counts.set(thing, count);
      else this.counts.delete(thing);
    });
  }
}

const newTallies = (): { uses: Tally<UseKey>; mentions: Tally<NameKey> } => ({
  uses: new Tally(),
  mentions: new Tally(),
});

/** What the parts of a module use, counted over all of them. */
export class ModuleUses {
  /** The symbols outside the bodies that no other module can use. */
  confined: readonly PascalSymbol[] = [];
  units: readonly UsedUnit[] = [];
  private readonly inBodies = newTallies();
  private inDeclarations = newTallies();
  private inactiveText: InactiveText | undefined = undefined;

  constructor(
    private readonly module: Module,
    /** The names that `{$IF}` has asked about. */
    private readonly asked: ReadonlySet<NameKey>,
  ) {}

  get inactive(): InactiveText {
    const spans = this.module.syntax.inactiveSpans();
    if (!this.inactiveText?.takes(spans)) this.inactiveText = new InactiveText(spans);
    return this.inactiveText;
  }

  include(summary: Summary, step: 1 | -1): void {
    const { uses, mentions } = summary.body ? this.inBodies : this.inDeclarations;
    uses.change(summary.uses, step);
    mentions.change(summary.mentions, step);
  }

  forgetDeclarations(): void {
    this.inDeclarations = newTallies();
    this.confined = this.units = [];
  }

  /** `used` is a unit, or what `keyOfUse` gives. */
  partsUsing(used: UseKey): number {
    return this.inBodies.uses.of(used) + Math.min(1, this.inDeclarations.uses.of(used));
  }

  /** Whether text that the checker has not understood has the name. */
  mayBeNamed(key: NameKey): boolean {
    if (this.inBodies.mentions.of(key) + this.inDeclarations.mentions.of(key) > 0 || this.asked.has(key)) return true;
    const { names } = this.inactive;
    return names.has(key) || names.has(ANY_KEY);
  }

  /** Whether any name in such text passes the test. */
  mayName(isWanted: (key: NameKey) => boolean): boolean {
    for (const keys of [
      this.inBodies.mentions.things(),
      this.inDeclarations.mentions.things(),
      this.asked,
      this.inactive.names,
    ])
      for (const key of keys) if (isWanted(key)) return true;
    return false;
  }

  /** The confined symbols of some kind that nothing names, and that are of no use without that. */
  unused(isWanted: (symbol: PascalSymbol) => boolean): PascalSymbol[] {
    return this.confined.filter((symbol) => {
      const name = symbol.name!;
      if (!isWanted(symbol) || this.partsUsing(usageOf(symbol).path) > 0 || this.mayBeNamed(symbol.key)) return false;
      const isDeclaredTwice = symbol.scope!.get(symbol.key)?.duplicate !== undefined;
      return !isUsedUnnamed(symbol) && !isDeclaredTwice && !name.origin.fromMacro;
    });
  }
}
