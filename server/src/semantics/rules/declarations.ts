import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { keyOf, NO_NAME } from '../../syntax/names';
import type { Attribute, Declaration, Section } from '../../syntax/tree';
import { isForward } from '../declarations/binder';
import type { Implementation } from '../declarations/implementations';
import { checkLoosely } from '../expressions/check';
import { lookup, TYPE_NAME } from '../lookup/names';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol, RoutineSymbol } from '../model/symbols';
import { isInterface } from '../model/type-queries';
import { checkRepeatedHints } from './directive-conflicts';
import { checkBodyDirectives, checkDirectives } from './directives';
import { checkExports } from './exports';
import { checkModuleNames, checkParameterNames, checkResultNames } from './hidden-names';
import { checkOperatorDeclaration } from './operator-declarations';
import { checkOverloads } from './overloads';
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
  const { extension } = scope.stage.module;
  if (extension) return extension.checkDeclarations(scope);
  for (const symbol of scope.symbols) checkSymbol(symbol);
  for (const implementation of implementations) checkImplementation(implementation);
  const context = new Context(scope);
  if (scope.kind === 'interface' || scope.kind === 'implementation') checkModuleNames(context, scope);
  const exports = list.filter((declaration) => declaration.kind === 'export');
  if (exports.length) checkExports(context, exports);
  for (const declaration of list) {
    if (declaration.kind === 'attribute') bindAttribute(context, declaration);
    else if (declaration.kind === 'section') checkSection(context, declaration);
  }
}

export function checkImplementation({ declaration, routine, signature, context }: Implementation): void {
  checkBodyDirectives(context, declaration, routine);
  if (declaration !== routine.declaration && declaration.signature.parameters)
    checkSignature(context, declaration.signature, signature, false);
}

function checkSection(context: Context, section: Section): void {
  const { keyword, origin, start } = section;
  const isLocal = context.scope.kind === 'routine';
  if (
    isLocal &&
    (keyword === 'threadvar' || (keyword === 'resourcestring' && !dialectAt(section).hasLocalResourceStrings))
  )
    context.report(rules.onlyGlobal, { origin, start, end: start + keyword.length }, keyword);
  for (const item of section.items) checkItem(context, item);
}

export function checkItem(context: Context, item: Section['items'][number]): void {
  if (item.kind === 'attribute') bindAttribute(context, item);
  else if (item.directives.length > 1) checkRepeatedHints(context, item.directives);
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

export function checkSymbol(symbol: PascalSymbol): void {
  void symbol.type;
  switch (symbol.kind) {
    case 'variable':
      return checkVariable(symbol);
    case 'routine':
      return checkRoutine(symbol);
    case 'property':
      return checkProperty(symbol);
    case 'type':
      if (isForward(symbol) && !symbol.module!.missingIncludes().length)
        Context.of(symbol).report(declarations.forwardTypeNotCompleted, symbol.name!, symbol.text);
      if (symbol.genericScope) checkGeneric(symbol, symbol.genericScope);
      checkTypeDeclaration(symbol);
  }
}

function checkGeneric(generic: PascalSymbol, parameters: Scope): void {
  checkDeclarations(parameters, []);
  const dialect = dialectAt(generic.name!);
  const { type } = generic;
  const members = generic.kind === 'type' && type.kind === 'structure' ? type.members.symbols : [];
  const inner = generic.kind === 'routine' ? generic.signature.parameters : members;
  for (const { key, name, text } of dialect.hidesTypeParameters ? [] : inner) {
    const parameter = parameters.symbols.find((symbol) => symbol.key === key);
    if (parameter) Context.of(generic).reportAbout(parameter, notes.firstDeclaredHere, names.duplicate, name!, text);
  }
  if (generic.scope!.isGeneric && !dialect.nestsGenerics && generic.module!.options.strict)
    Context.of(generic).report(rules.nestedGeneric, generic.name!);
}

const mayBeGeneric = ({ owner, scope, keyword, declaration }: RoutineSymbol): boolean =>
  !(owner && isInterface(owner)) &&
  (dialectAt(declaration).hasGenericsOfAnyKind ||
    (!scope!.frame && keyword !== 'constructor' && keyword !== 'destructor'));

function isFirstRoutine(routine: RoutineSymbol): boolean {
  let first = routine.scope!.get(routine.key);
  while (first && first.kind !== 'routine') first = first.next;
  return first === routine;
}

function checkRoutine(routine: RoutineSymbol): void {
  const context = routine.genericScope ? new Context(routine.genericScope) : Context.of(routine);
  const { signature, declaration } = routine;
  if (routine.genericScope) checkGeneric(routine, routine.genericScope);
  checkSignature(context, declaration.signature, signature);
  if (routine.key !== NO_NAME && isFirstRoutine(routine)) checkOverloads(routine);
  if (signature.isDamaged) return;
  if (routine.keyword === 'function' && !declaration.signature.result)
    context.report(rules.resultTypeNeeded, declaration.name);
  if (routine.arity && !mayBeGeneric(routine)) context.report(rules.routineCannotBeGeneric, declaration.name);
  if (routine.keyword === 'operator') checkOperatorDeclaration(context, routine);
  checkDirectives(context, routine);
  checkParameterNames(context, routine);
  checkResultNames(context, routine);
}
