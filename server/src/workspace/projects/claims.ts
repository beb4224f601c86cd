import { projectPhrases } from '../../diagnostics/catalogue/projects';
import type { Belonging } from '../unit-context';
import { named, type Layer } from './choice';
import { DELPHI_SYDNEY } from './delphi/platforms';
import { lazy } from './lazy';
import { isDescribed, type Build, type Project } from './project';
import { ProjectBuilds } from './project-builds';
import { isProjectDescription, isProjectFile } from './project-finder';
import { fits } from './reach/reach';
import type { Reading, Readings } from './reading';
import { isWindows } from './target';
import { unitNameOf } from './unit-source';

/** How a build comes by a file, the strongest first. A stray is found only by searching the workspace. */
const STANDINGS = ['reached', 'stray', 'listed', 'onPath', 'inFolder'] as const;

/** So many projects above a file are followed at once. For the rest, the leads are asked first. */
const MOST_FOLLOWED_UNASKED = 2;
/** So many projects, the nearest, are compared: of those for each compiler that build a file, or of those that do not. */
const MOST_COMPARED = 6;
/** So many are tried for a build for this system and compiler, when another builds the file. */
const MOST_SEARCHED = 48;

export interface Claim {
  readonly reading: Reading;
  readonly build: Build;
  readonly reason: Belonging['reason'];
  readonly fits: boolean;
  readonly isForThisSystem: boolean;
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
  /** How many projects of each tool were weighed since one was found to build the file. */
  private readonly settled = { delphi: 0, fpc: 0 };
  private readonly weighed = new Set<Project>();
  private readonly isUnit: boolean;
  private readonly builds: ProjectBuilds;
  private readonly leadsHere = lazy(() => this.readings.environment.leads.to(this.path));

  constructor(
    private readonly path: string,
    private readonly layers: readonly Layer[],
    private readonly readings: Readings,
    private readonly prefersDelphi: boolean,
  ) {
    this.builds = new ProjectBuilds(readings.environment, layers);
    this.isUnit = readings.environment.outlines.of(path).isUnit;
  }

  choose(): Claim | undefined {
    const { environment, finder } = this.readings;
    const wanted = named(this.layers, 'project');
    if (wanted) this.weighPreferred(environment.resolve(wanted.base, wanted.value));
    this.vary();
    if (this.best && this.best.reason !== 'inFolder') return this.best;

    // The workspace is scanned only when no project above the file builds it as well as any could.
    const above = finder.above(this.path).filter((file) => finder.mayConcern(file, this.path));
    for (const [index, file] of above.entries()) {
      if (this.mayWin(file) && (index < MOST_FOLLOWED_UNASKED || this.mayReach(file))) this.weigh(file);
    }
    if (this.best?.rank.every((each) => each === 0)) return this.best;
    const elsewhere = this.elsewhere();
    for (const file of elsewhere)
      if (this.mayWin(file) && finder.mayConcern(file, this.path) && this.mayReach(file)) this.weigh(file);
    this.vary();
    if (isSettled(this.best)) return this.best;

    const concerned = new Set([...above, ...elsewhere.filter((file) => finder.mayConcern(file, this.path))]);
    const naming = [...concerned].filter((file) => finder.mayList(file, this.path));
    for (const file of [...naming.slice(0, MOST_COMPARED), ...[...concerned].slice(0, MOST_COMPARED)]) this.weigh(file);
    if (this.best?.fits === false) this.consider(...this.otherSystems(this.best.build.project));
    return this.best;
  }

  /** Every project and configuration that reaches the file. */
  all(): Claim[] {
    const { finder } = this.readings;
    const files = [...new Set([...finder.above(this.path), ...this.elsewhere()])];
    return files
      .filter((file) => finder.mayConcern(file, this.path) && this.mayReach(file))
      .flatMap((file) => finder.read(file) ?? [])
      .flatMap((project) => [this.builds.usual(project), ...this.builds.inOtherConfigurations(project)])
      .flatMap((build) => this.claimOf(build) ?? [])
      .filter(({ reason }) => reason === 'reached');
  }

  /** Learners keep many programs in one folder, so only a main source with the extension for it is looked for afar. */
  private elsewhere(): string[] {
    const { environment, finder } = this.readings;
    if (!this.isUnit && !/\.(lpr|dpr|dpk)$/i.test(this.path)) return [];
    return environment.workspace.byNearness([...finder.inWorkspace()], this.path);
  }

  private mayReach(file: string): boolean {
    return !this.isUnit || this.leadsHere()(this.readings.finder.rootsOf(file));
  }

  /** Goes by the extension alone, which spares reading a project that could be no better than the best so far. */
  private mayWin(file: string): boolean {
    if (!this.best) return true;
    const isDelphi = /\.dp\w+$/i.test(file);
    const isBestAtHome =
      this.best.isForThisSystem &&
      (this.best.reading.compiler.isDelphi === this.prefersDelphi || isDelphi !== this.prefersDelphi);
    if (this.settled[isDelphi ? 'delphi' : 'fpc'] >= (isBestAtHome ? MOST_COMPARED : MOST_SEARCHED)) return false;
    const tool = /\.dpr$/i.test(file) ? 0 : Number(isDelphi !== this.prefersDelphi);
    const order = compare([0, 0, 0, tool, 0, Number(!isProjectDescription(file))], this.best.rank);
    return order < 0 || (order === 0 && !this.isBestSound);
  }

  private weighPreferred(written: string): void {
    const { disk, problems } = this.readings.environment;
    const file = disk.locate(written) ?? written;
    if (isProjectFile(file) && disk.host.kindOf(file) === 'file') return this.weigh(file);
    const source = problems.read(file);
    if (source) problems.report(source, projectPhrases.notAProject);
  }

  private weigh(file: string): void {
    const project = this.readings.finder.read(file);
    if (!project || this.weighed.has(project)) return;
    this.weighed.add(project);
    const claim = this.claimOf(this.builds.usual(project));
    if (claim) this.keepBetter(claim);
    const isRival = this.best?.reading.compiler.isDelphi === (project.tool === 'delphi');
    if (isSettled(this.best) && (isRival || isSettled(claim)))
      this.settled[/\.dp\w+$/i.test(file) ? 'delphi' : 'fpc']++;
  }

  /** Tries the other configurations for a file that no active one reaches, and then the other systems. */
  private vary(): void {
    if (isSettled(this.best) || !this.isUnit) return;
    const projects = [...this.weighed].filter(({ file }) => this.mayReach(file)).slice(0, MOST_COMPARED);
    if (this.best?.reason !== 'reached')
      this.consider(...projects.flatMap((project) => this.builds.inOtherConfigurations(project)));
    this.consider(...projects.flatMap((project) => this.otherSystems(project)));
  }

  /** Stops at the first build that reaches the file and fits it. */
  private consider(...builds: Build[]): void {
    for (const build of builds) {
      const claim = !isSettled(this.best) && this.claimOf(build);
      if (claim) this.keepBetter(claim);
    }
  }

  private keepBetter(claim: Claim): void {
    const order = this.best ? compare(claim.rank, this.best.rank) : -1;
    const isTie = order === 0 && isSettled(claim);
    if (isTie && this.best) this.isBestSound ||= this.isSound(this.best);
    if (order < 0 || (isTie && !this.isBestSound && this.isSound(claim))) {
      this.best = claim;
      this.isBestSound = isTie;
    }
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
    const isForThisSystem = isDelphi ? isWindows(target.os) : target.os === usualSystem;
    const rank = [
      Number(!isFit),
      STANDINGS.indexOf(standing),
      Number(!isForThisSystem),
      Number(isDelphi !== this.prefersDelphi),
      Number(configuration !== this.builds.configurationOf(project)),
      Number(!isDescribed(project) || isDated),
    ];
    return { reading, build, reason: standing === 'stray' ? 'reached' : standing, fits: isFit, isForThisSystem, rank };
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
    const isWorthFollowing = this.weighed.size <= MOST_FOLLOWED_UNASKED || this.mayReach(project.file);
    const mayBeFound = isListed || isFound || !reading.context.options.strict;
    if (mayBeFound && isWorthFollowing && reading.reach().has(path)) return isListed || isFound ? 'reached' : 'stray';
    if (isListed || isFound) return isListed ? 'listed' : 'onPath';
    return project.members.some((member) => isSame(disk.path.dirname(member), disk.path.dirname(path)))
      ? 'inFolder'
      : undefined;
  }

  /** A target that the user has chosen holds for all that it reaches. */
  private otherSystems(project: Project): Build[] {
    const isChosen = this.best?.reason === 'reached' && this.readings.environment.namedTarget(this.layers);
    return isChosen ? [] : this.builds.forOtherSystems(project);
  }
}
