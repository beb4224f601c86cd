import { descendsFrom } from '../../semantics/model/ancestry';
import { routinesOf } from '../../semantics/declarations/implementations';
import { settle } from '../../semantics/expressions/check';
import { callResult } from '../../semantics/conversions/procedural';
import { typeOfBase } from '../../semantics/expressions/qualified-names';
import { hasIntrinsic } from '../../semantics/intrinsics/table';
import { inheritedLevels, memberLevels } from '../../semantics/lookup/members';
import { isVisible } from '../../semantics/lookup/visibility';
import { EVERYTHING, type Scope } from '../../semantics/model/scope';
import type { Structure } from '../../semantics/model/structure';
import type { PascalSymbol, UnitSymbol } from '../../semantics/model/symbols';
import { hostOf, isClass, isLoose } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import { Trait, Value } from '../../semantics/model/value';
import type { Site } from '../site/site';
import { lastText } from '../site/words';
import type { QualifiedIntent, Wanted } from './intent';
import { Distance } from './suggestion';

export interface VisibleSymbol {
  readonly symbol: PascalSymbol;
  readonly distance: number;
  /** It may be named through this instance, but is meant for the type. */
  readonly isAmiss?: boolean;
}

/** What is written without an instance. */
const belongsToType = (member: PascalSymbol): boolean =>
  member.isClassMember ||
  member.kind === 'constant' ||
  (member.kind === 'routine' && member.keyword === 'constructor' && member.owner?.flavor !== 'object');

const isForType = (member: PascalSymbol): boolean =>
  member.kind !== 'routine'
    ? belongsToType(member)
    : routinesOf(member).every(
        (each) => belongsToType(each) || (each.keyword === 'destructor' && isClass(each.owner!)),
      );

/** Operators, class constructors and class destructors are never called by name. */
const isNameless = (symbol: PascalSymbol): boolean =>
  symbol.kind === 'routine' &&
  (symbol.keyword === 'operator' || (symbol.declaration.isClass && symbol.keyword.endsWith('structor')));

/** Gathers symbols from the inside out, keeping for each name the one that hides the others. */
class Gatherer {
  readonly found: VisibleSymbol[] = [];
  private readonly seen = new Set<number>();
  private distance: number = Distance.Module;

  constructor(
    private readonly site: Site,
    private readonly wanted: Wanted | undefined,
    private readonly matches: (name: string) => boolean,
  ) {}

  add(symbol: PascalSymbol): void {
    if (!this.matches(symbol.text)) return;
    // Generics of one name differ by their number of parameters.
    const identity = symbol.kind === 'type' && symbol.arity ? -(symbol.key * 32 + symbol.arity) : symbol.key;
    if (this.seen.has(identity) || !this.admits(symbol)) return;
    this.seen.add(identity);
    this.found.push({ symbol, distance: this.distance });
  }

  scope(scope: Scope | undefined, limit: number, admits: (symbol: PascalSymbol) => boolean = () => true): void {
    const looksAhead = this.wanted === 'typeAhead';
    for (const first of scope?.names() ?? []) {
      if (!this.matches(first.text)) continue;
      for (let symbol: PascalSymbol | undefined = first; symbol; symbol = symbol.next) {
        const isDeclared =
          symbol.order < limit || (looksAhead && symbol.kind === 'type' && symbol.sectionStart < limit);
        if (isDeclared && admits(symbol)) this.add(symbol);
      }
    }
    this.distance++;
  }

  members(levels: readonly Structure[], receiver: Type, through: 'instance' | 'type' | 'inside'): void {
    const holder = receiver.kind === 'classReference' ? receiver.target() : receiver;
    const admits = (member: PascalSymbol): boolean =>
      (through === 'type' ? belongsToType(member) : through === 'inside' || member.kind !== 'type') &&
      isVisible(this.site.context, member, holder.kind === 'structure' ? holder : undefined);
    for (const level of levels) this.scope(level.members, EVERYTHING, admits);
  }

  inScope(): void {
    const { context } = this.site;
    let { limit } = context;
    for (let scope: Scope | undefined = context.scope; scope; limit = scope.parentLimit, scope = scope.parent) {
      const { subject, structure } = scope;
      if (subject) this.ofValue(subject);
      else if (scope.kind === 'self' && structure) {
        const { frame } = context.scope;
        const hasInstance = frame?.hasInstance && frame.owner === structure;
        this.members(memberLevels(context, structure), structure, hasInstance ? 'inside' : 'type');
      } else this.scope(scope, limit);
      if (scope.kind === 'members' && structure) this.members(structure.lineage().slice(1), structure, 'inside');
    }
    const { units } = context.stage;
    this.distance = Distance.UsedUnit;
    for (const unit of units.modules) this.scope(unit.exports(), EVERYTHING);
    for (const qualifier of units.allQualifiers()) this.add(qualifier);
    this.builtIn();
  }

  ofUnit({ unit, children }: UnitSymbol): void {
    const { module, context } = this.site;
    for (const child of children.values()) this.add(child);
    if (unit === module) this.scope(module.tail().scope, EVERYTHING);
    if (context.stage.units.isSystem(unit)) this.builtIn();
    this.scope(unit?.exports(), EVERYTHING);
  }

  ofValue(base: Value): void {
    const { context, switches } = this.site;
    const type = typeOfBase(base);
    if (isLoose(type)) return;
    const isType = base.is(Trait.Type);
    if (isType && type.kind === 'enum') for (const member of hostOf(type).members) this.add(member);
    const owner = context.scope.frame?.owner;
    // An `object` calls its ancestor's methods through the ancestor's name.
    const isAncestor = isType && owner?.flavor === 'object' && descendsFrom(owner, type);
    const through = isAncestor ? 'inside' : isType || type.kind === 'classReference' ? 'type' : 'instance';
    this.members(memberLevels(context, type), type, through);
    if (type.kind === 'pointer' && switches.features.autoderef && !isType)
      this.members(memberLevels(context, type.target()), type.target(), 'instance');
  }

  private builtIn(): void {
    this.distance = Distance.BuiltIn;
    const { dialect } = this.site.switches;
    for (const symbol of this.site.context.stage.units.builtIns().values())
      if (symbol.kind !== 'intrinsic' || hasIntrinsic(dialect, symbol.text)) this.add(symbol);
    this.distance++;
  }

  private admits(symbol: PascalSymbol): boolean {
    const { kind } = symbol;
    switch (this.wanted) {
      case 'type':
      case 'typeAhead':
        return kind === 'type' || kind === 'unit';
      case 'label':
        return kind === 'label';
      case 'accessor':
        return symbol.owner !== undefined && (kind === 'variable' || (kind === 'routine' && !isNameless(symbol)));
      default:
        return kind === 'label' ? this.wanted === 'statement' : !isNameless(symbol);
    }
  }
}

/** The value whose members follow a dot. */
function baseOf(site: Site, operand: Value): Value {
  if (operand.is(Trait.Type | Trait.NeedsInstance)) return operand;
  // Inside a function its name before a dot is its result, whatever arguments a call would need.
  const { routine, result } = site.context.scope.frame ?? {};
  const isResult = result && routine && operand.group?.routines.includes(routine);
  const value = isResult ? new Value(operand.node, result.type) : settle(site.context, operand);
  return (value.type.kind === 'procedure' && callResult(value)) || value;
}

/** The symbols that may be named at a site, the nearest first. */
export function visibleSymbols(
  site: Site,
  { wanted, qualifier, before }: QualifiedIntent,
  matches: (name: string) => boolean = () => true,
): VisibleSymbol[] {
  const { context } = site;
  const gatherer = new Gatherer(site, wanted, matches);
  const { owner, hasInstance } = context.scope.frame ?? {};
  if (qualifier) {
    const operand = site.evaluate(qualifier, 'qualifier');
    if (operand?.symbol?.kind === 'unit') gatherer.ofUnit(operand.symbol);
    else if (operand) {
      const base = baseOf(site, operand);
      gatherer.ofValue(base);
      if (!base.is(Trait.Type) && base.type.kind !== 'classReference')
        return gatherer.found.map((found) => ({ ...found, isAmiss: isForType(found.symbol) }));
    }
  } else if (lastText(before) !== 'inherited') gatherer.inScope();
  else if (owner) gatherer.members(inheritedLevels(context, owner), owner, hasInstance ? 'instance' : 'type');
  return gatherer.found;
}
