import type { Switches } from '../../syntax/dialect';
import {
  ANSISTRING,
  CHAR,
  DELPHI_CHAR,
  DELPHI_STRING,
  EITHER_STRING,
  INT64,
  INTEGERS,
  QWORD,
  SHORTSTRING,
  UNICODESTRING,
  WIDE_LITERAL,
  WIDECHAR,
} from './builtin-types';
import { operatorKey } from './routine-keys';
import type { Structure } from './structure';
import { areTwinDeclarations } from './twins';
import type { OrdinalType, Type } from './types';

/** Nothing can be held against a loose type. */
export const isLoose = ({ kind }: Type): boolean => kind === 'unknown' || kind === 'dependent';

export function isOrdinal(type: Type): type is OrdinalType {
  const { kind } = type;
  return kind === 'integer' || kind === 'enum' || kind === 'boolean' || kind === 'char';
}

export const isNumeric = (type: Type): boolean => type.kind === 'integer' || type.kind === 'real';
export const isSigned = (type: OrdinalType): boolean => type.low < 0n;
export const hostOf = (type: OrdinalType): OrdinalType => type.host ?? type;
export const liesWithin = (inner: OrdinalType, outer: OrdinalType): boolean =>
  inner.low >= outer.low && inner.high <= outer.high;

/** Whether values of the two can be compared and mixed in a set. */
export function sameOrdinalFamily(a: OrdinalType, b: OrdinalType): boolean {
  return (
    a.kind === b.kind && (a.kind !== 'enum' || hostOf(a) === hostOf(b) || areTwinDeclarations(hostOf(a), hostOf(b)))
  );
}

export const isClass = (type: Type): type is Structure & { flavor: 'class' } =>
  type.kind === 'structure' && type.flavor === 'class';
export const isInterface = (type: Type): type is Structure & { flavor: 'interface' | 'dispinterface' } =>
  type.kind === 'structure' && (type.flavor === 'interface' || type.flavor === 'dispinterface');
/** A class or an interface: its values are references. */
export const isInstance = (type: Type): type is Structure & { flavor: 'class' | 'interface' | 'dispinterface' } =>
  isClass(type) || isInterface(type);

export const isUntypedPointer = (type: Type): boolean => type.kind === 'pointer' && type.target().kind === 'untyped';
export const isDynamicArray = (type: Type): boolean => type.kind === 'array' && type.form === 'dynamic';
export const isOpenArray = (type: Type): boolean =>
  type.kind === 'array' && (type.form === 'open' || type.form === 'variadic');
export const isShortString = (type: Type): boolean => type.kind === 'string' && type.form === 'short';
export const isCharPointer = (type: Type): boolean => type.kind === 'pointer' && type.target().kind === 'char';
export const isCharArray = (type: Type): boolean =>
  type.kind === 'array' &&
  type.form !== 'dynamic' &&
  type.element.kind === 'char' &&
  (type.packing !== 'bitpacked' || type.element.high >= 128n);

/** Anything that reads as a string. */
export const isText = (type: Type): boolean =>
  type.kind === 'string' || type.kind === 'char' || isCharArray(type) || isCharPointer(type);

export function isWideText(type: Type): boolean {
  if (type.kind === 'string') return type.form === 'wide' || type.form === 'unicode' || type === WIDE_LITERAL;
  const character = type.kind === 'array' ? type.element : type.kind === 'pointer' ? type.target() : type;
  return character.kind === 'char' && character.size === 2 && character !== DELPHI_CHAR;
}

export const characterOf = (text: Type): OrdinalType =>
  text === DELPHI_STRING ? DELPHI_CHAR : isWideText(text) ? WIDECHAR : CHAR;

export function isZeroBased(type: Type): boolean {
  if (type.kind !== 'array') return false;
  return type.form === 'static' ? !isOrdinal(type.index) || type.index.low === 0n : type.form !== 'dynamic';
}

/** The narrowest built-in integer type for a range, signed where both would do. */
export function integerTypeFor(low: bigint, high: bigint): OrdinalType {
  for (const type of INTEGERS) if (low >= type.low && high <= type.high) return type;
  return low < 0n ? INT64 : QWORD;
}

/** What the word `string` means. */
export function defaultString(switches: Switches): Type {
  if (!switches.longStrings) return SHORTSTRING;
  if (switches.dialect.isUnion) return EITHER_STRING;
  if (switches.dialect.hasUtf16Strings) return DELPHI_STRING;
  return switches.features.unicodestrings ? UNICODESTRING : ANSISTRING;
}

const managesItself = ({ members }: Structure): boolean =>
  ['initialize', 'finalize', 'addref', 'copy', 'assign'].some((operator) => members.get(operatorKey(operator)));

/** Whether values need initialising and finalising. */
export function isManaged(type: Type, seen = new Set<Type>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  switch (type.kind) {
    case 'string':
      return type.form !== 'short' && type !== EITHER_STRING;
    case 'variant':
      return true;
    case 'procedure':
      return type.form === 'reference';
    case 'array':
      return type.form === 'dynamic' || isManaged(type.element, seen);
    case 'structure':
      if (type.flavor === 'class') return false;
      if (isInterface(type)) return !type.isCorba;
      return managesItself(type) || type.fields().some((field) => isManaged(field.type, seen));
    default:
      return false;
  }
}
