import { projects } from '../diagnostics/catalogue/projects';
import type { PascalSymbol } from '../semantics/model/symbols';
import { Module } from '../semantics/module';
import type { ModuleHost } from '../semantics/module-host';
import { SourceFile } from '../text/source-file';
import { pathsOf } from './file-names';
import type { FileStore } from './file-store';
import { cached, lazy } from './projects/lazy';
import { isUnitFile } from './projects/unit-source';
import { refusalOf } from './refusal';
import type { FoundUnit, Projects } from './unit-context';

export interface AvailableUnit {
  /** As the unit spells it, once that is known; else as its file is called. */
  readonly name: string;
  readonly path: string;
}

export interface ExportedName {
  readonly text: string;
  readonly folded: string;
  readonly kind: PascalSymbol['kind'];
}

export interface IndexedUnit extends AvailableUnit {
  readonly names: readonly ExportedName[];
}

interface Reach {
  readonly all: readonly AvailableUnit[];
  /** Those whose names are worth offering unasked, the likeliest first. */
  readonly offered: readonly AvailableUnit[];
  /** How many of those are the file's neighbours and the everyday standard units. */
  readonly near: number;
}

const MOST_NEIGHBOURS = 60;
/** The rest of Free Pascal's packages are bindings to other libraries, whose names would drown the useful ones. */
const GENERAL_LIBRARIES = /^(?:rtl|packages.(?:rtl-\w+|fcl-(?:base|json|process|xml|registry)|regexpr|hash))[\\/]/;
/** Units that the compiler adds by itself, or that only serve others. */
const NEVER_NAMED =
  /^(?:system|delphisystem|objpas|macpas|iso7185|extpas|uuchar|wincrt|buildrtl|fpcylix|heaptrc|blockrtl|unicodedata|softfpu|(?:si_|cp\d|sfpu|ufloat|lnfo|objc)\w*)$/i;

/** The names that units export, for the units that a file could use. It keeps neither their texts nor their trees. */
export class UnitIndex {
  private readonly units = new Map<string, IndexedUnit>();
  /** The indexed units that read each include. */
  private readonly readers = new Map<string, Set<string>>();
  private readonly reaches = new Map<string, Reach>();

  constructor(
    private readonly files: FileStore,
    private readonly projects: () => Projects,
  ) {}

  /** Every unit that the file could use. Slow the first time. */
  available(from: string): readonly AvailableUnit[] {
    return this.reachOf(from).all.map((unit) => this.units.get(unit.path) ?? unit);
  }

  /** What has been indexed so far for a file; it reads nothing. */
  known(from: string): { units: IndexedUnit[]; isComplete: boolean } {
    const offered = this.reaches.get(from)?.offered;
    const units = offered?.flatMap(({ path }) => this.units.get(path) ?? []) ?? [];
    return { units, isComplete: units.length === offered?.length };
  }

  /** Indexes what is missing for a file, yielding after each unit. */
  *build(from: string, extent: 'near' | 'all'): Generator<void, void> {
    const { offered, near } = this.reachOf(from);
    const context = this.projects().contextFor(from);
    for (const unit of extent === 'near' ? offered.slice(0, near) : offered) {
      if (this.units.has(unit.path)) continue;
      // A unit that makes the parser fail is not tried again.
      this.units.set(unit.path, { ...unit, names: [] });
      const found = context.findUnit(unit.name, undefined, from, []);
      if (found) this.read(unit, found);
      yield;
    }
  }

  /** Forgets what was read from one file, or from all. */
  forget(path?: string): void {
    if (path === undefined) for (const cache of [this.units, this.readers, this.reaches]) cache.clear();
    else for (const reader of [path, ...(this.readers.get(path) ?? [])]) this.units.delete(reader);
  }

  /** Call when a file may have come or gone. */
  forgetListings(): void {
    this.reaches.clear();
  }

  private reachOf(from: string): Reach {
    return cached(this.reaches, from, () => {
      const host = this.files.overlay;
      const { dirname, relative, sep } = pathsOf(host);
      const { fpcSources } = this.projects().installedTools();
      const shipped = this.shippedNames();
      const all = this.projects()
        .contextFor(from)
        .availableUnits(from)
        .map(({ name, path }) => ({ name: shipped.get(name) ?? name, path }));
      const [own, everyday, rest]: AvailableUnit[][] = [[], [], []];
      for (const unit of all) {
        const inSources = fpcSources !== undefined && unit.path.startsWith(fpcSources + sep);
        const isStandard = inSources || unit.path.startsWith(host.shippedUnits);
        if (!isStandard || dirname(unit.path) === dirname(from)) own.push(unit);
        else if (NEVER_NAMED.test(unit.name)) continue;
        else if (!inSources || shipped.has(unit.name.toLowerCase())) everyday.push(unit);
        else if (GENERAL_LIBRARIES.test(relative(fpcSources, unit.path))) rest.push(unit);
      }
      const near = [...own.slice(0, MOST_NEIGHBOURS), ...everyday];
      return { all, offered: [...near, ...own.slice(MOST_NEIGHBOURS), ...rest], near: near.length };
    });
  }

  /** The usual spellings of the everyday units, whose files are named in lower case. */
  private readonly shippedNames = lazy((): ReadonlyMap<string, string> => {
    const host = this.files.overlay;
    const texts = host
      .list(host.shippedUnits)
      .filter(({ name }) => isUnitFile(name))
      .map(({ name }) => this.copyOf(pathsOf(host).join(host.shippedUnits, name))?.text);
    const names = texts.flatMap((text) => /^unit ([\w.]+)/m.exec(text ?? '')?.[1] ?? []);
    return new Map(names.map((name) => [name.toLowerCase(), name]));
  });

  private copyOf(path: string): SourceFile | undefined {
    try {
      const file = new SourceFile(path, this.files.known(path)?.text ?? this.files.textOnDisk(path));
      return refusalOf(file) ? undefined : file;
    } catch {
      return undefined;
    }
  }

  /** Binds the unit's interface alone, as if the units that it uses were missing. */
  private read(unit: AvailableUnit, { path, context }: FoundUnit): void {
    const file = this.copyOf(path);
    if (!file) return;
    const host: ModuleHost = {
      findUnit: () => undefined,
      missingUnit: (name, span) => ({ message: projects.unitNotFound, span, args: [name] }),
      findInclude: (name, includer, extraPaths) => {
        const found = context.findInclude(name, includer.path, path, extraPaths);
        if (found === undefined || this.files.overlay.kindOf(found) !== 'file') return 'missing';
        cached(this.readers, found, () => new Set()).add(unit.path);
        return this.copyOf(found) ?? 'missing';
      },
    };
    const { node, scope } = new Module(file, context.options, host).head();
    const declared = node.name?.name.text ?? '';
    if (node.moduleKind !== 'unit' || declared.toLowerCase() !== unit.name.toLowerCase()) return;
    const names = [...scope.names()]
      .filter((symbol) => symbol.kind !== 'routine' || symbol.keyword !== 'operator')
      .map(({ text, kind }): ExportedName => ({ text, folded: text.toLowerCase(), kind }));
    this.units.set(unit.path, { name: /[A-Z]/.test(declared) ? declared : unit.name, path: unit.path, names });
  }
}
