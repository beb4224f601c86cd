import type { Mode } from './dialect';

/** How a file is compiled before its own directives speak. */
export interface CompileOptions {
  readonly mode: Mode;
  /** Judge as fpc would: the user gave `fpcOptions`, or a project did. When false, `goto`, `+=` and the like are on. */
  readonly strict: boolean;
  /** Upper-case symbols and macro values, the target's included. Those that a mode defines are not among them. */
  readonly defines: Pick<ReadonlyMap<string, string | undefined>, 'has' | 'get' | 'keys'>;
  /** Directives to obey before the text, such as `H+` or `goto on`. A `{$mode}` resets those that it does in fpc. */
  readonly directives: readonly string[];
  readonly pointerSize: 2 | 4 | 8;
  /** The bytes of the target's `Extended`; 10 when absent. */
  readonly extendedSize?: 8 | 10 | 16;
  /** The Free Pascal that judges, as `FPC_FULLVERSION` gives it; 30202 when absent. */
  readonly fpcVersion?: number;
  /** Delphi's `CompilerVersion`, such as 36 for Delphi 12; the newest when absent. */
  readonly delphiVersion?: number;
  /** Prefixes tried before a unit's name: `System` makes `SysUtils` find `System.SysUtils`. */
  readonly unitScopes: readonly string[];
  /** Units that a program uses before those that it names, as `-Fa` and `-gh` ask. */
  readonly preloadedUnits?: readonly string[];
  /** Apply the lexical limits of the course subset. */
  readonly course?: boolean;
  /** A shipped interface, whose routines have no bodies. */
  readonly interfaceOnly?: boolean;
  /** A shipped interface that declares only a part of the real unit: what it lacks is in doubt. */
  readonly partial?: boolean;
  /** A source of an installed RAD Studio: nothing in it is reported, and what cannot be read is in doubt. */
  readonly vendorSource?: boolean;
}
