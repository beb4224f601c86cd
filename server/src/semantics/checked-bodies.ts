import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Body, BodySlot } from '../syntax/tree';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, startOf } from '../text/span';
import type { Amendment } from './model/amendment';
import { Context } from './model/context';
import { type Specialized, Stage } from './model/stage';
import type { Tail } from './module-parts';
import { BodyIndex } from './recheck/body-index';
import { now } from './recheck/head-history';
import { unannotate, Verdict } from './recheck/verdict';
import { checkMainBlock, checkRoutineBody } from './statements/bodies';

/** Where the user is. */
export interface Focus {
  readonly file: SourceFile;
  readonly offset: number;
}

/** The verdicts on the outermost bodies of one tail. */
export class CheckedBodies {
  /** The bodies that have no verdict. */
  readonly stale = new Set<BodySlot>();
  readonly coverage = { expressions: 0, unknown: 0 };
  /** When the tail was made. */
  readonly since = now();
  /** Only the verdicts with something to show. */
  private readonly notable = new Map<BodySlot, Verdict>();
  private index: BodyIndex | undefined = undefined;

  constructor(
    readonly tail: Tail,
    /** It starts with those that have survived a change in the declarations. */
    readonly verdicts = new WeakMap<Body, Verdict>(),
  ) {
    for (const slot of tail.bodies.keys()) {
      const verdict = verdicts.get(slot.current);
      if (verdict) this.note(slot, verdict);
      else this.stale.add(slot);
    }
  }

  /** Call when an edit has replaced the slot's body. */
  forget(slot: BodySlot): void {
    this.stale.add(slot);
    this.notable.delete(slot);
  }

  /** Forgets the verdicts that an amendment may overturn, and gives the bodies that are stale because of it. */
  amend({ names, removedBodies, addedBodies }: Amendment): BodySlot[] {
    for (const slot of removedBodies) {
      this.verdicts.delete(slot.current);
      this.notable.delete(slot);
      this.stale.delete(slot);
    }
    const verdictOf = ({ current }: BodySlot): Verdict | undefined => this.verdicts.get(current);
    if (!this.index || this.index.isOutdated) this.index = new BodyIndex(this.tail.bodies.keys(), verdictOf);
    const users = this.index.suspectsOf(names.keys()).filter((slot) => verdictOf(slot)?.dependsOn(slot.current, names));
    const overturned = [...users, ...addedBodies];
    for (const slot of overturned) {
      unannotate(slot.current);
      this.verdicts.delete(slot.current);
      this.forget(slot);
    }
    return overturned;
  }

  isAnnotated(slot: BodySlot): boolean {
    return !this.stale.has(slot) && (this.verdicts.get(slot.current)?.isAnnotated ?? true);
  }

  check(slot: BodySlot, observer?: Stage['observer']): void {
    const { tail } = this;
    const stage = new Stage(tail.stage.module, tail.stage.units);
    stage.observer = observer;
    this.stale.delete(slot);
    this.index?.noteChecked(slot);
    const implementation = tail.bodies.get(slot);
    if (implementation) checkRoutineBody(stage, implementation, slot.current);
    else checkMainBlock(stage, new Context(tail.scope), slot.current);
    stage.runDeferred();
    this.coverage.expressions += stage.expressions;
    this.coverage.unknown += stage.unknownExpressions;
    const verdict = new Verdict(slot, implementation?.declaration, stage);
    this.verdicts.set(slot.current, verdict);
    this.note(slot, verdict);
  }

  diagnosticsOf(slot: BodySlot): readonly Diagnostic[] | undefined {
    return this.notable.get(slot)?.diagnostics;
  }

  diagnostics(): Diagnostic[] {
    return [...this.notable.values()].flatMap(({ diagnostics }) => diagnostics);
  }

  specialized(): Specialized[] {
    return [...this.notable.values()].flatMap(({ specialized }) => specialized);
  }

  /** Whether a syntax error in one of them may have swallowed another. */
  get hasDamage(): boolean {
    return [...this.notable.keys()].some((slot) => slot.diagnostics.length > 0 && slot.current.isDamaged);
  }

  private note(slot: BodySlot, verdict: Verdict): void {
    if (verdict.diagnostics.length + verdict.specialized.length > 0) this.notable.set(slot, verdict);
    else this.notable.delete(slot);
  }
}

function distance({ current }: BodySlot, { file, offset }: Focus): number {
  return fileOf(current) === file
    ? Math.max(0, startOf(current) - offset, offset - endOf(current))
    : Number.MAX_SAFE_INTEGER;
}

export function nearestFirst(slots: BodySlot[], focus: Focus | undefined): BodySlot[] {
  return focus && slots.length > 1 ? slots.sort((a, b) => distance(a, focus) - distance(b, focus)) : slots;
}
