import type { Bound, Typed } from '../../syntax/tree';
import type { Gap } from './gap';
import type { PascalSymbol } from './symbols';
import type { Type } from './types';

// Checking leaves its findings on the tree. They are there once the part that holds the node has been checked.

/** What a name declares or denotes; for an operator, an index or a bare `inherited`, the routine or property used. */
export const symbolOf = (node: Bound): PascalSymbol | undefined => node.symbolSlot as PascalSymbol | undefined;

/** The type of an expression, or the type that a type node denotes. */
export const typeOf = (node: Typed): Type | undefined => node.typeSlot as Type | undefined;

const gaps = new WeakMap<Bound, Gap>();

/** What may declare a name that was not found; undefined for one that is found, or surely absent. */
export const gapOf = (node: Bound): Gap | undefined => (node.symbolSlot ? undefined : gaps.get(node));

export function noteGap(node: Bound, gap: Gap | undefined): void {
  if (gap) gaps.set(node, gap);
  else gaps.delete(node);
}
