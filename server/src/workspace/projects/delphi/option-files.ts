import type { Disk } from '../disk';
import { splitOptions } from '../fpc-options';
import { Options } from '../options';
import type { Problems } from '../problems';
import type { Plan } from '../project';
import { DELPHI_7 } from './platforms';

/** The keys of a `.dof` that stand for options of the compiler. */
const DOF_KEYS: ReadonlyMap<string, string> = new Map([
  ['conditionals', 'D'],
  ['searchpath', 'U'],
  ['unitaliases', 'A'],
]);

/** What the files beside a `.dpr` or `.dpk` with no `.dproj` say: `dcc32.cfg`, and its own `.cfg` and `.dof`. */
export function readOptionFiles(mainSource: string, disk: Disk, problems: Problems): Plan {
  const { dir: folder, name } = disk.path.parse(mainSource);
  const textOf = (file: string): string => {
    const path = disk.findFile([folder], [file.toLowerCase()]);
    return (path && problems.read(path)?.text) ?? '';
  };
  const dof = textOf(`${name}.dof`);
  const written = [...splitOptions(`${textOf('dcc32.cfg')} ${textOf(`${name}.cfg`)}`), ...optionsInDof(dof)];
  const options = new Options();
  options.unitPaths.push(folder);
  for (const option of written) obey(options, option, (path) => disk.resolve(folder, path));
  options.includePaths.push(...options.unitPaths);
  // A `.dof` may be left over from the project's youth.
  const hasUnitScopes = (): boolean => /\b(system|vcl|winapi)\.\w+\s*[,;]/i.test(disk.heading(mainSource));
  return { options, delphiVersion: dof && !hasUnitScopes() ? DELPHI_7 : undefined };
}

function optionsInDof(text: string): string[] {
  return Array.from(text.matchAll(/^(\w+)=(.*)/gm)).flatMap(([, key, value]) => {
    if (/^[B-X]$/.test(key)) return `-$${key}${value.trim() === '0' ? '-' : '+'}`;
    const flag = DOF_KEYS.get(key.toLowerCase());
    return flag ? `-${flag}${value}` : [];
  });
}

function obey(options: Options, option: string, resolve: (path: string) => string): void {
  const [, flag = '', value = ''] = /^[-/](NS|[$DUIA])(.*)/i.exec(option) ?? [];
  for (const item of value
    .split(';')
    .map((each) => each.trim())
    .filter(Boolean)) {
    switch (flag.toUpperCase()) {
      case '$':
        options.directives.push(...item.split(',').filter((each) => /^[a-z][+-]$/i.test(each)));
        break;
      case 'D':
        options.define(item);
        break;
      case 'U':
        options.unitPaths.push(resolve(item));
        break;
      case 'I':
        options.includePaths.push(resolve(item));
        break;
      case 'A':
        options.alias(item);
        break;
      default:
        options.unitScopes.push(item);
    }
  }
}
