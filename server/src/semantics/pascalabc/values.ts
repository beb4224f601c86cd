import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Conditional, Expression, Range, Unary } from '../../syntax/tree';
import { check, checkCondition } from '../expressions/check';
import { applyOverloadedOperator } from '../expressions/overloaded';
import { UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { typeName } from '../model/type-names';
import { isLoose, isOrdinal } from '../model/type-queries';
import { looseValue, Trait, Value } from '../model/value';
import { checkAbcCall } from './calls';
import { checkCreation } from './creation';
import { costOf, IMPOSSIBLE } from './conversions';
import { checkAbcIndex } from './indexing';
import { commonType, commonTypeOf, promoted, typeOfVariable } from './inference';
import { checkLambda } from './lambdas';
import { arrayOf, isNumber, libraryType, tupleOf } from './library';
import { checkPattern } from './patterns';
import { CHARACTER, INTEGER, integerHolding, REAL, STRING } from './simple-types';
import { checkAgainst, convert } from './targets';

function checkRangeValue(context: Context, node: Range): Value {
  const [low, high] = [check(context, node.low), check(context, node.high)];
  const type = commonType(low.type, high.type) ?? low.type;
  if (isLoose(type) || !convert(context, high, type)) return looseValue(node);
  if (isOrdinal(type) || isNumber(type)) return new Value(node, libraryType(context, 'Range', [type]), Trait.InMemory);
  context.report(expressions.ordinalExpected, node.low, typeName(type));
  return looseValue(node);
}

function checkChoice(context: Context, node: Conditional): Value {
  checkCondition(context, node.condition);
  const [first, second] = [check(context, node.whenTrue), check(context, node.whenFalse)];
  const [a, b] = [typeOfVariable(first), typeOfVariable(second)];
  const type = commonType(a, b) ?? (costOf(first, b) < IMPOSSIBLE ? b : a);
  return convert(context, second, type) ? new Value(node, type, Trait.InMemory) : looseValue(node);
}

function checkSign(context: Context, node: Unary): Value {
  const operand = check(context, node.operand);
  const { type, constant } = operand;
  const sign = node.operator === '-' ? -1 : 1;
  if (typeof constant === 'bigint' && type.kind === 'integer') {
    const value = constant * BigInt(sign);
    return new Value(node, integerHolding(value), Trait.None, value);
  }
  if (isNumber(type))
    return new Value(
      node,
      promoted(type, type),
      Trait.None,
      typeof constant === 'number' ? sign * constant : undefined,
    );
  const declared = isLoose(type) ? undefined : applyOverloadedOperator(context, node, node, node.operator, [operand]);
  const mayBeDeclared = isLoose(type) || (type.kind === 'structure' && type.gap);
  if (!declared && !mayBeDeclared) context.report(expressions.unaryOperand, node, node.operator, typeName(type));
  return declared ?? looseValue(node);
}

function checkAbcUnary(context: Context, node: Unary): Value | undefined {
  if (node.operator === '-' || node.operator === '+') return checkSign(context, node);
  if (node.operator !== '^') return undefined;
  checkAgainst(context, node.operand, INTEGER);
  return new Value(node, INTEGER);
}

const checkEach = (context: Context, nodes: readonly Expression[]): Value[] =>
  nodes.map((node) => check(context, node));

export function abcValue(context: Context, node: Expression): Value | undefined {
  switch (node.kind) {
    case 'integer':
      if (node.isBig) return new Value(node, libraryType(context, 'BigInteger'));
      return new Value(node, integerHolding(node.value), Trait.None, node.value);
    case 'real':
      return new Value(node, REAL, Trait.None, node.value);
    case 'string':
      if (node.value.length === 1) return new Value(node, CHARACTER, Trait.None, BigInt(node.value.charCodeAt(0)));
      return new Value(node, STRING, Trait.InMemory, node.value);
    case 'interpolation':
      checkEach(context, node.holes);
      return new Value(node, STRING, Trait.InMemory);
    case 'arrayValue':
      return new Value(node, tupleOf(context, checkEach(context, node.elements).map(typeOfVariable)), Trait.InMemory);
    case 'brackets':
      return node.isArray
        ? new Value(node, arrayOf(commonTypeOf(checkEach(context, node.elements))), Trait.InMemory)
        : undefined;
    case 'slice':
      for (const bound of node.bounds) checkAgainst(context, bound, INTEGER);
      return looseValue(node, UNKNOWN);
    case 'range':
      return checkRangeValue(context, node);
    case 'conditional':
      return checkChoice(context, node);
    case 'unary':
      return checkAbcUnary(context, node);
    case 'call':
      return checkAbcCall(context, node);
    case 'index':
      return checkAbcIndex(context, node);
    case 'creation':
      return checkCreation(context, node);
    case 'anonymousRoutine':
      return checkLambda(context, node, undefined);
    case 'pattern':
      return checkPattern(context, node);
    default:
      return undefined;
  }
}
