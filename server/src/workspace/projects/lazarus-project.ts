import { Build } from './build';
import type { Disk } from './disk';
import { applyOption, buildFrom, splitOptions } from './fpc-options';
import { runConditionals, type Variables } from './lazarus-conditionals';
import type { Problems } from './problems';
import type { Project } from './project';
import { isBsd, isUnix, isWindows, type Target } from './target';
import { elementAt, readXml, type XmlElement } from './xml';

export interface LazarusSetting {
  readonly disk: Disk;
  readonly problems: Problems;
  readonly lazarusFolder: () => string | undefined;
  readonly targetOf: (build: Build) => Target;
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
];

export const valueAt = (from: XmlElement | undefined, path: string): string | undefined =>
  elementAt(from, path)?.attributes.Value;

/** Reads a `.lpi` or a `.lpk`, in its default build mode. */
export function readLazarusProject(file: string, setting: LazarusSetting): Project | undefined {
  const { disk } = setting;
  const root = readXml(file, 'CONFIG', setting.problems);
  if (!root) return undefined;
  const folder = disk.path.dirname(file);
  const packaged = elementAt(root, 'Package');
  const body = packaged ?? elementAt(root, 'ProjectOptions');
  const compiler = elementAt(packaged ?? root, 'CompilerOptions');

  const flags = [
    `-M${valueAt(compiler, 'Parsing/SyntaxOptions/SyntaxMode') ?? 'ObjFPC'}`,
    `-T${valueAt(compiler, 'CodeGeneration/TargetOS') ?? ''}`,
    `-P${valueAt(compiler, 'CodeGeneration/TargetCPU') ?? ''}`,
    ...CHECK_BOXES.filter(([path, , usual]) => (valueAt(compiler, path) ?? String(usual)).toLowerCase() === 'true').map(
      ([, option]) => option,
    ),
  ];
  const build = buildFrom(flags, folder, disk);
  const variables = buildMacros(setting.targetOf(build), folder, setting.lazarusFolder());
  const additions = additionsOf(body);
  for (const { MacroName, Value } of additions) if (MacroName && Value) variables.set(MacroName.toLowerCase(), Value);
  runConditionals(valueAt(compiler, 'Conditionals') ?? '', variables);
  const expand = (text: string): string =>
    text.replace(/\$(env)?\((\w+)\)/gi, (_, environment: string | undefined, name: string) =>
      environment ? (disk.host.environment[name] ?? '') : (variables.get(name.toLowerCase()) ?? ''),
    );
  const apply = (to: Build, flag: string, written: string | undefined, variable: string): void => {
    for (const text of [written, variables.get(variable)].map((each) => expand(each ?? ''))) {
      for (const option of flag ? [flag + text] : splitOptions(text)) applyOption(to, option, folder, disk);
    }
  };

  build.unitPaths.push(folder);
  build.includePaths.push(folder);
  apply(build, '-Fu', valueAt(compiler, 'SearchPaths/OtherUnitFiles'), 'unitpath');
  apply(build, '-Fu', valueAt(compiler, 'SearchPaths/SrcPath'), 'srcpath');
  apply(build, '-Fi', valueAt(compiler, 'SearchPaths/IncludeFiles'), 'incpath');
  apply(build, '-FN', valueAt(compiler, 'SearchPaths/Namespaces'), 'namespaces');
  apply(build, '', valueAt(compiler, 'Other/CustomOptions'), 'customoptions');
  for (const { Type = 'Custom', Value } of additions) if (Type === 'Custom') apply(build, '', Value, '');
  const usage = new Build();
  apply(usage, '-Fi', valueAt(packaged, 'UsageOptions/IncludePath'), 'usageincpath');
  apply(usage, '', valueAt(packaged, 'UsageOptions/CustomOptions'), 'usagecustomoptions');

  const pathOf = (written: string | undefined): string | undefined => written && disk.resolve(folder, expand(written));
  const items = (list: string): readonly XmlElement[] => elementAt(body, list)?.children ?? [];
  // Old project files also list whatever was once open in the editor.
  const members = packaged ? items('Files') : items('Units').filter((unit) => valueAt(unit, 'IsPartOfProject'));
  return {
    file,
    tool: 'lazarus',
    isPackage: packaged !== undefined,
    build,
    usage,
    members: members.flatMap((item) => pathOf(valueAt(item, 'Filename')) || []),
    requires: items(packaged ? 'RequiredPkgs' : 'RequiredPackages').flatMap((item) => {
      const name = valueAt(item, 'PackageName');
      return name ? { name, path: pathOf(valueAt(item, 'DefaultFilename')) } : [];
    }),
  };
}

/** The "Additions and Overrides" that are on in the default build mode. */
function additionsOf(project: XmlElement | undefined): XmlElement['attributes'][] {
  const modes = elementAt(project, 'BuildModes');
  const name = modes?.children.find(({ attributes }) => attributes.Default)?.attributes.Name ?? 'Default';
  return (elementAt(modes, 'SharedMatrixOptions')?.children ?? [])
    .map(({ attributes }) => attributes)
    .filter(({ Modes }) => Modes?.toLowerCase().split(',').includes(name.toLowerCase()));
}

function buildMacros({ os, cpu }: Target, folder: string, lazarusFolder: string | undefined): Variables {
  return new Map(
    Object.entries({
      os,
      targetos: os,
      targetcpu: cpu,
      srcos: isWindows(os) ? 'win' : isUnix(os) ? 'unix' : os,
      srcos2: isBsd(os) ? 'bsd' : '',
      lclwidgettype: isWindows(os) ? 'win32' : os === 'darwin' ? 'cocoa' : 'gtk2',
      lazarusdir: lazarusFolder ?? '',
      projpath: folder,
      pkgdir: folder,
    }),
  );
}
