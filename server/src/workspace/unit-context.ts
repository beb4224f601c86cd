import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Levels } from '../diagnostics/levels';
import type { CompileOptions } from '../syntax/compile-options';
import type { Mode } from '../syntax/dialect';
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
  /** The project file to prefer for a source that several build. */
  readonly project?: string;
  /** The build mode or configuration, for each project that has one of this name. */
  readonly configuration?: string;
  /** `x86_64-win64`, a system alone, or a platform of Delphi. */
  readonly target?: string;
  readonly compilerPath?: string;
  readonly fpcSourcePath?: string;
  readonly lazarusPath?: string;
  readonly delphiPath?: string;
  /** `off` ignores an installed compiler and uses the shipped interfaces. */
  readonly toolchain?: 'auto' | 'off';
}

export interface FoundUnit {
  readonly path: string;
  /** A library's unit is compiled with its own package's options, not its user's. */
  readonly context: UnitContext;
  /** The text of a unit that the build writes, and that is not on the disk. */
  readonly generatedText?: string;
}

/** The build that a context stands for, as the user and the build tools know it. */
export interface BuildFacts {
  readonly target: string;
  readonly configuration?: string;
  readonly mainSource?: string;
  readonly executable?: string;
  /** What makes lazbuild build this, where that is not what it would build unasked. */
  readonly lazbuildArguments?: readonly string[];
  /** The mode, paths and symbols under which fpc builds the files as they are checked. */
  readonly fpcArguments?: readonly string[];
}

/** How some files are compiled: their options and where their units and includes are. Equal contexts are one object. */
export interface UnitContext {
  readonly options: CompileOptions;
  /** The dialect that was chosen from outside the file (`auto` when none was), and who chose it. */
  readonly dialect: { readonly name: string; readonly reason: 'default' | 'settings' | 'project' | 'extension' };
  readonly projectFile: string | undefined;
  readonly build: BuildFacts;
  /** Whether it is for standard units or an installed package, rather than the user's own. */
  readonly isLibrary: boolean;
  /** `extraPaths` come from `{$unitpath}` and `{$includepath}`. */
  findUnit(
    name: string,
    inPath: string | undefined,
    fromFile: string,
    extraPaths: readonly string[],
  ): FoundUnit | undefined;
  /** The path may name a folder or a device: the caller refuses those. */
  findInclude(name: string, fromFile: string, mainFile: string, extraPaths: readonly string[]): string | undefined;
  /** For an include that was not found: whether the build writes it, and if so whether it may declare anything. */
  generatedInclude(name: string, mainFile: string): 'resources' | 'declarations' | undefined;
  missingUnit(name: string, span: Span, fromFile: string): Diagnostic;
  /** Every unit that a file could use, for completion. Slow the first time. */
  availableUnits(fromFile: string): readonly { readonly name: string; readonly path: string }[];
}

/** The paths of what was found installed. */
export interface InstalledTools {
  readonly compiler: string | undefined;
  readonly fpcSources: string | undefined;
  readonly lazarus: string | undefined;
  readonly delphi?: string;
}

/** Why a file is read in its build, and what else it could be read in. */
export interface Belonging {
  readonly reason: 'reached' | 'listed' | 'onPath' | 'inFolder' | 'library' | 'options' | 'alone';
  /** The file of the project, or its main source when it has none. */
  readonly project?: string;
  /** The sources through which the build reaches the file, from its root to the file. */
  readonly chain: readonly string[];
  readonly configurations: readonly string[];
  readonly targets: readonly string[];
}

/** What a change on disk has outdated: nothing, where units and includes are found, or the builds themselves. */
export type Outdated = 'nothing' | 'searches' | 'builds';

/** Projects, settings and the toolchain. Implemented by `projects/project-system.ts`. */
export interface Projects {
  /** The build in which a file is read. It depends on the disk and the settings alone. */
  contextFor(path: string): UnitContext;
  belongingOf(path: string): Belonging;
  /** Every project and configuration that builds the file. */
  buildsOf(path: string): { readonly project: string; readonly context: UnitContext }[];
  /** The file's context as fpc would have it on this machine, in a mode. */
  contextInMode(path: string, mode: Mode): UnitContext;
  /** Whether nothing names the file's dialect, so that its text may show it to be PascalABC.NET. */
  mayBePascalAbc(path: string): boolean;
  asPascalAbc(path: string): UnitContext;
  /** The file itself if it has a byte order mark on disk, or else another that is surely in PascalABC.NET. */
  pascalAbcWitness(path: string): string | undefined;
  /** The user's sources that `uses` leads to from a file on disk, itself included. */
  reachedFrom(path: string, context: UnitContext): readonly string[];
  /** The user's own sources that are built along with a file, and so can break with it. It pauses as it reads. */
  builtWith(path: string): Generator<void, readonly string[]>;
  /** What the nearest `pascal.json` says of warnings. */
  warningLevels(path: string): Levels;
  installedTools(path?: string): InstalledTools;
  /** One message for each unreadable or malformed project file met so far; its span lies in that file. */
  problems(): readonly Diagnostic[];
  /** Forgets what was read from this path or its folder. */
  noteChange(path: string, change: 'created' | 'changed' | 'deleted'): Outdated;
  /** Whether the workspace has more folders than are searched, so that the two lists below may lack files. */
  isCutShort(): boolean;
  /** The folders under the workspace's that could not be listed. */
  unreadableFolders(): readonly string[];
  /** The Pascal sources under the workspace folders. */
  workspaceFiles(): readonly string[];
  /** The XML files of Lazarus's and Delphi's projects and packages under them. */
  workspaceProjects(): readonly string[];
}
