import { symbolOf, typeOf } from '../../../semantics/annotations';
import type { PascalSymbol } from '../../../semantics/model/symbols';
import type { Bound, Node } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import type { Span } from '../../../text/span';
import { type BodyFacts, contains } from './body-facts';
import type { Variables } from './variables';

const LIBRARY = /^(system\.)?(system|objpas|sysutils|math)$/i;
/** Routines of the library that only compute a value from their arguments. */
const PURE =
  /^(Abs|Sqr|Sqrt|Sin|Cos|Tan|ArcTan|Exp|Ln|Pi|Int|Frac|Round|Trunc|Odd|Chr|Hi|Lo|UpCase|Pos|Min|Max|Power|Floor|Ceil|IntToStr|IntToHex|StringOfChar|LowerCase|UpperCase|Trim)$/i;
const INPUT_OUTPUT = /^(Read|ReadLn|Write|WriteLn)$/;
const MANAGES_MEMORY = /^(New|Dispose|Initialize|Finalize)$/;

/** Whether naming the symbol may run code that does anything at all. */
export function mayRunCode(symbol: PascalSymbol | undefined): boolean {
  if (!symbol) return true;
  if (symbol.kind === 'property') return !symbol.shape.readsField;
  if (symbol.kind === 'intrinsic') return MANAGES_MEMORY.test(symbol.text);
  if (symbol.kind !== 'routine') return symbol.kind === 'variable' && symbol.type.kind === 'procedure';
  return !PURE.test(symbol.text) || !LIBRARY.test(symbol.module?.syntax.head().name?.name.text ?? '');
}

/** Whether computing the node may run such code. It needs no facts of the body. */
export function hasCall(node: Node): boolean {
  const symbol = 'symbolSlot' in node ? symbolOf(node as Bound) : undefined;
  if ((symbol || node.kind === 'name' || node.kind === 'inherited') && mayRunCode(symbol)) return true;
  let isFound = false;
  forEachChild(node, (child) => (isFound ||= hasCall(child)));
  return isFound;
}

/** What some code may read and write. Private variables are told apart, and all else counts as one shared store. */
export class Effects {
  readonly reads = new Set<PascalSymbol>();
  readonly writes = new Set<PascalSymbol>();
  readsShared = false;
  writesShared = false;
  calls = false;
  doesInputOutput = false;

  constructor(
    private readonly facts: BodyFacts,
    private readonly variables: Variables,
  ) {}

  /** Adds the node, but for what lies in `except`. With `within`, only the names that lie there count. */
  add(node: Node, { except, within }: { except?: Span; within?: Span } = {}): this {
    if (except && contains(except, node) && node.kind !== 'link') return this;
    if (!within || contains(within, node)) this.addOwn(node);
    forEachChild(node, (child) => this.add(child, { except, within }));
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

  private addOwn(node: Node): void {
    if (node.kind === 'asm' || node.kind === 'raise' || (node.kind === 'inherited' && !node.name))
      return this.addCall();
    if (node.kind === 'forIn' && typeOf(node.collection)?.kind === 'structure') return this.addCall();
    if (node.kind === 'dereference') this.readsShared = true;
    if (node.kind !== 'name') return void ('symbolSlot' in node && symbolOf(node) && this.addCall());
    const use = this.facts.useAt(node);
    const symbol = use ? use.symbol : symbolOf(node);
    if (symbol?.name === node) return void this.writes.add(symbol);
    const parent = this.facts.parentOf(node)!;
    const { access, beyond } = this.facts.reachOf(use || parent.kind !== 'member' ? node : parent);
    if (mayRunCode(symbol) || (symbol?.kind === 'property' && access !== 'read')) this.addCall();
    if (symbol?.kind === 'intrinsic' && INPUT_OUTPUT.test(symbol.text)) this.doesInputOutput = true;
    if (symbol?.kind !== 'variable' && symbol?.kind !== 'property') return;
    if (beyond) this.readsShared = true;
    if (beyond && beyond !== 'read') this.writesShared = true;
    // The variable before a field's dot answers for what is done to the field.
    if (!use) return void (this.readsShared ||= symbol.isClassMember);
    if (!use.subject && this.variables.isPrivate(symbol)) {
      if (access !== 'set') this.reads.add(symbol);
      if (access !== 'read') this.writes.add(symbol);
    } else if (access === 'read') this.readsShared = true;
    else this.readsShared = this.writesShared = true;
  }
}
