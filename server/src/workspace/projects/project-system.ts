import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Host } from '../host';
import type { Projects, Settings, UnitContext } from '../unit-context';
import { ContextChooser } from './context-chooser';
import { lazy } from './lazy';
import { isProjectFile } from './project-finder';

const SOURCE = /\.(pas|pp|lpr|dpr|dpk|inc)$/i;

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

  problems(): readonly Diagnostic[] {
    return this.chooser().environment.problems.all();
  }

  noteChange(path: string, change: 'created' | 'changed' | 'deleted'): boolean {
    const { disk, problems } = this.chooser().environment;
    const isFolder = disk.hasListed(path) || (change === 'created' && disk.host.kindOf(path) === 'folder');
    const matters =
      problems.wasRead(path) || isProjectFile(path) || (change !== 'changed' && (isFolder || SOUGHT.test(path)));
    if (matters) this.chooser = lazy(this.start);
    return matters;
  }

  workspaceFiles(): readonly string[] {
    return this.chooser()
      .environment.workspace.files()
      .filter((path) => SOURCE.test(path));
  }
}
