import type { NameKey } from '../../syntax/names';
import { builtinSymbols } from '../intrinsics/built-ins';
import { BOOLEAN, BYTE, DELPHI_CHAR, DELPHI_STRING, INT64, LONGINT, LONGWORD } from '../model/builtin-types';
import { POINTER, QWORD, SHORTINT, SINGLE, SMALLINT, WORD } from '../model/builtin-types';
import { type PascalSymbol, TypeSymbol, withType } from '../model/symbols';
import { lazy, ordinalType, realType } from '../model/type-factory';
import type { Type } from '../model/types';

export const INTEGER = ordinalType('integer', 'integer', LONGINT.low, LONGINT.high, 4);
export const REAL = realType('real', 'double', 8);
export const CHARACTER = DELPHI_CHAR;
export const STRING = DELPHI_STRING;

const TYPES: Readonly<Record<string, Type>> = {
  boolean: BOOLEAN,
  byte: BYTE,
  cardinal: LONGWORD,
  char: CHARACTER,
  decimal: realType('decimal', 'extended', 16),
  double: REAL,
  int64: INT64,
  integer: INTEGER,
  longint: INTEGER,
  longword: LONGWORD,
  pointer: POINTER,
  real: REAL,
  shortint: SHORTINT,
  single: SINGLE,
  smallint: SMALLINT,
  uint64: QWORD,
  word: WORD,
};

/** What works as in any Pascal. The library declares the rest, which here are ordinary routines. */
const COMMON_NAMES = new Set(
  'True False Exit Break Continue Low High Inc Dec Succ Pred Ord New Dispose SizeOf TypeOf Default'.split(' '),
);

export const abcBuiltIns = lazy((): ReadonlyMap<NameKey, PascalSymbol> => {
  const symbols = [
    ...Object.entries(TYPES).map(([name, type]) => withType(new TypeSymbol(name, undefined), type)),
    ...[...builtinSymbols().values()].filter(({ text }) => COMMON_NAMES.has(text)),
  ];
  return new Map(symbols.map((symbol) => [symbol.key, symbol]));
});

export const integerHolding = (value: bigint): Type => {
  if (value >= INTEGER.low && value <= INTEGER.high) return INTEGER;
  return value <= INT64.high ? INT64 : QWORD;
};
