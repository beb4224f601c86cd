import type { Switches } from '../../syntax/dialect';
import type { Dialect } from '../../syntax/dialects/row';
import type { Context } from '../model/context';
import { isCharArray, isLoose, isOrdinal, isUntypedPointer, isWideText, isZeroBased } from '../model/type-queries';
import type { ArrayType, Type } from '../model/types';
import { Trait, type Value } from '../model/value';
import { equalTypes, mayBeEither, sameRange } from './equality';
import { EQUAL, EXACT, type Fit, step, UNFIT, worsen } from './fit';
import { rank } from './rank';
import { shareSourceCodePage } from './strings';

export function rankToArray(context: Context, value: Value, to: ArrayType, switches: Switches): Fit {
  const { type: from, elements } = value;
  if (elements) return rankElements(context, elements, to);
  // One element stands for an open array.
  if (to.form === 'open' && from.kind === to.element.kind && equalTypes(from, to.element)) return step(3);
  if (from.kind === 'array') return rankBetweenArrays(from, to, switches);
  switch (to.form) {
    case 'open':
      return rankToOpenArray(value, to);
    case 'variadic':
      return equalTypes(from, to.element) ? step(1) : UNFIT;
    case 'dynamic':
      return rankToDynamicArray(value, to, switches.dialect);
    case 'static':
      return rankToStaticArray(from, to);
  }
}

function rankToOpenArray({ type: from, constant }: Value, to: ArrayType): Fit {
  if (isLoose(to.element) || (from.kind === 'nil' && isUntypedPointer(to.element))) return step(3);
  return to.element.kind === 'char' && typeof constant === 'string' && isWideText(from) === isWideText(to)
    ? step(1)
    : UNFIT;
}

function rankToDynamicArray({ type: from, constant }: Value, { element }: ArrayType, dialect: Dialect): Fit {
  if (typeof constant === 'string')
    return element.kind === 'char' && !isWideText(element) && dialect.convertsTextToDynamicArrays ? step(5) : UNFIT;
  if (from.kind !== 'nil' && !isUntypedPointer(from)) return UNFIT;
  return step(dialect.prefersPointersForNil ? 2 : 1);
}

function rankToStaticArray(from: Type, to: ArrayType): Fit {
  if (from.kind === 'pointer') return isZeroBased(to) && equalTypes(from.target(), to.element) ? step(1) : UNFIT;
  if (!isCharArray(to)) return UNFIT;
  if (from.kind === 'string') return step(1);
  return from.kind === 'char' && (isWideText(to) || !isWideText(from)) ? step(2) : UNFIT;
}

function areOneStaticArray(from: ArrayType, to: ArrayType, dialect: Dialect): boolean {
  if (dialect.matchesArraysByShape)
    return (isCharArray(from) && sameRange(from.index, to.index)) || equalTypes(from, to);
  const areKin =
    from.original === to ||
    to.original === from ||
    (from.declaration !== undefined && from.declaration === to.declaration);
  return areKin && equalTypes(from, to);
}

function rankBetweenArrays(from: ArrayType, to: ArrayType, switches: Switches): Fit {
  const [a, b] = [from.element, to.element];
  if (!equalTypes(a, b) && !mayBeEither(a, b) && !shareSourceCodePage(a, b, switches)) return UNFIT;
  switch (to.form) {
    case 'open':
      if (from.form === 'dynamic') return step(2);
      return from.form === 'open' && from.element === to.element ? EXACT : EQUAL;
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
      return from.form === 'open' || areOneStaticArray(from, to, switches.dialect) ? EQUAL : UNFIT;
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
