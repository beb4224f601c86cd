import type { Belonging } from '../unit-context';
import { named, type Layer } from './choice';
import { COMMON_PLATFORMS, DELPHI_SYDNEY } from './delphi/platforms';
import { isDescribed, type Build, type Project } from './project';
import { isProjectDescription } from './project-finder';
import { fits } from './reach/reach';
import type { Reading, Readings } from './reading';
import { DESKTOPS, isWindows, type Target } from './target';
import { unitNameOf } from './unit-source';

/** How a build comes by a file, the strongest first. A stray is found only by searching the workspace. */
const STANDINGS = ['reached', 'stray', 'listed', 'onPath', 'inFolder'] as const;

/** Other configurations and systems are tried for this many projects, the likeliest. */
const MOST_VARIED = 8;

export interface Claim {
  readonly reading: Reading;
  readonly build: Build;
  readonly reason: Belonging['reason'];
  readonly fits: boolean;
  /** Compared in order, and the least wins. */
  readonly rank: readonly number[];
}

function compare(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((each, index) => each !== b[index]);
  return at < 0 ? 0 : a[at] - b[at];
}

const isSettled = (claim: Claim | undefined): boolean => claim?.reason === 'reached' && claim.fits;

/** The builds that have a claim on one source, and the best of them. */
export class Claims {
  private best: Claim | undefined;
  /** Whether the best is known to be a build that can be compiled, so that an equal one is no better. */
  private isBestSound = false;
  private readonly claimants = new Set<Project>();
  private readonly others = new Set<Project>();
  private readonly isUnit: boolean;

  constructor(
    private readonly path: string,
    private readonly layers: readonly Layer[],
    private readonly readings: Readings,
    private readonly prefersDelphi: boolean,
  ) {
    this.isUnit = readings.environment.outlines.of(path).isUnit;
  }

  choose(): Claim | undefined {
    const { environment, finder } = this.readings;
    const wanted = named(this.layers, 'project');
    const file = wanted && environment.disk.locate(environment.resolve(wanted.base, wanted.value));
    if (file) this.weigh([file]);
    if (file && this.claimants.size + this.others.size > 0) this.vary();
    if (this.best && this.best.reason !== 'inFolder') return this.best;

    // The workspace is scanned only when no project above the file builds it as well as any could.
    this.weigh(this.concerning(finder.above(this.path)));
    if (!this.best?.rank.every((each) => each === 0)) this.weigh(this.concerning(this.elsewhere()));
    this.vary();
    return this.best;
  }

  /** Every project and configuration that reaches the file. */
  all(): Claim[] {
    const { finder } = this.readings;
    const files = this.concerning([...new Set([...finder.above(this.path), ...this.elsewhere()])]);
    const projects = [...files].flatMap((file) => finder.read(file) ?? []);
    const builds = projects.flatMap((project) => [this.usualBuild(project), ...this.otherConfigurations(project)]);
    return builds.flatMap((build) => this.claimOf(build) ?? []).filter(({ reason }) => reason === 'reached');
  }

  /** Learners keep many programs in one folder, so only a main source with the extension for it is looked for afar. */
  private elsewhere(): string[] {
    const { environment, finder } = this.readings;
    if (!this.isUnit && !/\.(lpr|dpr|dpk)$/i.test(this.path)) return [];
    return environment.workspace.byNearness([...finder.inWorkspace()], this.path);
  }

  private *concerning(files: readonly string[]): Generator<string> {
    for (const file of files) if (this.mayWin(file) && this.readings.finder.mayConcern(file, this.path)) yield file;
  }

  /** Goes by the extension alone, which spares reading a project that could be no better than the best so far. */
  private mayWin(file: string): boolean {
    if (!this.best) return true;
    const isDelphi = /\.dp\w+$/i.test(file);
    const tool = /\.dpr$/i.test(file) ? 0 : Number(isDelphi !== this.prefersDelphi);
    const order = compare([0, 0, 0, tool, 0, Number(!isProjectDescription(file))], this.best.rank);
    return order < 0 || (order === 0 && !this.isBestSound);
  }

  private weigh(files: Iterable<string>): void {
    for (const file of files) {
      const project = this.readings.finder.read(file);
      if (!project || this.claimants.has(project) || this.others.has(project)) continue;
      const claim = this.consider(this.usualBuild(project));
      (claim && claim.reason !== 'inFolder' ? this.claimants : this.others).add(project);
    }
  }

  /** Tries the other configurations for a file that no active one reaches, and then the other systems. */
  private vary(): void {
    if (!this.isUnit && this.best?.fits !== false) return;
    const projects = [
      ...new Set([...(this.best ? [this.best.build.project] : []), ...this.claimants, ...this.others]),
    ].slice(0, MOST_VARIED);
    if (this.best?.reason !== 'reached') {
      for (const build of projects.flatMap((project) => this.otherConfigurations(project))) this.consider(build);
    }
    const isTargetChosen = this.best?.reason === 'reached' && this.readings.environment.namedTarget(this.layers);
    if (isTargetChosen) return;
    for (const build of projects.flatMap((project) => this.otherSystems(project))) {
      if (!isSettled(this.best)) this.consider(build);
    }
  }

  private consider(build: Build): Claim | undefined {
    const claim = this.claimOf(build);
    if (!claim) return undefined;
    const order = this.best ? compare(claim.rank, this.best.rank) : -1;
    if (order === 0 && this.best) this.isBestSound ||= this.isSound(this.best);
    if (order < 0 || (order === 0 && !this.isBestSound && this.isSound(claim))) {
      this.best = claim;
      this.isBestSound = order === 0;
    }
    return claim;
  }

  private isSound({ build, reading }: Claim): boolean {
    return !this.readings.finder.planOf(build).lacksPackage && reading.reach().isSound();
  }

  private claimOf(build: Build): Claim | undefined {
    const { environment, finder } = this.readings;
    const { project, configuration, target } = build;
    const reading = project.isPackage
      ? this.readings.ofPackage(build)
      : this.readings.of({ build, layers: this.layers });
    const standing = this.standingIn(project, reading);
    if (!standing) return undefined;
    const isDelphi = project.tool === 'delphi';
    const usualSystem = environment.fpcTarget(environment.namedTarget(this.layers)).os;
    const isDated = (finder.planOf(build).delphiVersion ?? DELPHI_SYDNEY) < DELPHI_SYDNEY;
    const isFit = fits(this.path, reading);
    const rank = [
      Number(!isFit),
      STANDINGS.indexOf(standing),
      Number(isDelphi ? !isWindows(target.os) : target.os !== usualSystem),
      Number(isDelphi !== this.prefersDelphi),
      Number(configuration !== this.configurationOf(project)),
      Number(!isDescribed(project) || isDated),
    ];
    return { reading, build, reason: standing === 'stray' ? 'reached' : standing, fits: isFit, rank };
  }

  private standingIn(project: Project, reading: Reading): (typeof STANDINGS)[number] | undefined {
    const { disk } = reading;
    const { path } = this;
    // Projects from Windows spell paths in any case.
    const isSame = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();
    if (isSame(project.mainSource, path)) return 'reached';
    const isListed = project.members.some((member) => isSame(member, path));
    if (!this.isUnit) return isListed ? 'listed' : undefined;

    const found = reading.ownUnits.find(unitNameOf(path), project.file);
    const isFound = found !== undefined && disk.key(found.path) === disk.key(path);
    if (isFound && found.context !== reading.context) return undefined;
    if ((isListed || isFound) && reading.reach().has(path)) return 'reached';
    if (!reading.context.options.strict && reading.reach().has(path)) return 'stray';
    if (isListed || isFound) return isListed ? 'listed' : 'onPath';
    return project.members.some((member) => isSame(disk.path.dirname(member), disk.path.dirname(path)))
      ? 'inFolder'
      : undefined;
  }

  private configurationOf({ configurations }: Project): string | undefined {
    const wanted = named(this.layers, 'configuration')?.value.toLowerCase();
    return configurations.find((name) => name.toLowerCase() === wanted) ?? configurations[0];
  }

  private buildIn(project: Project, configuration: string | undefined, target?: Target): Build {
    const { environment } = this.readings;
    const partial = target ?? environment.namedTarget(this.layers) ?? project.targetIn(configuration);
    const complete = project.tool === 'delphi' ? environment.delphiTarget(partial) : environment.fpcTarget(partial);
    return { project, configuration, target: complete };
  }

  private usualBuild(project: Project): Build {
    return this.buildIn(project, this.configurationOf(project));
  }

  private otherConfigurations(project: Project): Build[] {
    const others = project.configurations.filter((name) => name !== this.configurationOf(project));
    return others.map((configuration) => this.buildIn(project, configuration));
  }

  private otherSystems(project: Project): Build[] {
    const usual = this.usualBuild(project);
    const targets = project.tool === 'delphi' ? COMMON_PLATFORMS : DESKTOPS;
    return targets
      .filter(({ os }) => os !== usual.target.os)
      .map((target) => this.buildIn(project, usual.configuration, target));
  }
}
