import type { Switches } from '../../syntax/dialect';
import { EITHER_INTEGER } from '../model/builtin-types';
import type { Context } from '../model/context';
import { switchesAt } from '../model/modes';
import {
  hostOf,
  isCharArray,
  isCharPointer,
  isInterface,
  isLoose,
  isOrdinal,
  isUntypedPointer,
  isWideText,
  isZeroBased,
  liesWithin,
  sameOrdinalFamily,
} from '../model/type-queries';
import type { ArrayType, FileType, OrdinalType, RealType, SetType, Type } from '../model/types';
import { Trait, Value } from '../model/value';
import { equalTypes, mayBeEither, sameRange } from './equality';
import { BY_OPERATOR, EQUAL, EXACT, type Fit, step, UNFIT, worsen } from './fit';
import { findConversionOperator } from './operators';
import { callResult, callsBareVariables } from './procedural';
import { rankToProcedure } from './procedures';
import { rankToClassReference, rankToPointer, rankToStructure } from './references';
import { rankToString, shareSourceCodePage } from './strings';

/** How well a value converts to a type unasked. Assignments, arguments, overloads and operators all come here. */
export function rank(context: Context, value: Value, to: Type): Fit {
  const fit = rankBuiltIn(context, value, to);
  if (fit !== UNFIT) return fit;
  if (value.type.kind === 'procedure' && callsBareVariables(switchesAt(value.node))) {
    const result = callResult(value);
    if (result) return Math.max(EQUAL, rank(context, result, to));
  }
  return findConversionOperator(context, value, to, false) ? BY_OPERATOR : UNFIT;
}

/** The same without overloaded operators. */
export function rankBuiltIn(context: Context, value: Value, to: Type): Fit {
  if (context.extension) return context.extension.converts(context, value, to) ? EQUAL : UNFIT;
  const from = value.type;
  const switches = switchesAt(value.node);
  if (to.kind === 'procedure' && value.group) {
    const fit = rankToProcedure(value, to, switches);
    if (fit !== UNFIT || !value.is(Trait.Unsettled)) return fit;
  }
  if (from === to) return EXACT;
  if (isLoose(from) || isLoose(to)) return EQUAL;
  if (from.kind === 'variant' && to.kind !== 'variant' && to.kind !== 'untyped') return rankFromVariant(to);
  switch (to.kind) {
    case 'integer':
    case 'boolean':
    case 'char':
    case 'enum':
      return rankToOrdinal(value, to, switches);
    case 'structure':
      return rankToStructure(context, value, to, switches);
    case 'string':
      return rankToString(value, to, switches);
    case 'pointer':
      return rankToPointer(value, to, switches);
    case 'real':
      return rankToReal(from, to);
    case 'array':
      return rankToArray(context, value, to, switches);
    case 'set':
      return rankToSet(value, to);
    case 'procedure':
      return rankToProcedure(value, to, switches);
    case 'classReference':
      return rankToClassReference(value, to, switches);
    case 'variant':
      return rankToVariant(value, to, switches);
    case 'file':
      return rankToFile(from, to);
    case 'untyped':
      return from.kind === 'void' ? UNFIT : step(6);
    default:
      return UNFIT;
  }
}

function rankToOrdinal({ type: from, constant }: Value, to: OrdinalType, switches: Switches): Fit {
  if (!isOrdinal(from)) {
    if (typeof constant !== 'string') return UNFIT;
    // One letter beyond ASCII is a character in a one-byte encoding, and a string in UTF-8.
    if (to.kind === 'char' && constant.length === 1) return step(3);
    return switches.dialect.packsLettersInIntegers && to.kind === 'integer' && constant.length === 4 ? step(3) : UNFIT;
  }
  if (!sameOrdinalFamily(from, to)) return UNFIT;
  if (from === EITHER_INTEGER && to.size === 4 && liesWithin(from, to)) return EXACT;
  if (equalTypes(from, to)) return EQUAL;
  if (to.kind === 'enum' || hostOf(from) === hostOf(to)) return step(1);
  return step(liesWithin(from, to) ? 1 : 3);
}

function rankToFile(from: Type, to: FileType): Fit {
  if (from.kind !== 'file') return UNFIT;
  if (equalTypes(from, to)) return EQUAL;
  return from.form !== 'text' && to.form !== 'text' && from.form !== to.form ? step(1) : UNFIT;
}

function rankToReal(from: Type, to: RealType): Fit {
  if (from.kind === 'integer') return step(to.form === 'single' ? 3 : 4);
  if (from.kind !== 'real') return UNFIT;
  if (from.form === to.form) return EQUAL;
  if (from.form === 'currency' && to.form !== 'extended' && to.form !== 'comp')
    return step(to.form === 'single' ? 3 : 2);
  return step(to.size < from.size ? 2 : 1);
}

function rankToSet({ type: from, elements }: Value, to: SetType): Fit {
  const suits = (element: Type): boolean =>
    isLoose(element) ||
    isLoose(to.element) ||
    element.kind === 'void' ||
    to.element.kind === 'void' ||
    (isOrdinal(element) && isOrdinal(to.element) && sameOrdinalFamily(element, to.element));
  if (elements)
    return elements.every((element) => suits(element.type) || (to.element.kind === 'char' && isLetter(element)))
      ? step(1)
      : UNFIT;
  if (from.kind !== 'set') return UNFIT;
  return equalTypes(from, to) ? EQUAL : suits(from.element) ? step(1) : UNFIT;
}

const isLetter = ({ constant }: Value): boolean => typeof constant === 'string' && constant.length === 1;

function rankToArray(context: Context, value: Value, to: ArrayType, switches: Switches): Fit {
  const { type: from, elements } = value;
  if (elements) return rankElements(context, elements, to);
  if (to.form === 'open' && from.kind === 'nil' && isUntypedPointer(to.element)) return step(3);
  if (to.form === 'open' && from.kind === to.element.kind && equalTypes(from, to.element)) return step(3);
  if (from.kind === 'array') return rankBetweenArrays(from, to, switches);
  if (to.form === 'open') {
    if (isLoose(to.element)) return step(3);
    return to.element.kind === 'char' && typeof value.constant === 'string' && isWideText(from) === isWideText(to)
      ? step(1)
      : UNFIT;
  }
  if (to.form === 'variadic') return equalTypes(from, to.element) ? step(1) : UNFIT;
  if (to.form === 'dynamic' && typeof value.constant === 'string')
    return to.element.kind === 'char' && !isWideText(to.element) && switches.dialect.convertsTextToDynamicArrays
      ? step(5)
      : UNFIT;
  if (to.form === 'dynamic')
    return from.kind === 'nil' || isUntypedPointer(from) ? step(switches.dialect.prefersPointersForNil ? 2 : 1) : UNFIT;
  if (from.kind === 'pointer') return isZeroBased(to) && equalTypes(from.target(), to.element) ? step(1) : UNFIT;
  if (!isCharArray(to)) return UNFIT;
  if (from.kind === 'string') return step(1);
  return from.kind === 'char' && (isWideText(to) || !isWideText(from)) ? step(2) : UNFIT;
}

function rankBetweenArrays(from: ArrayType, to: ArrayType, switches: Switches): Fit {
  const [a, b] = [from.element, to.element];
  if (!equalTypes(a, b) && !mayBeEither(a, b) && !shareSourceCodePage(a, b, switches)) return UNFIT;
  switch (to.form) {
    case 'open':
      return from.form === 'dynamic' ? step(2) : from.form === 'open' && from.element === to.element ? EXACT : EQUAL;
    case 'variadic':
      return from.form === 'variadic' ? EQUAL : step(1);
    case 'dynamic':
      if (from.form === 'dynamic') return EQUAL;
      return from.form === 'static' &&
        isZeroBased(from) &&
        (switches.features.arraytodynarray || switches.dialect.convertsStaticToDynamicArrays)
        ? step(2)
        : UNFIT;
    case 'static':
      if (from.form === 'open') return EQUAL;
      if (isCharArray(from) && sameRange(from.index, to.index) && switches.dialect.matchesArraysByShape) return EQUAL;
      if (
        !switches.dialect.matchesArraysByShape &&
        from.original !== to &&
        to.original !== from &&
        !(from.declaration && from.declaration === to.declaration)
      )
        return UNFIT;
      return equalTypes(from, to) ? EQUAL : UNFIT;
  }
}

const isOpenArrayOfVarRecs = ({ dialect, stage }: Context, { form, element }: ArrayType): boolean =>
  form === 'open' &&
  element.kind === 'structure' &&
  dialect.readsVarRecsAsConst &&
  element === stage.units.systemType('TVarRec');

const fillsArray = (elements: readonly Value[], { index }: ArrayType): boolean =>
  !isOrdinal(index) || index.high - index.low + 1n === BigInt(elements.length);

function rankElements(context: Context, elements: readonly Value[], to: ArrayType): Fit {
  if (elements.some((element) => element.is(Trait.Range))) return UNFIT;
  if (to.form === 'variadic' || isOpenArrayOfVarRecs(context, to)) return EQUAL;
  if (to.form === 'static' && !(context.dialect.assignsListsToStaticArrays && fillsArray(elements, to))) return UNFIT;
  let worst = EXACT;
  for (const element of elements) {
    // Integers and strings take the element type at no cost, as the first element's type is not the array's.
    const fit = rank(context, element, to.element);
    const isFree = element.type.kind === 'integer' && isOrdinal(to.element) && to.element.size === 4 && fit === step(1);
    worst = Math.max(worst, isFree ? EQUAL : fit);
  }
  return worsen(worst, to.form === 'open' ? 1 : 2);
}

function rankFromVariant(to: Type): Fit {
  if (to.kind === 'enum' || (to.kind === 'array' && to.form === 'dynamic')) return step(1);
  if (to.kind === 'array' && to.form === 'open') return to.element.kind === 'variant' ? step(3) : UNFIT;
  if (isInterface(to)) return to.isCorba ? UNFIT : step(2);
  return isOrdinal(to) || to.kind === 'real' || to.kind === 'string' ? BY_OPERATOR : UNFIT;
}

function rankToVariant({ type: from, elements }: Value, to: Type, { dialect }: Switches): Fit {
  // These pass through a dynamic array.
  if (from.kind === 'nil' || isUntypedPointer(from) || elements?.every(({ type }) => type.kind === 'integer'))
    return BY_OPERATOR;
  if (from.kind === 'variant') return equalTypes(from, to) ? EQUAL : step(1);
  if (
    from.kind === 'enum' ||
    (from.kind === 'array' && from.form === 'dynamic') ||
    (isInterface(from) && !from.isCorba)
  )
    return step(1);
  const isText = from.kind === 'string' || isCharArray(from) || (isCharPointer(from) && dialect.convertsPCharToString);
  return isOrdinal(from) || from.kind === 'real' || isText ? BY_OPERATOR : UNFIT;
}
