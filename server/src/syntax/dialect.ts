import type { ModeSwitch } from './dialects/mode-switches';
import type { Dialect } from './dialects/row';

export type { CompileOptions } from './compile-options';
export type { Dialect, ModeSwitch };

/**
 * The key of a row in the table of dialects. `delphi` is Free Pascal's mode, and `embarcadero` is Delphi itself.
 * `lenient` is for a file that names no dialect, and for the course subset.
 */
export type Mode =
  | 'lenient'
  | 'fpc'
  | 'objfpc'
  | 'tp'
  | 'delphi'
  | 'delphiunicode'
  | 'macpas'
  | 'iso'
  | 'extendedpascal'
  | 'pascalabc'
  | 'embarcadero';

/** The switches in force at a place in the text. A directive that changes one makes a new object. */
export interface Switches {
  readonly dialect: Dialect;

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
  /** The name of the last include before this place that was not found. */
  readonly missingInclude?: string;
}
