import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { keyOf, NO_NAME } from '../../syntax/names';
import type { Attribute, Declaration, ExportItem, Section } from '../../syntax/tree';
import { identicalTypes, sameParameters } from '../conversions/equality';
import { isForward } from '../declarations/binder';
import { type Implementation, routinesOf } from '../declarations/implementations';
import { checkLoosely, checkOperand } from '../expressions/check';
import { lookup, TYPE_NAME } from '../lookup/names';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol, RoutineSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import { checkBodyDirectives, checkDirectives, checkRepeatedHints } from './directives';
import { checkModuleNames, checkParameterNames, checkResultNames } from './hidden-names';
import { checkOperatorDeclaration } from './operator-declarations';
import { checkSignature } from './parameters';
import { checkProperty } from './properties';
import { checkTypeDeclaration } from './types';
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
  let exported: Set<PascalSymbol> | undefined;
  for (const declaration of list) {
    if (declaration.kind === 'export') checkExport(context, declaration, (exported ??= new Set()));
    else if (declaration.kind === 'attribute') bindAttribute(context, declaration);
    else if (declaration.kind === 'section') checkSection(context, declaration);
  }
}

function checkSection(context: Context, section: Section): void {
  const { keyword, origin, start } = section;
  const isLocal = context.scope.kind === 'routine';
  if (
    isLocal &&
    (keyword === 'threadvar' || (keyword === 'resourcestring' && !dialectAt(section).hasLocalResourceStrings))
  )
    context.report(rules.onlyGlobal, { origin, start, end: start + keyword.length }, keyword);
  for (const item of section.items) {
    if (item.kind === 'attribute') bindAttribute(context, item);
    else if (item.directives.length > 1) checkRepeatedHints(context, item.directives);
  }
}

function checkExport(
  context: Context,
  { target, directives, parameters }: ExportItem,
  exported: Set<PascalSymbol>,
): void {
  checkLoosely(
    context,
    directives.flatMap(({ args }) => args),
  );
  const { symbol, group } = checkOperand(context, target);
  const routine = directives.length || parameters ? undefined : group?.routines[0];
  if ((symbol && symbol.kind !== 'variable') || (routine && (exported.has(routine) || routine.has('local'))))
    context.report(rules.notExportable, target);
  if (routine) exported.add(routine);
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
      checkTypeDeclaration(symbol);
  }
}

function checkGeneric(generic: PascalSymbol, parameters: Scope): void {
  checkDeclarations(parameters, []);
  const dialect = dialectAt(generic.name!);
  const { type } = generic;
  const inner =
    generic.kind === 'routine' ? generic.signature.parameters : type.kind === 'structure' ? type.members.symbols : [];
  for (const { key, name, text } of dialect.hidesTypeParameters ? [] : inner) {
    const parameter = parameters.symbols.find((symbol) => symbol.key === key);
    if (parameter) Context.of(generic).reportAbout(parameter, notes.firstDeclaredHere, names.duplicate, name!, text);
  }
  if (generic.scope!.isGeneric && !dialect.nestsGenerics && generic.module!.options.strict)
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

  if (routine.key !== NO_NAME) checkOverload(context, routine);
}

const mentionsUnknown = (type: Type): boolean => (type.kind === 'array' ? type.element : type).kind === 'unknown';

/** Free Pascal tells routines apart by their results, and Delphi by how their parameters are passed. */
function areTwins(
  { signature: a }: RoutineSymbol,
  { signature: b, keyword, declaration, owner }: RoutineSymbol,
): boolean {
  if (dialectAt(declaration).overloadsByPassingMode) return sameParameters(a, b, true, keyword === 'operator');
  const byResult = keyword === 'operator' || (!owner && declaration.body !== undefined);
  return (
    a.parameters.length === b.parameters.length &&
    a.parameters.every(
      ({ type, mode }, index) =>
        identicalTypes(type, b.parameters[index].type) &&
        (type.kind !== 'untyped' || mode === b.parameters[index].mode),
    ) &&
    (!byResult || identicalTypes(a.result, b.result))
  );
}

/** A second routine of a name must differ in its parameters, and in Delphi's modes must say `overload`. */
function checkOverload(context: Context, routine: RoutineSymbol): void {
  const scope = routine.scope!;
  const inInterface = scope.kind === 'implementation' ? routinesOf(scope.parent!.get(routine.key)) : [];
  const earlier = [
    ...inInterface,
    ...routinesOf(scope.get(routine.key)).filter(({ order }) => order < routine.order),
  ].filter((other) => other.arity === routine.arity && !other.signature.isDamaged && !other.has('compilerproc'));
  if (!earlier.length || routine.has('compilerproc')) return;
  const isOperator = routine.keyword === 'operator';
  const isCertain = ({ signature }: RoutineSymbol): boolean =>
    signature.parameters.every(({ type }) => !mentionsUnknown(type)) &&
    !(isOperator && mentionsUnknown(signature.result));
  const twin = isCertain(routine) && earlier.filter(isCertain).find((other) => areTwins(other, routine));
  const dialect = dialectAt(routine.declaration);
  const lacksMark = (other: RoutineSymbol): boolean => !other.has('overload') && !other.has('override');
  const all = [...earlier, routine];
  const unmarked =
    !isOperator &&
    !dialect.overloadsUnmarked &&
    (routine.owner && dialect.overloadsMethodsOnOneMark ? all.every(lacksMark) : all.some(lacksMark));
  if (twin) context.reportAbout(twin, notes.firstDeclaredHere, names.duplicate, routine.name!, routine.text);
  // The compiler lets routines that are declared ahead of their bodies off this rule.
  else if (unmarked && (routine.owner || routine.declaration.body))
    context.reportAbout(earlier[0], notes.firstDeclaredHere, declarations.needsOverload, routine.name!, routine.text);
}
