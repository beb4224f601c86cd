import { Build } from './build';
import type { Disk } from './disk';
import type { Problems } from './problems';
import type { Project } from './project';
import { unitsWithPaths } from './source-heading';
import { readXml, type XmlElement } from './xml';

const PLATFORMS: Readonly<Record<string, readonly [os: string, cpu: string]>> = {
  win32: ['win32', 'i386'],
  win64: ['win64', 'x86_64'],
  linux64: ['linux', 'x86_64'],
  osx64: ['darwin', 'x86_64'],
  osxarm64: ['darwin', 'aarch64'],
};

/** Reads a `.dpr`, `.dpk` or `.lpr`, which names its units with `in`. */
export function readMainSource(file: string, disk: Disk, problems: Problems): Project | undefined {
  const text = problems.read(file)?.text;
  if (text === undefined) return undefined;
  const folder = disk.path.dirname(file);
  const build = new Build();
  build.unitPaths.push(folder);
  build.includePaths.push(folder);
  const members = [file, ...unitsWithPaths(text).map(({ path }) => disk.resolve(folder, path))];
  return { file, tool: /\.dp[rk]$/i.test(file) ? 'delphi' : 'program', isPackage: false, build, members, requires: [] };
}

/** Reads a `.dproj` as MSBuild would, in its default configuration and platform. */
export function readDelphiProject(file: string, disk: Disk, problems: Problems): Project | undefined {
  const root = readXml(file, 'Project', problems);
  if (!root) return undefined;
  const folder = disk.path.dirname(file);
  const properties = new Map([['msbuildprojectdirectory', folder]]);
  const expand = (text: string): string =>
    text.replace(
      /\$\((\w+)\)/g,
      (_, name: string) => properties.get(name.toLowerCase()) ?? disk.host.environment[name] ?? '',
    );
  const applies = ({ attributes }: XmlElement): boolean => !attributes.Condition || holds(attributes.Condition, expand);
  const inGroups = function* (kind: string): Generator<XmlElement> {
    for (const group of root.children) {
      if (group.name === kind && applies(group)) yield* group.children;
    }
  };
  for (const property of inGroups('PropertyGroup')) {
    if (applies(property)) properties.set(property.name.toLowerCase(), expand(property.text).slice(0, MAX_PROPERTY));
  }

  const list = (name: string): string[] =>
    (properties.get(name) ?? '')
      .split(';')
      .map((item) => item.trim())
      .filter(Boolean);
  const paths = (name: string): string[] => list(name).map((path) => disk.resolve(folder, path));
  const build = new Build();
  [build.os, build.cpu] = PLATFORMS[properties.get('platform')?.toLowerCase() ?? ''] ?? PLATFORMS.win32;
  if (properties.get('apptype')?.toLowerCase() === 'application') build.defines.set('CONSOLE', null);
  for (const symbol of list('dcc_define')) build.define(symbol);
  build.unitScopes.push(...list('dcc_namespace'));
  build.unitPaths.push(folder, ...paths('dcc_unitsearchpath'));
  build.includePaths.push(...build.unitPaths, ...paths('dcc_includepath'));

  const references = [...inGroups('ItemGroup')]
    .filter(({ name }) => name === 'DCCReference')
    .map(({ attributes }) => disk.resolve(folder, expand(attributes.Include ?? '')));
  const main = paths('mainsource').flatMap((path) => disk.locate(path) ?? []);
  const listed = main.flatMap((path) => readMainSource(path, disk, problems)?.members ?? []);
  return { file, tool: 'delphi', isPackage: false, build, members: [...listed, ...references], requires: [] };
}

/** Properties that double themselves must not fill the memory. */
const MAX_PROPERTY = 100_000;

/** An MSBuild condition: comparisons of strings, joined by `and`, `or` and brackets. */
function holds(condition: string, expand: (text: string) => string): boolean {
  let rest = condition
    .replace(/Exists\([^']*'[^']*'\s*\)/gi, '0')
    .replace(/'([^']*)'\s*([=!])=\s*'([^']*)'/g, (_, left: string, operator: string, right: string) =>
      (expand(left).toLowerCase() === expand(right).toLowerCase()) === (operator === '=') ? '1' : '0',
    );
  const flat = (text: string): boolean => text.split(/or/i).some((part) => !part.replaceAll('!0', '1').includes('0'));
  for (let before = ''; before !== rest;) {
    before = rest;
    rest = rest.replace(/\(([^()]*)\)/g, (_, inner: string) => (flat(inner) ? '1' : '0'));
  }
  return flat(rest);
}
