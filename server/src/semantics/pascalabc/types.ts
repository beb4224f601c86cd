import type { CompoundTypeNode, Expression, InferredTypeNode, ParameterGroup, Signature } from '../../syntax/tree';
import type { TypeNode } from '../../syntax/tree';
import { resolveType } from '../declarations/resolve-type';
import { check } from '../expressions/check';
import { UNKNOWN, UNTYPED, VOID } from '../model/builtin-types';
import { Context } from '../model/context';
import { type TypeSymbol, VariableSymbol, withType } from '../model/symbols';
import { procedureType, setType } from '../model/type-factory';
import { typeName } from '../model/type-names';
import type { RoutineSignature, Type } from '../model/types';
import type { Value } from '../model/value';
import { typeOfVariable, unpackedTypes } from './inference';
import { matrixOf, sequenceOf, silently, tupleOf } from './library';

export function signatureOf(parameters: readonly VariableSymbol[], result: Type, isDamaged = false): RoutineSignature {
  const takesRest = ({ declaration }: VariableSymbol): boolean =>
    declaration?.kind === 'parameters' && !!declaration.takesRest;
  const required = parameters.filter((each) => !each.defaultValue && !takesRest(each)).length;
  return { parameters, required, result, convention: '', takesExtraArguments: parameters.some(takesRest), isDamaged };
}

export function functionType(parameters: readonly Type[], result: Type): Type {
  const names = parameters.map((type) => typeName(type));
  const name = `${names.length === 1 ? names[0] : `(${names.join(', ')})`} -> ${result === VOID ? '()' : typeName(result)}`;
  const symbols = parameters.map((type, index) =>
    withType(new VariableSymbol(`arg${index + 1}`, undefined, 'parameter', undefined), type),
  );
  const signature = signatureOf(symbols, result);
  return procedureType(name, 'reference', () => signature);
}

function resolveCompound(context: Context, { form, parts, dimensions }: CompoundTypeNode): Type {
  const types = parts.map((part) => resolveType(context, part));
  switch (form) {
    case 'sequence':
      return sequenceOf(context, types[0]);
    case 'tuple':
      return tupleOf(context, types);
    case 'matrix':
      return matrixOf(context, types[0], dimensions);
    case 'function':
      return functionType(types.slice(0, -1), types.at(-1)!);
    case 'action':
      return functionType(types, VOID);
    case 'nullable':
      // .NET's `Nullable` lies beyond the shipped library.
      return UNKNOWN;
  }
}

/** The value is checked in earnest where it stands. */
function resolveInferred(context: Context, { source, part }: InferredTypeNode): Type {
  const quiet = silently(context);
  const type = typeOfVariable(check(quiet, source));
  return part === undefined ? type : (unpackedTypes(type, part + 1)?.[part] ?? UNKNOWN);
}

export function resolveAbcType(context: Context, node: TypeNode, naming: TypeSymbol | undefined): Type | undefined {
  if (node.kind === 'compoundType') return resolveCompound(context, node);
  if (node.kind === 'inferredType') return resolveInferred(context, node);
  // A set holds values of any type.
  return node.kind === 'setType' ? setType(naming, resolveType(context, node.element)) : undefined;
}

/** `unwritten` gives the type of a parameter that is written without one, by its place. */
export function declareParameters(
  context: Context,
  groups: readonly ParameterGroup[],
  unwritten: (index: number) => Type,
): VariableSymbol[] {
  const parameters: VariableSymbol[] = [];
  for (const group of groups) {
    const written = group.type && resolveType(context, group.type);
    for (const name of group.names) {
      const parameter = new VariableSymbol(name, undefined, 'parameter', group.type);
      parameter.declaration = group;
      parameter.mode = group.mode;
      parameter.isReadOnly = group.mode === 'const';
      parameter.defaultValue = group.defaultValue;
      context.bind(name, parameter);
      parameters.push(withType(parameter, written ?? unwritten(parameters.length)));
    }
  }
  return parameters;
}

export function resolveAbcSignature(context: Context, node: Signature): RoutineSignature {
  const parameters = declareParameters(context, node.parameters ?? [], () => UNTYPED);
  let inner = context;
  // A short function's result is found from its body, which sees the parameters and, in a method, every member.
  if (node.result?.kind === 'inferredType') {
    const scope = (context.scope.kind === 'members' ? new Context(context.scope) : context).open('block');
    for (const parameter of parameters) scope.expose(parameter);
    inner = new Context(scope);
  }
  const lacking = node.keyword === 'function' ? UNKNOWN : VOID;
  return signatureOf(parameters, node.result ? resolveType(inner, node.result) : lacking, node.isDamaged);
}

/** A constant may have any value, even one that is computed when the program starts. */
export function abcConstant(context: Context, node: Expression): Value {
  const value = check(context, node);
  return Object.assign(Object.create(value) as Value, { type: typeOfVariable(value), elements: undefined });
}
