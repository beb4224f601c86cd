import type { Host } from '../host';
import type { Settings, UnitContext } from '../unit-context';
import { Environment } from './environment';
import { cached, lazy } from './lazy';
import { readPascalJson } from './pascal-json';
import type { Project } from './project';
import type { Target } from './target';
import { buildOf, UserContextMaker, type Choice, type Layer, type Neighbours } from './user-context';

/** Gives each file its context, and files that are compiled alike the same one. */
export class ContextChooser implements Neighbours {
  readonly environment: Environment;
  private readonly byFile = new Map<string, UnitContext>();
  private readonly byChoice = new Map<string, UnitContext>();
  private readonly manifests = new Map<string, Layer | undefined>();
  private readonly settingsBuilds = lazy(() => {
    const { environment, settings } = this;
    const bases = environment.folders.length > 0 ? environment.folders : [environment.disk.path.sep];
    return bases.map((base) => buildOf({ settings, base }, environment));
  });
  private readonly claimedFolders = lazy(() => {
    const { disk } = this.environment;
    const paths = this.settings.fpcOptions ? this.settingsBuilds().flatMap(({ unitPaths }) => unitPaths) : [];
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
    const { environment } = this;
    return cached(this.byFile, path, () => {
      const target = environment.targetOf(this.settingsBuilds()[0]);
      const standard = this.isClaimed(path) ? undefined : environment.standardUnits(target).contextOf(path);
      if (standard) return standard;
      const layers = this.layersOf(path);
      const usesProjects =
        !layers.some(({ settings }) => settings.fpcOptions) && environment.disk.path.isAbsolute(path);
      const project = usesProjects ? environment.finder.projectOf(path) : undefined;
      if (project?.isPackage) return this.packageContext(project, target);
      return this.contextOf({ project, layers, hasDelphiForm: usesProjects && !project && this.hasDelphiForm(path) });
    });
  }

  packageContext(project: Project, target: Target): UnitContext {
    const { disk, folders } = this.environment;
    const isUsers = folders.some((folder) => disk.contains(folder, project.file));
    const layers = isUsers ? this.layersOf(project.file) : [{ settings: {}, base: disk.path.dirname(project.file) }];
    return this.contextOf({ project, layers, hasDelphiForm: false }, target);
  }

  libraryContext(path: string, target: Target): UnitContext | undefined {
    return this.environment.standardUnits(target).contextOf(path);
  }

  /** Whether the user compiles this file with the options in the settings, though it may be a library's. */
  private isClaimed(path: string): boolean {
    const { disk } = this.environment;
    return this.claimedFolders().has(disk.key(disk.path.dirname(path)));
  }

  private contextOf(choice: Choice, target?: Target): UnitContext {
    const { project, layers, hasDelphiForm } = choice;
    const key = JSON.stringify([project?.file, layers.map(({ base }) => base), hasDelphiForm, target]);
    return cached(this.byChoice, key, () => new UserContextMaker(this.environment, this, choice, target).make());
  }

  private layersOf(path: string): Layer[] {
    const { disk, problems } = this.environment;
    const own = { settings: this.settings, base: this.environment.baseOf(path) };
    const file = disk.path.isAbsolute(path) && disk.findFile(disk.ancestors(disk.path.dirname(path)), ['pascal.json']);
    if (!file) return [own];
    const manifest = cached(this.manifests, file, () => {
      const settings = readPascalJson(file, problems);
      return settings && { settings, base: disk.path.dirname(file), file };
    });
    return manifest ? [manifest, own] : [own];
  }

  private hasDelphiForm(path: string): boolean {
    const { disk } = this.environment;
    const { dir, name } = disk.path.parse(path);
    const has = (extension: string): boolean => disk.findFile([dir], [name.toLowerCase() + extension]) !== undefined;
    return (has('.dfm') || has('.fmx')) && !has('.lfm');
  }
}
