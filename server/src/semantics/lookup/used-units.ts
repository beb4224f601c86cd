import type { Switches } from '../../syntax/dialect';
import { keyOf, type NameKey, NO_NAME } from '../../syntax/names';
import type { Name, UnitName } from '../../syntax/tree';
import { UNKNOWN, VOID } from '../model/builtin-types';
import type { Gap } from '../model/gap';
import type { Structure } from '../model/structure';
import type { Scope } from '../model/scope';
import { type PascalSymbol, type RoutineSymbol, UnitSymbol, withType } from '../model/symbols';
import type { Type } from '../model/types';
import type { Unit } from '../model/unit';
import { delphiCharSymbols, eitherIntegerSymbol, narrowExtendedSymbol } from './dialect-symbols';
import { findUnitGaps, type UnitEntry, type UnitGaps } from './unit-gaps';

const NOTHING: readonly PascalSymbol[] = [];

function implicitUnitNames({ dialect, features }: Switches): string[] {
  const names = [dialect.systemUnit];
  if (features.objpas && !dialect.builtInUnit) names.push('ObjPas');
  if (features.objectivec1 || features.objectivec2) names.push('ObjC', 'ObjCBase');
  if (features.isoio) names.push('ISO7185');
  if (features.unicodestrings && !dialect.isUnion) names.push('UUChar');
  return [...names, ...dialect.implicitUnits];
}

declare module '../model/unit' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this class is the only kind
  interface VisibleUnits extends UsedUnits {}
}

/** The units that a part of a module sees, and the names that they give it. */
export class UsedUnits {
  /** In the order of search: the last one used comes first. */
  readonly modules: Unit[] = [];
  lacksUnit = false;
  /** The helpers of these units by the type that they extend; lookup/helpers.ts fills it. */
  helpers: Map<Type, Structure[]> | undefined = undefined;
  /** What `memberLevels` has found for the bodies of a module with no helpers of its own. */
  readonly levels = new WeakMap<Type, readonly Structure[]>();
  /** The operators of these units by their keys; conversions/operators.ts fills it. */
  readonly operators = new Map<NameKey, readonly RoutineSymbol[]>();
  private readonly entries: UnitEntry[] = [];
  private readonly qualifiers = new Map<NameKey, UnitSymbol>();
  private readonly found = new Map<NameKey, readonly PascalSymbol[]>();
  private scopes: readonly Scope[] | undefined = undefined;
  private compilerHelpers: readonly PascalSymbol[] | undefined = undefined;
  private gaps: UnitGaps | undefined = undefined;
  private system: Unit | undefined = undefined;
  /** The part of System that the dialect's compiler supplies, where System's source does not declare it. */
  private builtInUnit: Unit | undefined = undefined;

  private constructor(
    private readonly module: Unit,
    /** As the module's heading leaves them. */
    readonly switches: Switches,
  ) {}

  /** The units that every module uses without saying so, and the module's own name. */
  static implicit(
    module: Unit,
    name: UnitName | undefined,
    switches: Switches,
    preloaded: readonly string[] = [],
  ): UsedUnits {
    const units = new UsedUnits(module, switches);
    const ownKey = name?.name.key;
    const { builtInUnit, systemUnit } = switches.dialect;
    units.addNamespaces();
    const isBuiltInUnit = builtInUnit !== '' && keyOf(builtInUnit) === ownKey;
    if (builtInUnit && !isBuiltInUnit) units.builtInUnit = module.host.findUnit(builtInUnit, undefined);
    if (units.builtInUnit) units.modules.push(units.builtInUnit);
    for (const implicitName of isBuiltInUnit ? [] : implicitUnitNames(switches)) {
      const isItself = keyOf(implicitName) === ownKey;
      const unit = isItself && implicitName === systemUnit ? module : module.host.findUnit(implicitName, undefined);
      units.system ??= unit;
      if (unit === module) break;
      if (unit) units.add([implicitName], unit);
    }
    for (const preloadedName of preloaded) {
      const unit = module.host.findUnit(preloadedName, undefined);
      if (unit) units.add([preloadedName], unit);
    }
    if (name) name.name.symbolSlot = units.add(name.parts, module);
    return units;
  }

  /** A copy that more units can be added to. */
  extend(): UsedUnits {
    const units = new UsedUnits(this.module, this.switches);
    units.addNamespaces();
    for (const [parts, unit] of this.entries) units.add(parts, unit);
    units.system = this.system;
    units.builtInUnit = this.builtInUnit;
    if (this.builtInUnit) units.modules.push(this.builtInUnit);
    return units;
  }

  use({ name, parts, path }: UnitName): UnitSymbol {
    return this.add(parts, name.key === NO_NAME ? undefined : this.module.host.findUnit(name.text, path?.value));
  }

  /** The unit, or the first part of dotted unit names, that `key` stands for before a dot. */
  qualifier(key: NameKey): UnitSymbol | undefined {
    return this.qualifiers.get(key);
  }

  allQualifiers(): Iterable<UnitSymbol> {
    return this.qualifiers.values();
  }

  /** The first symbol of that name in each unit that has one, in the order of search. */
  find(key: NameKey): readonly PascalSymbol[] {
    let symbols = this.found.get(key);
    if (!symbols) this.found.set(key, (symbols = this.search(key)));
    return symbols;
  }

  /** A symbol of one unit, as `Unit.Name` finds it. */
  findIn(unit: Unit, key: NameKey): PascalSymbol | undefined {
    const own = unit.exports()?.get(key);
    return own ?? (unit === this.system ? (this.builtInUnit?.exports()?.get(key) ?? this.builtIn(key)) : undefined);
  }

  /** A type that the language itself relies on, such as `TObject`. */
  systemType(name: string): Type {
    const symbol = this.system && this.findIn(this.system, keyOf(name));
    return symbol?.kind === 'type' ? symbol.type : UNKNOWN;
  }

  isSystem(module: Unit | undefined): boolean {
    return module === this.system || (module !== undefined && module === this.builtInUnit);
  }

  /** What may declare a name that none of these units does. */
  get gap(): Gap | undefined {
    return (this.gaps ??= findUnitGaps(this.entries, this.module)).any;
  }

  /** The units that were not found and are searched before this one; with none given, all of them. */
  gapBefore(unit: Unit | undefined): Gap | undefined {
    if (!this.lacksUnit) return undefined;
    const { before, missing } = (this.gaps ??= findUnitGaps(this.entries, this.module));
    return unit ? before.get(unit) : missing;
  }

  /** What System has without declaring it. */
  builtIns(): ReadonlyMap<NameKey, PascalSymbol> {
    return (this.module.extension ?? this.module.resolver).builtIns();
  }

  private addNamespaces(): void {
    for (const name of this.switches.dialect.platformNamespaces) this.qualifierFor([name]).isMissing = true;
  }

  private builtIn(key: NameKey): PascalSymbol | undefined {
    if (this.module.extension) return this.builtIns().get(key);
    if (this.switches.dialect.hasUtf16Strings && delphiCharSymbols().has(key)) return delphiCharSymbols().get(key);
    const isDouble = this.module.options.extendedSize === 8 && !this.switches.dialect.usesDelphiLibrary;
    return isDouble && key === narrowExtendedSymbol().key ? narrowExtendedSymbol() : this.builtIns().get(key);
  }

  private loadScopes(): Scope[] {
    const scopes = this.modules.map((unit) => unit.exports()).filter((scope) => scope !== undefined);
    // One that is still being read will have its names later.
    if (scopes.length === this.modules.length) this.scopes = scopes;
    return scopes;
  }

  /** The compiler's own helpers have names only within System. */
  private compilerHelper(key: NameKey): PascalSymbol | undefined {
    const symbols = this.module.exports()?.symbols;
    this.compilerHelpers ??= symbols?.filter((symbol) => symbol.kind === 'routine' && symbol.has('compilerproc'));
    return this.compilerHelpers?.find((symbol) => symbol.key === key);
  }

  private search(key: NameKey): readonly PascalSymbol[] {
    const symbols: PascalSymbol[] = [];
    const scopes = this.scopes ?? this.loadScopes();
    for (let index = 0; index < scopes.length; index++) {
      const symbol = scopes[index].get(key);
      if (symbol) symbols.push(symbol);
    }
    const helper = this.system === this.module && this.compilerHelper(key);
    if (helper) symbols.push(helper);
    const builtin = this.builtIn(key);
    if (builtin) symbols.push(builtin);
    const { dialect } = this.switches;
    if (dialect.isUnion && key === eitherIntegerSymbol().key) return [eitherIntegerSymbol()];
    return symbols.length ? symbols : NOTHING;
  }

  private add(parts: readonly (Name | string)[], unit: Unit | undefined): UnitSymbol {
    this.entries.push([parts, unit]);
    this.gaps = this.scopes = undefined;
    if (!unit) this.lacksUnit = true;
    else if (unit !== this.module && unit !== this.modules.at(-1)) {
      const earlier = this.modules.indexOf(unit);
      if (earlier >= 0) this.modules.splice(earlier, 1);
      this.modules.unshift(unit);
    }
    const symbol = this.qualifierFor(parts);
    symbol.unit = unit;
    symbol.isMissing = !unit;
    // Under a unit scope name, a unit answers to its full name and to each ending of it.
    if (!unit || !this.module.options.unitScopes.length) return symbol;
    const fileName = unit.file.path.split(/[\\/]/).at(-1)!.split('.').slice(0, -1);
    const fullName = fileName.length > parts.length ? fileName : parts;
    const spelt = fullName.map((part) => (typeof part === 'string' ? part : part.text).toLowerCase()).join('.');
    const isScoped =
      fullName !== parts || this.module.options.unitScopes.some((scope) => spelt.startsWith(`${scope.toLowerCase()}.`));
    if (isScoped) fullName.forEach((_, first) => (this.qualifierFor(fullName.slice(first)).unit ??= unit));
    return symbol;
  }

  private qualifierFor(parts: readonly (Name | string)[]): UnitSymbol {
    let level = this.qualifiers;
    let symbol: UnitSymbol | undefined;
    for (const part of parts) {
      const fresh = withType(new UnitSymbol(part, undefined), VOID);
      symbol = level.get(fresh.key) ?? fresh;
      level.set(symbol.key, symbol);
      level = symbol.children;
    }
    return symbol ?? withType(new UnitSymbol('', undefined), VOID);
  }
}
