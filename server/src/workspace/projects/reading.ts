import type { UnitContext } from '../unit-context';
import type { Choice } from './choice';
import type { Environment } from './environment';
import type { ProjectFinder } from './project-finder';
import type { Build } from './project';
import type { Reach, Trail } from './reach/reach';
import type { UnitSource } from './unit-source';

/** How the files of one choice are read, and which those are. */
export interface Reading extends Trail {
  readonly choice: Choice;
  /** The units that the project names with `in`, and those on its paths. */
  readonly ownUnits: UnitSource;
  /** What the project's roots reach; nothing for a file of no project. */
  reach(): Reach;
}

/** What making one reading needs to know of the others. */
export interface Readings {
  readonly environment: Environment;
  readonly finder: ProjectFinder;
  of(choice: Choice): Reading;
  ofPackage(build: Build): Reading;
  /** The context of a source of Free Pascal that the user has taken over, by naming its folder in `fpcOptions`. */
  claimed(path: string): UnitContext | undefined;
}
