import { NO_NAME, type NameKey } from '../../syntax/names';
import type { EnumTypeNode } from '../../syntax/tree';
import { countWhile } from '../../text/chunked-text';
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
  hasTypes = false;
  /** The order that the next symbol gets. */
  nextOrder = 0;
  /** Grows whenever a symbol comes or goes. */
  revision = 0;
  /** The first order of each declaration that was bound here. */
  private itemStarts: number[] | undefined = undefined;
  /** How many orders are left free before each declaration, for those that an edit may put there. */
  private room = 64;
  private byKey: Map<NameKey, PascalSymbol> | undefined = undefined;
  /** By the first symbol of each name that has several. */
  private chains: Map<PascalSymbol, { last: PascalSymbol; isOfRoutines: boolean }> | undefined = undefined;

  constructor(
    readonly kind: ScopeKind,
    readonly stage: Stage,
    readonly parent: Scope | undefined,
    /** The parent's symbols of an order below this were declared before this scope. */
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
    symbol.order = this.nextOrder++;
    this.symbols.push(symbol);
    this.revision++;
  }

  /** Makes a name visible here, hiding any other, without changing the symbol. */
  expose(symbol: PascalSymbol): void {
    (this.byKey ??= new Map()).set(symbol.key, symbol);
  }

  /** The first symbol of each name, exposed ones included. */
  names(): Iterable<PascalSymbol> {
    return this.byKey?.values() ?? [];
  }

  /** How many of its symbols come before an order. */
  countBefore(order: number): number {
    return countWhile(this.symbols.length, (index) => this.symbols[index].order < order);
  }

  /** Call before the symbols of each declaration. */
  startItem(): void {
    (this.itemStarts ??= []).push((this.nextOrder += this.room));
  }

  /** Takes out the symbols of a run of declarations. Gives nothing, and leaves the scope unfit, if one has a namesake. */
  removeItems(index: number, count: number): PascalSymbol[] | undefined {
    const starts = this.itemStarts ?? [];
    const [first, end] = [index, index + count].map((at) => this.countBefore(starts[at] ?? EVERYTHING));
    starts.splice(index, count);
    const removed = this.symbols.splice(first, end - first);
    this.revision++;
    for (const symbol of removed) {
      if (symbol.kind === 'constant' && symbol.enumeration) this.enumerations?.delete(symbol.enumeration.node);
      if (symbol.key === NO_NAME) continue;
      if (this.get(symbol.key) !== symbol || symbol.next || symbol.duplicate) return undefined;
      this.byKey!.delete(symbol.key);
    }
    return removed;
  }

  /** Has `bind` declare before the declaration at `index`, and gives those symbols; nothing if they find no room there. */
  insertItems(index: number, bind: () => void): PascalSymbol[] | undefined {
    const starts = (this.itemStarts ??= []);
    const limit = starts[index] ?? EVERYTHING;
    const [laterStarts, later] = [starts.splice(index), this.symbols.splice(this.countBefore(limit))];
    const { length } = this.symbols;
    this.nextOrder = Math.max((this.symbols.at(-1)?.order ?? 0) + 1, starts.at(-1) ?? 0);
    this.room = 1;
    bind();
    const added = this.symbols.slice(length);
    for (const start of laterStarts) starts.push(start);
    for (const symbol of later) this.symbols.push(symbol);
    return this.nextOrder < limit ? added : undefined;
  }
}
