import { readDelphiProject, readMainSource } from './delphi-project';
import { FolderIndex } from './folder-index';
import { readLazarusProject, valueAt, type LazarusSetting } from './lazarus-project';
import { cached, firstOf, lazy } from './lazy';
import { isDescribed, type Project, type RequiredPackage } from './project';
import { isUnitText, unitsWithPaths } from './source-heading';
import { elementAt, readXml } from './xml';

/** In order of preference within a folder. */
const PROJECT_EXTENSIONS = ['.lpk', '.lpi', '.dproj', '.dpk', '.dpr', '.lpr'];

/** Packages whose place in Lazarus cannot be told from their name. */
const LAZARUS_PACKAGES: Readonly<Record<string, string>> = {
  lcl: 'lcl/interfaces',
  lclbase: 'lcl',
  fcl: 'packager/registration',
  freetypelaz: 'components/freetype',
};

const rankOf = (path: string): number => PROJECT_EXTENSIONS.findIndex((ending) => path.toLowerCase().endsWith(ending));

export const isProjectFile = (path: string): boolean => rankOf(path) >= 0;

/** Decides which project a file belongs to, and finds the packages that a project requires. */
export class ProjectFinder {
  private readonly projects = new Map<string, Project | undefined>();
  private readonly memberKeys = new Map<Project, ReadonlySet<string>>();
  private readonly folderUsers = new Map<string, Project | undefined>();
  private readonly texts = new Map<string, string>();
  private readonly installed = lazy(() => {
    const { disk } = this.setting;
    const lazarusFolder = this.setting.lazarusFolder();
    return new FolderIndex(disk, lazarusFolder ? [disk.path.join(lazarusFolder, 'components')] : []);
  });
  private readonly registered = lazy(() => this.readPackageLinks());

  constructor(
    private readonly setting: LazarusSetting,
    private readonly workspace: FolderIndex,
  ) {}

  /**
   * The nearest project that lists the file or, for a unit or an include, has it on its paths. A program that no
   * project lists stands alone: learners keep many in one folder.
   */
  projectOf(path: string): Project | undefined {
    const { disk } = this.setting;
    const folder = disk.path.dirname(path);
    const isPart = lazy(() => /\.inc$/i.test(path) || isUnitText(disk.heading(path)));
    const stem = disk.path.parse(path).name.toLowerCase();
    const lists = (file: string): Project | undefined => {
      // Reading XML costs far more than looking for a name in it.
      const text = this.textOf(file);
      const mayList = text.includes(stem) || disk.path.parse(file).name.toLowerCase() === stem;
      const project = mayList ? this.read(file) : undefined;
      return project && this.isMember(path, project) ? this.described(project) : undefined;
    };
    const reaches = (file: string): Project | undefined => {
      const project = isPart() ? this.read(file) : undefined;
      if (!project || !isDescribed(project)) return undefined;
      const paths = [...project.build.unitPaths, ...project.build.includePaths];
      return paths.some((each) => disk.expand(each).some((at) => disk.key(at) === disk.key(folder)))
        ? project
        : undefined;
    };
    const above = firstOf(disk.ancestors(folder), (at) => {
      const files = disk.entries(at).filter(({ name }) => isProjectFile(name));
      const ranked = files.map(({ name }) => disk.path.join(at, name)).sort((a, b) => rankOf(a) - rankOf(b));
      return firstOf(ranked, lists) ?? firstOf(ranked, reaches);
    });
    if (above || !isPart()) return above;
    const elsewhere = this.workspace
      .files()
      .filter(isProjectFile)
      .sort((a, b) => rankOf(a) - rankOf(b));
    const nearest = this.workspace.byNearness(elsewhere, path);
    const packages = nearest.filter((file) => /\.(lpk|dpk)$/i.test(file));
    return firstOf(packages, lists) ?? cached(this.folderUsers, folder, () => this.userOf(folder, nearest));
  }

  /** The first project that lists a file of the folder. Units that use each other must not get different projects. */
  private userOf(folder: string, candidates: readonly string[]): Project | undefined {
    const { path } = this.setting.disk;
    const name = path.basename(folder).toLowerCase();
    const isHere = (member: string): boolean => path.dirname(member).toLowerCase() === folder.toLowerCase();
    return firstOf(candidates, (file) => {
      const project = this.textOf(file).includes(name) ? this.read(file) : undefined;
      return project?.members.some(isHere) ? this.described(project) : undefined;
    });
  }

  /** The packages that a project requires, directly or not, and whether all were found. */
  packagesOf(project: Pick<Project, 'file' | 'requires'>): { packages: Project[]; complete: boolean } {
    const packages = new Set<Project>();
    let complete = true;
    const visit = (user: Pick<Project, 'file' | 'requires'>): void => {
      for (const required of user.requires) {
        const file = this.locatePackage(required, user.file);
        const found = file === undefined ? undefined : this.read(file);
        if (!found) complete = false;
        else if (!packages.has(found)) {
          packages.add(found);
          visit(found);
        }
      }
    };
    visit(project);
    return { packages: [...packages], complete };
  }

  /** Whether a main source now names other units than when it was read. */
  hasOtherMembers(file: string): boolean {
    const listed = (text: string): string => JSON.stringify(unitsWithPaths(text.toLowerCase()));
    const { disk, problems } = this.setting;
    const old = this.texts.get(file);
    return old === undefined ? problems.wasRead(file) : listed(old) !== listed(disk.readIfAble(file));
  }

  /** The project file that goes with a main source, if there is one. */
  private described(project: Project): Project {
    const { disk } = this.setting;
    const { dir, name } = disk.path.parse(project.file);
    const twins = isDescribed(project) ? [] : ['.lpi', '.dproj'].map((ending) => name.toLowerCase() + ending);
    const twin = disk.findFile([dir], twins);
    return (twin && this.read(twin)) || project;
  }

  private textOf(file: string): string {
    return cached(this.texts, file, () => this.setting.disk.readIfAble(file).toLowerCase());
  }

  private isMember(path: string, project: Project): boolean {
    const keys = cached(this.memberKeys, project, () => new Set(project.members.map((each) => each.toLowerCase())));
    return keys.has(path.toLowerCase());
  }

  private read(file: string): Project | undefined {
    const { disk, problems } = this.setting;
    return cached(this.projects, disk.key(file), () => {
      if (/\.lp[ik]$/i.test(file)) return readLazarusProject(file, this.setting);
      return /\.dproj$/i.test(file) ? readDelphiProject(file, disk, problems) : readMainSource(file, disk, problems);
    });
  }

  private locatePackage({ name, path }: RequiredPackage, user: string): string | undefined {
    const { disk } = this.setting;
    const lazarusFolder = this.setting.lazarusFolder();
    const lower = name.toLowerCase();
    const names = [`${lower}.lpk`];
    const usual = Object.hasOwn(LAZARUS_PACKAGES, lower) ? LAZARUS_PACKAGES[lower] : `components/${lower}`;
    // Inside a checkout of Lazarus, its own packages go before the installed ones.
    const checkout = [...disk.ancestors(disk.path.dirname(user))].find((at) => disk.locate(`${at}/lcl/lclbase.lpk`));
    const roots = [checkout, lazarusFolder].filter((root) => root !== undefined);
    return (
      (path && disk.locate(path)) ||
      (disk.findFile(
        roots.map((root) => disk.resolve(root, usual)),
        names,
      ) ??
        this.workspace.named(names, user)[0] ??
        this.registered().get(lower) ??
        this.installed().named(names, user)[0])
    );
  }

  /** The packages that the user has opened in Lazarus, by lower-case name. */
  private readPackageLinks(): Map<string, string> {
    const { disk, problems } = this.setting;
    const lazarusFolder = this.setting.lazarusFolder();
    const links = new Map<string, string>();
    if (!lazarusFolder) return links;
    const local = disk.host.environment.LOCALAPPDATA;
    const folders = ['~/.lazarus', '../config_lazarus', ...(local ? [`${local}/lazarus`] : [])];
    const file = disk.findFile(
      folders.map((at) => disk.resolve(lazarusFolder, at)),
      ['packagefiles.xml'],
    );
    const root = file === undefined ? undefined : readXml(file, 'CONFIG', problems);
    for (const link of elementAt(root, 'UserPkgLinks')?.children ?? []) {
      const path = disk.locate(disk.resolve(lazarusFolder, valueAt(link, 'Filename') ?? ''));
      if (path && /\.lpk$/i.test(path)) links.set(valueAt(link, 'Name')?.toLowerCase() ?? '', path);
    }
    return links;
  }
}
