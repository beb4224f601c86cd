import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { asSet } from '../expressions/brackets';
import { constantValue } from '../expressions/constants';
import { ANSISTRING, UNKNOWN, VOID } from '../model/builtin-types';
import { Context } from '../model/context';
import { EVERYTHING, type Scope } from '../model/scope';
import type { ConstantSymbol, PascalSymbol, TypeSymbol, VariableSymbol } from '../model/symbols';
import { isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import type { Module } from '../module';
import { resolveEnumeration } from './enumerations';
import { resolveGeneric, resolveTypeParameter } from './generics';
import { resolveProperty } from './properties';
import { resolveType } from './resolve-type';
import { DAMAGED_SIGNATURE, resolveRoutine } from './signatures';

/** How deep one resolution may lead into others before a scope is resolved from its top instead. */
const DEEP = 48;
let depth = 0;

/** Finds a symbol's type, and with it a constant's value, a routine's signature or a property's shape. */
export function resolveSymbol(symbol: PascalSymbol): Type {
  if (symbol.isResolving) return reportCycle(symbol);
  symbol.isResolving = true;
  depth++;
  try {
    if (depth > 2 * DEEP) resolveUsedUnits(symbol);
    if (depth > DEEP) resolveEarlier(symbol.scope, symbol.order);
    return (symbol.resolvedType = typeOfDeclaration(symbol));
  } finally {
    depth--;
    symbol.isResolving = false;
  }
}

/** A long chain of constants or types, each built on the last, would overflow the stack if resolved from its end. */
function resolveEarlier(scope: Scope | undefined, order: number): void {
  const count = scope?.countBefore(order) ?? 0;
  if (!scope || scope.resolvedAhead >= count) return;
  const earlier = scope.symbols.slice(scope.resolvedAhead, count);
  scope.resolvedAhead = count;
  for (const symbol of earlier) {
    if ((symbol.kind === 'constant' || symbol.kind === 'type') && !symbol.isResolving) void symbol.type;
  }
}

/** So would a long chain of units. They are resolved from the one that uses no other. */
function resolveUsedUnits({ scope }: PascalSymbol): void {
  const seen = new Set<Module>();
  const path = [{ exported: undefined as Scope | undefined, rest: [...(scope?.stage.units.modules ?? [])] }];
  while (path.length) {
    const { exported, rest } = path.at(-1)!;
    const unit = rest.pop();
    if (!unit) {
      path.pop();
      resolveEarlier(exported, EVERYTHING);
    } else if (!seen.has(unit)) {
      seen.add(unit);
      const next = unit.exports();
      if (next && next.resolvedAhead < next.symbols.length)
        path.push({ exported: next, rest: [...next.stage.units.modules] });
    }
  }
}

function reportCycle(symbol: PascalSymbol): Type {
  if (symbol.kind === 'routine') symbol.resolvedSignature = DAMAGED_SIGNATURE;
  else if (symbol.kind === 'property')
    symbol.resolvedShape = {
      parameters: [],
      isReadable: true,
      isWritable: true,
      readsField: true,
      isDefault: false,
      hasIndex: false,
      redeclares: undefined,
    };
  Context.of(symbol).report(declarations.cycle, symbol.name!, symbol.text);
  return UNKNOWN;
}

function typeOfDeclaration(symbol: PascalSymbol): Type {
  switch (symbol.kind) {
    case 'variable':
      return resolveVariable(symbol);
    case 'constant':
      return symbol.enumeration ? resolveEnumeration(symbol.enumeration) : resolveConstant(symbol);
    case 'type':
      return resolveTypeDeclaration(symbol);
    case 'routine':
      return resolveRoutine(symbol).result;
    case 'property':
      return resolveProperty(symbol);
    default:
      return VOID;
  }
}

function resolveVariable({ scope, order, typeNode, firstInList, declaration }: VariableSymbol): Type {
  if (firstInList) return firstInList.type;
  const count = declaration?.kind === 'variables' ? declaration.names.length : 1;
  return resolveType(new Context(scope!, order + count), typeNode!);
}

function resolveConstant(symbol: ConstantSymbol): Type {
  const context = new Context(symbol.scope!, symbol.order);
  const written = (context.extension?.constant ?? constantValue)(context, symbol.declaration!.value);
  const value = written.elements ? asSet(context, written) : written;
  symbol.value = value.constant;
  if (!symbol.isResourceString || isLoose(value.type)) return value.type;
  if (value.type.kind !== 'string' && value.type.kind !== 'char')
    context.report(declarations.stringConstantExpected, value.node);
  return ANSISTRING;
}

function resolveTypeDeclaration(symbol: TypeSymbol): Type {
  if (symbol.parameter) return resolveTypeParameter(symbol, symbol.parameter);
  if (symbol.arity) return resolveGeneric(symbol);
  return resolveType(new Context(symbol.scope!, symbol.sees), symbol.declaration!.type, symbol);
}
