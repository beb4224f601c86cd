import type { Directive } from '../../syntax/tree';
import { findDirective, type PascalSymbol } from '../model/symbols';

export const deprecationIn = (directives: readonly Directive[] | undefined): Directive | undefined =>
  directives?.length ? findDirective(directives, 'deprecated') : undefined;

/** The `deprecated` directive of a symbol's declaration. */
export function deprecationOf(symbol: PascalSymbol): Directive | undefined {
  switch (symbol.kind) {
    case 'variable': {
      const { declaration } = symbol;
      const isMarkable = declaration?.kind === 'variables' || declaration?.kind === 'constant';
      return isMarkable ? deprecationIn(declaration.directives) : undefined;
    }
    case 'routine':
      return deprecationIn(symbol.declaration.signature.directives);
    case 'constant':
    case 'type':
    case 'property':
      return deprecationIn(symbol.declaration?.directives);
    case 'unit':
      return deprecationIn(symbol.unit?.syntax.head().directives);
    default:
      return undefined;
  }
}
