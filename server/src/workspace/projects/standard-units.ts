import { projectPhrases } from '../../diagnostics/catalogue/projects';
import type { UnitContext } from '../unit-context';
import type { Disk } from './disk';
import { optionsFrom, STOCK_OPTIONS } from './fpc-options';
import { readFpmake, type PackageScript } from './fpmake';
import { cached, lazy } from './lazy';
import { SearchContext, type SearchPlan } from './search-context';
import { fpcDefines, isBsd, isUnix, isWindows, targetName, type Target } from './target';
import type { Toolchain } from './toolchain';
import { besideSource, folderSource, sourceChain, type UnitSource } from './unit-source';

/** Searched before the others, so that everyday units are found without reading every package. */
const CORE_PACKAGES = ['rtl-objpas', 'rtl-console', 'rtl-generics', 'fcl-base', 'rtl-extra'];

/** An application, and old twins of another package. */
const NOT_LIBRARIES = ['ide', 'httpd13', 'httpd20'];

interface Library {
  readonly folders: () => readonly string[];
  readonly context: () => UnitContext;
  readonly source: UnitSource;
}

/** Free Pascal's own units for one target, each with the options that it is built with, and the shipped interfaces. */
export class StandardUnits {
  /** The run-time library and the everyday packages. */
  readonly core: UnitSource;
  readonly packages = sourceChain(() => this.otherPackages().map((name) => this.package(name).source));
  readonly shipped: UnitSource;
  /** What fpc would find, and the shipped interfaces in place of what has no source. */
  readonly all: readonly UnitSource[];

  private readonly libraries = new Map<string, Library>();
  private readonly shippedContext: () => UnitContext = lazy((): UnitContext => {
    const plan = this.libraryPlan([], [], this.disk.host.shippedUnits, this.shippedContext);
    return new SearchContext(this.disk, { ...plan, options: { ...plan.options, interfaceOnly: true } });
  });

  constructor(
    private readonly disk: Disk,
    private readonly toolchain: Toolchain,
    readonly target: Target,
    /** The context that the user has chosen for a library's file, by putting its folder on the unit path. */
    private readonly claim: (path: string) => UnitContext | undefined,
  ) {
    const folders = [disk.host.shippedUnits];
    this.shipped = folderSource(disk, () => folders, this.shippedContext, projectPhrases.shippedUnits);
    const core = toolchain.sources ? [this.runTime(), ...CORE_PACKAGES.map((name) => this.package(name))] : [];
    const label = toolchain.isInstalled ? projectPhrases.freePascal : undefined;
    this.core = sourceChain(() => core.map(({ source }) => source), label);
    this.all = [this.core, this.packages, this.shipped];
  }

  /** The context of a file that is one of these units or their includes. */
  contextOf(path: string): UnitContext | undefined {
    const { disk, toolchain } = this;
    if (disk.contains(disk.host.shippedUnits, path)) return this.shippedContext();
    if (!toolchain.sources || !disk.contains(toolchain.sources, path)) return undefined;
    const [top, name] = disk.path.relative(toolchain.sources, path).split(disk.path.sep);
    if (top === 'rtl') return this.runTime().context();
    const library = top === 'packages' && !NOT_LIBRARIES.includes(name) ? this.package(name) : undefined;
    return library?.folders().some((folder) => disk.contains(folder, path)) ? library.context() : undefined;
  }

  /** The folders of installed `.ppu` files. */
  compiledFolders(): string[] {
    const { installation } = this.toolchain;
    return installation
      ? this.disk.subfolders(this.disk.path.join(installation, 'units', targetName(this.target)))
      : [];
  }

  private runTime(): Library {
    return this.library('rtl', () => {
      const { os, cpu } = this.target;
      const x86 = cpu === 'i386' || cpu === 'x86_64';
      const systems = [os, ...(os === 'android' ? ['linux'] : []), ...(isBsd(os) ? ['bsd'] : [])];
      const family = isWindows(os) ? ['win', 'win/wininc'] : isUnix(os) ? ['unix'] : [];
      const specific = systems.flatMap((system) => [`${system}/${cpu}`, ...(x86 ? [`${system}/x86`] : [])]);
      const sourcePaths = [...systems, ...family, 'inc', cpu, ...specific, 'objpas', 'charmaps'];
      return {
        sourcePaths,
        includePaths: [...sourcePaths, 'objpas/sysutils', 'objpas/classes'],
        options: os === 'darwin' ? ['-dFPC_USE_LIBC'] : [],
      };
    });
  }

  private package(name: string): Library {
    return this.library(`packages/${name}`, (folder) => {
      const script = this.disk.readIfAble(this.disk.path.join(folder, 'fpmake.pp'));
      return script ? readFpmake(script, this.target) : this.usualLayout();
    });
  }

  /** For distributions that leave out the build scripts. */
  private usualLayout(): PackageScript {
    const { os } = this.target;
    const family = isWindows(os) ? ['win', 'winall'] : [...(isBsd(os) ? ['bsd'] : []), 'unix', 'common'];
    const paths = ['src', ...[os, ...family, 'inc', 'base', 'dummy'].map((name) => `src/${name}`)];
    return { sourcePaths: paths, includePaths: paths, options: [] };
  }

  private otherPackages(): string[] {
    const { sources } = this.toolchain;
    return (sources ? this.disk.entries(this.disk.path.join(sources, 'packages')) : [])
      .filter(({ name, kind }) => kind === 'folder' && !CORE_PACKAGES.includes(name) && !NOT_LIBRARIES.includes(name))
      .map(({ name }) => name)
      .sort((a, b) => Number(b.startsWith('fcl-')) - Number(a.startsWith('fcl-')));
  }

  private library(place: string, describe: (folder: string) => PackageScript): Library {
    return cached(this.libraries, place, () => {
      const { disk } = this;
      const folder = disk.path.join(this.toolchain.sources ?? '', place);
      const script = lazy(() => describe(folder));
      const absolute = (paths: readonly string[]): string[] => paths.map((path) => disk.resolve(folder, path));
      const folders = lazy(() => absolute(script().sourcePaths));
      const own = folderSource(disk, folders, (path) => this.claim(path) ?? context());
      const context: () => UnitContext = lazy(
        (): UnitContext =>
          new SearchContext(
            disk,
            this.libraryPlan(script().options, absolute(script().includePaths), folder, context, own),
          ),
      );
      return { folders, context, source: own };
    });
  }

  private libraryPlan(
    options: readonly string[],
    includePaths: readonly string[],
    folder: string,
    context: () => UnitContext,
    own?: UnitSource,
  ): SearchPlan {
    const given = optionsFrom([...STOCK_OPTIONS, `-d${this.target.cpu}`, ...options], folder, this.disk);
    return {
      options: given.compileOptions(this.target, fpcDefines(this.target, this.toolchain.version)),
      dialect: { name: given.mode ?? 'fpc', reason: 'project' },
      build: { target: targetName(this.target) },
      includePaths: [...includePaths, folder],
      sources: own ? [own, ...this.all] : this.all,
      // A library's folders hold sources for other targets too, so what lies beside a file comes last.
      lastResorts: [besideSource(this.disk, context)],
      compiledFolders: () => this.compiledFolders(),
      isSurelyMissing: () => false,
    };
  }
}
