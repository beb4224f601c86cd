import { pascalAbc } from '../../diagnostics/catalogue/pascalabc';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Expression, Index } from '../../syntax/tree';
import { checkRange } from '../expressions/coerce';
import { check, checkLoosely, checkOperand, settle } from '../expressions/check';
import { partTraits, propertyValue } from '../expressions/symbol-values';
import { defaultProperties, hasUnknownMembers } from '../lookup/members';
import type { Context } from '../model/context';
import type { PropertySymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import type { Type } from '../model/types';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { callSignature } from './calls';
import { isSetOrArray } from './inference';
import { arrayOf, elementOf, matrixShape, tupleParts } from './library';
import { CHARACTER, INTEGER } from './simple-types';
import { checkAgainst } from './targets';
import { signatureOf } from './types';

const isSlice = (index: Expression): boolean => index.kind === 'slice' || index.kind === 'range';

function checkPosition(context: Context, index: Expression, type: Type): void {
  if (isSlice(index)) return void check(context, index);
  const position = checkAgainst(context, index, type.kind === 'integer' ? INTEGER : type);
  if (position && type !== INTEGER) checkRange(context, position, type);
}

function indexTuple(context: Context, node: Index, parts: readonly Type[], index: Expression): Value {
  const position = checkAgainst(context, index, INTEGER);
  const part = typeof position?.constant === 'bigint' ? parts[Number(position.constant)] : undefined;
  if (part) return new Value(node, part, Trait.InMemory);
  if (position?.type.kind === 'integer') context.report(pascalAbc.tupleIndex, index, parts.length - 1);
  return looseValue(node);
}

function indexMatrix(context: Context, node: Index, base: Type, indices: readonly Expression[]): Value {
  const { element, dimensions } = matrixShape(base)!;
  for (const index of indices) checkPosition(context, index, INTEGER);
  if (indices.length !== dimensions) {
    if (indices.every(({ kind }) => kind !== 'missing'))
      context.report(pascalAbc.matrixIndices, node, typeName(base), dimensions);
    return looseValue(node);
  }
  const slices = indices.filter(isSlice).length;
  if (slices === 0) return new Value(node, element, Trait.Variable);
  return new Value(node, slices === 1 ? arrayOf(element) : base, Trait.Assignable);
}

function indexProperty(context: Context, node: Index, property: PropertySymbol, indices: readonly Expression[]): Value {
  callSignature(context, node, signatureOf(property.shape.parameters, property.type), indices, property.text);
  context.bind(node, property);
  return propertyValue(node, property, false);
}

function indexOnce(context: Context, node: Index, base: Value, index: Expression): Value {
  const { type } = base;
  const parts = tupleParts(type);
  if (parts) return indexTuple(context, node, parts, index);
  const isLinear = type.kind === 'array' || type.kind === 'string' || isSetOrArray(type);
  if (isLinear || (isSlice(index) && elementOf(type))) {
    const isStatic = type.kind === 'array' && type.form === 'static';
    checkPosition(context, index, isStatic ? type.index : INTEGER);
    if (isSlice(index)) return new Value(node, type, Trait.Assignable);
    return new Value(
      node,
      type.kind === 'string' ? CHARACTER : elementOf(type)!,
      isStatic ? partTraits(base) : Trait.Variable,
    );
  }
  checkLoosely(context, [index]);
  if (!hasUnknownMembers(type) && !base.gap) context.report(expressions.notIndexable, index, typeName(type));
  return inDoubt(looseValue(node), base.gap);
}

export function checkAbcIndex(context: Context, node: Index): Value {
  const operand = checkOperand(context, node.target);
  context.bind(node, undefined);
  if (operand.is(Trait.NeedsIndex)) return indexProperty(context, node, operand.symbol as PropertySymbol, node.indices);
  let base = settle(context, operand);
  for (const [position, index] of node.indices.entries()) {
    const rest = node.indices.slice(position);
    if (matrixShape(base.type)) return indexMatrix(context, node, base.type, rest);
    const [property] = base.type.kind === 'structure' && !isSlice(index) ? defaultProperties(context, base.type) : [];
    if (property) return indexProperty(context, node, property, rest);
    base = indexOnce(context, node, base, index);
  }
  return base;
}
