import { matches, type Disk } from '../disk';
import { applyOption, optionsFrom, splitOptions } from '../fpc-options';
import { OptionReader } from '../option-files';
import { Options } from '../options';
import type { Problems } from '../problems';
import type { Build, Overrides, Plan, Project } from '../project';
import { isWindows, type Target } from '../target';
import { unitNameOf } from '../unit-source';
import { valueAt, type XmlElement } from '../xml';
import { runConditionals, type Variables } from './conditionals';
import { expandMacros, pathFunctions, targetMacros, type MacroFunctions } from './macros';
import type { LazarusProject, RequiredPackage } from './project';

export interface LazarusSetting {
  readonly disk: Disk;
  readonly problems: Problems;
  readonly fpcVersion: string;
  readonly lazarusFolder: () => string | undefined;
  findPackage(required: RequiredPackage, user: string, target: Target): Project | undefined;
  planOf(build: Build): Plan;
}

/** Check boxes of the options dialog: the element, its option, and whether it is on when the element is absent. */
const CHECK_BOXES: readonly (readonly [string, string, boolean])[] = [
  ['Parsing/SyntaxOptions/CStyleOperator', '-Sc', true],
  ['Parsing/SyntaxOptions/AllowLabel', '-Sg', true],
  ['Parsing/SyntaxOptions/CPPInline', '-Si', true],
  ['Parsing/SyntaxOptions/UseAnsiStrings', '-Sh', true],
  ['Parsing/SyntaxOptions/CStyleMacros', '-Sm', false],
  ['Parsing/SyntaxOptions/IncludeAssertionCode', '-Sa', false],
  ['Parsing/SyntaxOptions/TypedAddress', '-Sy', false],
  ['CodeGeneration/Checks/IOChecks', '-Ci', false],
  ['CodeGeneration/Checks/RangeChecks', '-Cr', false],
  ['CodeGeneration/Checks/OverflowChecks', '-Co', false],
  ['Linking/Debugging/UseHeaptrc', '-gh', false],
];

/** Lists of paths: the option, the element, and the variable through which conditionals add to it. */
const SEARCH_PATHS = [
  ['-Fu', 'SearchPaths/OtherUnitFiles', 'unitpath'],
  ['-Fu', 'SearchPaths/SrcPath', 'srcpath'],
  ['-Fi', 'SearchPaths/IncludeFiles', 'incpath'],
  ['-FN', 'SearchPaths/Namespaces', 'namespaces'],
] as const;
const USAGE_PATHS = [
  ['-Fu', 'UsageOptions/UnitPath', 'usageunitpath'],
  ['-Fi', 'UsageOptions/IncludePath', 'usageincpath'],
  ['-FN', 'UsageOptions/Namespaces', 'usagenamespaces'],
] as const;

/** Works out the options that Lazarus would give the compiler. */
export function planLazarusBuild(project: LazarusProject, build: Build, setting: LazarusSetting): Plan {
  const { disk, problems, fpcVersion } = setting;
  const folder = disk.path.dirname(project.file);
  const compiler = project.compilerIn(build.configuration);
  const overrides = build.overrides ?? project.overridesIn(build.configuration);
  const { packages, lacksPackage } = requirements(project, { ...build, overrides }, setting);
  const variables = variablesOf(project, { ...build, overrides }, packages, setting);
  const functions = { ...pathFunctions(disk), ...packageFunctions(build, packages, setting) };
  const expand = (text: string | undefined): string => expandMacros(text ?? '', variables, functions);

  const addPaths = (
    options: Options,
    from: XmlElement | undefined,
    lists: typeof SEARCH_PATHS | typeof USAGE_PATHS,
  ): void => {
    for (const [flag, element, variable] of lists) {
      applyOption(
        options,
        flag + expand(`${valueAt(from, element) ?? ''};${variables.get(variable) ?? ''}`),
        folder,
        disk,
      );
    }
  };
  const addCustom = (options: Options, ...texts: (string | undefined)[]): void => {
    const reader = new OptionReader(disk, problems, folder, () => build.target, fpcVersion, options);
    reader.list(texts.flatMap((text) => splitOptions(expand(text))));
  };

  const options = optionsFrom(dialogOptions(compiler), folder, disk);
  options.unitPaths.push(folder);
  options.includePaths.push(folder);
  addPaths(options, compiler, SEARCH_PATHS);
  const added = additionsFor(project.isPackage ? unitNameOf(project.file) : '#project', overrides);
  addCustom(
    options,
    ...configurationFile(compiler),
    valueAt(compiler, 'Other/CustomOptions'),
    variables.get('customoptions'),
    ...added,
  );

  const usage = new Options();
  addPaths(usage, project.body, USAGE_PATHS);
  addCustom(usage, valueAt(project.body, 'UsageOptions/CustomOptions'), variables.get('usagecustomoptions'));

  return {
    options,
    packages,
    lacksPackage,
    usage,
    macros: new Map(declaredMacros(compiler).map((name) => [name, variables.get(name) ?? ''])),
    executable: executableOf(project, build, expand, disk),
    commandBefore: expand(valueAt(compiler, 'Other/ExecuteBefore/Command')),
  };
}

const isTicked = (compiler: XmlElement | undefined, path: string, usual: boolean): boolean =>
  (valueAt(compiler, path) ?? String(usual)).toLowerCase() === 'true';

const dialogOptions = (compiler: XmlElement | undefined): string[] => [
  `-M${valueAt(compiler, 'Parsing/SyntaxOptions/SyntaxMode') ?? 'ObjFPC'}`,
  ...CHECK_BOXES.filter(([path, , usual]) => isTicked(compiler, path, usual)).map(([, option]) => option),
];

const configurationFile = (compiler: XmlElement | undefined): string[] =>
  isTicked(compiler, 'Other/ConfigFile/CustomConfigFile', false)
    ? [`"@${valueAt(compiler, 'Other/ConfigFile/ConfigFilePath') ?? 'extrafpc.cfg'}"`]
    : [];

const declaredMacros = (compiler: XmlElement | undefined): string[] =>
  (compiler?.children.find(({ name }) => name === 'BuildMacros')?.children ?? []).flatMap(
    (item) => valueAt(item, 'Identifier')?.toLowerCase() ?? [],
  );

function requirements(
  project: LazarusProject,
  { target, overrides }: Build,
  setting: LazarusSetting,
): { packages: Build[]; lacksPackage: boolean } {
  const found = project.requires.map((required) => setting.findPackage(required, project.file, target));
  const direct = found.flatMap((each): Build | [] => (each ? { project: each, target, overrides } : []));
  const plans = direct.map((build) => setting.planOf(build));
  const all = [...direct, ...plans.flatMap(({ packages }) => packages ?? [])];
  // The units of the FCL come with the compiler.
  const isLacked = ({ name }: RequiredPackage, index: number): boolean => !found[index] && name.toLowerCase() !== 'fcl';
  const nameOf = (build: Build): string => unitNameOf(build.project.file);
  return {
    packages: all.filter((build, index) => all.findIndex((other) => nameOf(other) === nameOf(build)) === index),
    lacksPackage: project.requires.some(isLacked) || plans.some(({ lacksPackage }) => lacksPackage),
  };
}

function variablesOf(
  project: LazarusProject,
  build: Build,
  packages: readonly Build[],
  setting: LazarusSetting,
): Variables {
  const { disk, fpcVersion } = setting;
  const folder = disk.path.dirname(project.file);
  const compiler = project.compilerIn(build.configuration);
  const output = `${folder}/${valueAt(compiler, 'SearchPaths/UnitOutputDirectory') ?? ''}`;
  const [major, minor, patch] = fpcVersion.split('.').map(Number);
  const variables: Variables = new Map(
    Object.entries({
      ...targetMacros(build.target),
      buildmode: build.configuration ?? 'Default',
      fpcver: fpcVersion,
      fpc_fullversion: String(major * 10000 + minor * 100 + patch),
      lazarusdir: setting.lazarusFolder() ?? '',
      projpath: folder,
      pkgdir: folder,
      projfile: project.mainSource ?? project.file,
      projoutdir: output,
      pkgoutdir: output,
    }),
  );
  const imposed = (build.overrides?.macros ?? []).map(([name, value]) => [name.toLowerCase(), value] as const);
  const inherited = packages.flatMap((each) => [...(setting.planOf(each).macros ?? [])]);
  for (const [name, value] of [...inherited, ...imposed]) variables.set(name, value);
  runConditionals(valueAt(compiler, 'Conditionals') ?? '', variables);
  for (const [name, value] of imposed) variables.set(name, value);
  return variables;
}

/** `$PkgDir(name)` and its like. With no name they speak of the package itself. */
function packageFunctions(build: Build, packages: readonly Build[], setting: LazarusSetting): MacroFunctions {
  const { disk } = setting;
  const named = (name: string): Build | undefined =>
    packages.find(({ project }) => unitNameOf(project.file) === name.toLowerCase());
  const pathsOf =
    (list: 'unitPaths' | 'includePaths') =>
    (name: string): string => {
      const found = named(name);
      return found ? setting.planOf(found).options[list].join(';') : '';
    };
  const folderOf = (name: string): string => {
    const isOwn = name === '' || name.toLowerCase() === unitNameOf(build.project.file);
    const project = isOwn
      ? build.project
      : (named(name)?.project ?? setting.findPackage({ name, path: undefined }, build.project.file, build.target));
    return project ? disk.path.dirname(project.file) : '';
  };
  return {
    pkgdir: folderOf,
    pkgunitpath: pathsOf('unitPaths'),
    pkgsrcpath: pathsOf('unitPaths'),
    pkgincpath: pathsOf('includePaths'),
  };
}

/** Of the patterns that match a name, the last decides, and one that starts with `-` refuses. */
function additionsFor(name: string, overrides: Overrides | undefined): string[] {
  const isFor = (targets: string): boolean => {
    const patterns = targets
      .toLowerCase()
      .split(',')
      .map((pattern) => pattern.trim());
    return patterns.findLast((pattern) => matches(name, pattern.replace(/^-/, '')))?.startsWith('-') === false;
  };
  return (overrides?.additions ?? []).flatMap(([targets, options]) => (isFor(targets) ? options : []));
}

/** A target with no name goes among the compiled units, under the name of the main source. */
function executableOf(
  project: LazarusProject,
  build: Build,
  expand: (text: string | undefined) => string,
  disk: Disk,
): string | undefined {
  if (!project.mainSource) return undefined;
  const compiler = project.compilerIn(build.configuration);
  const folder = disk.path.dirname(project.file);
  const named = expand(valueAt(compiler, 'Target/Filename'));
  const output = disk.resolve(folder, expand(valueAt(compiler, 'SearchPaths/UnitOutputDirectory')));
  const path = named ? disk.resolve(folder, named) : disk.path.join(output, disk.path.parse(project.mainSource).name);
  return isWindows(build.target.os) && !/\.exe$/i.test(path) ? `${path}.exe` : path;
}
