import { folderOf, isIncludeName } from '../file-names';
import type { Host } from '../host';
import type { ProjectSettings } from '../settings';
import type { Belonging, UnitContext } from '../unit-context';
import { givesFpcOptions, judgeOf, type Choice, type Layer } from './choice';
import { Claims } from './claims';
import { Environment } from './environment';
import { cached } from './lazy';
import { pascalAbcReading } from './pascal-abc/library';
import { keyOfBuild, type Build } from './project';
import { ProjectBuilds } from './project-builds';
import { ProjectFinder } from './project-finder';
import { fits, lackedBy } from './reach/reach';
import type { Reading, Readings } from './reading';
import { toolBySigns, toolOfForm } from './signs';
import { DESKTOPS } from './target';
import { userReading } from './user-context';

/** How a file is read, and why. A library's file has a context alone. */
export interface Chosen {
  readonly context: UnitContext;
  readonly reading?: Reading;
  readonly reason: Belonging['reason'];
}

const chosen = (reading: Reading, reason: Chosen['reason']): Chosen => ({ context: reading.context, reading, reason });

/** Gives each file its context, and files that are compiled alike the same one. */
export class ContextChooser implements Readings {
  readonly environment: Environment;
  readonly finder: ProjectFinder;
  private readonly byFile: () => Map<string, Chosen>;
  private readonly byChoice = new Map<string, Reading>();
  /** The folders that `fpcOptions` name: the user compiles what is in them, even if it is a standard unit. */
  private readonly claimedFolders: () => ReadonlySet<string>;
  private readonly beingJudged = new Set<string>();

  constructor(host: Host, given: ProjectSettings, base: string) {
    const environment = new Environment(host, given, base, (path) => this.claimed(path));
    const { disk, folders } = environment;
    const { settings } = given;
    this.environment = environment;
    this.finder = new ProjectFinder(environment, (build) => this.isSound(build));
    this.byFile = disk.memo(() => new Map());
    this.claimedFolders = disk.memo(() => {
      const bases = folders.length > 0 ? folders : [base];
      const layers = settings.fpcOptions ? bases.map((each) => ({ settings, base: each })) : [];
      return new Set(
        environment
          .optionsOf(layers)
          .unitPaths.flatMap((path) => disk.expand(path))
          .map((folder) => disk.key(folder)),
      );
    });
  }

  chosenFor(path: string): Chosen {
    return cached(this.byFile(), path, () => this.choose(path));
  }

  of(choice: Choice): Reading {
    const { build, layers, looksLikeDelphi, looksLikePascalAbc, target, fpcMode } = choice;
    const parts = [
      build && keyOfBuild(build),
      layers.map(({ base }) => base),
      looksLikeDelphi,
      looksLikePascalAbc,
      target,
      fpcMode,
    ];
    return cached(this.byChoice, JSON.stringify(parts), () => {
      const judge = judgeOf(choice, undefined);
      return judge.dialect.name === 'pascalabc'
        ? pascalAbcReading(choice, judge, this.environment)
        : userReading(choice, this);
    });
  }

  /** The settings speak for the user's own packages only. */
  ofPackage(build: Build): Reading {
    const { environment } = this;
    const { disk, folders } = environment;
    const base = disk.path.dirname(build.project.file);
    const layers = folderOf(base, folders, disk.host) ? environment.layersIn(base) : [{ settings: {}, base }];
    return this.of({ build, layers });
  }

  claimed(path: string): UnitContext | undefined {
    return this.isClaimed(path) && this.isInFreePascal(path) ? this.chosenFor(path).context : undefined;
  }

  /** Undefined for a file that no project is asked about. */
  claimsOn(path: string): Claims | undefined {
    const { disk, toolchain, studio } = this.environment;
    const layers = this.environment.layersIn(disk.path.dirname(path));
    if (layers.some(givesFpcOptions) || !disk.path.isAbsolute(path) || isIncludeName(path)) return undefined;
    const form = toolOfForm(path, this);
    const prefersDelphi = form ? form === 'delphi' : !toolchain.isInstalled || studio() !== undefined;
    return new Claims(path, layers, this, prefersDelphi);
  }

  private choose(path: string): Chosen {
    const { environment } = this;
    const layers = environment.layersIn(environment.disk.path.dirname(path));
    const library = this.isClaimed(path) ? undefined : this.libraryContext(path, layers);
    if (library) return { context: library, reason: 'library' };
    const claims = this.claimsOn(path);
    if (!claims) return chosen(this.of({ layers }), layers.some(givesFpcOptions) ? 'options' : 'alone');

    const claim = claims.choose();
    if (claim) new ProjectBuilds(environment, layers).checkConfiguration(claim.build.project);
    if (claim?.fits && claim.reason === 'reached') return chosen(claim.reading, claim.reason);
    const tool = toolBySigns(path, layers, this);
    const alone = this.alone(path, tool === 'delphi' ? { layers, looksLikeDelphi: true } : { layers });
    if (!claim) return chosen(alone, 'alone');
    const isForOtherTool = tool && !claim.fits && claim.reading.compiler.isDelphi !== (tool === 'delphi');
    // A unit that merely lies on a project's path may need more than the project has.
    const needsMore =
      claim.reason !== 'reached' &&
      !claim.reading.compiler.isDelphi &&
      lackedBy(path, claim.reading) > lackedBy(path, alone);
    return isForOtherTool || needsMore ? chosen(alone, 'alone') : chosen(claim.reading, claim.reason);
  }

  /** A unit for another system is read for that system. A program is not, since it is there to be run. */
  private alone(path: string, choice: Choice): Reading {
    const { outlines, toolchain } = this.environment;
    const usual = this.of(choice);
    const mayVary = outlines.of(path).isUnit && (usual.compiler.isDelphi || toolchain.sources !== undefined);
    if (!mayVary || this.environment.namedTarget(choice.layers) || fits(path, usual)) return usual;
    const target = DESKTOPS.find((each) => fits(path, this.of({ ...choice, target: each })));
    return target ? this.of({ ...choice, target }) : usual;
  }

  private libraryContext(path: string, layers: readonly Layer[]): UnitContext | undefined {
    const { environment } = this;
    const named = environment.namedTarget(layers);
    return (
      environment.pascalAbcLibrary().contextOf(path) ??
      environment.delphiLibrary(environment.delphiTarget(named)).contextOf(path) ??
      environment.standardUnits(environment.fpcTarget(named ?? environment.optionsOf(layers))).contextOf(path)
    );
  }

  private isClaimed(path: string): boolean {
    const { disk } = this.environment;
    return this.claimedFolders().size > 0 && this.claimedFolders().has(disk.key(disk.path.dirname(path)));
  }

  private isInFreePascal(path: string): boolean {
    const { disk, toolchain } = this.environment;
    return toolchain.sources !== undefined && disk.contains(toolchain.sources, path);
  }

  private isSound(build: Build): boolean {
    const key = keyOfBuild(build);
    // A package may require, in the end, one of its own name.
    if (this.beingJudged.has(key)) return false;
    this.beingJudged.add(key);
    try {
      return this.ofPackage(build).reach().isSound();
    } finally {
      this.beingJudged.delete(key);
    }
  }
}
