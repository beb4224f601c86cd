import type { Bound, Typed } from '../syntax/tree';
import type { PascalSymbol } from './model/symbols';
import type { Type } from './model/types';

// Checking leaves its findings on the tree. They are there once the part that holds the node has been checked.

/** What a name declares or denotes; for an operator, an index or a bare `inherited`, the routine or property used. */
export const symbolOf = (node: Bound): PascalSymbol | undefined => node.symbolSlot as PascalSymbol | undefined;

/** The type of an expression, or the type that a type node denotes. */
export const typeOf = (node: Typed): Type | undefined => node.typeSlot as Type | undefined;
