import type { NameKey } from '../../syntax/names';
import type { EnumTypeNode } from '../../syntax/tree';
import type { Enumeration } from './enumeration';
import type { Frame } from './frame';
import type { Stage } from './stage';
import type { Structure } from './structure';
import type { PascalSymbol, TypeSymbol } from './symbols';
import type { Value } from './value';

/** A limit that hides nothing. */
export const EVERYTHING = 0x3fffffff;

/**
 * `members` holds a structure's own declarations. `self` and `with` hold nothing: they open the members of a type to
 * a method's body and to a `with` statement.
 */
export type ScopeKind = 'interface' | 'implementation' | 'routine' | 'block' | 'generic' | 'members' | 'self' | 'with';

export class Scope {
  /** In the order of declaration. */
  readonly symbols: PascalSymbol[] = [];
  /** The innermost structure whose declaration or method this lies in. */
  structure: Structure | undefined;
  /** The innermost body that this lies in. */
  frame: Frame | undefined;
  /** Inside a generic, where sizes and constants are not final. */
  isGeneric: boolean;
  /** It is of the kind `members`, `self` or `with`. */
  readonly opensMembers: boolean;
  subject: Value | undefined = undefined;
  /** Its helpers, and the types that have helpers nested in them. */
  helpers: TypeSymbol[] | undefined = undefined;
  enumerations: Map<EnumTypeNode, Enumeration> | undefined = undefined;
  /** How many of `symbols` have been resolved ahead of need. */
  resolvedAhead = 0;
  completedTypes = 0;
  private byKey: Map<NameKey, PascalSymbol> | undefined = undefined;
  /** By the first symbol of each name that has several. */
  private chains: Map<PascalSymbol, { last: PascalSymbol; isOfRoutines: boolean }> | undefined = undefined;

  constructor(
    readonly kind: ScopeKind,
    readonly stage: Stage,
    readonly parent: Scope | undefined,
    /** How many of the parent's symbols were declared before this scope. */
    readonly parentLimit: number,
  ) {
    this.structure = parent?.structure;
    this.frame = parent?.frame;
    this.opensMembers = kind === 'members' || kind === 'self' || kind === 'with';
    this.isGeneric = parent?.isGeneric ?? false;
  }

  /** The first symbol of that name; the others follow through `next`. */
  get(key: NameKey): PascalSymbol | undefined {
    return this.byKey?.get(key);
  }

  add(symbol: PascalSymbol): void {
    this.list(symbol);
    const first = this.get(symbol.key);
    if (!first) return this.expose(symbol);
    const chain = this.chains?.get(first) ?? { last: first, isOfRoutines: first.kind === 'routine' };
    chain.last.next = symbol;
    symbol.rank = chain.last.rank + 1;
    (this.chains ??= new Map()).set(first, {
      last: symbol,
      isOfRoutines: chain.isOfRoutines && symbol.kind === 'routine',
    });
  }

  /** Whether the name has several symbols, and all are routines. */
  hasOnlyOverloads(key: NameKey): boolean {
    return this.chains?.get(this.get(key)!)?.isOfRoutines ?? false;
  }

  /** Gives the symbol its place in the order without making its name visible. */
  list(symbol: PascalSymbol): void {
    symbol.order = this.symbols.length;
    this.symbols.push(symbol);
  }

  /** Makes a name visible here, hiding any other, without changing the symbol. */
  expose(symbol: PascalSymbol): void {
    (this.byKey ??= new Map()).set(symbol.key, symbol);
  }

  /** The first symbol of each name, exposed ones included. */
  names(): Iterable<PascalSymbol> {
    return this.byKey?.values() ?? [];
  }
}
