import type { SourceFile } from '../text/source-file';
import type { InstalledTools, UnitContext } from '../workspace/unit-context';
import type { Workspace } from '../workspace/workspace';

export interface DialectInfo {
  readonly dialect: string;
  readonly reason: 'directive' | UnitContext['dialect']['reason'];
  readonly projectFile?: string;
  readonly toolchain: InstalledTools;
  readonly fpcArguments: readonly string[];
}

/** The dialect in which a file is read, and why. */
export function dialectOf(workspace: Workspace, file: SourceFile): DialectInfo {
  const loaded = workspace.loadedModuleOf(file);
  const { dialect, projectFile, options, fpcArguments } = loaded?.context ?? workspace.projects.contextFor(file.path);
  const syntax = loaded?.module.syntax;
  const mode = syntax?.head().settled.origin.switches.mode ?? options.mode;
  const isDirected = mode !== options.mode || syntax?.directives().some(({ word }) => word === 'mode');
  return {
    dialect: isDirected ? mode : dialect.name,
    reason: isDirected ? 'directive' : dialect.reason,
    projectFile,
    toolchain: workspace.projects.installedTools(),
    fpcArguments,
  };
}
