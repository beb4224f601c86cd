import { expressions, wanted } from '../../diagnostics/catalogue/semantic-expressions';
import type { Expression } from '../../syntax/tree';
import { coerce } from '../expressions/coerce';
import { equalTypes, mayBeEither } from '../conversions/equality';
import { findConversionOperator } from '../conversions/operators';
import { endOfCall } from '../expressions/arguments';
import { called, check, checkLoosely, checkOperand, settle } from '../expressions/check';
import { callResult } from '../conversions/procedural';
import { requireVariable } from '../expressions/variables';
import { ANSISTRING, INT64, SHORTSTRING } from '../model/builtin-types';
import { dialectAt } from '../model/modes';
import { typeName } from '../model/type-names';
import { isLoose, isNumeric, isOrdinal, isText } from '../model/type-queries';
import type { FileType, Type } from '../model/types';
import { Trait, type Value } from '../model/value';
import type { IntrinsicCall } from './call';

const isPrintable = (type: Type): boolean =>
  isOrdinal(type) || isNumeric(type) || isText(type) || type.kind === 'variant' || isLoose(type);

/** Checks `value:width:decimals`, and gives the value. */
function checkFormatted(call: IntrinsicCall, node: Expression): Value {
  const { context } = call;
  if (node.kind !== 'formatted') return check(context, node);
  const value = check(context, node.value);
  coerce(context, check(context, node.width), INT64);
  if (node.decimals) {
    coerce(context, check(context, node.decimals), INT64);
    if (value.type.kind !== 'real' && value.type.kind !== 'variant' && !isLoose(value.type))
      context.report(expressions.decimalsOnNonReal, node.decimals, typeName(value.type));
  }
  return value;
}

function print(call: IntrinsicCall, operand: Value): void {
  const value = callResult(operand) ?? operand;
  const isConvertible = (): boolean =>
    value.type.kind === 'structure' && findConversionOperator(call.context, value, SHORTSTRING) !== undefined;
  if (!isPrintable(value.type) && !isConvertible()) call.refuse(value, wanted.printable);
}

/** Whether the first argument is a file of something other than text. One that cannot be used so is reported. */
function isDataFile(call: IntrinsicCall, { type, node }: Value): boolean {
  if (type.kind !== 'file' || type.form === 'text') return false;
  if (type.form === 'untyped') call.context.report(expressions.untypedFile, node, call.name);
  else if (call.name.endsWith('Ln')) call.context.report(expressions.linesOfTypedFile, node, call.name);
  return true;
}

export function write(call: IntrinsicCall): Value {
  const { context, args } = call;
  if (!args.length) return call.nothing;
  const first = checkFormatted(call, args[0]);
  const rest = args.slice(1);
  if (isDataFile(call, first)) {
    const { element, form } = first.type as FileType;
    if (form === 'typed' && !rest.length && call.name === 'Write')
      context.report(expressions.atLeastArguments, endOfCall(call.node), call.name, 2);
    if (form === 'untyped') checkLoosely(context, rest);
    else for (const item of rest) coerce(context, checkOperand(context, item), element);
  } else if (isLoose(first.type)) {
    // It may be a typed file, so the rest may be anything.
    for (const item of rest) checkFormatted(call, item);
  } else {
    if (first.type.kind !== 'file') print(call, first);
    for (const item of rest) print(call, checkFormatted(call, item));
  }
  return call.nothing;
}

export function writeStr(call: IntrinsicCall): Value {
  const target = call.variable(0);
  if (!isText(target.type)) call.refuse(target, wanted.stringVariable);
  for (const item of call.args.slice(1)) print(call, checkFormatted(call, item));
  return call.nothing;
}

function readInto(call: IntrinsicCall, target: Value, element: Type | undefined): void {
  if (!requireVariable(call.context, target, Trait.Referable) || isLoose(target.type)) return;
  const { type } = target;
  if (!element) {
    if (!isPrintable(type) || type.kind === 'boolean' || type.kind === 'variant' || type.kind === 'pointer')
      call.refuse(target, wanted.readable);
  } else if (
    !equalTypes(type, element) &&
    !equalTypes(element, type) &&
    !mayBeEither(type, element) &&
    !(isOrdinal(type) && isOrdinal(element) && type.kind === element.kind && type.size === element.size) &&
    !dialectAt(target.node).convertsWhatItReads
  ) {
    call.context.report(expressions.incompatible, target.node, typeName(element), typeName(type));
  }
}

export function read(call: IntrinsicCall): Value {
  const { context } = call;
  const values = call.args.map((argument) => settle(context, checkOperand(context, argument)));
  const [first] = values;
  if (!first) return call.nothing;
  const file = called(first).type;
  const stored = file.kind === 'file' && isDataFile(call, first) ? file.element : undefined;
  const element = isLoose(file) ? file : stored;
  if (element?.kind === 'untyped') return call.nothing;
  if (element && !isLoose(element) && values.length === 1 && call.name === 'Read')
    context.report(expressions.atLeastArguments, endOfCall(call.node), call.name, 2);
  for (const target of values.slice(file.kind === 'file' ? 1 : 0)) readInto(call, target, element);
  return call.nothing;
}

export function readStr(call: IntrinsicCall): Value {
  call.convert(0, ANSISTRING);
  for (let index = 1; index < call.args.length; index++) readInto(call, call.variable(index), undefined);
  return call.nothing;
}

export function str(call: IntrinsicCall): Value {
  const value = checkFormatted(call, call.args[0]);
  if (!isNumeric(value.type) && (!isOrdinal(value.type) || value.type.kind === 'char'))
    call.refuse(value, wanted.number);
  const target = call.variable(1);
  if (!isText(target.type) || target.type.kind === 'char' || target.type.kind === 'pointer')
    call.refuse(target, wanted.stringVariable);
  return call.nothing;
}

export function val(call: IntrinsicCall): Value {
  call.convert(0, ANSISTRING);
  const target = call.variable(1);
  if (!isNumeric(target.type) && target.type.kind !== 'enum') call.refuse(target, wanted.number);
  const code = call.args.length > 2 ? call.variable(2) : undefined;
  if (code && code.type.kind !== 'integer') call.refuse(code, wanted.integerVariable);
  return call.nothing;
}
