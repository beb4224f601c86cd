import { type Diagnostic, severityOf } from '../../diagnostics/diagnostic';
import type { NameKey } from '../../syntax/names';
import type { BodySlot } from '../../syntax/tree';
import type { PascalSymbol } from '../model/symbols';
import type { Module } from '../module';
import type { Tail } from '../module-parts';
import { BodyWalk } from './body-walk';
import { WARNINGS } from './checks';
import { DeclarationWalk, liesInDeprecated } from './declaration-walk';
import { ModuleUses } from './module-uses';
import { type Finding, Summary } from './summary';
import { namesWrittenIn } from './unread-text';
import { confinedSymbols } from './unused-declarations';
import { listedUnits } from './used-units';
import { isAboutUnused, type Listeners, listenersOf } from './warning';

const isError = (diagnostic: Diagnostic): boolean => severityOf(diagnostic) === 'error';

/**
 * The warnings and hints of a checked module. It keeps a summary of each body and the counts over all of them, so an
 * edit in a body costs a walk of that body alone. It lasts as long as the module's declarations do.
 */
export class Review {
  readonly staleBodies: Set<BodySlot>;
  private readonly summaries = new Map<BodySlot, Summary>();
  /** Only the summaries that have findings. */
  private readonly withFindings = new Set<Summary>();
  private readonly uses: ModuleUses;
  private readonly listeners: Listeners;
  private readonly isProgram: boolean;
  private readonly isDeprecated: boolean;

  constructor(
    private readonly module: Module,
    private readonly tail: Tail,
    /** Whether to look for what is unused. */
    readonly findsUnused: boolean,
    /** The names that `{$IF}` has asked about. */
    asked: ReadonlySet<NameKey>,
  ) {
    this.uses = new ModuleUses(module, asked);
    this.listeners = listenersOf(WARNINGS.filter((warning) => findsUnused || !isAboutUnused(warning)));
    this.staleBodies = new Set(tail.bodies.keys());
    this.isProgram = module.syntax.head().moduleKind === 'program';
    const summary = this.newSummary();
    const walk = new DeclarationWalk(summary);
    walk.run(tail);
    this.isDeprecated = summary.allowsDeprecated;
    this.include(summary, 1);
    // A slip outside the bodies may have swallowed any use.
    if (!findsUnused || module.syntax.diagnostics().some(isError)) return;
    this.uses.confined = confinedSymbols(tail.scope, walk.structures);
    this.uses.units = listedUnits(module);
  }

  /** Call when the body has been checked, with its diagnostics. */
  update(slot: BodySlot, diagnostics: readonly Diagnostic[] | undefined): void {
    this.staleBodies.delete(slot);
    const old = this.summaries.get(slot);
    if (old) this.include(old, -1);
    const summary = this.newSummary();
    if (slot.current.isDamaged || diagnostics?.some(isError)) summary.mentions = namesWrittenIn(slot.current);
    else this.walk(slot, summary);
    this.summaries.set(slot, summary);
    this.include(summary, 1);
  }

  /** Complete when no body is stale. */
  diagnostics(): Diagnostic[] {
    const found: Diagnostic[] = [];
    for (const { findings } of this.withFindings)
      for (const finding of findings) if (this.stands(finding)) found.push(finding);
    return found.concat(...this.listeners.module.map((hook) => hook(this.uses)));
  }

  private newSummary(): Summary {
    return new Summary(this.module, this.listeners, this.uses, this.findsUnused || this.isProgram);
  }

  private include(summary: Summary, step: 1 | -1): void {
    this.uses.include(summary, step);
    if (step > 0 && summary.findings.length > 0) this.withFindings.add(summary);
    else this.withFindings.delete(summary);
  }

  private walk(slot: BodySlot, summary: Summary): void {
    const implementation = this.tail.bodies.get(slot);
    summary.allowsDeprecated = this.isDeprecated || liesInDeprecated(implementation?.routine);
    const followed = this.isProgram && !implementation ? this.tail.scope.symbols.filter(mustBeSet) : [];
    new BodyWalk(summary, slot.current, implementation?.declaration).run(followed);
  }

  private stands({ unless }: Finding): boolean {
    if (!unless) return true;
    const { used, parts } = unless;
    if (this.uses.partsUsing(used) > parts) return false;
    return !('kind' in used && this.uses.mayBeNamed(used.kind === 'name' ? used.key : used.name.key));
  }
}

/** Programs count on their arrays and records starting as zeros. */
function mustBeSet(symbol: PascalSymbol): boolean {
  if (symbol.kind !== 'variable' || symbol.declaration?.kind !== 'variables') return false;
  const { value, directives } = symbol.declaration;
  const { type } = symbol;
  const isWhole = type.kind === 'structure' ? type.flavor === 'class' : type.kind !== 'array' && type.kind !== 'string';
  return !value && directives.length === 0 && isWhole;
}
