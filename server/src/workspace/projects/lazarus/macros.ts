import type { Disk } from '../disk';
import { isBsd, isUnix, isWindows, type Target } from '../target';
import type { Variables } from './conditionals';

/** The macros that take an argument, by lower-case name. */
export type MacroFunctions = Readonly<Record<string, (argument: string) => string>>;

const INNERMOST_MACRO = /\$(\w*)\(([^()$]*)\)/g;
const MOST_NESTED = 8;
/** Macros that double each other must not fill the memory. */
const LONGEST_TEXT = 100_000;

function sourceSystem(os: string): string {
  if (isWindows(os)) return 'win';
  return isUnix(os) ? 'unix' : os;
}

function usualWidgetset(os: string): string {
  if (isWindows(os)) return 'win32';
  return os === 'darwin' ? 'cocoa' : 'gtk2';
}

export const targetMacros = ({ os, cpu }: Target): Record<string, string> => ({
  os,
  targetos: os,
  targetcpu: cpu,
  srcos: sourceSystem(os),
  srcos2: isBsd(os) ? 'bsd' : '',
  lclwidgettype: usualWidgetset(os),
  exeext: isWindows(os) ? '.exe' : '',
});

export const pathFunctions = ({ host, path }: Disk): MacroFunctions => ({
  env: (name) => host.environment[name] ?? '',
  path: (file) => path.dirname(file) + path.sep,
  name: (file) => path.basename(file),
  nameonly: (file) => path.parse(file).name,
  ext: (file) => path.extname(file),
  makedir: (folder) => folder.replace(/[\\/]?$/, path.sep),
  makefile: (folder) => folder.replace(/[\\/]$/, ''),
});

/** Replaces `$(Name)`, `$Name()` and `$Function(argument)`. What is not known comes to nothing. */
export function expandMacros(written: string, variables: Variables, functions: MacroFunctions): string {
  const valueOf = (_: string, name: string, argument: string): string => {
    const lower = name.toLowerCase();
    if (Object.hasOwn(functions, lower)) return functions[lower](argument);
    return variables.get(lower || argument.toLowerCase()) ?? '';
  };
  let text = written;
  for (let depth = 0; depth < MOST_NESTED && text.includes('$'); depth++) {
    text = text.replace(INNERMOST_MACRO, valueOf).slice(0, LONGEST_TEXT);
  }
  return text;
}
