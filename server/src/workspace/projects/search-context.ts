import { projectPhrases, projects } from '../../diagnostics/catalogue/projects';
import { phrase, type Diagnostic, type Phrase } from '../../diagnostics/diagnostic';
import type { CompileOptions } from '../../syntax/compile-options';
import type { Span } from '../../text/span';
import type { BuildFacts, FoundUnit, UnitContext } from '../unit-context';
import type { Disk } from './disk';
import { cached, firstOf, lazy } from './lazy';
import { filled } from './problems';
import { isUnitText } from './source-heading';
import { unitFileNames, unitFilesIn, type UnitSource } from './unit-source';

export interface SearchPlan {
  readonly options: CompileOptions;
  readonly dialect: UnitContext['dialect'];
  readonly projectFile?: string;
  readonly build: BuildFacts;
  /** The folder that `uses ... in` and the compiler start from. */
  readonly home?: string;
  /** The unit paths, for the message about a unit that is not found. */
  readonly unitFolders?: () => readonly string[];
  readonly includePaths: readonly string[];
  /** Paths that the main source adds with `{$includepath}`. */
  readonly directedIncludePaths?: () => readonly string[];
  /** By the lower-case name that stands for another unit. */
  readonly unitAliases?: ReadonlyMap<string, string>;
  readonly isInstalledPackage?: boolean;
  /** The user's own folders, which are searched first. A library has none. */
  readonly own?: readonly UnitSource[];
  readonly sources: readonly UnitSource[];
  /** Where the compiler would not look, searched when no unit scope leads to the unit elsewhere. */
  readonly lastResorts: readonly UnitSource[];
  readonly generatedInclude?: UnitContext['generatedInclude'];
  /** The last resort for an include, by lower-case file name. */
  readonly findStrayInclude?: (name: string, fromFile: string) => string | undefined;
  /** The context of a file in the user's folders, when it belongs to another project. */
  readonly ownerOf?: (path: string) => UnitContext | undefined;
  readonly compiledFolders: () => readonly string[];
  /** Whether the compiler, too, would fail to find the unit of this lower-case name. */
  readonly isSurelyMissing: (name: string, fromFile: string) => boolean;
  /** Whether it is a unit that the compiler has, and the shipped interfaces have not. */
  readonly isUndescribed?: (name: string) => boolean;
}

/** Delphi's scopes for the units that Free Pascal has under plain names. */
const LIBRARY_SCOPE = /^(system|winapi|data|xml)\.(?=.)/;
const FOLDERS_SHOWN = 4;
/** DOS kept eight letters of a unit's name. */
const DOS_NAME_LENGTH = 8;

/** Finds units and includes in the order that fpc does. */
export class SearchContext implements UnitContext {
  readonly options: CompileOptions;
  readonly dialect: UnitContext['dialect'];
  readonly projectFile: string | undefined;
  readonly build: BuildFacts;
  readonly isLibrary: boolean;
  private readonly includeFolders: () => readonly string[];
  private readonly includes: () => Map<string, string | undefined>;
  private readonly scoped: () => Map<string, FoundUnit | undefined>;
  private readonly shippedFolders = lazy(() => [
    this.disk.host.shippedUnits,
    ...this.disk.subfolders(this.disk.host.shippedUnits),
  ]);
  private readonly units: () => Map<string, boolean>;

  constructor(
    private readonly disk: Disk,
    private readonly plan: SearchPlan,
  ) {
    this.options = plan.options;
    this.dialect = plan.dialect;
    this.projectFile = plan.projectFile;
    this.build = plan.build;
    this.isLibrary = plan.isInstalledPackage || plan.own === undefined;
    this.includeFolders = disk.memo(() => this.expand(plan.includePaths));
    this.includes = disk.memo(() => new Map());
    this.scoped = disk.memo(() => new Map());
    this.units = disk.memo(() => new Map());
  }

  findUnit(
    name: string,
    inPath: string | undefined,
    fromFile: string,
    extraPaths: readonly string[],
  ): FoundUnit | undefined {
    const { disk, plan } = this;
    const beside = (): string => disk.path.dirname(fromFile);
    const written = inPath && this.findWritten([inPath, ...unitFileNames(inPath)], [beside(), plan.home ?? beside()]);
    if (written) return disk.host.kindOf(written) === 'file' ? this.own(written) : undefined;

    const lower = (plan.unitAliases?.get(name.toLowerCase()) ?? name).toLowerCase();
    const search = (): FoundUnit | undefined => this.searchUnit(lower, fromFile, extraPaths);
    // Each unit scope name multiplies the search.
    return this.options.unitScopes.length > 0
      ? cached(this.scoped(), [lower, beside(), ...extraPaths].join('\n'), search)
      : search();
  }

  private searchUnit(lower: string, fromFile: string, extraPaths: readonly string[]): FoundUnit | undefined {
    const { disk, plan } = this;
    const names = [lower, ...this.options.unitScopes.map((scope) => `${scope.toLowerCase()}.${lower}`)];
    const search = (sources: readonly UnitSource[] = [], each: string): FoundUnit | undefined =>
      firstOf(sources, (source) => source.find(each, fromFile));
    const findOwn = (each: string): FoundUnit | undefined => {
      const directed =
        extraPaths.length > 0 &&
        disk.findFile(this.expand(extraPaths, disk.path.dirname(fromFile)), unitFileNames(each));
      return directed ? this.own(directed) : search(plan.own, each);
    };
    const isUnscoped = this.options.mode === 'lenient' && LIBRARY_SCOPE.test(lower);
    return (
      firstOf(names, (each) => this.unlessNamesake(findOwn(each), each) ?? search(plan.sources, each)) ??
      (isUnscoped ? search(plan.sources, lower.replace(LIBRARY_SCOPE, '')) : undefined) ??
      firstOf(names, (each) => search(plan.lastResorts, each)) ??
      findOwn(lower) ??
      (lower.length > DOS_NAME_LENGTH ? this.ifNamed(lower, findOwn(lower.slice(0, DOS_NAME_LENGTH))) : undefined)
    );
  }

  findInclude(name: string, fromFile: string, mainFile: string, extraPaths: readonly string[]): string | undefined {
    const { path } = this.disk;
    const written = name.replace(/^\*/, () => path.parse(mainFile).name);
    const main = path.dirname(mainFile);
    const key = [written, path.dirname(fromFile), main, ...extraPaths].join('\n');
    const found = cached(this.includes(), key, () => this.searchInclude(written, fromFile, main, extraPaths));
    return found ?? this.findWritten([written, `${written}.inc`], this.plan.directedIncludePaths?.() ?? []);
  }

  private searchInclude(
    written: string,
    fromFile: string,
    main: string,
    extraPaths: readonly string[],
  ): string | undefined {
    const { path } = this.disk;
    const folders = [...this.expand(extraPaths, main), path.dirname(fromFile), main, ...this.includeFolders()];
    const names = path.extname(written) ? [written] : [`${written}.inc`, `${written}.pp`, `${written}.pas`];
    const spellings = [...new Set([written, ...names])];
    const plain = /[\\/]/.test(written) ? [] : spellings.map((each) => each.toLowerCase());
    const files = plain.length > 0 ? firstOf(plain, (each) => this.disk.findFile(folders, [each])) : undefined;
    return (
      files ??
      this.findWritten(spellings, folders) ??
      firstOf(plain, (each) => this.plan.findStrayInclude?.(each, fromFile))
    );
  }

  generatedInclude(name: string, mainFile: string): ReturnType<UnitContext['generatedInclude']> {
    return this.plan.generatedInclude?.(name, mainFile);
  }

  missingUnit(name: string, span: Span, fromFile: string): Diagnostic {
    const { disk, plan, projectFile } = this;
    const lower = name.toLowerCase();
    if (plan.isUndescribed?.(lower)) return { message: projects.pascalAbc, span, args: [name] };
    const folders = [...new Set([disk.path.dirname(fromFile), ...(plan.unitFolders?.() ?? [])])];
    const remedy = projectFile
      ? filled(projectPhrases.projectPaths, disk.path.basename(projectFile))
      : projectPhrases.unitPathsSetting;
    const binaries = ['ppu', 'dcu', 'tpu', 'pcu'].map((extension) => `${lower}.${extension}`);
    const compiled = disk.findFile([...folders, ...plan.compiledFolders()], binaries);
    if (compiled) return { message: projects.unitWithoutSource, span, args: [name, compiled, remedy] };
    return {
      message: projects.unitNotFound,
      span,
      args: [name, this.describePlaces(folders), remedy],
      severity: plan.isSurelyMissing(lower, fromFile) ? 'error' : 'warning',
    };
  }

  availableUnits(fromFile: string): { name: string; path: string }[] {
    const { disk, plan } = this;
    const own = [
      ...unitFilesIn(disk, [disk.path.dirname(fromFile)]),
      ...(plan.own ?? []).flatMap((source) => source.files()),
    ];
    const paths = [
      ...own.filter((path) => this.isUnit(path)),
      ...[...plan.sources, ...plan.lastResorts].flatMap((source) => source.files()),
    ];
    const units = new Map<string, { name: string; path: string }>();
    for (const path of paths) {
      const { name } = disk.path.parse(path);
      if (path !== fromFile) cached(units, name.toLowerCase(), () => ({ name, path }));
    }
    return [...units.values()];
  }

  /** A learner's program called `math.pas` does not hide the unit Math. */
  private unlessNamesake(found: FoundUnit | undefined, name: string): FoundUnit | undefined {
    if (!found) return undefined;
    const isShipped = this.disk.findFile(this.shippedFolders(), [`${name}.pas`]);
    return isShipped && !this.isUnit(found.path) ? undefined : found;
  }

  private ifNamed(name: string, found: FoundUnit | undefined): FoundUnit | undefined {
    return found && new RegExp(`\\bunit\\s+${name}\\b`, 'i').test(this.disk.heading(found.path)) ? found : undefined;
  }

  private findWritten(spellings: readonly string[], folders: readonly string[]): string | undefined {
    const { disk } = this;
    return firstOf(spellings, (name) => firstOf(folders, (folder) => disk.locate(disk.resolve(folder, name))));
  }

  private own(path: string): FoundUnit {
    return { path, context: this.plan.ownerOf?.(path) ?? this };
  }

  private isUnit(path: string): boolean {
    return cached(this.units(), path, () => isUnitText(this.disk.heading(path)));
  }

  private expand(patterns: readonly string[], base = ''): string[] {
    const paths = patterns.flatMap((list) => list.split(';')).filter(Boolean);
    return [...new Set(paths.flatMap((path) => this.disk.expand(this.disk.resolve(base, path))))];
  }

  private describePlaces(folders: readonly string[]): Phrase {
    const places = folders.slice(0, FOLDERS_SHOWN).map((folder) => phrase(`\`${folder}\``, `\`${folder}\``));
    if (folders.length > FOLDERS_SHOWN) places.push(filled(projectPhrases.moreFolders, folders.length - FOLDERS_SHOWN));
    places.push(...new Set([...this.plan.sources, ...this.plan.lastResorts].flatMap(({ label }) => label ?? [])));
    return phrase(places.map(({ en }) => en).join(', '), places.map(({ ru }) => ru).join(', '));
  }
}
