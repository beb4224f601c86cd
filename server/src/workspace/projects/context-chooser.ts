import type { Host } from '../host';
import type { Settings, UnitContext } from '../unit-context';
import { givesFpcOptions, type Choice } from './choice';
import { Environment } from './environment';
import { cached, lazy } from './lazy';
import type { Project } from './project';
import { usesDelphiUnits } from './source-heading';
import { userContext, type Neighbours } from './user-context';

/** Gives each file its context, and files that are compiled alike the same one. */
export class ContextChooser implements Neighbours {
  readonly environment: Environment;
  private readonly byFile = new Map<string, UnitContext>();
  private readonly byChoice = new Map<string, UnitContext>();

  /** The folders that `fpcOptions` name: the user compiles what is in them, even if it is a standard unit. */
  private readonly claimedFolders = lazy(() => {
    const { environment, settings } = this;
    const { disk, folders } = environment;
    const bases = settings.fpcOptions ? [...folders, ...(folders.length > 0 ? [] : [disk.path.sep])] : [];
    const paths = bases.flatMap((base) => environment.buildOf({ settings, base }).unitPaths);
    return new Set(paths.flatMap((path) => disk.expand(path)).map((folder) => disk.key(folder)));
  });

  constructor(
    host: Host,
    private readonly settings: Settings,
    folders: readonly string[],
    trusted: boolean,
  ) {
    const claim = (path: string): UnitContext | undefined => (this.isClaimed(path) ? this.contextFor(path) : undefined);
    this.environment = new Environment(host, settings, folders, trusted, claim);
  }

  contextFor(path: string): UnitContext {
    return cached(this.byFile, path, () => this.choose(path));
  }

  /** A file that has become a unit, or a program, may join or leave a project. True when it has. */
  reconsider(path: string): boolean {
    const old = this.byFile.get(path);
    return this.byFile.delete(path) && this.contextFor(path) !== old;
  }

  /** The settings speak for the user's own packages only. */
  packageContext(project: Project): UnitContext {
    const { environment } = this;
    const base = environment.disk.path.dirname(project.file);
    const isUsers = environment.folders.some((folder) => environment.disk.contains(folder, base));
    const layers = isUsers ? environment.layersIn(base) : [{ settings: {}, base }];
    return this.contextOf({ project, layers, looksLikeDelphi: false });
  }

  private choose(path: string): UnitContext {
    const { environment } = this;
    const { disk, finder } = environment;
    const standard = this.isClaimed(path) ? undefined : environment.standard().contextOf(path);
    if (standard) return standard;
    const layers = environment.layersIn(disk.path.dirname(path));
    const usesProjects = !layers.some(givesFpcOptions) && disk.path.isAbsolute(path);
    const project = usesProjects ? finder.projectOf(path) : undefined;
    if (project?.isPackage) return this.packageContext(project);
    return this.contextOf({ project, layers, looksLikeDelphi: usesProjects && !project && this.looksLikeDelphi(path) });
  }

  private isClaimed(path: string): boolean {
    const { disk } = this.environment;
    return this.claimedFolders().has(disk.key(disk.path.dirname(path)));
  }

  private contextOf(choice: Choice): UnitContext {
    const { project, layers, looksLikeDelphi } = choice;
    const key = JSON.stringify([project?.file, layers.map(({ base }) => base), looksLikeDelphi]);
    return cached(this.byChoice, key, () => userContext(choice, this.environment, this));
  }

  private looksLikeDelphi(path: string): boolean {
    const { disk } = this.environment;
    const { dir, name } = disk.path.parse(path);
    const has = (extension: string): boolean => disk.findFile([dir], [name.toLowerCase() + extension]) !== undefined;
    return !has('.lfm') && (has('.dfm') || has('.fmx') || usesDelphiUnits(disk.heading(path)));
  }
}
