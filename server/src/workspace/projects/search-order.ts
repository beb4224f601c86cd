import { projectPhrases } from '../../diagnostics/catalogue/projects';
import type { UnitContext } from '../unit-context';
import type { Judge } from './choice';
import type { Environment } from './environment';
import { comesWithAnotherTool, differsInDelphi } from './foreign-units';
import { lazy } from './lazy';
import type { Project } from './project';
import { isUnitText } from './source-heading';
import { folderSource, isUnitFile, restricted, sourceChain, unitFileNames, type UnitSource } from './unit-source';

/** The shipped versions of these have what Turbo Pascal had, and are the same on every system. */
const TURBO_UNITS = ['crt', 'dos', 'printer', 'wincrt'];
const TURBO_DIALECTS = ['auto', 'tp', 'course'];

export interface Surroundings {
  readonly environment: Environment;
  readonly requiredPackages: readonly Project[];
  /** The unit paths of `fpc.cfg`. */
  readonly configured: UnitSource;
  packageContext(project: Project): UnitContext;
  /** The context of a unit that was found by searching the workspace. */
  strayContext(path: string): UnitContext;
}

/** Where a unit is looked for when it is neither beside the file nor on the unit paths. */
export function searchOrder({ dialect, isDelphi, isStrict }: Judge, around: Surroundings): UnitSource[] {
  const { environment, requiredPackages, configured } = around;
  const { core, packages, shipped, delphi } = environment.standard();
  const first = [
    ...(requiredPackages.length > 0 ? [packageUnits(() => requiredPackages, around)] : []),
    ...(isDelphi ? [delphi] : []),
  ];
  if (isStrict) return [...first, core, packages, configured, shipped];
  const workspace = workspaceUnits(around);
  return [
    ...first,
    restricted(shipped, (name) => TURBO_DIALECTS.includes(dialect.name) && TURBO_UNITS.includes(name)),
    isDelphi ? { ...restricted(core, (name) => !differsInDelphi(name)), label: core.label } : core,
    // The shipped units stand in for the compiler's, but Graph is also a likely name for the user's own.
    restricted(shipped, (name) => name !== 'graph'),
    // A stray unit called `Forms` is not the VCL's.
    isDelphi ? { ...restricted(workspace, (name) => !comesWithAnotherTool(name)), label: workspace.label } : workspace,
    shipped,
    // Delphi's units of the same names are other libraries.
    ...(isDelphi ? [] : [lazarusUnits(around), packages, configured]),
  ];
}

function packageUnits(packages: () => readonly Project[], around: Surroundings): UnitSource {
  const { disk } = around.environment;
  const sourceOf = (project: Project): UnitSource => {
    const folders = lazy(() => project.build.unitPaths.flatMap((path) => disk.expand(path)));
    return folderSource(disk, folders, () => around.packageContext(project));
  };
  return sourceChain(() => packages().map(sourceOf), projectPhrases.requiredPackages);
}

/** A form opened without its project still finds the LCL. Free Vision has units of the same names. */
function lazarusUnits(around: Surroundings): UnitSource {
  const { disk, finder, toolchain } = around.environment;
  const lcl = (): Project[] => {
    const file = toolchain.lazarus();
    return file ? finder.packagesOf({ file, requires: [{ name: 'LCL', path: undefined }] }).packages : [];
  };
  const usesFreeVision = (path: string): boolean => /\buses\b[^;]*\b(app|views|drivers)\b/i.test(disk.heading(path));
  return restricted(packageUnits(lcl, around), (_, fromFile) => !usesFreeVision(fromFile));
}

function workspaceUnits(around: Surroundings): UnitSource {
  const { disk, workspace, folders } = around.environment;
  const isUnit = (path: string): boolean => isUnitText(disk.heading(path));
  return {
    label: folders.length > 0 ? projectPhrases.workspace : undefined,
    find(name, fromFile) {
      const path = workspace.named(unitFileNames(name), fromFile).find(isUnit);
      return path === undefined ? undefined : { path, context: around.strayContext(path) };
    },
    files: lazy(() => workspace.files().filter((path) => isUnitFile(path) && isUnit(path))),
  };
}
