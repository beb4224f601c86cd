import type { Argument, Diagnostic, Message, Phrase } from '../../diagnostics/diagnostic';
import type { Dialect } from '../../syntax/dialect';
import type { Bound, Typed } from '../../syntax/tree';
import type { Span } from '../../text/span';
import { noteGap } from './annotations';
import type { Extension } from './extension';
import type { Gap } from './gap';
import { EVERYTHING, Scope, type ScopeKind } from './scope';
import type { Stage } from './stage';
import type { PascalSymbol } from './symbols';
import type { Type } from './types';

/** A place in a program, as far as meaning goes: a scope, whose symbols of an order below `limit` are declared by then. */
export class Context {
  readonly stage: Stage;
  readonly extension: Extension | undefined;
  /** The scope in which the last lookup found its name; undefined for a used unit. */
  foundIn: Scope | undefined = undefined;

  /** How many verdicts a tentative context has withheld; undefined in any other. */
  withheld: number | undefined = undefined;

  constructor(
    readonly scope: Scope,
    readonly limit: number = EVERYTHING,
  ) {
    this.stage = scope.stage;
    this.extension = this.stage.module.extension;
  }

  /** The place of a symbol's declaration, from which it sees itself. */
  static of(symbol: PascalSymbol): Context {
    return new Context(symbol.scope!, symbol.order + 1);
  }

  /** As the module's heading leaves it. */
  get dialect(): Dialect {
    return this.stage.units.switches.dialect;
  }

  /** The same place, for checking what a gap may make right: verdicts are counted there, and not reported. */
  tentative(): Context {
    const context = new Context(this.scope, this.limit);
    context.withheld = 0;
    return context;
  }

  /** A new scope that starts here. */
  open(kind: ScopeKind, stage: Stage = this.stage): Scope {
    return new Scope(kind, stage, this.scope, this.limit);
  }

  report(message: Message, span: Span, ...args: Argument[]): void {
    this.add({ message, span, args });
  }

  /** Reports with a link to a symbol's declaration. */
  reportAbout(symbol: PascalSymbol, note: Phrase, message: Message, span: Span, ...args: Argument[]): void {
    const related = symbol.name && [{ span: symbol.name, note }];
    this.add({ message, span, args, related });
  }

  add(diagnostic: Diagnostic): void {
    if (this.withheld !== undefined) this.withheld++;
    else if (this.stage.keepsVerdicts) this.stage.diagnostics.push(diagnostic);
  }

  bind(node: Bound, symbol: PascalSymbol | undefined): void {
    if (!this.stage.isSilent) node.symbolSlot = symbol;
  }

  /** For a name that was not found, with the gap that may declare it. */
  bindInDoubt(node: Bound, gap: Gap | undefined): void {
    if (this.stage.isSilent) return;
    node.symbolSlot = undefined;
    noteGap(node, gap);
  }

  annotate(node: Typed, type: Type): void {
    if (!this.stage.isSilent) node.typeSlot = type;
  }
}
