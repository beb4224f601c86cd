import type { SourceFile } from '../text/source-file';
import type { UnitContext } from '../workspace/unit-context';
import type { Workspace } from '../workspace/workspace';

export interface FileDialect {
  readonly dialect: string;
  readonly reason: 'directive' | UnitContext['dialect']['reason'];
  readonly projectFile?: string;
}

/** The source that a file is compiled as part of, and its context. */
export function compilationOf(workspace: Workspace, file: SourceFile): { path: string; context: UnitContext } {
  const loaded = workspace.loadedModuleOf(file);
  return { path: (loaded?.file ?? file).path, context: loaded?.context ?? workspace.projects.contextFor(file.path) };
}

/** The dialect in which a file is read, and why. */
export function dialectOf(workspace: Workspace, file: SourceFile): FileDialect {
  const { dialect, projectFile, options } = compilationOf(workspace, file).context;
  const syntax = workspace.moduleOf(file)?.syntax;
  const mode = syntax?.head().settled.origin.switches.dialect.name ?? options.mode;
  const isDirected =
    mode !== 'embarcadero' && (mode !== options.mode || syntax?.directives().some(({ word }) => word === 'mode'));
  return { dialect: isDirected ? mode : dialect.name, reason: isDirected ? 'directive' : dialect.reason, projectFile };
}
