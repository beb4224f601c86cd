import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { keyOf, NO_NAME } from '../../syntax/names';
import type { Attribute, Declaration, Signature } from '../../syntax/tree';
import { sameParameters } from '../conversions/equality';
import { isByReference } from '../conversions/overloads';
import { isForward } from '../declarations/binder';
import { type Implementation, routinesOf } from '../declarations/implementations';
import { checkInitialValue } from '../declarations/initial-values';
import { checkLoosely } from '../expressions/check';
import { lookup, TYPE_NAME } from '../lookup/names';
import { Context } from '../model/context';
import { isDelphi, switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol, RoutineSymbol } from '../model/symbols';
import { type RoutineSignature, type Type } from '../model/types';
import { checkBodyDirectives, checkDirectives } from './directives';
import { checkModuleNames, checkParameterNames, checkResultNames } from './hidden-names';
import { checkOperatorDeclaration } from './operator-declarations';
import { checkProperty } from './properties';
import { checkVariable } from './variables';

/** Resolves every symbol of a scope, and holds each declaration to the rules. */
export function checkDeclarations(
  scope: Scope,
  list: readonly Declaration[],
  implementations: readonly Implementation[] = [],
): void {
  for (const symbol of scope.symbols) checkSymbol(symbol);
  for (const { declaration, routine, signature, context } of implementations) {
    checkBodyDirectives(context, declaration, routine);
    if (declaration !== routine.declaration && declaration.signature.parameters)
      checkSignature(context, declaration.signature, signature, false);
  }
  const context = new Context(scope);
  if (scope.kind === 'interface' || scope.kind === 'implementation') checkModuleNames(context, scope);
  for (const declaration of list) {
    if (declaration.kind === 'export')
      checkLoosely(context, [declaration.target, ...declaration.directives.flatMap(({ args }) => args)]);
    else if (declaration.kind === 'attribute') bindAttribute(context, declaration);
    else if (declaration.kind === 'section')
      for (const item of declaration.items) if (item.kind === 'attribute') bindAttribute(context, item);
  }
}

/** Delphi only warns of an attribute that it does not know, and has some that no unit declares. */
function bindAttribute(context: Context, { type, args }: Attribute): void {
  if (type.kind === 'name')
    context.bind(
      type,
      lookup(context, keyOf(`${type.text}Attribute`), TYPE_NAME) ?? lookup(context, type.key, TYPE_NAME),
    );
  checkLoosely(context, args);
}

function checkSymbol(symbol: PascalSymbol): void {
  void symbol.type;
  switch (symbol.kind) {
    case 'variable':
      return checkVariable(symbol);
    case 'routine':
      return checkRoutine(symbol);
    case 'property':
      return checkProperty(symbol);
    case 'type':
      if (isForward(symbol)) Context.of(symbol).report(declarations.forwardTypeNotCompleted, symbol.name!, symbol.text);
      if (symbol.genericScope) checkGeneric(symbol, symbol.genericScope);
  }
}

function checkGeneric(generic: PascalSymbol, parameters: Scope): void {
  checkDeclarations(parameters, []);
  const switches = switchesAt(generic.name!);
  if (generic.scope!.isGeneric && !switches.modernDelphi && generic.module!.options.strict)
    Context.of(generic).report(rules.nestedGeneric, generic.name!);
}

function checkRoutine(routine: RoutineSymbol): void {
  const context = routine.genericScope ? new Context(routine.genericScope) : Context.of(routine);
  const { signature, declaration } = routine;
  if (routine.genericScope) checkGeneric(routine, routine.genericScope);
  checkSignature(context, declaration.signature, signature);
  if (signature.isDamaged) return;
  if (routine.keyword === 'function' && !declaration.signature.result)
    context.report(rules.resultTypeNeeded, declaration.name);
  if (routine.keyword === 'operator') checkOperatorDeclaration(context, routine);
  checkDirectives(context, routine);
  checkParameterNames(context, routine);
  checkResultNames(context, routine);
  for (const { word, args } of declaration.signature.directives)
    if (word === 'message' || word === 'dispid') checkLoosely(context, args);
  if (routine.key !== NO_NAME) checkOverload(context, routine);
}

export function checkSignature(
  context: Context,
  node: Signature,
  { parameters }: RoutineSignature,
  isFirstHeader = true,
): void {
  parameters.forEach((parameter, index) => {
    const earlier = parameters.find(({ key }) => key === parameter.key)!;
    if (earlier !== parameter && parameter.key !== NO_NAME && !node.isDamaged)
      context.reportAbout(earlier, notes.firstDeclaredHere, names.duplicate, parameter.name!, parameter.text);
    if (parameter.mode === 'value' && parameter.type.kind === 'file')
      context.report(rules.fileByValue, parameter.name!);
    const { defaultValue } = parameter;
    if (defaultValue && isByReference(parameter)) context.report(rules.defaultNotAllowed, defaultValue);
    else if (defaultValue && parameters[index + 1]?.defaultValue !== defaultValue)
      checkInitialValue(context, defaultValue, parameter.type);
    else if (!defaultValue && parameters[index - 1]?.defaultValue && !node.isDamaged && isFirstHeader)
      context.report(rules.defaultNeeded, parameter.name!, parameter.text);
  });
}

const mentionsUnknown = (type: Type): boolean => (type.kind === 'array' ? type.element : type).kind === 'unknown';

/** A second routine of a name must differ in its parameters, and in Delphi's modes must say `overload`. */
function checkOverload(context: Context, routine: RoutineSymbol): void {
  const scope = routine.scope!;
  const inInterface = scope.kind === 'implementation' ? routinesOf(scope.parent!.get(routine.key)) : [];
  const earlier = [
    ...inInterface,
    ...routinesOf(scope.get(routine.key)).filter(({ order }) => order < routine.order),
  ].filter((other) => other.arity === routine.arity && !other.signature.isDamaged);
  if (!earlier.length || routine.has('compilerproc')) return;
  const isOperator = routine.keyword === 'operator';
  const isCertain = ({ signature }: RoutineSymbol): boolean =>
    signature.parameters.every(({ type }) => !mentionsUnknown(type)) &&
    !(isOperator && mentionsUnknown(signature.result));
  const twin =
    isCertain(routine) &&
    earlier.filter(isCertain).find((other) => sameParameters(other.signature, routine.signature, true, isOperator));
  const switches = switchesAt(routine.declaration);
  const unmarked =
    !isOperator &&
    (isDelphi(switches) || switches.mode === 'tp') &&
    [...earlier, routine].find((other) => !other.has('overload') && !other.has('override'));
  if (twin) context.reportAbout(twin, notes.firstDeclaredHere, names.duplicate, routine.name!, routine.text);
  // The compiler lets routines that are declared ahead of their bodies off this rule.
  else if (unmarked && (routine.owner || routine.declaration.body))
    context.reportAbout(earlier[0], notes.firstDeclaredHere, declarations.needsOverload, routine.name!, routine.text);
}
