import type { CompileOptions } from '../../syntax/dialect';
import type { UnitContext } from '../unit-context';
import { Build } from './build';
import { judgeOf, type Choice, type Judge } from './choice';
import type { Environment } from './environment';
import { comesWithAnotherTool, comesWithFreePascal } from './foreign-units';
import { buildFrom, MODES, STOCK_OPTIONS } from './fpc-options';
import { lazy } from './lazy';
import { isDescribed, type Project } from './project';
import { SearchContext } from './search-context';
import { searchOrder } from './search-order';
import { DELPHI_TARGET, delphiDefines, fpcDefines } from './target';
import { folderSource, isUnitFile } from './unit-source';

export interface Neighbours {
  contextFor(path: string): UnitContext;
  packageContext(project: Project): UnitContext;
}

/** Puts together the options and the search order for the user's own files. */
export function userContext(choice: Choice, environment: Environment, neighbours: Neighbours): UnitContext {
  const { project, layers } = choice;
  const { disk, workspace, toolchain } = environment;
  const standard = environment.standard();
  const home = project ? disk.path.dirname(project.file) : layers[0].base;
  const required = project ? environment.finder.packagesOf(project) : { packages: [], complete: true };

  const build = new Build();
  for (const { usage } of required.packages) if (usage) build.add(usage);
  if (project) build.add(project.build);
  for (const layer of layers) build.add(environment.buildOf(layer));
  const judge = judgeOf(choice, build.mode);
  const configuration = judge.isDelphi ? new Build() : readConfiguration(build, home, environment);
  const configured = lazy(() => configuration.unitPaths.flatMap((path) => disk.expand(path)));
  // Given options, fpc is taken to start in the home folder, which it searches too.
  const start = judge.hasFpcOptions ? [home] : [];
  const units = project?.members.filter(isUnitFile) ?? [];

  function isSurelyMissing(name: string): boolean {
    const isForThisSystem = environment.targetOf(build).os === standard.target.os;
    if (!required.complete || !isForThisSystem || (!toolchain.sources && comesWithFreePascal(name))) return false;
    if (judge.hasFpcOptions) return true;
    return toolchain.isInstalled && !judge.isDelphi && (judge.isStrict || !comesWithAnotherTool(name));
  }

  const context: UnitContext = new SearchContext(disk, {
    options: compileOptions(judge, build, configuration, environment),
    dialect: judge.dialect,
    projectFile: project && isDescribed(project) ? project.file : layers[0].file,
    fpcArguments: fpcArguments(judge, build, choice),
    home,
    namedUnits: new Map(units.map((path) => [disk.path.parse(path).name.toLowerCase(), path])),
    unitPaths: [...build.unitPaths, ...start],
    includePaths: [...build.includePaths, ...start, ...configuration.includePaths],
    sources: searchOrder(judge, {
      environment,
      requiredPackages: required.packages,
      configured: folderSource(disk, configured, () => context),
      packageContext: (each) => neighbours.packageContext(each),
      strayContext: (path) => (project ? context : neighbours.contextFor(path)),
    }),
    findStrayInclude: judge.isStrict ? undefined : (name, fromFile) => workspace.named([name], fromFile)[0],
    ownerOf: judge.hasFpcOptions ? undefined : (path) => standard.contextOf(path),
    compiledFolders: () => [...standard.compiledFolders(), ...configured()],
    isSurelyMissing,
  });
  return context;
}

/** The paths and symbols of `fpc.cfg`. Its switches are taken to be the stock ones. */
function readConfiguration(build: Build, home: string, environment: Environment): Build {
  const reader = environment.optionReader(home);
  const file = environment.toolchain.configuration(home);
  if (!file || build.ignoresConfiguration) return reader.build;
  Object.assign(reader.build, environment.targetOf(build));
  for (const [name, value] of build.defines) reader.build.defines.set(name, value);
  return reader.file(file).build;
}

function compileOptions(judge: Judge, build: Build, configuration: Build, environment: Environment): CompileOptions {
  const whole = buildFrom(judge.isStrict && !build.ignoresConfiguration ? STOCK_OPTIONS : [], '', environment.disk);
  for (const [name, value] of configuration.defines) whole.defines.set(name, value);
  const target = environment.targetOf(build);
  const predefined = judge.isDelphi
    ? delphiDefines(build.os || build.cpu ? target : DELPHI_TARGET)
    : fpcDefines(target, environment.toolchain.version);
  return {
    ...whole.add(build).compileOptions(environment.standard().target, predefined),
    mode: MODES.find((mode) => mode === judge.dialect.name) ?? 'lenient',
    modernDelphi: judge.isDelphi,
    strict: judge.isStrict,
    course: judge.dialect.name === 'course',
  };
}

function fpcArguments({ dialect }: Judge, build: Build, { layers }: Choice): string[] {
  // Paths are given again from `build`, where they are absolute.
  const given = layers.flatMap(({ settings }) => settings.fpcOptions ?? []).filter((each) => !/^-F[ui]/.test(each));
  return [
    ...MODES.filter((mode) => mode === dialect.name).map((mode) => `-M${mode}`),
    ...build.unitPaths.map((path) => `-Fu${path}`),
    ...build.includePaths.map((path) => `-Fi${path}`),
    ...[...build.defines].flatMap(([name, value]) => (value === undefined ? `-d${name}` : [])),
    ...given,
  ];
}
