import { equalTypes } from '../conversions/equality';
import { signatureIn } from '../conversions/procedures';
import type { RoutineSymbol } from '../model/symbols';
import { isInstance, isLoose, isOrdinal, liesWithin, sameOrdinalFamily } from '../model/type-queries';
import type { OrdinalType, ProcedureType, RoutineSignature, Type } from '../model/types';
import { type RoutineGroup, Value } from '../model/value';
import { isCharacters, isSetOrArray } from './inference';
import {
  elementOf,
  isBigInteger,
  isLibraryType,
  isNumber,
  isObject,
  matrixShape,
  sequenceElement,
  supertypes,
} from './library';

/** What a conversion costs. Of the overloads that fit, the cheapest is called. */
export const enum Cost {
  None = 0,
  Alike = 1,
  Widening = 4,
  Narrowing = 12,
  ToOtherKind = 16,
  ToObject = 64,
}
export const IMPOSSIBLE = Infinity;

/** A subrange is not the type around it, but that shows only in a constant out of its range. */
export function isSameType(a: Type, b: Type): boolean {
  if (a.kind === 'string' && b.kind === 'string') return true;
  if (a.kind === 'array' && b.kind === 'array' && a.form === 'dynamic')
    return b.form === 'dynamic' && isSameType(a.element, b.element);
  if (a.kind === 'set' && b.kind === 'set') return isSameType(a.element, b.element);
  if (a.kind === 'array' && b.kind === 'array') return a === b;
  return equalTypes(a, b) && equalTypes(b, a);
}

/** Elements do not widen, but a sequence of a class is a sequence of its ancestors too. */
const holdsAlike = (from: Type, to: Type): boolean =>
  isSameType(from, to) || ((isInstance(from) || isObject(to)) && costOfType(from, to) < IMPOSSIBLE);

function costToOrdinal(from: Type, to: OrdinalType): number {
  if (!isOrdinal(from) || !sameOrdinalFamily(from, to)) return IMPOSSIBLE;
  return liesWithin(from, to) ? Cost.Widening + to.size / 8 : Cost.Narrowing - to.size / 8;
}

function costToStructure(from: Type, to: Type): number {
  if (isObject(to)) return from.kind === 'void' || from.kind === 'routine' ? IMPOSSIBLE : Cost.ToObject;
  if (isBigInteger(to) && from.kind === 'integer') return 3 * Cost.ToOtherKind;
  const wanted = sequenceElement(to);
  const element = wanted && !matrixShape(from) ? elementOf(from) : undefined;
  if (element) return holdsAlike(element, wanted!) ? Cost.ToOtherKind : IMPOSSIBLE;
  const isCollection = ['HashSet', 'ICollection', 'IList'].some((name) => isLibraryType(to, name));
  if (isCollection && (from.kind === 'set' || from.kind === 'array'))
    return costOfType(from.element, elementOf(to)!) + Cost.ToOtherKind;
  if (from.kind !== 'structure') return IMPOSSIBLE;
  const distance = supertypes(from).findIndex((level) => equalTypes(level, to));
  if (distance >= 0) return Cost.Widening + distance;
  return from.isIncomplete ? Cost.ToOtherKind : IMPOSSIBLE;
}

const isReference = (type: Type): boolean =>
  isInstance(type) ||
  ['string', 'pointer', 'procedure'].includes(type.kind) ||
  (type.kind === 'array' && type.form === 'dynamic');

export function signatureSuits(from: RoutineSignature, { parameters, result }: RoutineSignature): boolean {
  return (
    from.parameters.length === parameters.length &&
    parameters.every(({ type }, index) => holdsAlike(type, from.parameters[index].type)) &&
    (result.kind === 'void' ? from.result.kind === 'void' || isLoose(from.result) : holdsAlike(from.result, result))
  );
}

export function costOfType(from: Type, to: Type): number {
  if (isLoose(from) || isLoose(to)) return Cost.Alike;
  if (isSameType(from, to)) return Cost.None;
  if (from.kind === 'nil') return isReference(to) && !isBigInteger(to) ? Cost.Widening : IMPOSSIBLE;
  if (isOrdinal(to)) return costToOrdinal(from, to);
  switch (to.kind) {
    case 'real':
      if (from.kind === 'real') return to.size > from.size ? Cost.Widening : Cost.Narrowing;
      return from.kind === 'integer' ? Cost.ToOtherKind + Number(to.form !== 'double') : IMPOSSIBLE;
    case 'string':
      return isCharacters(from) ? Cost.Widening : IMPOSSIBLE;
    case 'set':
      return from.kind === 'set' ? costOfType(from.element, to.element) + Cost.Widening : IMPOSSIBLE;
    case 'array': {
      const isArray = isSetOrArray(from) || (from.kind === 'array' && from.form === 'dynamic');
      return isArray && to.form === 'dynamic' && holdsAlike(elementOf(from)!, to.element) ? Cost.Widening : IMPOSSIBLE;
    }
    case 'pointer':
      return from.kind === 'pointer' && [from, to].some((each) => each.target().kind === 'untyped')
        ? Cost.Widening
        : IMPOSSIBLE;
    case 'file':
      return from.kind === 'file' && to.form === 'untyped' ? Cost.Widening : IMPOSSIBLE;
    case 'procedure':
      return from.kind === 'procedure' && signatureSuits(from.signature(), to.signature()) ? Cost.Alike : IMPOSSIBLE;
    case 'structure':
      return costToStructure(from, to);
    default:
      return to.kind === 'untyped' && from.kind !== 'void' ? Cost.ToObject : IMPOSSIBLE;
  }
}

/** The overload that can stand as a value of a procedural type. */
export const routineFor = (group: RoutineGroup, to: ProcedureType): RoutineSymbol | undefined =>
  group.routines.find((routine) => signatureSuits(signatureIn(group, routine), to.signature()));

function costOfBrackets(elements: readonly Value[], to: Type): number {
  if (isLoose(to) || isObject(to)) return Cost.ToObject;
  const element = to.kind === 'set' || to.kind === 'array' ? to.element : sequenceElement(to);
  const holder = element ?? (to.kind === 'structure' ? elementOf(to) : undefined);
  if (!holder) return IMPOSSIBLE;
  return (
    Math.max(0, ...elements.map((each) => costOf(each, holder))) + (to.kind === 'set' ? Cost.Alike : Cost.Widening)
  );
}

export function costOf(value: Value, to: Type): number {
  const { type, group, elements, constant } = value;
  if (group && to.kind === 'procedure' && routineFor(group, to)) return Cost.Alike;
  if (elements) return costOfBrackets(elements, to);
  const fits = typeof constant === 'bigint' && type.kind === 'integer' && to.kind === 'integer';
  const cost = costOfType(type, to);
  return fits && constant >= to.low && constant <= to.high ? Math.min(cost, Cost.Widening + 2) : cost;
}

/** Whether `=` can stand between them. */
export function areComparable(a: Value, b: Value): boolean {
  return (isNumber(a.type) && isNumber(b.type)) || costOf(a, b.type) < IMPOSSIBLE || costOf(b, a.type) < IMPOSSIBLE;
}

export const plainValue = ({ node }: Value, type: Type): Value => new Value(node, type);
