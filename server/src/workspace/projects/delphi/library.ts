import { projectPhrases } from '../../../diagnostics/catalogue/projects';
import type { CompileOptions } from '../../../syntax/compile-options';
import type { UnitContext } from '../../unit-context';
import type { Disk } from '../disk';
import { lazy } from '../lazy';
import { Options } from '../options';
import { SearchContext } from '../search-context';
import { words, type Target } from '../target';
import { besideSource, folderSource, unitNameOf, type UnitSource } from '../unit-source';
import { delphiDefines, platformFor } from './platforms';
import type { Studio } from './studio';

/** Tried after a project's own, so that code from before there were unit scopes finds the library too. */
const USUAL_SCOPES = words(
  'System Winapi System.Win Vcl Vcl.Imaging Vcl.Touch Vcl.Samples Vcl.Shell Data Data.Win Xml Web Soap',
);
const USUAL_ALIASES = ['WinTypes=Windows', 'WinProcs=Windows'];
/** What Delphi has on and Free Pascal has not, or the other way round. */
const USUAL_SWITCHES = ['C+', 'D+', 'L+', 'O+'];

/** The shipped units that declare all that the real ones do. */
const COMPLETE_UNITS = ['system', 'builtins'];

const shippedDelphiFolder = (disk: Disk): string => disk.path.join(disk.host.shippedUnits, 'delphi');

/** The standard units of one Delphi for one platform: an installed RAD Studio's, and then the shipped interfaces. */
export class DelphiLibrary {
  readonly sources: readonly UnitSource[];
  /** The IDE's library path, which may hold units with no source. */
  readonly libraryFolders = lazy(() => this.studio?.libraryFolders(this.target) ?? []);

  private readonly installedFolders = lazy(() => [...(this.studio?.sourceFolders() ?? []), ...this.libraryFolders()]);
  private readonly installedContext = lazy(() => this.context({ vendorSource: true }, this.installedFolders()));
  private readonly completeContext = lazy(() => this.context({ interfaceOnly: true }, []));
  private readonly partialContext = lazy(() => this.context({ interfaceOnly: true, partial: true }, []));

  constructor(
    private readonly disk: Disk,
    private readonly studio: Studio | undefined,
    private readonly target: Target,
    private readonly version: number,
  ) {
    const folders = [shippedDelphiFolder(disk)];
    this.sources = [
      ...(studio ? [folderSource(disk, this.installedFolders, this.installedContext, projectPhrases.radStudio)] : []),
      folderSource(
        disk,
        () => folders,
        (path) => this.shippedContext(path),
        projectPhrases.shippedUnits,
      ),
    ];
  }

  /** The context of a file that is shipped, or is one of RAD Studio's own sources. */
  contextOf(path: string): UnitContext | undefined {
    const { disk, studio } = this;
    if (disk.contains(shippedDelphiFolder(disk), path)) return this.shippedContext(path);
    return studio && disk.contains(studio.root, path) ? this.installedContext() : undefined;
  }

  /** What Delphi's own defaults come to, with `given` speaking after them. */
  withDefaults(given: Options): Options {
    const options = new Options();
    options.unitScopes.push(...USUAL_SCOPES);
    options.directives.push(...USUAL_SWITCHES);
    for (const alias of USUAL_ALIASES) options.alias(alias);
    return options.add(given);
  }

  compileOptions(given: Options): CompileOptions {
    const { target, version } = this;
    const options = this.withDefaults(given).compileOptions(target, delphiDefines(target, version));
    return {
      ...options,
      mode: 'embarcadero',
      strict: false,
      extendedSize: platformFor(target).extendedSize,
      delphiVersion: version,
      unitScopes: [...new Set(options.unitScopes)],
    };
  }

  private shippedContext(path: string): UnitContext {
    return COMPLETE_UNITS.includes(unitNameOf(path)) ? this.completeContext() : this.partialContext();
  }

  private context(kind: Partial<CompileOptions>, includePaths: readonly string[]): UnitContext {
    const context: UnitContext = new SearchContext(this.disk, {
      options: { ...this.compileOptions(new Options()), ...kind },
      dialect: { name: 'delphi', reason: 'project' },
      build: { target: platformFor(this.target).name },
      includePaths,
      unitAliases: this.withDefaults(new Options()).unitAliases,
      sources: this.sources,
      lastResorts: [besideSource(this.disk, () => context)],
      compiledFolders: this.libraryFolders,
      isSurelyMissing: () => false,
    });
    return context;
  }
}
