import type { Mode } from '../../syntax/dialect';
import { Build } from './build';
import type { Disk } from './disk';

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

const CPU_ALIASES: Readonly<Record<string, string>> = { x64: 'x86_64', amd64: 'x86_64', arm64: 'aarch64' };

/** Splits a line of options at spaces outside double quotes. */
export const splitOptions = (line: string): string[] =>
  Array.from(line.match(/(?:[^\s"]|"[^"]*")+/g) ?? [], (option) => option.replaceAll('"', ''));

/** Obeys one of fpc's options. Those that do not bear on the meaning of a program are passed over. */
export function applyOption(build: Build, option: string, base: string, disk: Disk): void {
  const [, flag, value] = /^-(F[A-Za-z]|[A-Za-z])(.*)$/.exec(option.trim()) ?? [];
  const list = (): string[] => value.replaceAll('"', '').split(';').filter(Boolean);
  const paths = (): string[] => list().map((path) => disk.resolve(base, path));
  if (flag === 'S' || flag === 'C') applySwitches(build, flag, value);
  else if (flag === 'M') applyMode(build, value.toLowerCase());
  else if (flag === 'd') build.define(value);
  else if (flag === 'u') build.defines.set(value.toUpperCase(), null);
  else if (flag === 'Fu') build.unitPaths.push(...paths());
  else if (flag === 'Fi' || flag === 'I') build.includePaths.push(...paths());
  else if (flag === 'FN') build.unitScopes.push(...list());
  else if (flag === 'Fc') build.directives.push(`codepage ${value}`);
  else if (flag === 'T' && value) build.os = value.toLowerCase();
  else if (flag === 'P' && value) build.cpu = CPU_ALIASES[value.toLowerCase()] ?? value.toLowerCase();
  else if (flag === 'n' && !value) build.ignoresConfiguration = true;
}

export function buildFrom(options: readonly string[], base: string, disk: Disk): Build {
  const build = new Build();
  for (const option of options) applyOption(build, option, base, disk);
  return build;
}

function applyMode(build: Build, name: string): void {
  const mode = MODES.find((known) => known === name);
  if (mode) build.mode = mode;
  else if (name === 'default') build.mode = 'fpc';
  else if (name) build.directives.push(`modeswitch ${name}`);
}

function applySwitches(build: Build, group: string, text: string): void {
  const valued = TAKES_VALUE[group].exec(text)?.[0] ?? '';
  for (const [, letter, sign] of text.slice(0, text.length - valued.length).matchAll(/(\w)([+-]?)/g)) {
    const name = SWITCHES[group + letter];
    if (group === 'S' && letter in SYNTAX_MODES) build.mode = SYNTAX_MODES[letter];
    else if (name?.length === 1) build.directives.push(name + (sign || '+'));
    else if (name) build.directives.push(`${name} ${sign === '-' ? 'off' : 'on'}`);
  }
  const value = valued.slice(1).toLowerCase();
  if (valued.startsWith('I')) build.directives.push(`interfaces ${value}`);
  if (valued.startsWith('P')) build.directives.push(value.replace('=', ' ').replace('packrecord ', 'packrecords '));
  if (valued.startsWith('c')) build.directives.push(`calling ${value}`);
}
