import { readOptionFiles } from './delphi/option-files';
import { delphiDefines, NEWEST_DELPHI } from './delphi/platforms';
import { readDelphiProject } from './delphi/project';
import type { Environment } from './environment';
import { PackageFinder } from './lazarus/package-finder';
import type { LazarusSetting } from './lazarus/plan';
import { readLazarusProject } from './lazarus/project';
import { cached } from './lazy';
import { Options } from './options';
import { keyOfBuild, type Build, type Plan, type Project } from './project';
import { Skim } from './reach/skim';
import { unitsWithPaths } from './source-heading';
import { fpcDefines, type Defines } from './target';
import { unitNameOf } from './unit-source';

/** In order of preference within a folder. */
const PROJECT_EXTENSIONS = ['.lpk', '.lpi', '.dproj', '.dpk', '.dpr', '.lpr'];

/** The file that describes each kind of main source, and the other way round. */
const TWINS: Readonly<Record<string, readonly string[]>> = {
  '.lpi': ['.lpr', '.dpr', '.pas', '.pp'],
  '.dproj': ['.dpr', '.dpk'],
  '.lpr': ['.lpi'],
  '.dpr': ['.dproj'],
  '.dpk': ['.dproj'],
};

const WORD = /[\p{L}\p{N}_]+/gu;

const rankOf = (path: string): number => PROJECT_EXTENSIONS.findIndex((ending) => path.toLowerCase().endsWith(ending));

/** A project that is named as its folder is the main one there. */
function isNamesake(file: string): boolean {
  const words: readonly string[] = file.split(/[\\/]/).at(-2)?.toLowerCase().match(WORD) ?? [];
  return words.includes(unitNameOf(file));
}

const byRank = (a: string, b: string): number =>
  rankOf(a) - rankOf(b) || Number(isNamesake(b)) - Number(isNamesake(a)) || Number(a > b) - Number(a < b);

export const isProjectFile = (path: string): boolean => rankOf(path) >= 0;
export const isProjectDescription = (path: string): boolean => /\.(lpi|lpk|dproj)$/i.test(path);

/** Finds and reads projects, and keeps what each comes to in a build. */
export class ProjectFinder {
  /** Every project file in the workspace. */
  readonly inWorkspace: () => readonly string[];
  private readonly described = new Map<string, Project | undefined>();
  private readonly plans = new Map<string, Plan>();
  /** These follow the text of sources. */
  private readonly bare: () => Map<string, Project | undefined>;
  private readonly words: () => Map<string, ReadonlySet<string>>;
  private readonly lazarus: LazarusSetting;

  constructor(
    private readonly environment: Environment,
    /** Whether a package can be built for its target, which decides between those of one name. */
    isSound: (build: Build) => boolean,
  ) {
    const { disk, problems, toolchain, workspace } = environment;
    const packages = new PackageFinder(disk, problems, toolchain.lazarus, workspace);
    this.inWorkspace = disk.memo(() => workspace.files().filter(isProjectFile).sort(byRank));
    this.bare = disk.memo(() => new Map());
    this.words = disk.memo(() => new Map());
    this.lazarus = {
      disk,
      problems,
      fpcVersion: toolchain.version,
      lazarusFolder: toolchain.lazarus,
      planOf: (build) => this.planOf(build),
      findPackage: (required, user, target) => {
        const found = packages.candidates(required, user).flatMap((file) => this.read(file) ?? []);
        return (found.length > 1 && found.find((project) => isSound({ project, target }))) || found[0];
      },
    };
  }

  /** The project files in the folders above a file, nearest first. */
  above(path: string): string[] {
    const { disk } = this.environment;
    return [...disk.ancestors(disk.path.dirname(path))].flatMap((folder) =>
      disk
        .entries(folder)
        .flatMap(({ name, kind }) => (kind === 'file' && isProjectFile(name) ? disk.path.join(folder, name) : []))
        .sort(byRank),
    );
  }

  /** Whether a project may list a source. Reading XML costs far more than this. */
  mayList(file: string, path: string): boolean {
    return this.mentions(file, unitNameOf(path));
  }

  /** Whether it may list it, or have it on its paths. */
  mayConcern(file: string, path: string): boolean {
    const { disk } = this.environment;
    const folder = disk.path.dirname(path);
    const parent = disk.path.dirname(folder);
    if (disk.contains(folder, file) || this.mayList(file, path) || this.mentions(file, disk.path.basename(folder)))
      return true;
    const words = this.wordsOf(file);
    const hasPattern = words.has('*') || words.has('$');
    return (
      words.has('**') ||
      (hasPattern && (disk.contains(parent, file) || this.mentions(file, disk.path.basename(parent))))
    );
  }

  /** Undefined for a file that cannot be used, and for a main source that a project file describes. */
  read(file: string): Project | undefined {
    const { disk, msBuild, studio } = this.environment;
    if (!isProjectDescription(file)) return cached(this.bare(), disk.key(file), () => this.readMainSource(file));
    return cached(this.described, disk.key(file), () =>
      /\.dproj$/i.test(file)
        ? readDelphiProject(file, msBuild, studio()?.root)
        : readLazarusProject(file, this.lazarus),
    );
  }

  /** The sources that a project starts from. Its main source is nearly always beside it, which spares reading it. */
  rootsOf(file: string): readonly string[] {
    const main = isProjectDescription(file) ? this.twinOf(file) : file;
    return main && isProjectFile(main) ? [main] : (this.read(file)?.roots ?? []);
  }

  planOf(build: Build): Plan {
    const key = keyOfBuild(build);
    if (!this.plans.has(key)) {
      // Packages that require each other find this entry.
      this.plans.set(key, { options: new Options() });
      this.plans.set(key, build.project.plan(build));
    }
    return this.plans.get(key)!;
  }

  /** The build of the LCL, for a form that was opened without its project. */
  lclFor(target: Build['target'], user: string): Build | undefined {
    const project =
      this.environment.toolchain.lazarus() && this.lazarus.findPackage({ name: 'LCL', path: undefined }, user, target);
    return project ? { project, target } : undefined;
  }

  private twinOf(file: string): string | undefined {
    const { disk } = this.environment;
    const { dir, name, ext } = disk.path.parse(file);
    return disk.findFile(
      [dir],
      (TWINS[ext.toLowerCase()] ?? []).map((ending) => name.toLowerCase() + ending),
    );
  }

  private mentions(file: string, name: string): boolean {
    return (name.toLowerCase().match(WORD) ?? []).every((word) => this.wordsOf(file).has(word));
  }

  private wordsOf(file: string): ReadonlySet<string> {
    return cached(this.words(), file, () => this.readWords(file));
  }

  /** The words of the paths in a project and its main source, with the signs of patterns and macros among them. */
  private readWords(file: string): Set<string> {
    const { disk, outlines } = this.environment;
    const main = isProjectDescription(file) ? this.twinOf(file) : file;
    const description = isProjectDescription(file) ? disk.readIfAble(file).replace(/<ProjectExtensions[^]*/, '') : '';
    const values = description.match(/(?<=Value="|Include=")[^"]*|(?<=Path>|Source>)[^<]+/g) ?? [];
    const paths = values.filter((value) => !/^(lib|units|bin)[\\/]\$\(Target/i.test(value));
    const text = [...paths, ...(main ? outlines.of(main).steps.map(([, argument]) => argument) : [])].join(' ');
    return new Set(text.toLowerCase().match(new RegExp(`${WORD.source}|\\*+|(?<=[\\\\/])\\$`, 'gu')));
  }

  /** A `.dpr`, `.dpk` or `.lpr` with no project file, which names its units with `in`. */
  private readMainSource(file: string): Project | undefined {
    const { disk, problems } = this.environment;
    const twin = this.twinOf(file);
    if (twin && this.read(twin)) return undefined;
    const folder = disk.path.dirname(file);
    const tool = /\.lpr$/i.test(file) || this.isBuiltByFpc(file) ? 'program' : 'delphi';
    const members = unitsWithPaths(disk.readIfAble(file)).map(({ path }) => disk.resolve(folder, path));
    const plan = (): Plan => {
      if (tool === 'delphi') return readOptionFiles(file, disk, problems);
      const options = new Options();
      options.unitPaths.push(folder);
      options.includePaths.push(folder);
      return { options };
    };
    return {
      file,
      tool,
      isPackage: false,
      mainSource: file,
      roots: [file],
      members,
      configurations: [],
      targetIn: () => ({}),
      plan,
    };
  }

  /** Delphi refuses `{$mode}`. A program that names one for Free Pascal alone goes to whichever is installed. */
  private isBuiltByFpc(file: string): boolean {
    const { environment } = this;
    const { disk, outlines, toolchain } = environment;
    const findInclude = (name: string, from: string): string | undefined =>
      disk.locate(disk.resolve(disk.path.dirname(from), name));
    const namesMode = (defines: Defines): boolean =>
      new Skim(file, { options: { defines }, findInclude }, outlines).namesMode;
    if (namesMode(delphiDefines(environment.delphiTarget(), NEWEST_DELPHI))) return true;
    return (
      toolchain.isInstalled &&
      namesMode(fpcDefines(environment.fpcTarget(), toolchain.version)) &&
      !environment.studio()
    );
  }
}
