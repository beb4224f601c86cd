import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { NameKey } from '../../syntax/names';
import type { Body, BodySlot, Node, RoutineDeclaration } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { firstReports } from '../first-reports';
import { mayBeSlipFor } from '../lookup/slips';
import type { Specialized, Stage } from '../model/stage';

/** What the check of one outermost body found. It outlives the declarations when none that it mentions changes. */
export class Verdict {
  readonly diagnostics: readonly Diagnostic[];
  readonly specialized: readonly Specialized[];
  /** Whether the body's nodes hold their symbols and types. */
  isAnnotated = true;
  private readonly namesInDoubt: readonly string[];
  private mentions: readonly NameKey[] | undefined = undefined;

  constructor(
    slot: BodySlot,
    private header: RoutineDeclaration | undefined,
    stage: Stage,
  ) {
    const found = firstReports(stage.diagnostics, slot.diagnostics);
    this.diagnostics = found.length ? [...slot.diagnostics, ...found] : slot.diagnostics;
    this.specialized = stage.specialized.length ? stage.specialized : NONE;
    this.namesInDoubt = stage.namesInDoubt ?? NONE;
  }

  /** Whether a new check would find the same. If so, the body lets go of the old symbols. */
  survives(body: Body, changed: ReadonlyMap<NameKey, string>): boolean {
    // These refer to old declarations.
    if (this.specialized.length || this.diagnostics.some(({ related, fix }) => related ?? fix)) return false;
    if (this.isAnnotated) this.mentions = [...takeNames(body, this.header)];
    this.isAnnotated = false;
    this.header = undefined;
    if (this.mentions!.some((key) => changed.has(key))) return false;
    return !this.namesInDoubt.some((name) => [...changed.values()].some((other) => mayBeSlipFor(name, other)));
  }
}

const NONE: readonly never[] = [];

/** The names in a routine. Its body's slots are emptied on the way, or they would keep all the old symbols alive. */
function takeNames(body: Body, header: RoutineDeclaration | undefined): Set<NameKey> {
  const keys = new Set<NameKey>();
  const visitHeader = (node: Node): void => {
    if (node.kind === 'name') keys.add(node.key);
    else if (node.kind !== 'body') forEachChild(node, visitHeader);
  };
  const visit = (node: Node): void => {
    if ('typeSlot' in node) node.typeSlot = undefined;
    if ('symbolSlot' in node) node.symbolSlot = undefined;
    if (node.kind === 'name') keys.add(node.key);
    else forEachChild(node, visit);
  };
  if (header) visitHeader(header);
  visit(body);
  return keys;
}
