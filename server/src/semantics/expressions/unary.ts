import { expressions, sureFixes } from '../../diagnostics/catalogue/semantic-expressions';
import type { Chain, Unary } from '../../syntax/tree';
import { INT64, QWORD } from '../model/builtin-types';
import type { Context } from '../model/context';
import { typeName } from '../model/type-names';
import { hostOf, isLoose, isSigned } from '../model/type-queries';
import { looseValue, Trait, Value } from '../model/value';
import { addressOf } from './addresses';
import { check } from './check';
import { booleanValue, integerValue, wrapTo } from './constants';
import { applyOverloadedOperator } from './overloaded';

/** `comparison` is the one that the operator stands at the start of. */
export function checkUnary(context: Context, node: Unary, comparison?: Chain): Value {
  if (node.operator === '@') return addressOf(context, node, node.operand);
  const operand = check(context, node.operand);
  if (isLoose(operand.type)) return looseValue(node, operand.type);
  const value = builtInUnary(node, operand) ?? applyOverloadedOperator(context, node, node, node.operator, [operand]);
  if (value) return value;
  if (comparison && node.operator === 'not') reportNegatedOperand(context, node, comparison);
  else context.report(expressions.unaryOperand, node, node.operator, typeName(operand.type));
  return looseValue(node);
}

function reportNegatedOperand(context: Context, node: Unary, { origin, end }: Chain): void {
  const edits = [
    { span: { origin: node.operand.origin, start: node.operand.start, end: node.operand.start }, text: '(' },
    { span: { origin, start: end, end }, text: ')' },
  ];
  context.add({
    message: expressions.negatedOperand,
    span: node,
    args: [],
    fix: { title: sureFixes.bracketComparison, args: [], edits },
  });
}

function builtInUnary(node: Unary, { type, constant }: Value): Value | undefined {
  if (type.kind === 'variant') return new Value(node, type);
  if (node.operator === 'not') {
    if (type.kind === 'boolean')
      return constant === undefined ? new Value(node, hostOf(type)) : booleanValue(node, !constant);
    if (type.kind !== 'integer') return undefined;
    if (typeof constant !== 'bigint') return new Value(node, hostOf(type));
    // A constant that was given an unsigned type stays within it.
    const isCast = node.operand.kind === 'call' && !isSigned(type);
    return isCast || type === QWORD
      ? new Value(node, type, Trait.None, wrapTo(~constant, type))
      : integerValue(node, ~constant);
  }
  const isNegated = node.operator === '-';
  if (type.kind === 'real')
    return new Value(node, type, Trait.None, typeof constant === 'number' && isNegated ? -constant : constant);
  if (type.kind !== 'integer') return undefined;
  return typeof constant === 'bigint'
    ? integerValue(node, isNegated ? BigInt.asIntN(64, -constant) : constant)
    : new Value(node, isNegated ? INT64 : type);
}
