import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Levels } from '../../diagnostics/levels';
import { isIncludeName, isModuleName } from '../file-names';
import type { Host } from '../host';
import type { InstalledTools, Projects, Settings, UnitContext } from '../unit-context';
import { ContextChooser } from './context-chooser';
import { lazy } from './lazy';
import type { Manifest } from './pascal-json';
import { isProjectFile } from './project-finder';

/** Files whose presence can change a search or a choice of dialect. */
const SOUGHT = /(\.(pas|pp|p|inc|dfm|fmx|lfm|cfg)|[\\/]pascal\.json)$/i;

/** Projects, settings and the toolchain. Nothing is read until a file's context is asked for. */
export class ProjectSystem implements Projects {
  private chooser: () => ContextChooser;
  private readonly start: () => ContextChooser;

  constructor(host: Host, settings: Settings, workspaceFolders: readonly string[], trusted: boolean) {
    this.start = () => new ContextChooser(host, settings, workspaceFolders, trusted);
    this.chooser = lazy(this.start);
  }

  contextFor(path: string): UnitContext {
    return this.chooser().contextFor(path);
  }

  warningLevels(path: string): Levels {
    const { environment } = this.chooser();
    const manifest: Manifest = environment.layersIn(environment.disk.path.dirname(path))[0].settings;
    return manifest.warnings ?? {};
  }

  installedTools(): InstalledTools {
    const { toolchain } = this.chooser().environment;
    return { compiler: toolchain.compiler, fpcSources: toolchain.sources, lazarus: toolchain.lazarus() };
  }

  problems(): readonly Diagnostic[] {
    return this.chooser().environment.problems.all();
  }

  noteChange(path: string, change: 'created' | 'changed' | 'deleted'): boolean {
    if (!this.outdates(path, change)) return this.chooser().reconsider(path);
    this.chooser = lazy(this.start);
    return true;
  }

  workspaceFiles(): readonly string[] {
    const { workspace } = this.chooser().environment;
    return workspace.files().filter((path) => isModuleName(path) || isIncludeName(path));
  }

  workspaceProjects(): readonly string[] {
    const { workspace } = this.chooser().environment;
    return workspace.files().filter((path) => /\.(lpi|lpk|dproj)$/i.test(path));
  }

  private outdates(path: string, change: 'created' | 'changed' | 'deleted'): boolean {
    const { disk, problems, finder } = this.chooser().environment;
    const kind = disk.host.kindOf(path);
    // Editors that save by renaming report an old file as created.
    if (change === 'changed' || (kind === 'file' && disk.isListed(path))) {
      if (isModuleName(path)) return isProjectFile(path) && finder.hasOtherMembers(path);
      return problems.wasRead(path) || isProjectFile(path);
    }
    return (
      kind === 'folder' || disk.hasListed(path) || problems.wasRead(path) || isProjectFile(path) || SOUGHT.test(path)
    );
  }
}
