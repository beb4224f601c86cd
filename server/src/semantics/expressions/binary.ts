import type { BinaryOperator, Bound, Chain, Expression } from '../../syntax/tree';
import { UNFIT } from '../conversions/fit';
import { findConversionOperator } from '../conversions/operators';
import { callsBareVariables } from '../conversions/procedural';
import { rankBuiltIn } from '../conversions/rank';
import { inferredType } from '../declarations/inference';
import { BOOLEAN, DEPENDENT, UNKNOWN, VARIANT } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import { isLoose } from '../model/type-queries';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { arithmetic } from './arithmetic';
import { asSet } from './brackets';
import { called, checkOperand, noted, settle } from './check';
import { classTest } from './class-tests';
import { judgeOf } from './coerce';
import { comparison, COMPARISONS, membership } from './comparisons';
import { booleanValue } from './constants';
import { type Comparisons, reportMisuse } from './operand-mistakes';
import { applyOverloadedOperator } from './overloaded';
import { checkUnary } from './unary';

export function checkChain(context: Context, node: Chain, outer?: Comparisons): Value {
  const { operator } = node.links[0];
  const around = COMPARISONS.has(operator) || operator === 'in' ? { chain: node, isReported: false } : outer;
  let left = checkPart(context, node.first, around);
  for (let index = 0; index < node.links.length; index++) {
    const link = node.links[index];
    left = applyBinary(context, node, link, link.operator, left, checkPart(context, link.operand, around), around);
    context.annotate(link, left.type);
  }
  return left;
}

function checkPart(context: Context, node: Expression, around: Comparisons | undefined): Value {
  if (around && node.kind === 'chain') return noted(context, checkChain(context, node, around), node);
  if (around?.chain.first === node && node.kind === 'unary')
    return noted(context, checkUnary(context, node, around.chain), node);
  return checkOperand(context, node);
}

/** Applies an operator to two operands. `place` is where a mistake is shown. */
export function applyBinary(
  context: Context,
  node: Expression,
  place: Bound,
  operator: BinaryOperator,
  first: Value,
  second: Value,
  around?: Comparisons,
): Value {
  if (context.extension) {
    [first, second] = [settle(context, first), settle(context, second)];
    const own = context.extension.operate(context, { node, place, operator, left: first, right: second });
    if (own) return own;
  }
  if (operator === 'is' || operator === 'as' || operator === 'is not')
    return classTest(context, node, place, operator, first, second);
  if (operator === 'not in') {
    const { constant } = applyBinary(context, node, place, 'in', first, second);
    return booleanValue(node, constant === undefined ? undefined : !constant);
  }
  let left = settle(context, first);
  let right = settle(context, second);
  // A procedural value is compared with `nil` as it is.
  if (left.type.kind !== 'nil' && right.type.kind !== 'nil' && callsBareVariables(switchesAt(node))) {
    left = called(left);
    right = called(right);
  }
  if (isLoose(left.type) || isLoose(right.type)) {
    const type = left.type === UNKNOWN || right.type === UNKNOWN ? UNKNOWN : DEPENDENT;
    return inDoubt(looseValue(node, type), left.gap ?? right.gap);
  }
  if (hasSetInBrackets(operator, left, right)) {
    [left, right] = [left, right].map((operand) => (operand.elements ? asSet(context, operand) : operand));
    const loose = [left, right].find(({ type }) => isLoose(type));
    if (loose)
      return operator === 'in' && context.scope.frame ? new Value(node, BOOLEAN) : looseValue(node, loose.type);
  }
  const value =
    builtIn(context, node, place, operator, left, right) ?? overloaded(context, node, place, operator, left, right);
  if (value) return value;
  if (dialectAt(node).convertsOperands) {
    const [a, b] = [convertedFor(context, left, right), convertedFor(context, right, left)];
    if (a !== left || b !== right) return applyBinary(context, node, place, operator, a, b, around);
  }
  reportMisuse(judgeOf(context, left, right), { place, operator, left, right }, around);
  return looseValue(node);
}

/** Brackets are a set, unless the other operand or their own elements make them an array. */
function hasSetInBrackets(operator: BinaryOperator, left: Value, right: Value): boolean {
  if (!left.elements && !right.elements) return false;
  if (operator === 'in' && !holdsNoSet(right) && left.type.kind !== 'structure') return true;
  const { kind } = (left.elements ? right : left).type;
  return kind !== 'array' && kind !== 'variant' && kind !== 'structure' && !holdsNoSet(left) && !holdsNoSet(right);
}

function builtIn(
  context: Context,
  node: Expression,
  place: Bound,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value | undefined {
  if (COMPARISONS.has(operator)) return comparison(context, node, operator, left, right);
  return operator === 'in' ? membership(node, left, right) : arithmetic(context, node, place, operator, left, right);
}

/** Delphi converts a record to the other operand's type when no operator takes it as it is. */
function convertedFor(context: Context, operand: Value, other: Value): Value {
  if (operand.type.kind !== 'structure' || other.type.kind === 'structure') return operand;
  const conversion = findConversionOperator(context, operand, inferredType(other));
  return conversion ? new Value(operand.node, conversion.type) : operand;
}

const holdsNoSet = ({ elements }: Value): boolean =>
  elements?.some(
    ({ type }) =>
      type.kind === 'string' || type.kind === 'real' || type.kind === 'structure' || type.kind === 'brackets',
  ) ?? false;

function overloaded(
  context: Context,
  node: Expression,
  place: Bound,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value | undefined {
  const isGuid =
    dialectAt(node).comparesGuids && left.type === right.type && left.type === context.stage.units.systemType('TGuid');
  if (isGuid && (operator === '=' || operator === '<>')) return new Value(node, BOOLEAN);
  const apply = (name: string): Value | undefined => applyOverloadedOperator(context, node, place, name, [left, right]);
  const value = apply(operator) ?? (operator === '<>' ? apply('=') : undefined);
  if (value || (left.type.kind !== 'variant' && right.type.kind !== 'variant')) return value;
  const suitsVariant = (operand: Value): boolean => rankBuiltIn(context, operand, VARIANT) !== UNFIT;
  if (operator === 'in' || !suitsVariant(left) || !suitsVariant(right)) return undefined;
  const variant = left.type.kind === 'variant' ? left.type : right.type;
  return new Value(node, COMPARISONS.has(operator) ? BOOLEAN : variant, Trait.InMemory);
}
