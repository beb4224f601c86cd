import { pascalAbc } from '../../diagnostics/catalogue/pascalabc';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import type { InlineVariable, Name, NodeBase } from '../../syntax/tree';
import type { Binder } from '../declarations/binder';
import { resolveType } from '../declarations/resolve-type';
import { check, checkOperand, settle } from '../expressions/check';
import { UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import type { Scope } from '../model/scope';
import { type PascalSymbol, VariableSymbol, withType } from '../model/symbols';
import { typeName } from '../model/type-names';
import type { Type } from '../model/types';
import { Trait } from '../model/value';
import { typeOfVariable, unpackedTypes } from './inference';
import { lambdaIn } from './lambdas';
import { checkFirstValue } from './targets';
import { functionType } from './types';

/** A block may not repeat a name of the blocks around it, of its routine, or, in the main block, a global. */
function namesakeAround(block: Scope, { key }: Name): PascalSymbol | undefined {
  const { frame } = block;
  const isMain = !frame?.signature;
  for (let scope = block; scope.parent; scope = scope.parent) {
    const outer = scope.parent;
    if (outer.frame !== frame && !(isMain && outer.kind === 'implementation')) return undefined;
    const symbol = outer.get(key);
    const isOwn = symbol?.kind === 'variable' && (symbol.role === 'variable' || symbol.role === 'parameter');
    if (isOwn && symbol.order < scope.parentLimit && symbol.declaration) return symbol;
  }
  return undefined;
}

export function declareVariable(binder: Binder, name: Name, type: Type, node: InlineVariable | undefined): void {
  const namesake = namesakeAround(binder.scope, name);
  if (namesake) binder.context.reportAbout(namesake, notes.firstDeclaredHere, names.duplicate, name, name.text);
  const variable = withType(new VariableSymbol(name, binder.scope, 'variable', node?.type), type);
  variable.declaration = node;
  variable.isReadOnly = !!node?.isConstant;
  binder.declare(variable);
}

export function unpack(context: Context, type: Type, count: number, place: NodeBase): readonly Type[] {
  const parts = unpackedTypes(type, count);
  if (!parts) context.report(pascalAbc.cannotUnpack, place, typeName(type), count);
  return parts ?? [];
}

function inferFromValue(context: Context, { value }: InlineVariable): Type {
  if (!value) return UNKNOWN;
  const lambda = lambdaIn(value);
  if (lambda?.signature.parameters?.some((group) => !group.type)) {
    context.report(pascalAbc.lambdaNeedsTypes, lambda.signature);
    checkOperand(context, value);
    return UNKNOWN;
  }
  const operand = value.kind === 'name' ? checkOperand(context, value) : undefined;
  // A routine that cannot be called as it stands is taken as a value.
  if (operand?.is(Trait.Unsettled) && ['routine', 'void'].includes(operand.type.kind)) {
    const { parameters, result } = operand.group!.routines[0].signature;
    return functionType(
      parameters.map(({ type }) => type),
      result,
    );
  }
  const type = typeOfVariable(operand ? settle(context, operand) : check(context, value));
  if (type.kind !== 'void') return type;
  context.report(pascalAbc.noValueToInfer, value);
  return UNKNOWN;
}

/** `given` is the type that a loop gives its counter. */
export function declareVariables(binder: Binder, node: InlineVariable, given?: Type): void {
  const { context } = binder;
  const written = node.type && resolveType(context, node.type);
  if (written && node.value) checkFirstValue(context, node.value, written);
  const type = written ?? given ?? inferFromValue(context, node);
  const parts = node.unpacks ? unpack(context, type, node.names.length, node.value ?? node) : undefined;
  node.names.forEach((name, index) => declareVariable(binder, name, parts ? (parts[index] ?? UNKNOWN) : type, node));
}
