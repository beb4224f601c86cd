import { symbolOf, typeOf } from '../../../semantics/annotations';
import type { PascalSymbol } from '../../../semantics/model/symbols';
import type { Name, Node } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import type { Access } from './access';
import type { BodyFacts } from './body-facts';
import { codeRunBy, doesInputOutput } from './calls';
import { isKnown } from './movable';
import { boundTo } from './nodes';

/** What some code may read and write. Private variables are told apart, and all else counts as one shared store. */
export class Effects {
  readonly reads = new Set<PascalSymbol>();
  readonly writes = new Set<PascalSymbol>();
  readsShared = false;
  writesShared = false;
  calls = false;
  doesInputOutput = false;

  constructor(private readonly facts: BodyFacts) {}

  /** Whether running it twice, or not at all, can be told from running it once. */
  get changesAnything(): boolean {
    return this.writesShared || this.doesInputOutput || this.writes.size > 0;
  }

  add(node: Node): this {
    this.addOwn(node, 'all');
    forEachChild(node, (child) => this.add(child));
    return this;
  }

  /** Adds the finding of a variable that is stored into later. */
  addPlace(node: Node): this {
    if (node.kind === 'name') this.addOwn(node, 'reads');
    else if (node.kind !== 'member' && node.kind !== 'index') this.add(node);
    else forEachChild(node, (child) => this.addPlace(child));
    return this;
  }

  /** Whether the two may give other results in the other order. */
  conflictsWith(other: Effects): boolean {
    return this.disturbs(other) || other.disturbs(this);
  }

  private disturbs(other: Effects): boolean {
    if ([...this.writes].some((symbol) => other.reads.has(symbol) || other.writes.has(symbol))) return true;
    if (this.doesInputOutput && (other.doesInputOutput || other.calls)) return true;
    return this.writesShared && (other.readsShared || other.writesShared);
  }

  private addCall(): void {
    this.calls = this.readsShared = this.writesShared = true;
  }

  private addOwn(node: Node, what: 'all' | 'reads'): void {
    if (node.kind === 'name') return this.addName(node, what);
    if (node.kind === 'dereference') this.readsShared = true;
    const isEnumerated = node.kind === 'forIn' && typeOf(node.collection)?.kind === 'structure';
    const isOverloaded = node.kind !== 'index' && boundTo(node) !== undefined;
    if (!isKnown(node) || node.kind === 'raise' || isEnumerated || isOverloaded) this.addCall();
    else if (node.kind === 'index' && symbolOf(node)) this.addSymbol(symbolOf(node), this.facts.reachOf(node).access);
  }

  private addSymbol(symbol: PascalSymbol | undefined, access: Access): void {
    const code = symbol?.kind === 'property' && access !== 'read' ? 'anything' : codeRunBy(symbol, this.facts.cursor);
    if (code === 'anything') this.addCall();
    else if (code === 'reads') this.readsShared = true;
    if (doesInputOutput(symbol)) this.doesInputOutput = true;
  }

  private addName(name: Name, what: 'all' | 'reads'): void {
    const use = this.facts.useAt(name);
    const symbol = use ? use.symbol : symbolOf(name);
    if (!use && symbol?.name === name) return void this.writes.add(symbol);
    const parent = this.facts.parentOf(name)!;
    const { access, beyond } = this.facts.reachOf(!use && parent.kind === 'member' ? parent : name);
    this.addSymbol(symbol, what === 'all' ? access : 'read');
    if (symbol?.kind !== 'variable' && symbol?.kind !== 'property') return;
    if (beyond) this.note(undefined, beyond, what);
    // The variable before a field's dot answers for what is done to the field.
    if (!use && symbol.owner && !symbol.isClassMember) return;
    this.note(use && !use.subject && this.facts.variables.isPrivate(symbol) ? symbol : undefined, access, what);
  }

  /** With no variable, it is the shared store. */
  private note(variable: PascalSymbol | undefined, access: Access, what: 'all' | 'reads'): void {
    const [isRead, isWritten] = [access !== 'set', access !== 'read' && what === 'all'];
    if (variable && isRead) this.reads.add(variable);
    if (variable && isWritten) this.writes.add(variable);
    this.readsShared ||= !variable && isRead;
    this.writesShared ||= !variable && isWritten;
  }
}
