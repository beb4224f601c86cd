import { projectPhrases } from '../../diagnostics/catalogue/projects';
import type { Phrase } from '../../diagnostics/diagnostic';
import type { UnitContext } from '../unit-context';
import type { Judge } from './choice';
import type { DelphiLibrary } from './delphi/library';
import { FOLDER_LIMIT } from './disk';
import type { Environment } from './environment';
import { comesWithAnotherTool, isFolderFor } from './foreign-units';
import type { PackageUnits } from './lazarus/package-units';
import { filled } from './problems';
import type { SearchPlan } from './search-context';
import { isUnitText } from './source-heading';
import type { Target } from './target';
import { isUnitFile, restricted, unitFileNames, type UnitSource } from './unit-source';

/** The shipped versions of these have what Turbo Pascal had, and are the same on every system. */
const TURBO_UNITS = ['crt', 'dos', 'printer', 'wincrt'];
const TURBO_DIALECTS = ['auto', 'tp', 'course'];

/** The places that a build may search. */
export interface Places {
  readonly environment: Environment;
  readonly target: Target;
  readonly hasProjectFile: boolean;
  readonly delphi: DelphiLibrary | undefined;
  readonly beside: UnitSource;
  /** The units that the main source names with `in`, and the unit paths. */
  readonly paths: UnitSource;
  /** The units that the project file lists. */
  readonly listed: UnitSource;
  readonly packages: PackageUnits;
  readonly lacksPackage: boolean;
  readonly lcl: UnitSource;
  /** The unit paths of `fpc.cfg`. */
  readonly configured: UnitSource;
  /** The context of a unit that was found by searching the workspace. */
  contextOf(path: string): UnitContext;
}

type Order = Pick<SearchPlan, 'own' | 'sources' | 'lastResorts'>;

/** Where a unit is looked for. A project's compiler does not look beside the file that uses it, so that comes last. */
export function searchOrder({ dialect, isStrict }: Judge, places: Places): Order {
  const { environment, delphi, beside, paths, listed, configured } = places;
  const own = places.hasProjectFile ? [paths] : [beside, paths];
  const workspace = workspaceUnits(places);
  if (delphi) {
    // A stray unit called `Forms` is not the VCL's.
    const strays = [beside, workspace].map((source) => restricted(source, (name) => !comesWithAnotherTool(name)));
    return { own: [listed, ...own], sources: delphi.sources, lastResorts: strays };
  }

  const { core, packages, shipped } = environment.standardUnits(places.target);
  // Free Vision has units of the LCL's names.
  const usesFreeVision = (path: string): boolean =>
    /\buses\b[^;]*\b(app|views|drivers)\b/i.test(environment.disk.heading(path));
  const lcl: UnitSource = {
    files: places.lcl.files,
    find(name, fromFile) {
      const found = places.lcl.find(name, fromFile);
      return found && !usesFreeVision(fromFile) ? found : undefined;
    },
  };
  if (isStrict) {
    const sources = [places.packages, core, ...(places.lacksPackage ? [lcl] : []), packages, configured, shipped];
    return { own, sources, lastResorts: [listed, beside] };
  }
  const turbo = restricted(shipped, (name) => TURBO_DIALECTS.includes(dialect.name) && TURBO_UNITS.includes(name));
  // The shipped units stand in for the compiler's, but Graph is also a likely name for the user's own.
  const standIns = restricted(shipped, (name) => name !== 'graph');
  return { own, sources: [turbo, core, standIns, workspace, shipped, lcl, packages, configured], lastResorts: [] };
}

/** The workspace's files of these names, nearest first, with those in folders for other systems last. */
export function strayFiles(
  { disk, workspace }: Environment,
  names: readonly string[],
  fromFile: string,
  target: Target,
): string[] {
  const from = disk.path.dirname(fromFile);
  const suitability = (path: string): number => {
    const folders = disk.path.relative(from, disk.path.dirname(path)).toLowerCase().split(disk.path.sep);
    return Number(!folders.some((name) => isFolderFor(name, target) === false));
  };
  return workspace.named(names, fromFile).sort((a, b) => suitability(b) - suitability(a));
}

export function workspaceUnits({
  environment,
  target,
  contextOf,
}: Pick<Places, 'environment' | 'target' | 'contextOf'>): UnitSource {
  const { disk, workspace, folders, outlines } = environment;
  return {
    get label(): Phrase | undefined {
      if (workspace.isCutShort) return filled(projectPhrases.partOfWorkspace, FOLDER_LIMIT);
      return folders.length > 0 ? projectPhrases.workspace : undefined;
    },
    find(name, fromFile) {
      const path = strayFiles(environment, unitFileNames(name), fromFile, target).find(
        (each) => outlines.of(each).isUnit,
      );
      return path === undefined ? undefined : { path, context: contextOf(path) };
    },
    files: disk.memo(() => workspace.files().filter((path) => isUnitFile(path) && isUnitText(disk.heading(path)))),
  };
}
