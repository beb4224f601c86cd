import type { CompileOptions } from '../../syntax/compile-options';
import { folderOf } from '../file-names';
import type { UnitContext } from '../unit-context';
import { buildFacts } from './build-facts';
import { judgeOf, type Choice, type Judge } from './choice';
import type { Environment } from './environment';
import { comesWithAnotherTool, comesWithFreePascal } from './foreign-units';
import { MODES, optionsFrom, STOCK_OPTIONS } from './fpc-options';
import { generatedIncludes } from './generated';
import { PackageUnits } from './lazarus/package-units';
import { Options } from './options';
import { isDescribed, type Build } from './project';
import { isProjectDescription } from './project-finder';
import { Reach } from './reach/reach';
import { Skim, type Use } from './reach/skim';
import type { Reading, Readings } from './reading';
import { SearchContext } from './search-context';
import { searchOrder, strayFiles } from './search-order';
import { fpcDefines, type Target } from './target';
import { besideSource, folderSource, isUnitFile, listedSource, sourceChain, unitFileNames } from './unit-source';

/** Puts together the options and the search order for the user's own files. */
export function userReading(choice: Choice, readings: Readings): Reading {
  const { environment, finder } = readings;
  const { disk, outlines } = environment;
  const { build, layers } = choice;
  const project = build?.project;
  const plan = build && finder.planOf(build);
  const home = project ? disk.path.dirname(project.file) : layers[0].base;

  const options = new Options();
  for (const each of plan?.packages ?? []) options.add(finder.planOf(each).usage ?? new Options());
  options.add(plan?.options ?? new Options()).add(environment.optionsOf(layers));
  const judge = judgeOf(choice, options.mode);
  // Given options, fpc is taken to start in the home folder, which it searches too.
  if (judge.hasFpcOptions) for (const paths of [options.unitPaths, options.includePaths]) paths.push(home);
  const target = targetOf(choice, judge, options, environment);
  const delphi = judge.isDelphi ? environment.delphiLibrary(target, plan?.delphiVersion) : undefined;
  const configuration = delphi ? new Options() : readConfiguration(options, target, home, environment);
  const configured = disk.memo(() => configuration.unitPaths.flatMap((path) => disk.expand(path)));
  const standard = environment.standardUnits(target);
  const packages = new PackageUnits(() => plan?.packages ?? [], readings);

  const contextOf = (path: string): UnitContext =>
    (delphi ? delphi.contextOf(path) : (readings.claimed(path) ?? standard.contextOf(path))) ??
    packages.ownerOf(path) ??
    context;
  const main = mainSourceOf(build, environment, () => context);
  const unitFolders = disk.memo(() => [
    ...new Set([...options.unitPaths, ...main.unitPaths()].flatMap((path) => disk.expand(path))),
  ]);
  const paths = sourceChain(() => [
    listedSource(disk, main.namedUnits, contextOf),
    folderSource(disk, unitFolders, contextOf),
  ]);
  const order = searchOrder(judge, {
    environment,
    target,
    hasProjectFile: project !== undefined && project.tool !== 'program',
    delphi,
    beside: besideSource(disk, contextOf),
    paths,
    listed: listedSource(disk, () => listedUnits(build, main.namedUnits()), contextOf),
    packages,
    lacksPackage: plan?.lacksPackage ?? false,
    lcl: new PackageUnits(() => withPackages(finder.lclFor(target, disk.path.join(home, '_')), readings), readings),
    configured: folderSource(disk, configured, contextOf),
    contextOf,
  });

  // No build fails for what a unit lacks that none of the workspace's projects takes in.
  const isLeftOut = (path: string): boolean =>
    !build && !judge.hasFpcOptions && outlines.of(path).isUnit && finder.inWorkspace().some(isProjectDescription);

  const context: UnitContext = new SearchContext(disk, {
    ...order,
    options: delphi?.compileOptions(options) ?? fpcOptions(choice, judge, options, configuration, target, environment),
    dialect: judge.dialect,
    projectFile: project && isDescribed(project) ? project.file : layers[0].file,
    build: buildFacts({ choice, judge, plan, options, target }, environment),
    isInstalledPackage: project?.isPackage && !folderOf(home, environment.folders, disk.host),
    home,
    unitFolders,
    includePaths: [...options.includePaths, ...configuration.includePaths],
    directedIncludePaths: main.includePaths,
    unitAliases: delphi?.withDefaults(options).unitAliases,
    findStrayInclude: judge.isStrict
      ? undefined
      : (name, fromFile) => strayFiles(environment, [name], fromFile, target)[0],
    generatedInclude: judge.hasFpcOptions ? undefined : generatedIncludes(disk, home, plan?.commandBefore),
    ownerOf: contextOf,
    compiledFolders: () => delphi?.libraryFolders() ?? [...standard.compiledFolders(), ...configured()],
    isSurelyMissing: (name, fromFile) =>
      !plan?.lacksPackage && !isLeftOut(fromFile) && isSurelyMissing(name, judge, target, environment),
  });
  const trail = { disk, outlines, context, compiler: { isDelphi: judge.isDelphi, target } };
  return { ...trail, choice, ownUnits: paths, reach: disk.memo(() => new Reach(project?.roots ?? [], trail)) };
}

function targetOf({ build, layers, target }: Choice, judge: Judge, options: Options, environment: Environment): Target {
  const isProjects = build && (build.project.tool === 'delphi') === judge.isDelphi;
  const partial = (isProjects ? build.target : target) ?? environment.namedTarget(layers) ?? options;
  return judge.isDelphi ? environment.delphiTarget(partial) : environment.fpcTarget(partial);
}

function isSurelyMissing(name: string, judge: Judge, target: Target, environment: Environment): boolean {
  const { toolchain, workspace } = environment;
  if (!toolchain.sources && comesWithFreePascal(name)) return false;
  if (judge.hasFpcOptions) return true;
  if (!toolchain.isInstalled || judge.isDelphi || target.os !== environment.fpcTarget().os) return false;
  return judge.isStrict || !(comesWithAnotherTool(name) || workspace.isCutShort);
}

const withPackages = (build: Build | undefined, { finder }: Readings): Build[] =>
  build ? [build, ...(finder.planOf(build).packages ?? [])] : [];

/** Where the main source's conditionals choose between units of one name, its choice goes first. */
const listedUnits = (build: Build | undefined, named: readonly string[]): string[] => [
  ...named,
  ...(build && isDescribed(build.project) ? build.project.members.filter(isUnitFile) : []),
];

/** What the main source says for the whole build: `in` paths, `{$unitpath}` and `{$includepath}`. */
function mainSourceOf(
  build: Build | undefined,
  environment: Environment,
  context: () => UnitContext,
): Record<'namedUnits' | 'unitPaths' | 'includePaths', () => string[]> {
  const { disk, outlines, workspace } = environment;
  const file = build?.project.mainSource;
  let isSkimming = false;
  const skim = disk.memo(() => {
    isSkimming = true;
    const result = file === undefined ? undefined : new Skim(file, context(), outlines);
    isSkimming = false;
    return result;
  });
  const resolve = (paths: readonly string[] = []): string[] =>
    paths.map((path) => disk.resolve(disk.path.dirname(file ?? ''), path));
  // A path that ends in a slash goes on with a constant, so the unit is somewhere under it.
  const pathOf = ({ name, path }: Use): string[] => {
    const written = resolve(path === undefined ? [] : [path]);
    if (!/[\\/]$/.test(path ?? '')) return written;
    return workspace
      .named(unitFileNames(name), file ?? '')
      .filter((each) => disk.contains(written[0], each))
      .slice(-1);
  };
  return {
    namedUnits: () => skim()?.uses.flatMap(pathOf) ?? [],
    unitPaths: () => resolve(skim()?.unitPaths),
    includePaths: () => (isSkimming ? [] : resolve(skim()?.includePaths)),
  };
}

/** The paths and symbols of `fpc.cfg`. Its switches are taken to be the stock ones. */
function readConfiguration(options: Options, target: Target, home: string, environment: Environment): Options {
  const reader = environment.optionReader(home);
  const file = environment.toolchain.configuration(home);
  if (!file || options.ignoresConfiguration) return reader.options;
  Object.assign(reader.options, target);
  for (const [name, value] of options.defines) reader.options.defines.set(name, value);
  return reader.file(file).options;
}

function fpcOptions(
  choice: Choice,
  judge: Judge,
  options: Options,
  configuration: Options,
  target: Target,
  { disk, toolchain }: Environment,
): CompileOptions {
  const strict = judge.isStrict || choice.fpcMode !== undefined;
  const whole = optionsFrom(strict && !options.ignoresConfiguration ? STOCK_OPTIONS : [], '', disk);
  for (const [name, value] of configuration.defines) whole.defines.set(name, value);
  return {
    ...whole.add(options).compileOptions(target, fpcDefines(target, toolchain.version)),
    mode: MODES.find((mode) => mode === judge.dialect.name) ?? 'lenient',
    strict,
    course: judge.dialect.name === 'course',
  };
}
