import type { NameKey } from '../../syntax/names';
import { CHAR, DELPHI_CHAR, DOUBLE, EITHER_INTEGER, EXTENDED } from '../model/builtin-types';
import { type PascalSymbol, TypeSymbol, withType } from '../model/symbols';
import { lazy } from '../model/type-factory';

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
