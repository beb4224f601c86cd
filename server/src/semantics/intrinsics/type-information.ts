import { expressions, wanted } from '../../diagnostics/catalogue/semantic-expressions';
import { hasGaps } from '../declarations/enumerations';
import { checkCallee } from '../expressions/check';
import { booleanValue, integerValue } from '../expressions/constants';
import { symbolOf } from '../model/annotations';
import { DEPENDENT, INT64, POINTER, STRING_LITERAL } from '../model/builtin-types';
import { dialectAt } from '../model/modes';
import { bitsOf, hasMethodTable, sizeOf } from '../model/sizes';
import { isLoose, isManaged, isOrdinal } from '../model/type-queries';
import type { Constant, Type } from '../model/types';
import { looseValue, Trait, type Value } from '../model/value';
import type { IntrinsicCall } from './call';

export function size(call: IntrinsicCall): Value {
  const value = call.valueOrType(0);
  const { type, constant, symbol } = value;
  if (isLoose(type)) return looseValue(call.node, type);
  if (type.kind === 'void' || type.kind === 'routine') return call.refuse(value, wanted.typeOrVariable);
  const stored = type.kind === 'untyped' ? 0n : sizeOf(type, call.context.stage.module.options);
  const bytes = typeof constant === 'string' ? BigInt(constant.length) : stored;
  if (bytes === undefined) {
    // The size of an open array or string is known when the program runs, and that of a generic when it is specialised.
    const isOpen =
      type.kind === 'string' || type.kind === 'brackets' || (type.kind === 'array' && type.form !== 'static');
    return isOpen ? call.gives(INT64) : looseValue(call.node, DEPENDENT);
  }
  if (call.name === 'SizeOf') return call.gives(integerValue(call.node, bytes).type, bytes);
  return integerValue(
    call.node,
    isOrdinal(type) && symbol?.owner?.node?.packing === 'bitpacked' ? bitsOf(type) : bytes * 8n,
  );
}

export function methodTable(call: IntrinsicCall): Value {
  const value = call.valueOrType(0);
  const { type } = value;
  const hasTable = type.kind === 'classReference' || (type.kind === 'structure' && hasMethodTable(type));
  return hasTable
    ? call.gives(POINTER, undefined, Trait.Static | Trait.InMemory)
    : call.refuse(value, wanted.objectWithMethodTable);
}

export function typeInfo(call: IntrinsicCall): Value {
  const { type, node } = call.valueOrType(0);
  if (isOrdinal(type) && hasGaps(type)) call.context.report(expressions.enumerationHasGaps, node, call.name);
  return call.gives(POINTER, undefined, Trait.Static);
}

export function typeKind(call: IntrinsicCall): Value {
  call.valueOrType(0);
  return call.gives(call.context.stage.units.systemType('TTypeKind'), undefined, Trait.Static);
}

export function isManagedType(call: IntrinsicCall): Value {
  return booleanValue(call.node, isManaged(call.valueOrType(0).type));
}

/** The spelling of a declared name, or of the last part of a dotted one. */
export function nameOf(call: IntrinsicCall): Value {
  const [node] = call.args;
  const value = checkCallee(call.context, node);
  const name = node.kind === 'member' ? node.name : node;
  if (name.kind !== 'name') return call.refuse(value, wanted.name);
  return call.gives(STRING_LITERAL, symbolOf(name)?.text ?? name.text, Trait.InMemory);
}

function holdsFile(type: Type): boolean {
  if (type.kind === 'array') return type.form === 'static' && holdsFile(type.element);
  return (
    type.kind === 'file' ||
    (type.kind === 'structure' && type.flavor === 'record' && type.fields().some((field) => field.type.kind === 'file'))
  );
}

const ZEROS: Partial<Record<Type['kind'], Constant>> = { pointer: 0n, real: 0, string: '' };

export function defaultValue(call: IntrinsicCall): Value {
  const value = call.valueOrType(0);
  const { type } = value;
  if (isLoose(type)) return looseValue(call.node, type);
  const isCpp = type.kind === 'structure' && type.node?.isCpp;
  if (!value.is(Trait.Type) || isCpp || (holdsFile(type) && !dialectAt(call.node).defaultsFiles))
    return call.refuse(value, wanted.typeWithDefault);
  const constant = isOrdinal(type) ? 0n : ZEROS[type.kind];
  return call.gives(type, constant, Trait.Static | Trait.ReadOnlyVariable);
}
