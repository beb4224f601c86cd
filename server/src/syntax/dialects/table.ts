import type { CompileOptions } from '../compile-options';
import type { Mode } from '../dialect';
import { Token } from '../lexer/token';
import * as family from './families';
import { FPC_TRUNK, type ModeSwitch } from './mode-switches';
import { type Dialect, dialectOfRow, type Row, type Trait, unite } from './row';

/** What Free Pascal allows where it imitates neither Turbo Pascal nor Delphi. */
const FPC_AT_LARGE: readonly Trait[] = [
  ...family.FPC_LATITUDE,
  ...family.AFTER_TURBO,
  ...family.REFUSED_FOR_DELPHI,
  ...family.REFUSED_FOR_BORLAND,
];
const OBJECT_PASCAL: readonly ModeSwitch[] = ['class', 'objpas', 'result', 'out', 'defaultparameters', 'exceptions'];
const BORLAND_SWITCHES = { strictVarStrings: true, pointerMath: false, allowsGoto: true, packEnum: 1, packSet: 1 };
/** Free Pascal reserves these in modes whose own compilers do not. */
const FREE_PASCAL_WORDS = [Token.Otherwise, Token.Bitpacked];

// prettier-ignore
const fpc: Row = {
  traits: [...FPC_AT_LARGE, 'hasGenericKeywords', 'convertsStaticToDynamicArrays', 'readsFunctionNameAsResult'],
  modeSwitches: [
    'pchartostring', 'nestedcomments', 'repeatforward', 'cvar', 'initfinal', 'hintdirective', 'properties',
    'allowinline',
  ],
    unlessJudged: family.TRUNK_CONSTRUCTS,
  later: { traits: family.TRUNK },
  sets: { pointerMath: true, packEnum: 4 },
};

const objfpc: Row = { ...fpc, symbol: 'FPC_OBJFPC', modeSwitches: [...fpc.modeSwitches, ...OBJECT_PASCAL] };

// prettier-ignore
const tp: Row = {
  symbol: 'FPC_TP',
  traits: [
    ...family.FPC_LATITUDE, ...family.REFUSED_FOR_DELPHI, ...family.TRADITIONAL,
    'prefersReal', 'castsVariablesToSmallerOrdinals', 'passesIntegersBySize',
    'allocatesUntypedPointers', 'changesLoopCounters', 'countsWithAnyVariable',
  ],
  unlessJudged: ['hasMachineCode'],
  modeSwitches: ['classicprocvars', 'duplicatelocals'],
  sets: BORLAND_SWITCHES,
  softWords: [Token.Operator],
};

// prettier-ignore
const delphi: Row = {
  symbol: 'FPC_DELPHI',
  traits: [
    ...family.FPC_LATITUDE, ...family.AFTER_TURBO, ...family.TRADITIONAL, ...family.IMITATED_DELPHI,
    'hasConstRef', 'hasEmptyRecordShorthand',
  ],
  unlessJudged: [
    ...family.DELPHI_CONSTRUCTS, ...family.DELPHI_SPELLING, ...family.TRUNK_CONSTRUCTS,
    'castsBetweenRealSizes', 'pointsAheadInStructures',
  ],
  modeSwitches: [
    ...OBJECT_PASCAL, 'pchartostring', 'pointertoprocvar', 'autoderef', 'classicprocvars', 'initfinal', 'ansistrings',
    'duplicatelocals', 'hintdirective', 'properties', 'allowinline', 'advancedrecords', 'arrayoperators',
  ],
  later: { traits: family.TRUNK, modeSwitches: ['prefixedattributes', 'underscoreisseparator'] },
  sets: BORLAND_SWITCHES,
  softWords: [Token.Operator],
};

const delphiunicode: Row = { ...delphi, modeSwitches: [...delphi.modeSwitches, 'systemcodepage', 'unicodestrings'] };

// prettier-ignore
const embarcadero: Row = {
  label: 'delphi',
  symbol: 'FPC_DELPHI',
  traits: [
    ...family.AFTER_TURBO, ...family.TRADITIONAL, ...family.IMITATED_DELPHI, ...family.BORLAND_LATITUDE,
    ...family.DELPHI_CONSTRUCTS, ...family.DELPHI_SPELLING, ...family.MODERN_DELPHI,
  ],
  modeSwitches: [...delphi.modeSwitches, 'typehelpers', 'prefixedattributes'],
  sets: { ...BORLAND_SWITCHES, openStrings: true },
  builtInUnit: 'Builtins',
  softWords: [Token.Operator, ...FREE_PASCAL_WORDS],
};

// prettier-ignore
const macpas: Row = {
  symbol: 'FPC_MACPAS',
  traits: [
    ...FPC_AT_LARGE, ...family.TRADITIONAL,
    'hasReturnStatement', 'hasUniversalParameters', 'hasEllipsisParameter', 'hasLogicalSymbols', 'hasSetcDirectives',
    'mayRepeatMode', 'separatesFieldValuesByCommas', 'mayOmitImplementation', 'objectsAreClasses',
    'packsLettersInIntegers', 'takesOrdOfPointers', 'allocatesInstances', 'allocatesVariantsByTag', 'exitsByName',
    'hasLeaveAndCycle', 'hidesUnitNames', 'takesVarargsInAnyConvention', 'methodsAreVirtual',
  ],
  modeSwitches: ['cvar', 'macprocvars', 'nestedprocvars', 'nonlocalgoto', 'isounaryminus', 'allowinline'],
  sets: { pointerMath: false, bitPacking: true, allowsGoto: true, packEnum: 2 },
  implicitUnits: ['MacPas'],
  softWords: [Token.Operator],
};

// prettier-ignore
const extendedpascal: Row = {
  symbol: 'FPC_EXTENDEDPASCAL',
  traits: [
    ...FPC_AT_LARGE, ...family.TRADITIONAL,
    'hasConformantArrays', 'readsAtAsCaret', 'convertsWhatItReads', 'allocatesVariantsByTag', 'hidesUnitNames',
  ],
  modeSwitches: [
    'classicprocvars', 'duplicatelocals', 'nestedprocvars', 'nonlocalgoto', 'isounaryminus', 'isoio',
    'isoprogramparas', 'isomod',
  ],
  sets: { pointerMath: false, bitPacking: true, allowsGoto: true, packEnum: 4 },
  implicitUnits: ['ExtPas'],
  softWords: [Token.Operator],
  plainWords: [
    Token.Shl, Token.Shr, Token.Unit, Token.Uses, Token.Object, Token.String, Token.Exports, Token.Library,
    Token.Bitpacked, Token.Inherited, Token.Interface, Token.Threadvar, Token.Destructor, Token.Constructor,
    Token.Implementation, Token.Resourcestring,
  ],
};

const iso: Row = {
  ...extendedpascal,
  symbol: 'FPC_ISO',
  implicitUnits: [],
  softWords: [Token.Operator, Token.Otherwise, Token.Asm],
};

// prettier-ignore
const pascalabc: Row = {
  symbol: 'PASCALABC',
  extension: 'pascalabc',
  traits: [
    ...family.AFTER_TURBO, ...family.DELPHI_SPELLING,
    'hasBareGenerics', 'hasInlineVariables', 'hasDigitSeparators', 'hasAttributes', 'hasUtf16Strings', 'prefersReal',
    'hasInterpolation', 'declaresVariablesAnywhere', 'mayOmitInterface', 'mayOmitImplementation', 'zeroesVariables',
    'readsFunctionNameAsCall', 'overloadsUnmarked', 'overloadsProperties', 'repeatsSetElements', 'usesSystemByName',
    'genericsSeeImplementation', 'reachesFieldsByInherited', 'toleratesBoundsOutOfRange', 'meetsConstraintsLoosely',
    'recordsImplementInterfaces', 'toleratesEnumsOutOfRange', 'usesUnitsAgain', 'librariesAreUnits', 'selectsOnStrings',
    'givesSelfFromConstructors',
  ],
  modeSwitches: ['class', 'result', 'defaultparameters', 'exceptions', 'initfinal', 'properties', 'advancedrecords', 'ansistrings'],
  sets: { allowsGoto: true, cOperators: true, writableConstants: false },
  systemUnit: 'PABCSystem',
  builtInUnit: 'PABCDotNet',
  platformNamespaces: ['System', 'Microsoft'],
  plainWords: [
    Token.Object, Token.Operator, Token.Otherwise, Token.Bitpacked, Token.Asm, Token.Dispinterface, Token.Exports,
    Token.Resourcestring, Token.Threadvar,
  ],
};

/** A file that names no dialect may be meant for any of these modes, with any switch, or for what they imitate. */
const lenient = unite([fpc, objfpc, tp, delphi], {
  traits: [...family.BORLAND_LATITUDE, ...family.DELPHI_CONSTRUCTS, ...family.TRUNK_CONSTRUCTS, 'hasMachineCode'],
  modeSwitches: ['typehelpers', 'prefixedattributes', 'nestedprocvars', 'nonlocalgoto', 'multihelpers'],
  softWords: FREE_PASCAL_WORDS,
});

/** What `{$mode}` can name. */
const FPC_MODES = { fpc, objfpc, tp, delphi, delphiunicode, macpas, iso, extendedpascal };
const ROWS: Readonly<Record<Mode, Row>> = { ...FPC_MODES, embarcadero, pascalabc, lenient };

/** The mode that `{$mode name}` means. */
export function modeNamed(name: string): Mode | undefined {
  if (name === 'default') return 'fpc';
  return Object.hasOwn(FPC_MODES, name) ? (name as Mode) : undefined;
}

const dialects = new Map<string, Dialect>();

/** The dialect that a mode is under these options: by default the one that a file starts in. */
export function dialectOf(options: CompileOptions, mode: Mode = options.mode): Dialect {
  // Delphi passes over a `{$mode}`, which in its sources only tells Free Pascal to imitate it.
  const isForDelphi = options.mode === 'embarcadero';
  const name = isForDelphi && ROWS[mode].symbol === embarcadero.symbol ? 'embarcadero' : mode;
  const isTrunk = (options.fpcVersion ?? 0) >= FPC_TRUNK;
  const key = `${name} ${options.strict} ${isTrunk}`;
  let dialect = dialects.get(key);
  if (!dialect) {
    const row = ROWS[name];
    const unlessJudged = options.strict ? undefined : row.unlessJudged;
    const later = isTrunk ? row.later : undefined;
    const traits = [row.traits, unlessJudged ?? [], later?.traits ?? []].flat();
    const modeSwitches = [...row.modeSwitches, ...(later?.modeSwitches ?? [])];
    dialects.set(key, (dialect = dialectOfRow(name, { ...row, traits, modeSwitches })));
  }
  return dialect;
}
