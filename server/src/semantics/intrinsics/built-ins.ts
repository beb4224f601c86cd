import type { NameKey } from '../../syntax/names';
import { BOOLEAN, BUILTIN_TYPES, VOID } from '../model/builtin-types';
import { ConstantSymbol, IntrinsicSymbol, type PascalSymbol, TypeSymbol, withType } from '../model/symbols';
import { lazy } from '../model/type-factory';
import { intrinsicNames } from './table';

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
