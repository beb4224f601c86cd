import type { ModeSwitch, Switches } from '../dialect';
import { MODE_SWITCHES } from '../dialects/mode-switches';

type Flag = { [Key in keyof Switches]: Switches[Key] extends boolean ? Key : never }[keyof Switches];

const LETTER_FLAGS: Partial<Record<string, Flag>> = {
  h: 'longStrings',
  j: 'writableConstants',
  m: 'typeInfo',
  p: 'openStrings',
  q: 'overflowChecks',
  r: 'rangeChecks',
  t: 'typedAddress',
  v: 'strictVarStrings',
  x: 'extendedSyntax',
};

/** The directives that take `on` or `off`: the letter that they stand for, or the flag that they set. */
const TOGGLES = new Map<string, string>(
  Object.entries({
    assertions: 'c',
    booleval: 'b',
    debuginfo: 'd',
    extendedsyntax: 'x',
    iochecks: 'i',
    localsymbols: 'l',
    longstrings: 'h',
    openstrings: 'p',
    overflowchecks: 'q',
    rangechecks: 'r',
    stackframes: 'w',
    typedaddress: 't',
    typeinfo: 'm',
    varstringchecks: 'v',
    writeableconst: 'j',
    bitpacking: 'bitPacking',
    coperators: 'cOperators',
    goto: 'allowsGoto',
    ieeeerrors: 'refusesInfinities',
    macro: 'macros',
    pointermath: 'pointerMath',
    scopedenums: 'scopedEnums',
    varpropsetter: 'varSetters',
  }),
);

const ALIGNMENTS = ['1', '2', '4', '8', '16', '32'];
const CODE_ALIGNMENTS = /^(?:\s*[a-z]+\s*=\s*(?:0|1|2|4|8|16|32|64|128|256|\d{3,})\s*(?:,|$))+/i;
const NATURAL = ['c', 'default', 'normal', 'on', '+', 'power', 'powerpc', 'reset', 'fixed'];

export function isLetterOn(switches: Switches, letter: string): boolean {
  const flag = LETTER_FLAGS[letter];
  if (letter === 'z') return switches.packEnum === 4;
  return flag ? switches[flag] : switches.letters.includes(letter);
}

/** Whether the argument of `{$IFOPT}` holds: `r+`, or in Delphi `rangechecks on`. */
export function hasOption(switches: Switches, argument: string): boolean {
  const [, word = '', setting] = /^(\w+)\s*([+-]|\w*)/.exec(argument) ?? [];
  const name = (switches.dialect.hasPushOpt && TOGGLES.get(word)) || word.charAt(0);
  return (
    (name.length > 1 ? switches[name as NonNullable<Flag>] : isLetterOn(switches, name)) === (stateOf(setting) ?? false)
  );
}

function toggled(switches: Switches, name: string, isOn: boolean): Switches {
  const flag = name.length > 1 ? (name as Flag) : LETTER_FLAGS[name];
  if (flag) return switches[flag] === isOn ? switches : { ...switches, [flag]: isOn };
  if (name === 'z') return { ...switches, packEnum: isOn ? 4 : 1 };
  if (name === 'a') return { ...switches, packRecords: isOn ? 4 : 1 };
  if (switches.letters.includes(name) === isOn) return switches;
  const letters = isOn ? [...switches.letters, name].sort().join('') : switches.letters.replace(name, '');
  return { ...switches, letters };
}

function stateOf(setting: string): boolean | undefined {
  if (setting === 'on' || setting === '+') return true;
  return setting === 'off' || setting === '-' ? false : undefined;
}

function sizeOf(setting: string, allowed: readonly string[], natural: number): number | undefined {
  if (allowed.includes(setting)) return Number(setting);
  return NATURAL.includes(setting) ? natural : undefined;
}

/** The switches after `{$modeswitch argument}`; undefined when there is no such switch. */
export function withModeSwitch(switches: Switches, argument: string): Switches | undefined {
  const [, name, setting] = /^(\w*)\s*([+-]|\w*)/.exec(argument.toLowerCase()) ?? [];
  if (!MODE_SWITCHES.includes(name as ModeSwitch)) return undefined;
  const isOn = stateOf(setting) ?? true;
  const features = { ...switches.features, [name]: isOn };
  if (name === 'objectivec2' && isOn) features.objectivec1 = true;
  const setsStrings = name === 'ansistrings' || name === 'unicodestrings';
  const longStrings = setsStrings ? features.ansistrings || features.unicodestrings : switches.longStrings;
  return { ...switches, features, longStrings };
}

/** The switches after a directive: the same ones if it sets none, and undefined if its argument is wrong. */
export function withSwitch(switches: Switches, word: string, argument: string): Switches | undefined {
  const setting = /^(?:[+-]|[\w-]*)/.exec(argument)?.[0].toLowerCase() ?? '';
  const toggle = TOGGLES.get(word);
  if (toggle) {
    const isOn = stateOf(setting);
    return isOn === undefined ? undefined : toggled(switches, toggle, isOn);
  }
  const sized = (key: 'packEnum' | 'packSet' | 'packRecords', size: number | undefined): Switches | undefined =>
    size === undefined ? undefined : { ...switches, [key]: size };
  switch (word) {
    case 'z1':
    case 'z2':
    case 'z4':
      return sized('packEnum', Number(word[1]));
    case 'a1':
    case 'a2':
    case 'a4':
    case 'a8':
    case 'a16':
      return sized('packRecords', Number(word.slice(1)));
    case 'packenum':
    case 'minenumsize':
      return sized('packEnum', sizeOf(setting, ['1', '2', '4'], 4));
    case 'packset':
      return sized('packSet', sizeOf(setting, ['0', '1', '2', '4', '8'], 0));
    case 'align':
    case 'packrecords':
      if (setting === 'mac68k') return sized('packRecords', 2);
      return sized('packRecords', stateOf(setting) === false ? 1 : sizeOf(setting, ALIGNMENTS, 0));
    case 'calling':
      return setting ? { ...switches, calling: setting === 'default' ? '' : setting } : undefined;
    case 'codepage':
      return { ...switches, codePage: argument.replaceAll("'", '').toLowerCase() };
    case 'interfaces':
      return ['com', 'corba', 'default'].includes(setting)
        ? { ...switches, corbaInterfaces: setting === 'corba' }
        : undefined;
    case 'hints':
    case 'notes':
    case 'smartlink':
      return stateOf(setting) === undefined ? undefined : switches;
    case 'codealign':
      if (switches.dialect.alignsCodeByOneNumber && /^(?:0|1|2|4|8|16)$/.test(setting)) return switches;
      return CODE_ALIGNMENTS.test(argument) ? switches : undefined;
    case 'maxfpuregisters':
      return /^(?:[0-8]|default|normal)$/.test(setting) ? switches : undefined;
    case 'minfpconstprec':
      return ['32', '64', 'default'].includes(setting) ? switches : undefined;
    default:
      return word.length === 1 && stateOf(setting) !== undefined ? toggled(switches, word, setting === '+') : switches;
  }
}

// prettier-ignore
const MODULE_WIDE: readonly (keyof Switches)[] = [
  'dialect', 'features', 'allowsGoto', 'cOperators', 'macros', 'codePage', 'extendedSyntax', 'missingInclude',
];

/** `{$pop}` restores the local switches; those of the whole module stay. */
export function withLocalsOf(current: Switches, pushed: Switches): Switches {
  return { ...pushed, ...Object.fromEntries(MODULE_WIDE.map((key) => [key, current[key]])) };
}
