import { names, notes } from '../diagnostics/catalogue/semantic-names';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { NO_NAME } from '../syntax/names';
import type { BodySlot, ModuleHead, ModuleTail, Name, UsesClause } from '../syntax/tree';
import type { Span } from '../text/span';
import { Binder } from './declarations/binder';
import { BodyBinder, type Implementation } from './declarations/implementations';
import { UsedUnits } from './lookup/used-units';
import { symbolOf } from './model/annotations';
import { Context } from './model/context';
import { switchesAt } from './model/modes';
import { EVERYTHING, Scope } from './model/scope';
import { Stage } from './model/stage';
import type { PascalSymbol } from './model/symbols';
import type { Module } from './module';
import { checkDeclarations } from './rules/declarations';
import { reportMissingBodies } from './rules/missing-bodies';

function useUnits(context: Context, clause: UsesClause | undefined, earlier: UsesClause | undefined): void {
  const { units, module } = context.stage;
  const seen = new Map(
    (context.dialect.usesUnitsAgain ? undefined : earlier)?.units.map(({ name }) => [name.key, name]),
  );
  // With a default namespace, two names may mean one unit.
  const byUnit = new Map<Module, Name>();
  for (const used of clause?.units ?? []) {
    const { name } = used;
    const symbol = units.use(used);
    for (const part of [name, ...used.parts]) context.bind(part, symbol);
    if (name.key === NO_NAME) continue;
    const first = seen.get(name.key) ?? (symbol.unit && byUnit.get(symbol.unit));
    if (symbol.unit && !context.dialect.usesDelphiLibrary) byUnit.set(symbol.unit, name);
    if (first)
      context.add({
        message: names.unitUsedTwice,
        span: name,
        args: [name.text],
        related: [{ span: first, note: notes.firstUsedHere }],
      });
    else if (symbol.unit && units.isSystem(symbol.unit) && !context.dialect.usesSystemByName)
      context.report(names.unitUsedTwice, name, name.text);
    else if (!symbol.unit) context.add(module.host.missingUnit(name.text, name));
    else if (name.key === module.syntax.head().name?.name.key && symbol.unit !== module)
      context.report(names.namedAsModule, name, name.text);
    else if (symbol.unit === module) context.report(names.unitUsesItself, name, name.text);
    seen.set(name.key, name);
  }
}

/** The meaning of a module's head: what other units see of it. */
export class Head {
  readonly stage: Stage;
  readonly scope: Scope;
  isChecked = false;

  constructor(
    module: Module,
    public node: ModuleHead,
  ) {
    const preloaded = node.moduleKind === 'unit' ? [] : module.options.preloadedUnits;
    this.stage = new Stage(module, UsedUnits.implicit(module, node.name, switchesAt(node.settled), preloaded));
    this.scope = new Scope('interface', this.stage, undefined, 0);
    const binder = new Binder(this.scope);
    useUnits(binder.context, node.uses, undefined);
    for (const declaration of node.declarations) binder.bind(declaration);
  }

  check(): void {
    if (this.isChecked) return;
    this.isChecked = true;
    this.reportCycles();
    checkDeclarations(this.scope, this.node.declarations);
    this.stage.runDeferred();
    this.stage.keepsVerdicts = false;
  }

  /** Units may use each other, but not all in their interfaces. */
  private reportCycles(): void {
    const { module } = this.stage;
    // A library's units never use their user's, so they are not followed.
    const reached = new Set<Module>();
    for (const used of this.node.uses?.units ?? []) {
      const first = symbolOf(used.name);
      const waiting = first?.kind === 'unit' && first.unit && first.unit !== module ? [first.unit] : [];
      for (let unit = waiting.pop(); unit; unit = waiting.pop()) {
        if (unit === module) return new Context(this.scope).report(names.unitCycle, used.name, used.name.text);
        if (reached.has(unit) || (unit.host.isLibrary && !module.host.isLibrary)) continue;
        reached.add(unit);
        waiting.push(...unit.head().stage.units.modules);
      }
    }
  }
}

/** The meaning of the rest of a module, short of its bodies. */
export class Tail {
  readonly stage: Stage;
  readonly scope: Scope;
  readonly binder: BodyBinder;
  /** Every outermost body, with its routine; a main block has none. */
  readonly bodies = new Map<BodySlot, Implementation | undefined>();
  /** Kept apart, since a syntax error may have swallowed the body that seems to be missing. */
  missingBodies: readonly Diagnostic[] = [];
  /** Stands for these declarations until they are amended. */
  edition = {};
  readonly lacksInclude: boolean;
  isChecked = false;

  constructor(
    readonly head: Head,
    public node: ModuleTail,
  ) {
    this.stage = new Stage(head.stage.module, head.stage.units.extend());
    this.scope = new Scope('implementation', this.stage, head.scope, EVERYTHING);
    this.binder = new BodyBinder(this.scope);
    this.lacksInclude = this.stage.module.missingIncludes().length > 0;
    useUnits(new Context(this.scope), node.uses, head.node.uses);
    for (const declaration of node.declarations) this.binder.bind(declaration);
    for (const scope of [head.scope, this.scope])
      for (const each of head.stage.module.extension?.bodiesInPlace(scope) ?? [])
        this.binder.implementations.push(each);
    this.addBodies(this.binder.implementations);
  }

  /** Lists the bodies of these, and the final blocks. */
  addBodies(implementations: readonly Implementation[]): void {
    for (const implementation of implementations)
      if (implementation.body) this.bodies.set(implementation.body, implementation);
    for (const block of this.node.blocks) this.bodies.set(block, undefined);
  }

  check(): void {
    if (this.isChecked) return;
    this.isChecked = true;
    checkDeclarations(this.scope, this.node.declarations, this.binder.implementations);
    this.stage.runDeferred();
    this.findMissingBodies();
  }

  findMissingBodies(): void {
    this.missingBodies = [this.head.scope, this.scope].flatMap((scope) => this.missingIn(scope));
  }

  /** Call when symbols have taken the place of others in the head's scope, this one, or a class in either. */
  replaceMissingBodies({ kind }: Scope, symbols: PascalSymbol[], isRemoved: (span: Span) => boolean): void {
    const others = this.missingBodies.filter(({ span }) => !isRemoved(span));
    this.missingBodies = [...others, ...this.missingIn({ kind, symbols })];
  }

  private missingIn(scope: Pick<Scope, 'kind' | 'symbols'>): Diagnostic[] {
    const apart = new Context(new Scope('block', new Stage(this.stage.module, this.stage.units), undefined, 0));
    reportMissingBodies(apart, scope, this.binder);
    return apart.stage.diagnostics;
  }
}
