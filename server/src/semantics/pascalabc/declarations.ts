import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import type { Expression } from '../../syntax/tree';
import { checkOperand } from '../expressions/check';
import { UNKNOWN } from '../model/builtin-types';
import { Context } from '../model/context';
import type { Implementation } from '../model/implementation';
import type { Scope } from '../model/scope';
import type { Structure } from '../model/structure';
import { type PascalSymbol, type PropertySymbol, type RoutineSymbol, VariableSymbol, withType } from '../model/symbols';
import { checkAgainst, checkFirstValue } from './targets';

/** The class or record that a type's declaration itself writes out. */
function structureOf(symbol: PascalSymbol): Structure | undefined {
  if (symbol.kind !== 'type' && symbol.kind !== 'variable') return undefined;
  const node = symbol.kind === 'type' ? symbol.declaration?.type : symbol.typeNode;
  const type = node?.kind === 'structureType' ? symbol.type : undefined;
  return type?.kind === 'structure' ? type : undefined;
}

/** Within a class every member is visible, whatever its place. */
function inside(structure: Structure): Context {
  const scope = structure.context.open('self');
  scope.structure = structure;
  return new Context(scope);
}

function checkVariable({ declaration, typeNode, firstInList, scope, order, type }: VariableSymbol): void {
  const value = declaration && 'value' in declaration && !firstInList ? declaration.value : undefined;
  if (value) checkFirstValue(new Context(scope!, order), value, typeNode?.kind === 'inferredType' ? UNKNOWN : type);
}

function checkParameters(routine: RoutineSymbol): void {
  const context = Context.of(routine);
  const { parameters } = routine.signature;
  for (const parameter of parameters) {
    const first = parameters.find(({ key }) => key === parameter.key)!;
    if (first !== parameter)
      context.reportAbout(first, notes.firstDeclaredHere, names.duplicate, parameter.name!, parameter.text);
    if (parameter.defaultValue) checkAgainst(context, parameter.defaultValue, parameter.type);
  }
}

/** An accessor is a member's name, or an expression or a statement that sees the indices and `value`. */
function checkAccessor(property: PropertySymbol, node: Expression): void {
  const scope = (property.owner ? inside(property.owner) : Context.of(property)).open('block');
  for (const parameter of property.shape.parameters) scope.expose(parameter);
  const isSetter = node.kind === 'anonymousRoutine';
  if (isSetter) scope.expose(withType(new VariableSymbol('value', undefined, 'parameter', undefined), property.type));
  if (isSetter || node.kind === 'name') checkOperand(new Context(scope), node);
  else checkAgainst(new Context(scope), node, property.type);
}

export function checkAbcDeclarations(scope: Scope): void {
  for (const symbol of scope.symbols) {
    void symbol.type;
    if (symbol.kind === 'variable') checkVariable(symbol);
    else if (symbol.kind === 'routine') checkParameters(symbol);
    else if (symbol.kind === 'property')
      for (const { args } of symbol.declaration.directives) for (const node of args) checkAccessor(symbol, node);
    const structure = symbol.kind === 'variable' && symbol.firstInList ? undefined : structureOf(symbol);
    if (structure?.heritage) checkAbcDeclarations(structure.members);
  }
}

function implementationOf(routine: RoutineSymbol): Implementation {
  const { declaration, signature, owner, genericScope } = routine;
  let context = owner ? inside(owner) : Context.of(routine);
  if (genericScope) {
    const scope = context.open('generic');
    scope.isGeneric = true;
    for (const parameter of genericScope.names()) scope.expose(parameter);
    context = new Context(scope);
  }
  return { declaration, routine, signature, context, owner, body: declaration.body };
}

export function bodiesInPlace(scope: Scope): Implementation[] {
  return scope.symbols.flatMap((symbol) => {
    const isInPlace = symbol.kind === 'routine' && symbol.declaration.body && scope.kind !== 'implementation';
    if (isInPlace) return [implementationOf(symbol)];
    const structure = symbol.kind === 'type' ? structureOf(symbol) : undefined;
    return structure ? bodiesInPlace(structure.members) : [];
  });
}
