import { NO_NAME } from '../../syntax/names';
import type { BodySlot, Declaration, ModuleHead, ModuleTail, Node, RoutineDeclaration } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import type { Origin, Span } from '../../text/span';
import { Binder } from '../declarations/binder';
import { type Implementation, isImplementation } from '../declarations/implementations';
import { type Amendment, takeOut } from '../model/amendment';
import { Context } from '../model/context';
import { Scope } from '../model/scope';
import { Stage } from '../model/stage';
import type { PascalSymbol } from '../model/symbols';
import type { Head, Tail } from '../module-parts';
import { checkImplementation, checkItem, checkSymbol } from '../rules/declarations';
import { checkMemberList } from '../rules/structures';
import { hasRival, isTaken, namesOfIsolated, namesWhatFollows, scopeOf } from './isolation';
import { type Placed, type Stretch, stretchOfHeads, stretchOfTails } from './stretch';

/** Goes by regions, since the offsets of a replaced item mean nothing in the new text. */
function testFor(nodes: readonly Node[]): (span: Span) => boolean {
  const regions = new Set<Origin>();
  const visit = (node: Node): void => {
    regions.add(node.origin);
    forEachChild(node, visit);
  };
  nodes.forEach(visit);
  return ({ origin }) => regions.has(origin);
}

const nodesOf = (items: readonly Placed[]): Node[] => items.map(({ node }) => node);

const bodiesOf = (implementations: readonly Implementation[]): BodySlot[] =>
  implementations.flatMap(({ body }) => body ?? []);

function bindAll(scope: Scope, { before }: Stretch, items: readonly Placed[], tail: Tail): void {
  const binder = new Binder(scope);
  const mark = scope.kind === 'members' ? before.findLast(({ node }) => node.kind === 'visibility')?.node : undefined;
  if (mark?.kind === 'visibility') binder.visibility = mark.level;
  for (const { node, section } of items) {
    if (section) binder.bindItem(section, node as (typeof section.items)[number]);
    else (scope === tail.scope ? tail.binder : binder).bind(node as Declaration);
  }
}

/** Gives the new symbols; nothing if the old or the new ones have to do with others. */
function replaceSymbols(scope: Scope, stretch: Stretch, tail: Tail): PascalSymbol[] | undefined {
  const { before, removed, added } = stretch;
  const isBody = (node: Node): node is RoutineDeclaration => scope === tail.scope && isImplementation(node);
  const isFree = (symbols: readonly PascalSymbol[]): boolean =>
    symbols.every(
      (symbol) =>
        symbol.key === NO_NAME ||
        (symbol.kind === 'routine' && isBody(symbol.declaration)) ||
        !isTaken(scope, symbol.key, tail),
    );
  const old = scope.removeItems(before.length, removed.length);
  const hasBody = (symbol: PascalSymbol): boolean => symbol.kind === 'routine' && tail.binder.implemented.has(symbol);
  if (!old || old.some(hasBody) || !isFree(old)) return undefined;
  if (nodesOf([...removed, ...added]).some((node) => isBody(node) && hasRival(node, tail))) return undefined;
  if (nodesOf(added).some((node) => isBody(node) && namesWhatFollows(node, tail))) return undefined;
  // The new names are learnt in a scope apart, where they can disturb nothing.
  const apart = new Stage(scope.stage.module, scope.stage.units, 'reading');
  const trial = new Scope(scope.kind === 'members' ? 'members' : 'block', apart, undefined, 0);
  const declared = added.filter(({ node }) => !isBody(node));
  bindAll(trial, stretch, declared, tail);
  if (!isFree(trial.symbols)) return undefined;
  return scope.insertItems(before.length, () => bindAll(scope, stretch, added, tail));
}

function checkAdded(scope: Scope, symbols: readonly PascalSymbol[], { added, holder }: Stretch): void {
  symbols.forEach(checkSymbol);
  for (const { node, section } of added)
    if (section) checkItem(new Context(scope), node as (typeof section.items)[number]);
  if (holder) checkMemberList(scope.structure!, holder.type);
}

/** Whether two runs of bodies are those of the same routines, apart from the ones that they declare themselves. */
function serveAlike(old: readonly Implementation[], fresh: readonly Implementation[]): boolean {
  const [before, after] = [old, fresh].map((run) =>
    run.filter((each) => each.routine.declaration !== each.declaration),
  );
  return before.length === after.length && before.every(({ routine }, index) => routine === after[index].routine);
}

function amend<Part extends Head | Tail>(
  tail: Tail,
  part: Part,
  node: Part['node'],
  stretch: Stretch | undefined,
): Amendment | undefined {
  const names = stretch && namesOfIsolated(stretch, part, tail);
  const scope = names && scopeOf(stretch, part);
  if (!scope) return undefined;
  const [removed, added] = [stretch.removed, stretch.added].map(nodesOf);
  const [isRemoved, isAdded] = [removed, added].map(testFor);
  const { stage } = part;
  const { keepsVerdicts } = stage;
  stretch.graft();
  part.node = node;
  takeOut(stage.diagnostics, ({ span }) => isRemoved(span));
  takeOut(stage.specialized, ({ use }) => isRemoved(use));
  const gone = part === tail ? tail.binder.unbind(new Set(removed)) : [];
  const { length } = tail.binder.implementations;
  stage.keepsVerdicts = true;
  const symbols = replaceSymbols(scope, stretch, tail);
  if (!symbols) return undefined;
  const come = tail.binder.implementations.slice(length);
  checkAdded(scope, symbols, stretch);
  come.forEach(checkImplementation);
  stage.runDeferred();
  stage.keepsVerdicts = keepsVerdicts;

  if (serveAlike(gone, come)) tail.replaceMissingBodies(part.scope, symbols, isRemoved);
  else tail.findMissingBodies();
  tail.edition = {};
  const holder = stretch.holder?.type;
  return { names, removed, added, holder, isRemoved, isAdded, removedBodies: bodiesOf(gone), addedBodies: [] };
}

// These bring checked declarations up to a new reading in place, where no other declaration has to do with those that
// differ. When they give nothing the part may be half changed, and must be made anew.

export const amendHead = (tail: Tail, node: ModuleHead): Amendment | undefined =>
  amend(tail, tail.head, node, stretchOfHeads(tail.head.node, node));

export function amendTail(tail: Tail, node: ModuleTail): Amendment | undefined {
  const { blocks } = tail.node;
  const amendment = amend(tail, tail, node, stretchOfTails(tail.node, node));
  if (!amendment) return undefined;
  // A header that stands may have a body that was read again.
  const changed = tail.binder.implementations.filter(
    (each) => each.declaration.body && tail.bodies.get(each.declaration.body) !== each,
  );
  const removedBodies = [...amendment.removedBodies, ...bodiesOf(changed), ...blocks];
  for (const slot of removedBodies) tail.bodies.delete(slot);
  for (const each of changed) each.body = each.declaration.body;
  tail.addBodies(changed);
  return { ...amendment, removedBodies, addedBodies: [...bodiesOf(changed), ...node.blocks] };
}
