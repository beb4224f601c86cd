import type { Options } from './options';
import { targetName, type Target } from './target';

/** What a project file says, whichever tool wrote it. All paths are absolute. */
export interface Project {
  readonly file: string;
  /** `program` is a main source for Free Pascal with no project file. */
  readonly tool: 'lazarus' | 'delphi' | 'program';
  /** A Lazarus package, which is built with its own options whoever requires it. */
  readonly isPackage: boolean;
  readonly mainSource: string | undefined;
  /** The sources that the compiler is given: the main source, or a package's units. */
  readonly roots: readonly string[];
  /** The sources that it lists. */
  readonly members: readonly string[];
  /** Its build modes or configurations, the active one first. */
  readonly configurations: readonly string[];
  /** As much of the target as a configuration names. */
  targetIn(configuration: string | undefined): Partial<Target>;
  plan(build: Build): Plan;
}

/** What a Lazarus project imposes on its packages. */
export interface Overrides {
  readonly macros: readonly (readonly [name: string, value: string])[];
  /** Options, each with the patterns of the packages that get it. */
  readonly additions: readonly (readonly [targets: string, options: string])[];
}

/** A project in one of its configurations, for one target. A unit has one meaning in a build. */
export interface Build {
  readonly project: Project;
  readonly configuration?: string;
  readonly target: Target;
  readonly overrides?: Overrides;
}

/** What a project comes to in one build. */
export interface Plan {
  readonly options: Options;
  /** The builds of the packages that it requires, directly or not. */
  readonly packages?: readonly Build[];
  readonly lacksPackage?: boolean;
  /** What a package adds to the options, and to the macros, of those that require it. */
  readonly usage?: Options;
  readonly macros?: ReadonlyMap<string, string>;
  readonly executable?: string;
  /** The command that is run before the compiler, and may write sources. */
  readonly commandBefore?: string;
  /** The `CompilerVersion` of the Delphi that saved the project. */
  readonly delphiVersion?: number;
}

export const keyOfBuild = ({ project, configuration, target, overrides }: Build): string =>
  JSON.stringify([project.file, project.tool, configuration, targetName(target), overrides]);

/** Whether the project has a file of its own, rather than being a bare main source. */
export const isDescribed = (project: Project): boolean => project.file !== project.mainSource;
