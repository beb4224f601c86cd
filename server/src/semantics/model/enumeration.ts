import type { EnumTypeNode } from '../../syntax/tree';
import type { Scope } from './scope';
import type { ConstantSymbol, TypeSymbol } from './symbols';
import type { OrdinalType } from './types';

export type EnumerationNaming = (() => TypeSymbol | undefined) | undefined;

/** An enumeration is declared with its scope, wherever in a type it is written, and resolved as a whole. */
export interface Enumeration {
  readonly node: EnumTypeNode;
  readonly scope: Scope;
  /** The type declaration that it is the whole of. */
  readonly naming: EnumerationNaming;
  readonly members: readonly ConstantSymbol[];
  type: OrdinalType | undefined;
}
