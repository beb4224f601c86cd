import { DELPHI_CHAR, DELPHI_STRING, EITHER_INTEGER, EITHER_STRING, RAW_CODE_PAGE } from '../model/builtin-types';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import type { VariableSymbol } from '../model/symbols';
import { areTwinDeclarations } from '../model/twins';
import { hostOf, isLoose, isOrdinal, isShortString, isSigned, liesWithin } from '../model/type-queries';
import type { ArrayType, OrdinalType, RoutineSignature, StringType, Type } from '../model/types';

/** Pointers and procedural types can lead back to themselves; past this depth they are taken as equal. */
const DEEPEST = 12;

/** Whether a value of one type is a value of the other with no conversion. A subrange equals the type around it. */
export function equalTypes(from: Type, to: Type, depth = 0): boolean {
  if (from === to || isLoose(from) || isLoose(to) || depth > DEEPEST) return true;
  if (isOrdinal(from)) return isOrdinal(to) && equalOrdinals(from, to);
  switch (from.kind) {
    case 'structure':
      return (
        to.kind === 'structure' &&
        (from.isSameSpecialization(to) || areNestedAlike(from, to) || meetsAsParameter(from, to))
      );
    case 'string':
      return to.kind === 'string' && equalStrings(from, to);
    case 'real':
      return to.kind === 'real' && from.form === to.form;
    case 'pointer':
    case 'classReference':
      return to.kind === from.kind && equalTypes(from.target(), to.target(), depth + 1);
    case 'array':
      return to.kind === 'array' && equalArrays(from, to, depth + 1);
    case 'set':
      return (
        to.kind === 'set' &&
        from.size === to.size &&
        sameRange(from.element, to.element) &&
        equalTypes(from.element, to.element)
      );
    case 'file': {
      if (to.kind !== 'file' || from.form !== to.form) return false;
      return (
        from.element.kind === 'untyped' ||
        to.element.kind === 'untyped' ||
        equalTypes(from.element, to.element, depth + 1)
      );
    }
    case 'procedure':
      return (
        to.kind === 'procedure' && from.form === to.form && equalSignatures(from.signature(), to.signature(), depth + 1)
      );
    case 'variant':
      return to.kind === 'variant' && (from.original ?? from) === (to.original ?? to);
    default:
      return false;
  }
}

/** Free Pascal does not tell a structure nested in one specialisation from the same one in another. */
const areNestedAlike = ({ node, specialization }: Structure, other: Structure): boolean =>
  node !== undefined && node === other.node && !specialization && !dialectAt(node).specializesNestedTypes;

/** Until it is specialised, a constrained parameter may turn out to be any class or interface. */
const meetsAsParameter = (a: Structure, b: Structure): boolean =>
  (a.isTypeParameter || b.isTypeParameter) && a.flavor !== 'record' && b.flavor !== 'record';

function equalOrdinals(from: OrdinalType, to: OrdinalType): boolean {
  if (from.kind !== to.kind) return false;
  if (from.kind === 'boolean') return hostOf(from) === hostOf(to);
  if (from.kind === 'enum') return areTwinDeclarations(from, to);
  if (from === DELPHI_CHAR || to === DELPHI_CHAR) return !from.host && !to.host;
  return from.size === to.size && isSigned(hostOf(from)) === isSigned(hostOf(to)) && liesWithin(from, to);
}

function equalStrings(from: StringType, to: StringType): boolean {
  if (from === DELPHI_STRING || to === DELPHI_STRING)
    return from.form !== 'short' && to.form !== 'short' && from.form !== 'literal';
  // Outside Windows the two wide kinds are one.
  if (from.form !== to.form) return [from, to].every(({ form }) => form === 'wide' || form === 'unicode');
  if (from.form === 'short') return from.capacity === to.capacity;
  return from.codePage === to.codePage || from.codePage === RAW_CODE_PAGE || to.codePage === RAW_CODE_PAGE;
}

export function sameRange(a: Type, b: Type): boolean {
  return !isOrdinal(a) || !isOrdinal(b) || (a.kind === b.kind && a.low === b.low && a.high === b.high);
}

function equalArrays(from: ArrayType, to: ArrayType, depth: number): boolean {
  if (from.form !== to.form || !equalTypes(from.element, to.element, depth)) return false;
  if (from.form !== 'static') return true;
  const sameIndex = sameRange(from.index, to.index) && (from.index.kind !== 'enum' || equalTypes(from.index, to.index));
  return sameIndex && (from.packing === 'bitpacked') === (to.packing === 'bitpacked');
}

/** Whether one can stand for the other as a procedural value. */
export function equalSignatures(from: RoutineSignature, to: RoutineSignature, depth = 0): boolean {
  if (from.isDamaged || to.isDamaged) return true;
  if (from.convention !== to.convention || from.parameters.length !== to.parameters.length) return false;
  return (
    equalTypes(from.result, to.result, depth) &&
    from.parameters.every((parameter, index) => {
      const other = to.parameters[index];
      if (parameter.mode !== other.mode) return false;
      const isUniversal = other.declaration?.kind === 'parameters' && other.declaration.isUniversal;
      return (
        isUniversal ||
        (isShortString(parameter.type) && isShortString(other.type) && parameter.mode === 'var') ||
        (equalTypes(parameter.type, other.type, depth) && !differAsCopies(parameter.type, other.type)) ||
        mayBeEither(parameter.type, other.type)
      );
    })
  );
}

/** A `type X` copy is a type of its own in a parameter list. */
const differAsCopies = (a: Type, b: Type): boolean =>
  a !== b && (a.original !== undefined || b.original !== undefined) && !isLoose(a) && !isLoose(b);

/** Whether one is `Integer` or `string` of no dialect, and the other is that word's meaning in Turbo Pascal. */
export function mayBeEither(a: Type, b: Type): boolean {
  const stands = (either: Type, other: Type): boolean =>
    either === EITHER_INTEGER
      ? other.kind === 'integer' && other.size === 2
      : either === EITHER_STRING && other.kind === 'string' && other.form === 'short';
  return stands(a, b) || stands(b, a);
}

/** The very same type, as the parameters of two headers of one routine must be. */
export function identicalTypes(a: Type, b: Type): boolean {
  if (a === b || a.kind === 'unknown' || b.kind === 'unknown') return true;
  // A body's header repeats the names of the type parameters, and not their constraints.
  if (a.declaration?.parameter && b.declaration?.parameter) return a.declaration.key === b.declaration.key;
  if (a.kind !== b.kind) return false;
  if (a.kind === 'dependent') return a.declaration === b.declaration;
  if (a.kind === 'structure' && b.kind === 'structure') {
    return a.isSameSpecialization(b, identicalTypes);
  }
  // Two specialisations of one generic array, or two open arrays.
  const sameMaker = a.declaration === b.declaration && (a.declaration !== undefined || !(a.name || b.name));
  if (a.kind === 'array' && b.kind === 'array')
    return sameMaker && a.form === b.form && identicalTypes(a.element, b.element);
  return sameMaker && equalTypes(a, b);
}

type SameType = (a: Type, b: Type) => boolean;

/** As near as the types of two headers must be for one to override or implement the other. */
export const alikeTypes: SameType = (a, b) =>
  (equalTypes(a, b) && equalTypes(b, a) && !differAsCopies(a, b) && isLoose(a) === isLoose(b)) ||
  mayBeEither(a, b) ||
  identicalTypes(a, b);

/** Whether two headers declare the same parameters. */
export function sameParameters(a: RoutineSignature, b: RoutineSignature, sameType = alikeTypes): boolean {
  const same = (parameter: VariableSymbol, index: number): boolean =>
    parameter.mode === b.parameters[index].mode && sameType(parameter.type, b.parameters[index].type);
  return a.parameters.length === b.parameters.length && a.parameters.every(same);
}

export const identicalParameters = (a: RoutineSignature, b: RoutineSignature): boolean =>
  sameParameters(a, b, identicalTypes);

/** Whether a body's header repeats its declaration's parameters. Free Pascal tells like types of two names apart here. */
export function sameHeaderParameters(a: RoutineSignature, b: RoutineSignature): boolean {
  const areNamedApart = (x: Type, y: Type): boolean => {
    if (x.kind === 'array' && y.kind === 'array' && x.form === 'open')
      return differAsCopies(x.element, y.element) && !identicalTypes(x.element, y.element);
    return (
      (x.kind === 'pointer' || x.kind === 'procedure') &&
      !!x.declaration &&
      !!y.declaration &&
      x.declaration.key !== y.declaration.key
    );
  };
  return (
    sameParameters(a, b) &&
    !a.parameters.some(
      ({ type, name }, index) =>
        name && !dialectAt(name).matchesHeadersByShape && areNamedApart(type, b.parameters[index].type),
    )
  );
}
