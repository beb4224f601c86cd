import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { pascalAbc } from '../../diagnostics/catalogue/pascalabc';
import type { Expression, RecordValue } from '../../syntax/tree';
import { coerce } from '../expressions/coerce';
import { checkLoosely, checkOperand, settle } from '../expressions/check';
import { findMember } from '../lookup/members';
import { ANY_NAME } from '../lookup/names';
import { reportNoMember } from '../lookup/report-name';
import { UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { describeSignature, typeName } from '../model/type-names';
import { isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { Trait, Value } from '../model/value';
import { routineFor } from './conversions';
import { checkLambdaAgainst, lambdaIn } from './lambdas';
import { arrayOf, matrixShape } from './library';

// Lambdas, routines' names and bracketed lists mean what the type of their place wants.

/** Makes an operand a value of the type. Undefined when it cannot be, which has been reported. */
export function convert(context: Context, operand: Value, to: Type): Value | undefined {
  const { group, node } = operand;
  if (!group || !operand.is(Trait.Unsettled)) return coerce(context, operand, to);
  const routine = to.kind === 'procedure' ? routineFor(group, to) : undefined;
  if (routine) context.bind(group.name, routine);
  if (routine || (isLoose(to) && ['routine', 'void'].includes(operand.type.kind))) return new Value(node, to);
  if (to.kind !== 'procedure' || operand.type.kind === 'procedure')
    return coerce(context, settle(context, operand), to);
  const [first] = group.routines;
  if (!group.gap)
    context.report(expressions.incompatible, node, describeSignature(first.text, first.signature), typeName(to));
  return undefined;
}

/** The type of each item in the bracketed value of an array. */
function itemType(type: Type): Type | undefined {
  const matrix = matrixShape(type);
  if (matrix) return matrix.dimensions === 2 ? arrayOf(matrix.element) : arrayOf(arrayOf(matrix.element));
  return type.kind === 'array' ? type.element : undefined;
}

function checkItems(context: Context, node: Expression, items: readonly Expression[], to: Type): Value {
  for (const item of items) checkAgainst(context, item, itemType(to)!);
  const index = to.kind === 'array' && to.form === 'static' ? to.index : undefined;
  const count = index && isOrdinal(index) ? Number(index.high - index.low) + 1 : items.length;
  if (count !== items.length && !items.some(({ kind }) => kind === 'missing'))
    context.report(pascalAbc.itemCount, node, count, items.length);
  return new Value(node, to);
}

function checkFields(context: Context, node: RecordValue, to: Type): Value {
  const isRecord = to.kind === 'structure';
  if (!isRecord && !isLoose(to)) context.report(declarations.valueOfWrongShape, node, typeName(to));
  for (const { name, value } of node.fields) {
    const field = isRecord ? findMember(context, to, name.key, ANY_NAME) : undefined;
    if (field) context.bind(name, field);
    else if (isRecord) reportNoMember(context, to, name);
    checkAgainst(context, value, field?.type ?? UNKNOWN);
  }
  return new Value(node, to);
}

export function checkAgainst(context: Context, node: Expression, to: Type): Value | undefined {
  const lambda = lambdaIn(node);
  if (lambda) return checkLambdaAgainst(context, lambda, to);
  if (node.kind === 'recordValue') return checkFields(context, node, to);
  if (node.kind === 'arrayValue' && itemType(to)) return checkItems(context, node, node.elements, to);
  if (node.kind === 'arrayValue' && to === UNKNOWN) {
    checkLoosely(context, [node]);
    return undefined;
  }
  return convert(context, checkOperand(context, node), to);
}

/** In a first value, one item in round brackets is an array of one. */
export function checkFirstValue(context: Context, node: Expression, to: Type): Value | undefined {
  const element = to.kind === 'array' ? to.element : undefined;
  const isLiteral = node.kind === 'parenthesized' && ['integer', 'real', 'string', 'unary'].includes(node.inner.kind);
  return element && isLiteral ? checkItems(context, node, [node.inner], to) : checkAgainst(context, node, to);
}
