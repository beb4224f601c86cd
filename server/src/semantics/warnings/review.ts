import { warnings } from '../../diagnostics/catalogue/warnings';
import { type Diagnostic, severityOf } from '../../diagnostics/diagnostic';
import type { NameKey } from '../../syntax/names';
import type { BodySlot } from '../../syntax/tree';
import type { PascalSymbol } from '../model/symbols';
import type { Module } from '../module';
import type { Tail } from '../module-parts';
import { BodyWalk } from './body-walk';
import { DeclarationWalk, liesInDeprecated } from './declaration-walk';
import { RoutineFindings } from './routine-findings';
import { type Finding, Summary, Tally, type Used } from './summary';
import { ANY_KEY, InactiveText, namesWrittenIn } from './unread-text';
import { confinedSymbols, unusedHint } from './unused-declarations';
import { hasEffects, listedUnits, type UsedUnit } from './unused-units';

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
  private readonly uses = new Tally<Used>();
  private readonly mentions = new Tally<NameKey>();
  private readonly isProgram: boolean;
  private readonly isDeprecated: boolean;
  private readonly confined: readonly PascalSymbol[];
  private readonly units: readonly UsedUnit[];
  private inactiveText: InactiveText | undefined = undefined;

  constructor(
    private readonly module: Module,
    private readonly tail: Tail,
    /** Whether to look for what is unused. */
    readonly findsUnused: boolean,
    /** The names that `{$IF}` has asked about. */
    private readonly asked: ReadonlySet<NameKey>,
  ) {
    this.staleBodies = new Set(tail.bodies.keys());
    this.isProgram = module.syntax.head().moduleKind === 'program';
    const summary = this.newSummary();
    const walk = new DeclarationWalk(summary);
    walk.run(tail);
    this.isDeprecated = summary.allowsDeprecated;
    this.include(summary, 1);
    // A slip outside the bodies may have swallowed any use.
    const isWhole = findsUnused && !module.syntax.diagnostics().some(isError);
    this.confined = isWhole ? confinedSymbols(tail.scope, walk.structures) : [];
    this.units = isWhole ? listedUnits(module) : [];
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
    for (const symbol of this.confined) {
      const hint = this.uses.of(symbol.name!) === 0 && !this.mayBeNamed(symbol.key) && unusedHint(symbol);
      if (hint) found.push(hint);
    }
    for (const used of this.units) {
      const { name } = used.node;
      if (this.isUnused(used)) found.push({ message: warnings.unusedUnit, span: name, args: [name.text] });
    }
    return found;
  }

  private newSummary(): Summary {
    return new Summary(this.module, this.findsUnused || this.isProgram);
  }

  private include(summary: Summary, step: 1 | -1): void {
    this.uses.change(summary.uses, step);
    this.mentions.change(summary.mentions, step);
    if (step > 0 && summary.findings.length > 0) this.withFindings.add(summary);
    else this.withFindings.delete(summary);
  }

  private walk(slot: BodySlot, summary: Summary): void {
    const implementation = this.tail.bodies.get(slot);
    summary.allowsDeprecated = this.isDeprecated || liesInDeprecated(implementation?.routine);
    const walk = new BodyWalk(summary, slot.current, implementation?.declaration, (routine, reachesEnd) => {
      const findings = new RoutineFindings(summary, routine, this.inactive);
      findings.reportUnset(reachesEnd);
      if (this.findsUnused) findings.reportUnused(reachesEnd);
    });
    walk.run(this.isProgram && !implementation ? this.tail.scope.symbols.filter(isPlainVariable) : []);
  }

  private readonly inactive = (): InactiveText => {
    const spans = this.module.syntax.inactiveSpans();
    if (this.inactiveText?.spans !== spans) this.inactiveText = new InactiveText(spans);
    return this.inactiveText;
  };

  private stands({ unless }: Finding): boolean {
    if (!unless) return true;
    const { used, parts } = unless;
    const name = 'kind' in used ? (used.kind === 'name' ? used : used.name) : undefined;
    return this.uses.of(used) <= parts && !(name && this.mayBeNamed(name.key));
  }

  private mayBeNamed(key: NameKey): boolean {
    if (this.mentions.of(key) > 0 || this.asked.has(key)) return true;
    const { names } = this.inactive();
    return names.has(key) || names.has(ANY_KEY);
  }

  private isUnused(used: UsedUnit): boolean {
    const { node, unit } = used;
    if (this.uses.of(unit) > 0 || this.mayBeNamed(node.parts.at(-1)!.key)) return false;
    const { scope } = unit.head();
    const levels = [
      scope,
      ...(scope.helpers ?? []).flatMap(({ type }) => (type.kind === 'structure' ? type.members : [])),
    ];
    for (const keys of [this.mentions.things(), this.asked, this.inactive().names])
      for (const key of keys) if (levels.some((level) => level.get(key))) return false;
    return !hasEffects(used);
  }
}

/** Programs count on their arrays and records starting as zeros. */
function isPlainVariable(symbol: PascalSymbol): boolean {
  if (symbol.kind !== 'variable' || symbol.declaration?.kind !== 'variables') return false;
  const { value, directives } = symbol.declaration;
  const { type } = symbol;
  const isWhole = type.kind === 'structure' ? type.flavor === 'class' : type.kind !== 'array' && type.kind !== 'string';
  return !value && directives.length === 0 && isWhole;
}
