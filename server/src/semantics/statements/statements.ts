import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { statements } from '../../diagnostics/catalogue/semantic-statements';
import type { Assignment, BinaryOperator, Expression, InlineVariable, Name, Statement, With } from '../../syntax/tree';
import { UNFIT } from '../conversions/fit';
import { rank } from '../conversions/rank';
import { Binder } from '../declarations/binder';
import { inferredType } from '../declarations/inference';
import { accessorOverloads } from '../declarations/properties';
import { resolveType } from '../declarations/resolve-type';
import { applyBinary } from '../expressions/binary';
import { callProcedural } from '../expressions/calls';
import { called, check, checkCondition, checkCallee, checkOperand, settle } from '../expressions/check';
import { coerce, judgeOf } from '../expressions/coerce';
import { requireVariable } from '../expressions/variables';
import { ANY_NAME, lookup } from '../lookup/names';
import { symbolOf } from '../model/annotations';
import { UNKNOWN } from '../model/builtin-types';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { ConstantSymbol, type PropertySymbol, VariableSymbol, withType } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isLoose, isOpenArray } from '../model/type-queries';
import type { Type } from '../model/types';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { checkCase } from './case';
import { checkRaise, checkTry } from './exceptions';
import { checkGoto, placeLabel } from './labels';
import { checkFor, checkForIn, checkLoopBody } from './loops';

/** Gives the context after the last statement, which inline variables extend. */
export function checkStatements(outer: Context, list: readonly Statement[]): Context {
  let context = outer;
  let binder: Binder | undefined;
  for (let index = 0; index < list.length; index++) {
    const statement = list[index];
    if (statement.kind !== 'inlineVariable') checkStatement(context, statement);
    else {
      context.stage.observer?.(statement, context);
      binder ??= new Binder(outer.open('block'));
      context = declareInline(binder, statement, undefined);
    }
  }
  return context;
}

export function checkStatement(context: Context, node: Statement): void {
  context.stage.observer?.(node, context);
  if (context.extension?.statement(context, node)) return;
  switch (node.kind) {
    case 'assignment':
      return checkAssignment(context, node);
    case 'expressionStatement':
      return checkCallStatement(context, node.expression);
    case 'block':
      return void checkStatements(context, node.statements);
    case 'if':
      for (let index = 0; index < node.arms.length; index++) {
        const arm = node.arms[index];
        checkCondition(context, arm.condition);
        checkStatement(context, arm.body);
      }
      return node.otherwise && checkStatement(context, node.otherwise);
    case 'for':
      return checkFor(context, node);
    case 'while':
      checkCondition(context, node.condition);
      return checkLoopBody(context, node.body);
    case 'case':
      return checkCase(context, node);
    case 'try':
      return checkTry(context, node);
    case 'with':
      return checkWith(context, node);
    case 'repeat':
      checkLoopBody(context, node.body);
      return void checkCondition(context, node.condition);
    case 'raise':
      return checkRaise(context, node);
    case 'forIn':
      return checkForIn(context, node);
    case 'goto':
      return checkGoto(context, node.label);
    case 'labeled':
      placeLabel(context, node.label);
      return checkStatement(context, node.body);
    case 'inlineVariable':
      return void checkStatements(context, [node]);
    case 'asm':
      if (context.scope.isGeneric)
        context.report(rules.assemblerInGeneric, {
          origin: node.origin,
          start: node.start,
          end: node.start + 'asm'.length,
        });
      return bindAssemblerNames(context, node.names);
    case 'empty':
  }
}

/** A word in assembler may be a register or an instruction, so one that is not declared is no mistake. */
function bindAssemblerNames(context: Context, names: readonly Name[]): void {
  const frame = context.scope.frame!;
  for (const name of names) {
    const symbol = lookup(context, name.key, ANY_NAME);
    context.bind(name, symbol);
    if (symbol?.kind === 'label') frame.labels.inAssembler.add(symbol);
  }
}

function rootName(expression: Expression): Name | undefined {
  let node = expression;
  while (node.kind === 'member' || node.kind === 'index' || node.kind === 'dereference') node = node.target;
  return node.kind === 'name' ? node : undefined;
}

/** Checks what stands before `:=`. It is loose when it cannot be assigned. */
export function checkTarget(context: Context, node: Expression): Value {
  context.scope.frame!.statementStart = rootName(node);
  const operand = checkOperand(context, node);
  if (operand.is(Trait.Unsettled) && operand.group) {
    context.report(statements.routineAssigned, node, operand.group.routines[0].text);
    return looseValue(node);
  }
  const target = operand.is(Trait.WriteOnly) && !operand.is(Trait.NeedsInstance) ? operand : settle(context, operand);
  return requireVariable(context, target, Trait.Assignable) ? target : looseValue(node);
}

function checkAssignment(context: Context, node: Assignment): void {
  const target = checkTarget(context, node.target);
  const { type } = target;
  let value = checkOperand(context, node.value);
  if (node.operator !== ':=' && target.is(Trait.Property)) requireVariable(context, target, Trait.Referable);
  if (node.operator !== ':=')
    value = applyBinary(context, node.value, node, node.operator[0] as BinaryOperator, target, value);
  if (
    type.kind === 'untyped' ||
    (isOpenArray(type) && (!isOpenArray(value.type) || !dialectAt(node).assignsOpenArrays))
  )
    context.report(statements.typeNotAssignable, node.target, typeName(type));
  else
    coerce(
      judgeOf(context, target),
      value,
      target.symbol?.kind === 'property' ? writtenType(context, target.symbol, value) : type,
    );
}

function writtenType(context: Context, property: PropertySymbol, value: Value): Type {
  if (rank(context, value, property.type) !== UNFIT) return property.type;
  const types = accessorOverloads(property, 'write').flatMap(({ signature }) =>
    signature.parameters.slice(-1).map(({ type }) => type),
  );
  return types.find((type) => rank(context, value, type) !== UNFIT) ?? property.type;
}

function checkCallStatement(context: Context, node: Expression): void {
  context.scope.frame!.statementStart =
    node.kind === 'name'
      ? undefined
      : rootName(node.kind === 'call' && node.callee.kind !== 'name' ? node.callee : node);
  // Alone in a statement, even a function's own name is a call.
  const isOwnName = node.kind === 'name' && context.scope.frame!.routine?.key === node.key;
  const value = settle(context, isOwnName ? checkCallee(context, node) : checkOperand(context, node));
  if (
    value.is(Trait.Call) &&
    value.type.kind !== 'void' &&
    !isLoose(value.type) &&
    !node.origin.switches.extendedSyntax &&
    !isConstructorCall(node)
  )
    context.report(statements.resultUnused, node);
  if (value.is(Trait.Call) || isLoose(value.type)) return;
  if (value.type.kind === 'procedure') callProcedural(context, node, value, []);
  else if (!value.is(Trait.Property) || value.is(Trait.Addressable)) context.report(statements.notAStatement, node);
}

function isConstructorCall(node: Expression): boolean {
  const callee = node.kind === 'call' ? node.callee : node;
  const name = callee.kind === 'member' || callee.kind === 'inherited' ? callee.name : callee;
  const routine = name?.kind === 'name' ? symbolOf(name) : undefined;
  return (
    routine?.kind === 'routine' &&
    routine.keyword === 'constructor' &&
    (routine.owner?.flavor === 'object' || callee.kind === 'inherited')
  );
}

function checkWith(outer: Context, node: With): void {
  let context = outer;
  for (const subject of node.subjects) {
    const scope = context.open('with');
    scope.subject = checkSubject(context, subject);
    context = new Context(scope);
    context.stage.observer?.(subject, context);
  }
  checkStatement(context, node.body);
}

function checkSubject(context: Context, node: Expression): Value {
  // The name of a function that is being written is its result here.
  context.scope.frame!.statementStart = rootName(node);
  const operand = checkOperand(context, node);
  if (operand.is(Trait.Type) && operand.type.kind === 'structure') return operand;
  const value = called(settle(context, operand));
  const { type } = value;
  if (type.kind === 'structure' || type.kind === 'classReference' || isLoose(type)) {
    // A subject that is not a variable is copied to one. Free Pascal holds a part of one by its address, constant or not.
    const isPart = (node.kind === 'index' || value.symbol?.owner !== undefined) && dialectAt(node).writesThroughWith;
    return value.is(Trait.Addressable) && !value.is(Trait.Property) && !isPart
      ? value
      : inDoubt(new Value(node, type, Trait.Variable), value.gap);
  }
  context.report(statements.withSubject, node, typeName(type));
  return looseValue(node);
}

/** Declares Delphi's `var x := …` or `const x = …`. `given` is the type that a loop gives its counter. */
export function declareInline(binder: Binder, node: InlineVariable, given: Type | undefined): Context {
  const before = binder.context;
  const declared = node.type && resolveType(before, node.type);
  const value =
    node.value && (declared ? coerce(before, checkOperand(before, node.value), declared) : check(before, node.value));
  const type = declared ?? given ?? (value ? inferredType(value) : UNKNOWN);
  for (const name of node.names) {
    if (node.isConstant && !declared && value?.constant !== undefined && !value.elements) {
      const constant = withType(new ConstantSymbol(name, binder.scope), value.type);
      constant.value = value.constant;
      binder.declare(constant);
    } else {
      const variable = withType(new VariableSymbol(name, binder.scope, 'variable', node.type), type);
      variable.declaration = node;
      variable.isReadOnly = node.isConstant;
      binder.declare(variable);
    }
  }
  return binder.context;
}
