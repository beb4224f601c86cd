import { pascalAbc } from '../../diagnostics/catalogue/pascalabc';
import { statements } from '../../diagnostics/catalogue/semantic-statements';
import type { Assignment, BinaryOperator, For, ForIn, Governed, Outcome, Statement } from '../../syntax/tree';
import { Binder } from '../declarations/binder';
import { applyBinary } from '../expressions/binary';
import { check, checkOperand, settle } from '../expressions/check';
import { UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { typeName } from '../model/type-names';
import { isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { Trait, Value } from '../model/value';
import { checkLoopBody } from '../statements/loops';
import { checkStatement, checkTarget } from '../statements/statements';
import { costOf, IMPOSSIBLE } from './conversions';
import { commonType, typeOfVariable } from './inference';
import { lambdaIn } from './lambdas';
import { elementOf, isLibraryType, sequenceElement } from './library';
import { checkMatch } from './patterns';
import { INTEGER } from './simple-types';
import { checkAgainst, convert } from './targets';
import { declareVariable, declareVariables, unpack } from './variables';

function checkList(outer: Context, list: readonly Statement[]): void {
  const binder = new Binder(outer.open('block'));
  for (const statement of list) {
    if (statement.kind !== 'inlineVariable') checkStatement(binder.context, statement);
    else {
      outer.stage.observer?.(statement, binder.context);
      declareVariables(binder, statement);
    }
  }
}

/** `+=` also adds to a collection or to an event, and `-=` takes away. */
function checkUpdate(context: Context, node: Assignment, target: Value): void {
  const { type } = target;
  if (type.kind === 'procedure' || isLoose(type) || lambdaIn(node.value))
    return void checkAgainst(context, node.value, type.kind === 'structure' ? (elementOf(type) ?? UNKNOWN) : type);
  const value = settle(context, checkOperand(context, node.value));
  const element = type.kind === 'structure' || type.kind === 'set' ? elementOf(type) : undefined;
  const items = elementOf(typeOfVariable(value));
  const isCollected = element && (costOf(value, element) < IMPOSSIBLE || (items && commonType(element, items)));
  const isKey = element && node.operator === '-=' && isLibraryType(element, 'KeyValuePair');
  if (
    isCollected ||
    isKey ||
    (type.kind === 'structure' && type.members.symbols.some(({ text }) => text === node.operator))
  )
    return;
  convert(context, applyBinary(context, node.value, node, node.operator[0] as BinaryOperator, target, value), type);
}

function checkAssignment(context: Context, node: Assignment): void {
  const { target, value, operator } = node;
  if (target.kind === 'arrayValue') {
    const targets = target.elements.map((each) => checkTarget(context, each));
    const isPaired = value.kind === 'arrayValue' && value.elements.length >= targets.length;
    if (isPaired)
      return value.elements.forEach((each, index) => checkAgainst(context, each, targets[index]?.type ?? UNKNOWN));
    const parts = unpack(context, typeOfVariable(check(context, value)), targets.length, value);
    return void targets.every(
      ({ type }, index) => !parts[index] || convert(context, new Value(value, parts[index]), type),
    );
  }
  if (operator === ':=') return void checkAgainst(context, value, checkTarget(context, target).type);
  // What a collection's property gives is changed in place, and needs no setter.
  const operand = checkOperand(context.tentative(), target);
  const isChangedInPlace = operand.type.kind === 'structure' && !operand.is(Trait.Type);
  checkUpdate(context, node, isChangedInPlace ? check(context, target) : checkTarget(context, target));
}

/** The counter's value, and the binder of the loop's own block. */
function openLoop(context: Context, { counter }: For | ForIn, given: Type): [Value | undefined, Binder] {
  const binder = new Binder(context.open('block'));
  if (counter.kind !== 'inlineVariable') return [checkTarget(context, counter), binder];
  declareVariables(binder, counter, given);
  return [counter.unpacks ? undefined : checkOperand(binder.context, counter.names[0]), binder];
}

function checkFor(context: Context, node: For): void {
  const [from, to] = [check(context, node.from), check(context, node.to)];
  if (node.step) checkAgainst(context, node.step, INTEGER);
  const [counter, binder] = openLoop(context, node, from.type);
  const { type = UNKNOWN, symbol } = counter ?? {};
  if (!isOrdinal(type) && !isLoose(type)) context.report(statements.counterNotOrdinal, node.counter, typeName(type));
  else for (const bound of [from, to]) convert(context, bound, type);
  checkLoopBody(binder.context, node.body, symbol);
}

function checkForEach(context: Context, node: ForIn): void {
  const type = typeOfVariable(check(context, node.collection));
  const element = elementOf(type);
  if (!element) context.report(pascalAbc.notEnumerable, node.collection, typeName(type));
  const [counter, binder] = openLoop(context, node, element ?? UNKNOWN);
  // A variable of a narrower type is cast to.
  if (counter && element && costOf(counter, element) === IMPOSSIBLE)
    convert(context, new Value(node.collection, element), counter.type);
  if (node.index) declareVariable(binder, node.index, INTEGER, undefined);
  checkLoopBody(binder.context, node.body);
}

function checkGoverned(context: Context, { keyword, subject, body }: Governed): void {
  checkAgainst(context, subject, keyword === 'loop' ? INTEGER : UNKNOWN);
  (keyword === 'loop' ? checkLoopBody : checkStatement)(context, body);
}

function checkOutcome(context: Context, node: Outcome): void {
  const { signature, routine } = context.scope.frame!;
  const result = signature?.result;
  const isInferred = routine?.declaration.signature.result?.kind === 'inferredType';
  if (node.form === 'whole')
    return void (isInferred ? check(context, node.value) : checkAgainst(context, node.value, result!));
  const element = result && (isLoose(result) ? result : sequenceElement(result));
  if (!element) context.report(pascalAbc.strayYield, node);
  checkAgainst(context, node.value, (element && node.form === 'yield sequence' ? result : element) ?? UNKNOWN);
}

export function checkAbcStatement(context: Context, node: Statement): boolean {
  if (node.kind === 'block') checkList(context, node.statements);
  else if (node.kind === 'inlineVariable') checkList(context, [node]);
  else if (node.kind === 'assignment') checkAssignment(context, node);
  else if (node.kind === 'for') checkFor(context, node);
  else if (node.kind === 'forIn') checkForEach(context, node);
  else if (node.kind === 'governed') checkGoverned(context, node);
  else if (node.kind === 'outcome') checkOutcome(context, node);
  else if (node.kind === 'case' && node.isMatch) checkMatch(context, node);
  else return false;
  return true;
}
