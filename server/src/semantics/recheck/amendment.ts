import { NO_NAME, type NameKey } from '../../syntax/names';
import type { Declaration, ModuleHead, Node } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import type { Origin, Span } from '../../text/span';
import { Binder } from '../declarations/binder';
import type { Amendment } from '../model/amendment';
import { Context } from '../model/context';
import { Scope } from '../model/scope';
import { Stage } from '../model/stage';
import type { PascalSymbol } from '../model/symbols';
import type { Tail } from '../module-parts';
import { checkItem, checkSymbol } from '../rules/declarations';
import { checkMemberList } from '../rules/structures';
import { isTaken, namesOfIsolated, scopeOf } from './isolation';
import { type Stretch, stretchBetween } from './stretch';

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

function keepOnly<T>(list: T[], passes: (item: T) => boolean): void {
  list.splice(0, list.length, ...list.filter(passes));
}

function bindAll(scope: Scope, { before, added }: Stretch): void {
  const binder = new Binder(scope);
  const mark = before.findLast(({ node }) => node.kind === 'visibility')?.node;
  if (mark?.kind === 'visibility') binder.visibility = mark.level;
  for (const { node, section } of added) {
    if (section) binder.bindItem(section, node as (typeof section.items)[number]);
    else binder.bind(node as Declaration);
  }
}

/** Gives the new symbols; nothing if the old or the new ones have to do with others. */
function replaceSymbols(scope: Scope, stretch: Stretch, tail: Tail): PascalSymbol[] | undefined {
  const keysOf = (symbols: readonly PascalSymbol[]): NameKey[] =>
    symbols.map(({ key }) => key).filter((key) => key !== NO_NAME);
  const isFree = (symbols: readonly PascalSymbol[]): boolean =>
    !keysOf(symbols).some((key) => isTaken(scope, key, tail));
  const old = scope.removeItems(stretch.before.length, stretch.removed.length);
  const hasBody = (symbol: PascalSymbol): boolean => symbol.kind === 'routine' && tail.binder.implemented.has(symbol);
  if (!old || old.some(hasBody) || !isFree(old)) return undefined;
  // The new names are learnt in a scope apart, where they can disturb nothing.
  const trial = new Scope(scope.kind, new Stage(scope.stage.module, scope.stage.units, 'reading'), undefined, 0);
  bindAll(trial, stretch);
  return isFree(trial.symbols) ? scope.insertItems(stretch.before.length, () => bindAll(scope, stretch)) : undefined;
}

function checkAdded(scope: Scope, symbols: readonly PascalSymbol[], { added, holder }: Stretch): void {
  symbols.forEach(checkSymbol);
  for (const { node, section } of added)
    if (section) checkItem(new Context(scope), node as (typeof section.items)[number]);
  if (holder) checkMemberList(scope.structure!, holder.type);
  scope.stage.runDeferred();
}

/**
 * Brings checked declarations up to a new reading of their head in place, where no other declaration has to do with
 * those that differ. When it gives nothing they may be half changed, and must be made anew.
 */
export function amend(tail: Tail, node: ModuleHead): Amendment | undefined {
  const { head } = tail;
  const stretch = stretchBetween(head.node, node);
  const names = stretch && namesOfIsolated(stretch, tail);
  const scope = names && scopeOf(stretch, tail);
  if (!scope) return undefined;
  const [removed, added] = [stretch.removed, stretch.added].map((items) => items.map((item) => item.node));
  const holder = stretch.holder?.type;
  const amendment = { names, removed, added, holder, isRemoved: testFor(removed), isAdded: testFor(added) };
  stretch.graft();
  head.node = node;
  keepOnly(head.stage.diagnostics, ({ span }) => !amendment.isRemoved(span));
  keepOnly(head.stage.specialized, ({ use }) => !amendment.isRemoved(use));
  head.stage.keepsVerdicts = true;
  const symbols = replaceSymbols(scope, stretch, tail);
  if (!symbols) return undefined;
  checkAdded(scope, symbols, stretch);
  head.stage.keepsVerdicts = false;
  tail.amend(symbols, amendment.isRemoved);
  return amendment;
}
