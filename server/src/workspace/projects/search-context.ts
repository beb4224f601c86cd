import { projectPhrases, projects } from '../../diagnostics/catalogue/projects';
import { phrase, type Diagnostic, type Phrase } from '../../diagnostics/diagnostic';
import type { CompileOptions } from '../../syntax/dialect';
import type { Span } from '../../text/span';
import type { FoundUnit, UnitContext } from '../unit-context';
import type { Disk } from './disk';
import { cached, firstOf, lazy } from './lazy';
import { filled } from './problems';
import { isUnitText } from './source-heading';
import { unitFileNames, unitFilesIn, type UnitSource } from './unit-source';

export interface SearchPlan {
  readonly options: CompileOptions;
  readonly dialect: UnitContext['dialect'];
  readonly projectFile?: string;
  readonly fpcArguments?: readonly string[];
  /** A library's folders hold sources for other targets too, so `sources` go before what lies beside a file. */
  readonly isLibrary?: boolean;
  /** The folder that `uses ... in` and the compiler start from. */
  readonly home?: string;
  /** Paths of units that the project names, by lower-case name. */
  readonly namedUnits?: ReadonlyMap<string, string>;
  readonly unitPaths?: readonly string[];
  readonly includePaths: readonly string[];
  /** Where to look after the unit paths. */
  readonly sources: readonly UnitSource[];
  /** The last resort for an include, by lower-case file name. */
  readonly findStrayInclude?: (name: string, fromFile: string) => string | undefined;
  /** The context of a file in the user's folders, when it belongs to another project. */
  readonly ownerOf?: (path: string) => UnitContext | undefined;
  readonly compiledFolders: () => readonly string[];
  /** Whether the compiler, too, would fail to find the unit of this lower-case name. */
  readonly isSurelyMissing: (name: string) => boolean;
}

/** Delphi's scopes for the units that Free Pascal has under plain names. */
const LIBRARY_SCOPE = /^(system|winapi|data|xml)\.(?=.)/;
const FOLDERS_SHOWN = 4;

/** Finds units and includes in the order that fpc does. */
export class SearchContext implements UnitContext {
  readonly options: CompileOptions;
  readonly dialect: UnitContext['dialect'];
  readonly projectFile: string | undefined;
  readonly fpcArguments: readonly string[];
  private readonly unitFolders = lazy(() => this.expand(this.plan.unitPaths ?? []));
  private readonly includeFolders = lazy(() => this.expand(this.plan.includePaths));
  private readonly units = new Map<string, boolean>();

  constructor(
    private readonly disk: Disk,
    private readonly plan: SearchPlan,
  ) {
    this.options = plan.options;
    this.dialect = plan.dialect;
    this.projectFile = plan.projectFile;
    this.fpcArguments = plan.fpcArguments ?? [];
  }

  findUnit(
    name: string,
    inPath: string | undefined,
    fromFile: string,
    extraPaths: readonly string[],
  ): FoundUnit | undefined {
    const { disk, plan } = this;
    const beside = disk.path.dirname(fromFile);
    const written = inPath && this.findWritten([inPath, ...unitFileNames(inPath)], [beside, plan.home ?? beside]);
    if (written) return disk.host.kindOf(written) === 'file' ? this.own(written) : undefined;
    const folders = [beside, ...this.expand(extraPaths, beside), ...this.unitFolders()];
    const lower = name.toLowerCase();
    const names = [lower, ...this.options.unitScopes.map((scope) => `${scope.toLowerCase()}.${lower}`)];
    if (LIBRARY_SCOPE.test(lower) && (this.options.modernDelphi || !this.options.strict)) {
      names.push(lower.replace(LIBRARY_SCOPE, ''));
    }
    if (this.options.modernDelphi && lower === 'uitypes') names.push('system.uitypes');
    return firstOf(names, (each) => this.search(each, folders, fromFile)) ?? this.findDosName(lower, folders);
  }

  findInclude(name: string, fromFile: string, mainFile: string, extraPaths: readonly string[]): string | undefined {
    const { path } = this.disk;
    const main = path.dirname(mainFile);
    const folders = [...this.expand(extraPaths, main), path.dirname(fromFile), main, ...this.includeFolders()];
    const written = name.replace(/^\*/, () => path.parse(mainFile).name);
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

  missingUnit(name: string, span: Span, fromFile: string): Diagnostic {
    const { disk, plan, projectFile } = this;
    const lower = name.toLowerCase();
    const folders = [...new Set([disk.path.dirname(fromFile), ...this.unitFolders()])];
    const remedy = projectFile
      ? filled(projectPhrases.projectPaths, disk.path.basename(projectFile))
      : projectPhrases.unitPathsSetting;
    const binaries = ['ppu', 'dcu', 'tpu'].map((extension) => `${lower}.${extension}`);
    const compiled = disk.findFile([...folders, ...plan.compiledFolders()], binaries);
    if (compiled) return { message: projects.unitWithoutSource, span, args: [name, compiled, remedy] };
    return {
      message: projects.unitNotFound,
      span,
      args: [name, this.describePlaces(folders), remedy],
      severity: plan.isSurelyMissing(lower) ? 'error' : 'warning',
    };
  }

  availableUnits(fromFile: string): { name: string; path: string }[] {
    const { disk, plan } = this;
    const own = unitFilesIn(disk, [disk.path.dirname(fromFile), ...this.unitFolders()]);
    const paths = [
      ...(plan.namedUnits?.values() ?? []),
      ...own.filter((path) => this.isUnit(path)),
      ...plan.sources.flatMap((source) => source.files()),
    ];
    const units = new Map<string, { name: string; path: string }>();
    for (const path of paths) {
      const { name } = disk.path.parse(path);
      if (path !== fromFile) cached(units, name.toLowerCase(), () => ({ name, path }));
    }
    return [...units.values()];
  }

  private search(name: string, folders: readonly string[], fromFile: string): FoundUnit | undefined {
    const { disk, plan } = this;
    const installed = (): FoundUnit | undefined => firstOf(plan.sources, (source) => source.find(name, fromFile));
    const named = plan.namedUnits?.get(name);
    const path = (named && disk.locate(named)) ?? disk.findFile(folders, unitFileNames(name));
    if (!path) return installed();
    // A learner's program called `math.pas` does not hide the unit Math.
    const namesake = disk.findFile([disk.host.shippedUnits], [`${name}.pas`]) && !this.isUnit(path);
    return ((plan.isLibrary || namesake) && installed()) || this.own(path);
  }

  /** DOS kept eight letters of a unit's name. */
  private findDosName(name: string, folders: readonly string[]): FoundUnit | undefined {
    const path = name.length > 8 && this.disk.findFile(folders, unitFileNames(name.slice(0, 8)));
    return path && new RegExp(`\\bunit\\s+${name}\\b`, 'i').test(this.disk.heading(path)) ? this.own(path) : undefined;
  }

  private findWritten(spellings: readonly string[], folders: readonly string[]): string | undefined {
    const { disk } = this;
    return firstOf(spellings, (name) => firstOf(folders, (folder) => disk.locate(disk.resolve(folder, name))));
  }

  private own(path: string): FoundUnit {
    return { path, context: this.plan.ownerOf?.(path) ?? this };
  }

  private isUnit(path: string): boolean {
    return cached(this.units, path, () => isUnitText(this.disk.heading(path)));
  }

  private expand(patterns: readonly string[], base = ''): string[] {
    const paths = patterns.flatMap((list) => list.split(';')).filter(Boolean);
    return [...new Set(paths.flatMap((path) => this.disk.expand(this.disk.resolve(base, path))))];
  }

  private describePlaces(folders: readonly string[]): Phrase {
    const places = folders.slice(0, FOLDERS_SHOWN).map((folder) => phrase(`\`${folder}\``, `\`${folder}\``));
    if (folders.length > FOLDERS_SHOWN) places.push(filled(projectPhrases.moreFolders, folders.length - FOLDERS_SHOWN));
    places.push(...new Set(this.plan.sources.flatMap(({ label }) => label ?? [])));
    return phrase(places.map(({ en }) => en).join(', '), places.map(({ ru }) => ru).join(', '));
  }
}
