import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Levels } from '../diagnostics/levels';
import type { CompileOptions } from '../syntax/dialect';
import type { Span } from '../text/span';

/** The `pascal` configuration section. Every field is optional. */
export interface Settings {
  /** A mode's name, `course`, or `auto`. `delphi` means Delphi itself. */
  readonly dialect?: string;
  /** Even when empty: judge as fpc would with these options and its stock configuration. */
  readonly fpcOptions?: readonly string[] | null;
  readonly unitPaths?: readonly string[];
  readonly includePaths?: readonly string[];
  readonly defines?: readonly string[];
  readonly compilerPath?: string;
  readonly fpcSourcePath?: string;
  readonly lazarusPath?: string;
  /** `off` ignores an installed compiler and uses the shipped interfaces. */
  readonly toolchain?: 'auto' | 'off';
}

export interface FoundUnit {
  readonly path: string;
  /** A library's unit is compiled with its own package's options, not its user's. */
  readonly context: UnitContext;
}

/** How some files are compiled: their options and where their units and includes are. Equal contexts are one object. */
export interface UnitContext {
  readonly options: CompileOptions;
  /** The dialect that was chosen from outside the file (`auto` when none was), and who chose it. */
  readonly dialect: { readonly name: string; readonly reason: 'default' | 'settings' | 'project' | 'extension' };
  readonly projectFile: string | undefined;
  /** The mode, paths and symbols under which fpc builds the files as they are checked. */
  readonly fpcArguments: readonly string[];
  /** `extraPaths` come from `{$unitpath}` and `{$includepath}`. */
  findUnit(
    name: string,
    inPath: string | undefined,
    fromFile: string,
    extraPaths: readonly string[],
  ): FoundUnit | undefined;
  /** The path may name a folder or a device: the caller refuses those. */
  findInclude(name: string, fromFile: string, mainFile: string, extraPaths: readonly string[]): string | undefined;
  missingUnit(name: string, span: Span, fromFile: string): Diagnostic;
  /** Every unit that a file could use, for completion. Slow the first time. */
  availableUnits(fromFile: string): readonly { readonly name: string; readonly path: string }[];
}

/** The paths of what was found installed. */
export interface InstalledTools {
  readonly compiler: string | undefined;
  readonly fpcSources: string | undefined;
  readonly lazarus: string | undefined;
}

/** Projects, settings and the toolchain. Implemented by `projects/project-system.ts`. */
export interface Projects {
  contextFor(path: string): UnitContext;
  /** What the nearest `pascal.json` says of warnings. */
  warningLevels(path: string): Levels;
  installedTools(): InstalledTools;
  /** One message for each unreadable or malformed project file met so far; its span lies in that file. */
  problems(): readonly Diagnostic[];
  /** Forgets what was read from this path or its folder; true when contexts or search results may have changed. */
  noteChange(path: string, change: 'created' | 'changed' | 'deleted'): boolean;
  /** The Pascal sources under the workspace folders. */
  workspaceFiles(): readonly string[];
  /** The XML files of Lazarus's and Delphi's projects and packages under them. */
  workspaceProjects(): readonly string[];
}
