import type { NameKey } from '../../syntax/names';
import type { Body, Node } from '../../syntax/tree';
import { lastChildWhere, lastWhere } from '../../syntax/walk';
import type { SourceFile } from '../../text/source-file';
import { fileOf, startOf, touches } from '../../text/span';
import type { Module } from '../module';
import type { Head, Tail } from '../module-parts';
import { changesBetween, unite } from './changes';
import { areSameUnits, changesInUnits } from './head-history';
import { type Outline, outlineOf } from './outline';
import type { Verdict } from './verdict';

/** A module as it was last checked, kept from an edit outside its bodies until the next check. */
export class Past {
  private readonly outlines: readonly Outline[];
  private readonly units: readonly Module[];
  /** The routines whose declarations have been edited. */
  readonly edited = new Map<NameKey, string>();
  private readonly roots: readonly Node[];

  constructor(
    head: Head,
    tail: Tail,
    /** When the tail was made: the used units may have changed before this module was told. */
    private readonly since: number,
    private readonly verdicts: WeakMap<Body, Verdict>,
  ) {
    this.outlines = [outlineOf(head.node), outlineOf(tail.node)];
    this.units = tail.stage.units.modules;
    this.roots = head.node.declarations.concat(tail.node.declarations);
  }

  /** A comment in a routine's declaration can quiet a hint in its body, and no outline shows that. */
  noteEdit(file: SourceFile, offset: number): void {
    const startsBefore = (node: Node): boolean => fileOf(node) !== file || startOf(node) <= offset;
    for (let node = lastWhere(this.roots, startsBefore); node; node = lastChildWhere(node, startsBefore)) {
      if (node.kind !== 'routine') continue;
      if (touches(node, file, offset)) this.edited.set(node.name.key, node.name.text);
      return;
    }
  }

  /** The verdicts that still hold under the new declarations. */
  survivors(head: Head, tail: Tail): WeakMap<Body, Verdict> {
    const kept = new WeakMap<Body, Verdict>();
    const { units, module } = tail.stage;
    if (!areSameUnits(this.units, units.modules) || units.isSystem(module) || module.missingIncludes().length)
      return kept;
    const beneath = unite([this.edited, changesInUnits(this.units, this.since)]);
    const changed = changesBetween(this.outlines.flat(), outlineOf(head.node).concat(outlineOf(tail.node)), beneath);
    if (changed === 'all') return kept;
    for (const { current } of tail.bodies.keys()) {
      const verdict = this.verdicts.get(current);
      if (verdict?.survives(current, changed)) kept.set(current, verdict);
    }
    return kept;
  }
}
