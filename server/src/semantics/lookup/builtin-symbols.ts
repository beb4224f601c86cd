import type { NameKey } from '../../syntax/names';
import { intrinsicNames } from '../intrinsics/table';
import {
  BOOLEAN,
  BUILTIN_TYPES,
  CHAR,
  DELPHI_CHAR,
  DOUBLE,
  EITHER_INTEGER,
  EXTENDED,
  VOID,
} from '../model/builtin-types';
import { ConstantSymbol, IntrinsicSymbol, type PascalSymbol, TypeSymbol, withType } from '../model/symbols';
import { lazy } from '../model/type-factory';

function booleanConstant(name: string, value: number): ConstantSymbol {
  const symbol = withType(new ConstantSymbol(name, undefined), BOOLEAN);
  symbol.value = BigInt(value);
  return symbol;
}

/** What System has without declaring it. */
export const builtinSymbols = lazy((): ReadonlyMap<NameKey, PascalSymbol> => {
  const symbols = [
    ...BUILTIN_TYPES.map((type) => withType(new TypeSymbol(type.name, undefined), type)),
    ...['False', 'True'].map(booleanConstant),
    ...intrinsicNames().map((name) => withType(new IntrinsicSymbol(name, undefined), VOID)),
  ];
  return new Map(symbols.map((symbol) => [symbol.key, symbol]));
});

export const eitherIntegerSymbol = lazy(() => withType(new TypeSymbol(EITHER_INTEGER.name, undefined), EITHER_INTEGER));

/** Where `Char` is UTF-16, the one-byte character has another name. */
export const delphiCharSymbols = lazy((): ReadonlyMap<NameKey, PascalSymbol> => {
  const symbols = [
    withType(new TypeSymbol('Char', undefined), DELPHI_CHAR),
    withType(new TypeSymbol('AnsiChar', undefined), CHAR),
  ];
  return new Map(symbols.map((symbol) => [symbol.key, symbol]));
});

/** Free Pascal's `Extended` on a target that has no wider real than `Double`. */
export const narrowExtendedSymbol = lazy(() => withType(new TypeSymbol(EXTENDED.name, undefined), DOUBLE));
