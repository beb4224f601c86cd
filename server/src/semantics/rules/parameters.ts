import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { type NameKey, NO_NAME } from '../../syntax/names';
import type { Expression, Signature } from '../../syntax/tree';
import { isByReference } from '../conversions/overloads';
import { checkInitialValue } from '../declarations/initial-values';
import { symbolOf } from '../model/annotations';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { findDirective, type VariableSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import type { RoutineSignature } from '../model/types';
import { refuseHelper } from './types';

const C_CONVENTIONS = ['cdecl', 'cppdecl', 'mwpascal', 'stdcall', 'ms_abi_cdecl', 'sysv_abi_cdecl'];

/** The rules for the parameters and the result of a routine or a procedural type. */
export function checkSignature(
  context: Context,
  node: Signature,
  signature: RoutineSignature,
  isFirstHeader = true,
): void {
  const { parameters, result, convention } = signature;
  const dialect = dialectAt(node);
  if (signature.isDamaged && !node.isDamaged) reportRepeatedNames(context, parameters);
  parameters.forEach((parameter, index) => {
    const { mode, type, defaultValue } = parameter;
    if (
      type.kind === 'file' &&
      isFirstHeader &&
      (mode === 'value' || (mode === 'const' && !dialect.passesFilesAsConst))
    )
      context.report(rules.fileByValue, parameter.name!);
    const before = index > 0 ? parameters[index - 1].defaultValue : undefined;
    if (defaultValue && defaultValue === before) context.report(rules.sharedDefault, defaultValue);
    else if (defaultValue) checkDefault(context, parameter, defaultValue);
    else if (before && !node.isDamaged && isFirstHeader && needsDefault(parameter, node))
      context.report(rules.defaultNeeded, parameter.name!, parameter.text);
  });
  if (!isFirstHeader) return;
  if (!dialect.takesHelpersAsTypes) {
    node.parameters?.forEach(({ type }) => refuseHelper(context, type));
    refuseHelper(context, node.result);
  }
  if (result.kind === 'file' && !dialect.returnsFiles) context.report(rules.fileResult, node.result!);
  const varargs = findDirective(node.directives, 'varargs');
  if (varargs && !C_CONVENTIONS.includes(convention) && !dialect.takesVarargsInAnyConvention)
    context.report(rules.directiveNotAllowed, varargs, varargs.word);
  const variadic =
    convention === 'cdecl' &&
    !dialect.takesVarargsInAnyConvention &&
    parameters.slice(0, -1).find(({ type }) => type.kind === 'array' && type.form === 'variadic');
  if (variadic) context.report(rules.variadicNotLast, variadic.name!);
}

function reportRepeatedNames(context: Context, parameters: readonly VariableSymbol[]): void {
  const firsts = new Map<NameKey, VariableSymbol>();
  for (const parameter of parameters) {
    const earlier = firsts.get(parameter.key);
    if (!earlier) firsts.set(parameter.key, parameter);
    else if (parameter.key !== NO_NAME)
      context.reportAbout(earlier, notes.firstDeclaredHere, names.duplicate, parameter.name!, parameter.text);
  }
}

/** Free Pascal asks no default of the parameters that can have none: open arrays and untyped ones. */
function needsDefault({ typeNode }: VariableSymbol, node: Signature): boolean {
  return (
    !dialectAt(node).leavesOpenParametersWithoutDefault || (typeNode !== undefined && typeNode.kind !== 'arrayType')
  );
}

function isFoundByLinker(node: Expression): boolean {
  const symbol = node.kind === 'name' ? symbolOf(node) : undefined;
  return (node.kind === 'unary' && node.operator === '@') || (symbol?.kind === 'constant' && symbol.isResourceString);
}

function checkDefault(context: Context, parameter: VariableSymbol, value: Expression): void {
  const { type } = parameter;
  if (isByReference(parameter)) context.report(rules.defaultNotAllowed, value);
  else if (type.kind === 'variant' && !dialectAt(value).hasVariantConstants)
    context.report(rules.typeTakesNoDefault, value, typeName(type));
  else {
    checkInitialValue(context, value, type);
    if (isFoundByLinker(value) && !dialectAt(value).hasAddressesAsDefaults)
      context.report(declarations.constantExpected, value);
  }
}
