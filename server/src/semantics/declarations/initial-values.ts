import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import type { NameKey } from '../../syntax/names';
import type { Expression, RecordValue } from '../../syntax/tree';
import { formOf } from '../conversions/procedures';
import { check, checkOperand } from '../expressions/check';
import { coerce } from '../expressions/coerce';
import { reportNoMember } from '../lookup/report-name';
import { DELPHI_CHAR, DEPENDENT, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import { typeName } from '../model/type-names';
import { isCharArray, isInterface, isLoose, isOrdinal } from '../model/type-queries';
import type { VariableSymbol } from '../model/symbols';
import type { ArrayType, Type } from '../model/types';
import { Trait, type Value } from '../model/value';

/** Checks the value of a typed constant, an initialised variable or a default parameter. */
export function checkInitialValue(context: Context, node: Expression, type: Type): void {
  if (node.kind === 'missing') return;
  if (isLoose(type)) return checkWithoutType(context, node);
  const isList = node.kind === 'arrayValue' || node.kind === 'parenthesized';
  if (type.kind === 'array' && isList && !isParenthesizedText(context, node, type)) {
    return checkArray(context, node, node.kind === 'arrayValue' ? node.elements : [node.inner], type);
  }

  const isRecord = type.kind === 'structure' && (type.flavor === 'record' || type.flavor === 'object');
  if (isRecord && node.kind === 'recordValue') return checkRecord(context, node, type);
  if (isRecord && node.kind === 'arrayValue' && !node.elements.length) return;
  if (node.kind === 'arrayValue' || node.kind === 'recordValue') {
    context.report(declarations.valueOfWrongShape, node, typeName(type));
    return checkWithoutType(context, node);
  }
  checkSimple(context, node, type);
}

function isParenthesizedText(context: Context, node: Expression, type: ArrayType): boolean {
  if (node.kind !== 'parenthesized' || !isCharArray(type)) return false;
  return check(context.tentative(), node).type.kind === 'string';
}

function checkWithoutType(context: Context, node: Expression): void {
  if (node.kind === 'arrayValue') for (const element of node.elements) checkWithoutType(context, element);
  else if (node.kind === 'recordValue') for (const field of node.fields) checkWithoutType(context, field.value);
  else if (node.kind === 'parenthesized') checkWithoutType(context, node.inner);
  else coerce(context, checkOperand(context, node), DEPENDENT);
}

function checkArray(context: Context, node: Expression, elements: readonly Expression[], type: ArrayType): void {
  for (const element of elements) checkInitialValue(context, element, type.element);
  if (!isOrdinal(type.index) || type.form !== 'static' || elements.some((element) => element.kind === 'missing'))
    return;
  const count = type.index.high - type.index.low + 1n;
  const isOfOldDelphi = type.index === DELPHI_CHAR && elements.length === 256;
  if (BigInt(elements.length) === count || isOfOldDelphi || context.scope.isGeneric) return;
  const place = elements[Number(count)] ?? { origin: node.origin, start: node.end - 1, end: node.end };
  const { declaration } = type.index;
  const args = [String(count), elements.length];
  if (declaration) context.reportAbout(declaration, notes.declaredHere, declarations.elementCount, place, ...args);
  else context.report(declarations.elementCount, place, ...args);
}

interface FieldList {
  readonly fields: readonly VariableSymbol[];
  readonly places: ReadonlyMap<NameKey, number>;
  readonly isPlainRecord: boolean;
}

/** A table may have thousands of values of one record. */
const fieldLists = new WeakMap<Structure, FieldList>();

function fieldListOf(type: Structure): FieldList {
  const known = fieldLists.get(type);
  if (known) return known;
  const fields = type
    .lineage()
    .reverse()
    .flatMap((level) => level.fields());
  const isPlainRecord =
    type.node?.flavor === 'record' && !type.node.members.some((member) => member.kind === 'variantPart');
  const list = { fields, places: new Map(fields.map(({ key }, index) => [key, index])), isPlainRecord };
  fieldLists.set(type, list);
  return list;
}

function checkRecord(context: Context, node: RecordValue, type: Structure): void {
  const { fields, places, isPlainRecord } = fieldListOf(type);
  let last = -1;
  for (const { name, value } of node.fields) {
    const index = places.get(name.key) ?? -1;
    if (index < 0) reportNoMember(context, type, name);
    else {
      context.bind(name, fields[index]);
      const skips = index > last + 1 && !dialectAt(name).skipsFieldsInConstants;
      if (isPlainRecord && last >= -1 && (index <= last || skips))
        context.report(
          index <= last ? declarations.fieldOutOfOrder : declarations.fieldSkipped,
          name,
          name.text,
          fields[last + 1]?.text ?? '',
        );
    }
    last = index < 0 ? -2 : index;
    checkInitialValue(context, value, fields[index]?.type ?? UNKNOWN);
  }
}

const isFixed = (value: Value): boolean =>
  value.constant !== undefined ||
  value.is(Trait.Static | Trait.Type) ||
  (value.elements?.every(isFixed) ?? false) ||
  isLoose(value.type);

function checkSimple(context: Context, node: Expression, type: Type): void {
  const value = checkOperand(context, node);
  // Turbo Pascal's stream records hold `Ofs(TypeOf(T)^)`, which is a whole address here.
  if (type.kind === 'pointer' && value.type.kind === 'integer' && value.is(Trait.Static)) return;
  const isGuid = type.kind === 'structure' && type === context.stage.units.systemType('TGuid');
  const named = value.is(Trait.Type) && isInterface(value.type) ? value.type : undefined;
  if (isGuid && named?.node && !named.node.guid && !named.node.isForward)
    return context.report(classes.lacksGuid, node, named.name);
  if (type.kind === 'variant' && !dialectAt(node).hasVariantConstants)
    return context.report(declarations.valueOfWrongShape, node, typeName(type));
  if (isGuid && typeof value.constant === 'string') return checkGuid(context, node, value.constant);
  if (type.kind === 'array' && type.form === 'static' && typeof value.constant === 'string' && isOrdinal(type.index)) {
    const count = type.index.high - type.index.low + 1n;
    if (isCharArray(type) && BigInt(value.constant.length) > count)
      context.report(declarations.stringTooLongForArray, node, String(count));
  }
  // A routine's bare name is its address here in every mode.
  const isRoutine = value.group !== undefined && (type.kind === 'procedure' || !value.is(Trait.Unsettled));
  const converted = coerce(context, value, type);
  const needsFrame =
    type.kind === 'procedure' &&
    value.group?.routines.every((routine) => formOf(routine) !== 'plain' && !routine.isClassMember) &&
    !dialectAt(node).hasMethodConstants &&
    value.group.through !== 'type';
  if (converted && (needsFrame || (!isRoutine && !isFixed(converted))))
    context.report(declarations.constantExpected, node);
}

export function checkGuid(context: Context, node: Expression, text: string): void {
  if (!/^\{[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}$/i.test(text)) context.report(declarations.malformedGuid, node);
}
