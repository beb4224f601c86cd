import type { CompileOptions, Mode, ModeSwitch, Switches } from '../dialect';
import { CommentStyle } from '../lexer/comments';
import { KIND_COUNT, Token } from '../lexer/token';

const FPC = 'pchartostring nestedcomments repeatforward cvar initfinal hintdirective properties allowinline';
const OBJECT_PASCAL = 'class objpas result out defaultparameters exceptions';
const DELPHI = `${OBJECT_PASCAL} pchartostring pointertoprocvar autoderef classicprocvars initfinal ansistrings
  duplicatelocals hintdirective properties allowinline advancedrecords arrayoperators`;
const ISO = 'classicprocvars duplicatelocals nestedprocvars nonlocalgoto isounaryminus isoio isoprogramparas isomod';
const MODERN_DELPHI = 'typehelpers prefixedattributes';

const FEATURES: Record<Mode, string> = {
  fpc: FPC,
  objfpc: `${FPC} ${OBJECT_PASCAL}`,
  tp: 'classicprocvars duplicatelocals',
  delphi: DELPHI,
  delphiunicode: `${DELPHI} systemcodepage unicodestrings`,
  macpas: 'cvar macprocvars nestedprocvars nonlocalgoto isounaryminus allowinline',
  iso: ISO,
  extendedpascal: ISO,
  lenient: `${OBJECT_PASCAL} ${MODERN_DELPHI} pchartostring nestedcomments cvar initfinal hintdirective properties
    allowinline pointertoprocvar autoderef ansistrings duplicatelocals advancedrecords arrayoperators nestedprocvars
    nonlocalgoto multihelpers`,
};
const IN_NO_MODE = 'objectivec1 objectivec2 finalfields cblocks arraytodynarray';

export const MODE_SWITCHES = [
  ...new Set([...Object.values(FEATURES), IN_NO_MODE].join(' ').split(/\s+/)),
] as readonly ModeSwitch[];

export const MODE_SYMBOLS: Partial<Record<Mode, string>> = {
  objfpc: 'FPC_OBJFPC',
  tp: 'FPC_TP',
  delphi: 'FPC_DELPHI',
  delphiunicode: 'FPC_DELPHI',
  macpas: 'FPC_MACPAS',
  iso: 'FPC_ISO',
  extendedpascal: 'FPC_EXTENDEDPASCAL',
};

export const isDelphiMode = (mode: Mode): boolean => mode === 'delphi' || mode === 'delphiunicode';
export const isIsoMode = (mode: Mode): boolean => mode === 'iso' || mode === 'extendedpascal';

/** The mode that `{$mode name}` means. */
export function modeNamed(name: string): Mode | undefined {
  if (name === 'default') return 'fpc';
  return name !== 'lenient' && Object.hasOwn(FEATURES, name) ? (name as Mode) : undefined;
}

const featureSets = new Map<string, Switches['features']>();

function featuresOf(mode: Mode, modernDelphi: boolean): Switches['features'] {
  const names = modernDelphi ? `${FEATURES[mode]} ${MODERN_DELPHI}` : FEATURES[mode];
  let features = featureSets.get(names);
  if (!features) {
    const on = names.split(/\s+/);
    features = Object.fromEntries(MODE_SWITCHES.map((name) => [name, on.includes(name)])) as Switches['features'];
    featureSets.set(names, features);
  }
  return features;
}

/** The switches after `{$mode}`. Those not named here keep their values. */
export function withMode(switches: Switches, mode: Mode, options: CompileOptions): Switches {
  const modernDelphi = options.modernDelphi && isDelphiMode(mode);
  const features = featuresOf(mode, modernDelphi);
  const isBorland = mode === 'tp' || isDelphiMode(mode);
  const isFree = mode === 'fpc' || mode === 'objfpc' || mode === 'lenient';
  return {
    ...switches,
    mode,
    modernDelphi,
    features,
    longStrings: features.ansistrings,
    strictVarStrings: switches.strictVarStrings || isBorland,
    pointerMath: isFree,
    bitPacking: switches.bitPacking || mode === 'macpas' || isIsoMode(mode),
    allowsGoto: switches.allowsGoto || !isFree,
    packEnum: isBorland ? 1 : mode === 'macpas' ? 2 : 4,
    packSet: isBorland ? 1 : switches.packSet,
  };
}

export function initialSwitches(options: CompileOptions): Switches {
  const defaults: Switches = {
    mode: 'fpc',
    modernDelphi: false,
    features: featuresOf('fpc', false),
    longStrings: false,
    typedAddress: false,
    extendedSyntax: true,
    strictVarStrings: false,
    openStrings: false,
    writableConstants: true,
    rangeChecks: false,
    overflowChecks: false,
    typeInfo: false,
    pointerMath: true,
    scopedEnums: false,
    varSetters: false,
    refusesInfinities: false,
    bitPacking: false,
    corbaInterfaces: false,
    allowsGoto: !options.strict,
    cOperators: !options.strict,
    macros: false,
    letters: 'gi',
    packEnum: 4,
    packSet: 0,
    packRecords: 0,
    calling: '',
    codePage: '',
  };
  return withMode(defaults, options.mode, options);
}

export function commentStyleOf(switches: Switches, options: CompileOptions): CommentStyle {
  if (options.course) return CommentStyle.Course;
  if (switches.mode === 'lenient') return CommentStyle.Either;
  return switches.features.nestedcomments ? CommentStyle.Nested : CommentStyle.Flat;
}

/** Added to the kind of a word that the mode does not reserve: the parser tells from its neighbours what it is. */
export const SOFT = KIND_COUNT;

const RESERVED_BY: readonly [ModeSwitch, Token[]][] = [
  ['class', [Token.Class, Token.As, Token.Is, Token.Dispinterface]],
  ['exceptions', [Token.Try, Token.Except, Token.Finally, Token.Raise]],
  ['properties', [Token.Property]],
  ['initfinal', [Token.Initialization, Token.Finalization]],
];
// prettier-ignore
const NAMES_IN_ISO = [
  Token.Shl, Token.Shr, Token.Unit, Token.Uses, Token.Object, Token.String, Token.Exports, Token.Library,
  Token.Bitpacked, Token.Inherited, Token.Interface, Token.Threadvar, Token.Destructor, Token.Constructor,
  Token.Implementation, Token.Resourcestring,
];
/** Free Pascal reserves these in modes whose own compilers do not. */
const FREE_PASCAL_WORDS = [Token.Otherwise, Token.Bitpacked];

const kindTables = new WeakMap<Switches['features'], Partial<Record<Mode, Uint8Array>>>();

/** Maps the kind that the lexer gave a token to the kind that it has under these switches. */
export function kindTableOf({ mode, features, modernDelphi }: Switches): Uint8Array {
  let tables = kindTables.get(features);
  if (!tables) kindTables.set(features, (tables = {}));
  const known = tables[mode];
  if (known) return known;

  const table = new Uint8Array(KIND_COUNT).map((_, kind) => kind);
  const soft = RESERVED_BY.flatMap(([feature, kinds]) => (mode === 'lenient' || !features[feature] ? kinds : []));
  if (mode !== 'fpc' && mode !== 'objfpc') soft.push(Token.Operator);
  if (mode === 'lenient' || modernDelphi) soft.push(...FREE_PASCAL_WORDS);
  if (mode === 'iso') soft.push(Token.Otherwise, Token.Asm);
  for (const kind of soft) table[kind] = kind + SOFT;
  if (isIsoMode(mode)) for (const kind of NAMES_IN_ISO) table[kind] = Token.Name;
  table[Token.Ampersand] = mode === 'macpas' ? Token.And : Token.Illegal;
  table[Token.Bar] = mode === 'macpas' ? Token.Or : Token.Illegal;
  return (tables[mode] = table);
}
