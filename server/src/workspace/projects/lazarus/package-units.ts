import { projectPhrases } from '../../../diagnostics/catalogue/projects';
import type { Phrase } from '../../../diagnostics/diagnostic';
import type { FoundUnit, UnitContext } from '../../unit-context';
import { cached, lazy } from '../lazy';
import type { Build } from '../project';
import type { Reading, Readings } from '../reading';
import { unitFileNames, unitFilesIn, unitNameOf, type UnitSource } from '../unit-source';

/** The units of required packages, each read in the build of the package that compiles it. */
export class PackageUnits implements UnitSource {
  private readonly builds: () => readonly Build[];
  private readonly folders: () => readonly (readonly string[])[];
  private readonly found: () => Map<string, FoundUnit | undefined>;

  constructor(
    builds: () => readonly Build[],
    private readonly readings: Readings,
  ) {
    const { environment, finder } = readings;
    const { disk } = environment;
    this.builds = lazy(builds);
    this.found = disk.memo(() => new Map());
    this.folders = disk.memo(() =>
      this.builds().map((build) => finder.planOf(build).options.unitPaths.flatMap((path) => disk.expand(path))),
    );
  }

  get label(): Phrase | undefined {
    return this.builds().length > 0 ? projectPhrases.requiredPackages : undefined;
  }

  find(name: string): FoundUnit | undefined {
    return cached(this.found(), name, () => {
      const holders = this.holdersOf(name);
      // Packages may share a folder, or hold a unit that they do not compile.
      const holder = (holders.length > 1 && holders.findLast(compiles)) || holders.at(0);
      return holder ? { path: holder.path, context: holder.reading.context } : this.mainUnit(name);
    });
  }

  readonly files = (): string[] => unitFilesIn(this.readings.environment.disk, this.folders().flat());

  /** The context of the package that compiles a source, which its user may have on a path too. */
  ownerOf(path: string): UnitContext | undefined {
    const folder = this.readings.environment.disk.path.dirname(path);
    if (!this.folders().some((folders) => folders.includes(folder))) return undefined;
    const holders = this.holdersOf(unitNameOf(path)).filter((holder) => holder.path === path);
    return holders.findLast(compiles)?.reading.context;
  }

  private holdersOf(name: string): { path: string; reading: Reading }[] {
    const { disk } = this.readings.environment;
    const names = unitFileNames(name);
    return this.builds().flatMap((build, index) => {
      const path = disk.findFile(this.folders()[index], names);
      return path === undefined ? [] : { path, reading: this.readings.ofPackage(build) };
    });
  }

  /** Lazarus writes a unit of the package's name, which declares nothing. */
  private mainUnit(name: string): FoundUnit | undefined {
    const build = this.builds().find(({ project }) => unitNameOf(project.file) === name);
    if (!build) return undefined;
    const path = build.project.file.replace(/\.lpk$/i, '.pas');
    return {
      path,
      context: this.readings.ofPackage(build).context,
      generatedText: `unit ${name}; interface implementation end.`,
    };
  }
}

const compiles = ({ path, reading }: { path: string; reading: Reading }): boolean => reading.reach().has(path);
