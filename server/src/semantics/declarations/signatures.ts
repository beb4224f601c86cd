import type { ParameterGroup, Signature, TypeNode } from '../../syntax/tree';
import { INT64, UNKNOWN, UNTYPED, VOID } from '../model/builtin-types';
import { Context } from '../model/context';
import { switchesAt } from '../model/modes';
import { type RoutineSymbol, VariableSymbol, withType } from '../model/symbols';
import { arrayType } from '../model/type-factory';
import type { RoutineSignature, Type } from '../model/types';
import { declareTypeParameters } from './generics';
import { resolveType } from './resolve-type';

export const DAMAGED_SIGNATURE: RoutineSignature = {
  parameters: [],
  required: 0,
  result: UNKNOWN,
  convention: '',
  takesExtraArguments: true,
  isDamaged: true,
};

export const CONVENTIONS: ReadonlySet<string> = new Set([
  'register',
  'cdecl',
  'stdcall',
  'pascal',
  'safecall',
  'cppdecl',
  'mwpascal',
  'oldfpccall',
  'softfloat',
  'hardfloat',
  'winapi',
  'vectorcall',
  'ms_abi_default',
  'ms_abi_cdecl',
  'sysv_abi_default',
  'sysv_abi_cdecl',
]);

export function resolveRoutine(routine: RoutineSymbol): RoutineSignature {
  const { typeParameters, signature } = routine.declaration;
  let context = Context.of(routine);
  if (typeParameters.length)
    context = new Context((routine.genericScope = declareTypeParameters(context, typeParameters)));
  return (routine.resolvedSignature = resolveSignature(context, signature));
}

export function resolveSignature(context: Context, node: Signature): RoutineSignature {
  if (context.extension) return context.extension.signature(context, node);
  const parameters = resolveParameters(context, node.parameters ?? []);
  let required = parameters.length;
  while (required > 0 && parameters[required - 1].defaultValue) required--;
  let convention = switchesAt(node).calling;
  let takesExtraArguments = false;
  for (const { word } of node.directives) {
    if (word === 'varargs') takesExtraArguments = true;
    else if (CONVENTIONS.has(word)) convention = word;
  }
  if (convention === 'register' || convention === 'default') convention = '';
  if (convention === 'winapi') convention = context.stage.module.options.defines.has('WINDOWS') ? 'stdcall' : 'cdecl';
  const result = node.result ? resolveType(context, node.result) : node.keyword === 'function' ? UNKNOWN : VOID;
  return {
    parameters,
    required,
    result,
    convention,
    takesExtraArguments,
    isDamaged: node.isDamaged || repeatsName(parameters),
  };
}

/** Up to this many, comparing each pair is quicker than making a set. */
const FEW_PARAMETERS = 12;

function repeatsName(parameters: readonly VariableSymbol[]): boolean {
  if (parameters.length > FEW_PARAMETERS) return new Set(parameters.map(({ key }) => key)).size < parameters.length;
  for (let index = 1; index < parameters.length; index++) {
    for (let earlier = 0; earlier < index; earlier++)
      if (parameters[earlier].key === parameters[index].key) return true;
  }
  return false;
}

export function resolveParameters(context: Context, groups: readonly ParameterGroup[]): VariableSymbol[] {
  const parameters: VariableSymbol[] = [];
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index];
    const type = group.type ? resolveParameterType(context, group.type) : UNTYPED;
    for (const name of group.names) {
      const parameter = withType(new VariableSymbol(name, undefined, 'parameter', group.type), type);
      parameter.declaration = group;
      parameter.mode = group.mode;
      parameter.isReadOnly = group.mode === 'const' || group.mode === 'constref';
      parameter.defaultValue = group.defaultValue;
      context.bind(name, parameter);
      parameters.push(parameter);
    }
  }
  return parameters;
}

function resolveParameterType(context: Context, node: TypeNode): Type {
  if (node.kind !== 'arrayType' || node.indices.length) return resolveType(context, node);
  const element = node.element ? resolveType(context, node.element) : context.stage.units.systemType('TVarRec');
  const type = arrayType(undefined, node.element ? 'open' : 'variadic', INT64, element);
  context.annotate(node, type);
  return type;
}
