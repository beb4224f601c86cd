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
    if (this.isAnnotated) this.mentions = namesIn(body, this.header, emptySlots);
    this.isAnnotated = false;
    this.header = undefined;
    return !this.dependsOn(body, changed);
  }

  get hasNamesInDoubt(): boolean {
    return this.namesInDoubt.length > 0;
  }

  namesOf(body: Body): readonly NameKey[] {
    return (this.mentions ??= namesIn(body, this.header));
  }

  dependsOn(body: Body, changed: ReadonlyMap<NameKey, string>): boolean {
    if (this.namesOf(body).some((key) => changed.has(key))) return true;
    return this.namesInDoubt.some((name) => [...changed.values()].some((other) => mayBeSlipFor(name, other)));
  }
}

const NONE: readonly never[] = [];

/** They would keep all the old symbols alive. */
function emptySlots(node: Node): void {
  if ('typeSlot' in node) node.typeSlot = undefined;
  if ('symbolSlot' in node) node.symbolSlot = undefined;
}

/** A check that fails at a name leaves its slot as it finds it. */
export const unannotate = (body: Body): void => void namesIn(body, undefined, emptySlots);

/** The names in a routine. `alsoVisit` is given each node of its body. */
function namesIn(body: Body, header: RoutineDeclaration | undefined, alsoVisit?: (node: Node) => void): NameKey[] {
  const keys = new Set<NameKey>();
  const visitHeader = (node: Node): void => {
    if (node.kind === 'name') keys.add(node.key);
    else if (node.kind !== 'body') forEachChild(node, visitHeader);
  };
  const visit = (node: Node): void => {
    alsoVisit?.(node);
    if (node.kind === 'name') keys.add(node.key);
    else forEachChild(node, visit);
  };
  if (header) visitHeader(header);
  visit(body);
  return [...keys];
}
