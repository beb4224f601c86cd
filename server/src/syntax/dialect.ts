/**
 * `lenient` is for a file that names no dialect: it refuses only what fpc, objfpc, tp and delphi all refuse.
 * `course` is parsed as `lenient`.
 */
export type Mode =
  'lenient' | 'fpc' | 'objfpc' | 'tp' | 'delphi' | 'delphiunicode' | 'macpas' | 'iso' | 'extendedpascal';

/** What `{$modeswitch}` sets, under the names that it takes. */
export type ModeSwitch =
  | 'class'
  | 'objpas'
  | 'result'
  | 'pchartostring'
  | 'cvar'
  | 'nestedcomments'
  | 'classicprocvars'
  | 'macprocvars'
  | 'repeatforward'
  | 'pointertoprocvar'
  | 'autoderef'
  | 'initfinal'
  | 'ansistrings'
  | 'out'
  | 'defaultparameters'
  | 'hintdirective'
  | 'duplicatelocals'
  | 'properties'
  | 'allowinline'
  | 'exceptions'
  | 'objectivec1'
  | 'objectivec2'
  | 'nestedprocvars'
  | 'nonlocalgoto'
  | 'advancedrecords'
  | 'isounaryminus'
  | 'systemcodepage'
  | 'finalfields'
  | 'unicodestrings'
  | 'typehelpers'
  | 'cblocks'
  | 'isoio'
  | 'isoprogramparas'
  | 'isomod'
  | 'arrayoperators'
  | 'multihelpers'
  | 'arraytodynarray'
  | 'prefixedattributes';

/** The switches in force at a place in the text. A directive that changes one makes a new object. */
export interface Switches {
  readonly mode: Mode;
  /** Delphi itself is the judge, not fpc's imitation of it: inline variables, anonymous routines and the like. */
  readonly modernDelphi: boolean;
  readonly features: Readonly<Record<ModeSwitch, boolean>>;
  readonly longStrings: boolean; // $H
  readonly typedAddress: boolean; // $T
  readonly extendedSyntax: boolean; // $X
  readonly strictVarStrings: boolean; // $V
  readonly openStrings: boolean; // $P
  readonly writableConstants: boolean; // $J
  readonly rangeChecks: boolean; // $R
  readonly overflowChecks: boolean; // $Q
  readonly typeInfo: boolean; // $M
  readonly refusesInfinities: boolean; // $IEEEERRORS
  readonly varSetters: boolean; // $VARPROPSETTER
  readonly pointerMath: boolean;
  readonly scopedEnums: boolean;
  readonly bitPacking: boolean;
  readonly corbaInterfaces: boolean;
  readonly allowsGoto: boolean;
  /** `+=` and its like. */
  readonly cOperators: boolean;
  readonly macros: boolean;
  /** The letters of the other one-letter switches that are on, for `{$IFOPT}`. */
  readonly letters: string;
  /** Least size of an enumeration, in bytes. */
  readonly packEnum: number;
  /** Set size granularity in bytes; 0 is the default of 4 or 32 bytes. */
  readonly packSet: number;
  /** Greatest field alignment in bytes; 0 is natural alignment. */
  readonly packRecords: number;
  /** The `{$calling}` convention in lower case; empty for the default. */
  readonly calling: string;
  /** The `{$codepage}` in lower case; empty when none is named. */
  readonly codePage: string;
}

/** How a file is compiled before its own directives speak. */
export interface CompileOptions {
  readonly mode: Mode;
  readonly modernDelphi: boolean;
  /** Judge as fpc would: the user gave `fpcOptions`, or a project did. When false, `goto`, `+=` and the like are on. */
  readonly strict: boolean;
  /** Upper-case symbols and macro values, the target's included. Those that a mode defines are not among them. */
  readonly defines: ReadonlyMap<string, string | undefined>;
  /** Directives to obey before the text, such as `H+` or `goto on`. A `{$mode}` resets those that it does in fpc. */
  readonly directives: readonly string[];
  readonly pointerSize: 2 | 4 | 8;
  /** Prefixes tried before a unit's name: `System` makes `SysUtils` find `System.SysUtils`. */
  readonly unitScopes: readonly string[];
  /** Apply the lexical limits of the course subset. */
  readonly course?: boolean;
  /** A shipped interface, whose routines have no bodies. */
  readonly interfaceOnly?: boolean;
}
