import type { Mode } from '../../syntax/dialect';
import type { Disk } from './disk';
import { Options } from './options';
import { cpuNamed } from './target';

export const MODES: readonly Mode[] = [
  'fpc',
  'objfpc',
  'tp',
  'delphi',
  'delphiunicode',
  'macpas',
  'iso',
  'extendedpascal',
];

/** What the `dialect` setting takes. */
export const DIALECTS: readonly string[] = ['auto', ...MODES, 'pascalabc', 'course'];

/** What the `fpc.cfg` of a fresh installation says about the language. */
export const STOCK_OPTIONS = ['-Sgic'];

const SYNTAX_MODES: Readonly<Record<string, Mode>> = { '2': 'objfpc', d: 'delphi', o: 'tp' };

/** The directives that the letters after `-S` and `-C` stand for. */
const SWITCHES: Readonly<Record<string, string>> = {
  Sa: 'C',
  Sc: 'coperators',
  Sg: 'goto',
  Sh: 'H',
  Si: 'inline',
  Sj: 'J',
  Sm: 'macro',
  Sx: 'modeswitch exceptions',
  Sy: 'T',
  Ci: 'I',
  Co: 'Q',
  Cr: 'R',
  Ct: 'S',
};

/** The letters that take the rest of the option as their value. */
const TAKES_VALUE: Readonly<Record<string, RegExp>> = { S: /[efI].*/, C: /[acfFhpPsTV].*/ };

/** Splits a line of options at spaces outside double quotes. */
export const splitOptions = (line: string): string[] =>
  Array.from(line.match(/(?:[^\s"]|"[^"]*")+/g) ?? [], (option) => option.replaceAll('"', ''));

/** What follows an option's flag. */
interface Operand {
  readonly text: string;
  list(): string[];
  paths(): string[];
}

const EFFECTS: Readonly<Record<string, (options: Options, operand: Operand) => unknown>> = {
  S: (options, { text }) => applySwitches(options, 'S', text),
  C: (options, { text }) => applySwitches(options, 'C', text),
  M: (options, { text }) => applyMode(options, text.toLowerCase()),
  d: (options, { text }) => options.define(text),
  u: (options, { text }) => options.defines.set(text.toUpperCase(), null),
  Fu: (options, { paths }) => options.unitPaths.push(...paths()),
  Fi: (options, { paths }) => options.includePaths.push(...paths()),
  I: (options, { paths }) => options.includePaths.push(...paths()),
  FN: (options, { list }) => options.unitScopes.push(...list()),
  Fa: (options, { text }) => options.preloadedUnits.push(...text.split(',').filter(Boolean)),
  Fc: (options, { text }) => options.directives.push(`codepage ${text}`),
  g: (options, { text }) => /^[a-z\d]*h(?!-)/.test(text) && options.preloadedUnits.unshift('HeapTrc'),
  T: (options, { text }) => (options.os = text.toLowerCase() || options.os),
  P: (options, { text }) => (options.cpu = cpuNamed(text) || options.cpu),
  n: (options, { text }) => (options.ignoresConfiguration ||= text === ''),
};

/** Obeys one of fpc's options. Those that do not bear on the meaning of a program are passed over. */
export function applyOption(options: Options, option: string, base: string, disk: Disk): void {
  const [, flag, text] = /^-(F[A-Za-z]|[A-Za-z])(.*)$/.exec(option.trim()) ?? [];
  // A colon parts paths on Unix, but a project from Windows may name a drive.
  const separator = disk.host.platform === 'win32' ? ';' : /;|(?<!(?:^|;)[a-z]):|:(?![\\/])/i;
  const list = (): string[] =>
    text
      .replaceAll('"', '')
      .split(separator)
      .map((item) => item.trim())
      .filter(Boolean);
  EFFECTS[flag]?.(options, { text, list, paths: () => list().map((path) => disk.resolve(base, path)) });
}

export function optionsFrom(written: readonly string[], base: string, disk: Disk): Options {
  const options = new Options();
  for (const option of written) applyOption(options, option, base, disk);
  return options;
}

function applyMode(options: Options, name: string): void {
  const mode = MODES.find((known) => known === name);
  if (mode) options.mode = mode;
  else if (name === 'default') options.mode = 'fpc';
  else if (name) options.directives.push(`modeswitch ${name}`);
}

function applySwitches(options: Options, group: string, text: string): void {
  const valued = TAKES_VALUE[group].exec(text)?.[0] ?? '';
  for (const [, letter, sign] of text.slice(0, text.length - valued.length).matchAll(/(\w)([+-]?)/g)) {
    const name = SWITCHES[group + letter];
    if (group === 'S' && letter in SYNTAX_MODES) options.mode = SYNTAX_MODES[letter];
    else if (name?.length === 1) options.directives.push(name + (sign || '+'));
    else if (name) options.directives.push(`${name} ${sign === '-' ? 'off' : 'on'}`);
  }
  const value = valued.slice(1).toLowerCase();
  if (valued.startsWith('I')) options.directives.push(`interfaces ${value}`);
  if (valued.startsWith('P')) options.directives.push(value.replace('=', ' ').replace('packrecord ', 'packrecords '));
  if (valued.startsWith('c')) options.directives.push(`calling ${value}`);
}
