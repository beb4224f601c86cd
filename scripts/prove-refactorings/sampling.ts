import { isExpression } from '../../server/src/ide/editing/expressions';
import { descendantsOf } from '../../server/src/ide/refactorings/analysis/nodes';
import { type ListedOffer, offersAt } from '../../server/src/ide/refactorings/perform';
import type { Refactoring } from '../../server/src/ide/refactorings/refactoring';
import { Selection } from '../../server/src/ide/refactorings/selection';
import type { Module } from '../../server/src/semantics/module';
import type { Node } from '../../server/src/syntax/tree';
import { rootsOf } from '../../server/src/syntax/walk';
import { fileOf, type Span, spanIn, spanOver, startOf } from '../../server/src/text/span';
import type { Workspace } from '../../server/src/workspace/workspace';

export type Pick = <T>(items: readonly T[]) => T;

/** How many places are tried for one refactoring before it is taken not to apply to a module. */
const TRIES = 150;
const MOST_STATEMENTS = 6;

export function seededPick(seed: number): Pick {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  return (items) => items[((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % items.length];
}

/** What a user might select at a node: a run of its statements, all of it, or just its start. */
function placeAt(node: Node, { kind }: Refactoring, pick: Pick): Span {
  if (!kind.startsWith('refactor.extract')) return spanIn(fileOf(node), startOf(node), startOf(node));
  if (isExpression(node) || node.kind !== 'block' || node.statements.length === 0) return node;
  const first = pick(node.statements);
  return spanOver(first, pick(node.statements.slice(node.statements.indexOf(first)).slice(0, MOST_STATEMENTS)));
}

/** An offer of the refactoring at some place in a module's own file. */
export function sampleOffer(
  workspace: Workspace,
  module: Module,
  refactoring: Refactoring,
  pick: Pick,
): [Selection, ListedOffer] | undefined {
  const { syntax, file } = module;
  const nodes = rootsOf(syntax.head(), syntax.tail())
    .flatMap(descendantsOf)
    .filter((node) => fileOf(node) === file);
  // Each kind of node is as likely as another, or nearly all would be names.
  const byKind = new Map<string, Node[]>();
  for (const node of nodes) (byKind.get(node.kind) ?? byKind.set(node.kind, []).get(node.kind)!).push(node);
  const kinds = [...byKind.values()];
  const lists = refactoring.kind.endsWith('function') ? byKind.get('block') : undefined;
  for (let count = 0; count < TRIES && nodes.length > 0; count++) {
    const node = pick(pick([lists ?? nodes, lists ?? pick(kinds), pick(kinds)]));
    const selection = Selection.of(workspace, placeAt(node, refactoring, pick), { isAsked: true });
    const isAimless = selection && refactoring.kind.endsWith('function') && !selection.statements();
    const offers = selection && !isAimless ? offersAt(selection, [refactoring]) : [];
    if (selection && offers.length > 0) return [selection, pick(offers)];
  }
  return undefined;
}
