import type { Build } from './build';

export interface RequiredPackage {
  readonly name: string;
  /** Where the project expects its `.lpk`. */
  readonly path: string | undefined;
}

/** What a project file says, whichever tool wrote it. All paths are absolute. */
export interface Project {
  readonly file: string;
  /** `program` is a main source with `uses ... in` and nothing more. */
  readonly tool: 'lazarus' | 'delphi' | 'program';
  readonly isPackage: boolean;
  readonly build: Build;
  /** What a package adds to the options of those that require it. */
  readonly usage?: Build;
  /** The sources that it lists. */
  readonly members: readonly string[];
  readonly requires: readonly RequiredPackage[];
}

/** Whether the project has search paths of its own, rather than being a bare main source. */
export const isDescribed = (project: Project): boolean => /\.(lpi|lpk|dproj)$/i.test(project.file);
