import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import { fileOf, type Span, startOf } from '../../text/span';

/**
 * Tells symbols apart by where they are declared, so that it outlives the tree and is the same for all specialisations
 * of a generic. A symbol with no declaration is its own identity.
 */
export type Identity = string | PascalSymbol;

export const placeKey = (span: Span): string => `${fileOf(span).path}:${startOf(span)}`;

/** The first declaration of what is declared more than once: a parameter, or a property that is published again. */
export function originalOf(symbol: PascalSymbol): PascalSymbol {
  if (symbol.kind === 'variable' || symbol.kind === 'type') return symbol.declaredAs ?? symbol;
  const earlier = symbol.kind === 'property' && !symbol.declaration.type && symbol.shape.redeclares;
  return earlier ? originalOf(earlier) : symbol;
}

export function identityOf(symbol: PascalSymbol): Identity {
  if (symbol.kind === 'unit') return symbol.unit?.file.path ?? `unit ${symbol.key}`;
  const { name } = originalOf(symbol);
  return name ? placeKey(name) : symbol;
}

/** Whether only the routine that declares it can name it. */
export function isLocal(symbol: PascalSymbol): boolean {
  if (symbol.kind !== 'variable') return symbol.scope?.frame !== undefined;
  return !symbol.scope || symbol.scope.frame !== undefined;
}

/** Whether a symbol that `module` names can be named nowhere else. What an include declares may be in many modules. */
export function isConfined(symbol: PascalSymbol, module: Module): boolean {
  if (isLocal(symbol) || (symbol.kind === 'type' && symbol.parameter)) return true;
  if (symbol.kind === 'unit') return symbol.unit === module && module.syntax.head().moduleKind !== 'unit';
  const { name, scope } = originalOf(symbol);
  if (!name || fileOf(name) !== module.file) return false;
  for (let outer = scope; outer; outer = outer.parent) if (outer.kind === 'implementation') return true;
  return false;
}
