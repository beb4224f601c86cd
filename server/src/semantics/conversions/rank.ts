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
  liesWithin,
  sameOrdinalFamily,
} from '../model/type-queries';
import type { FileType, OrdinalType, RealType, SetType, Type } from '../model/types';
import { Trait, Value } from '../model/value';
import { rankToArray } from './arrays';
import { equalTypes } from './equality';
import { BY_OPERATOR, EQUAL, EXACT, type Fit, step, UNFIT } from './fit';
import { findConversionOperator } from './operators';
import { callResult, callsBareVariables } from './procedural';
import { rankToProcedure } from './procedures';
import { rankToClassReference, rankToPointer, rankToStructure } from './references';
import { rankToString } from './strings';

/** How well a value converts to a type unasked. Assignments, arguments, overloads and operators all come here. */
export function rank(context: Context, value: Value, to: Type): Fit {
  const fit = rankBuiltIn(context, value, to);
  if (fit !== UNFIT) return fit;
  if (value.type.kind === 'procedure' && callsBareVariables(switchesAt(value.node))) {
    const result = callResult(value);
    if (result) return Math.max(EQUAL, rank(context, result, to));
  }
  return findConversionOperator(context, value, to) ? BY_OPERATOR : UNFIT;
}

/** The same without overloaded operators. */
export function rankBuiltIn(context: Context, value: Value, to: Type): Fit {
  if (context.extension) return context.extension.converts(context, value, to) ? EQUAL : UNFIT;
  const from = value.type;
  if (value.group && to.kind === 'procedure') {
    const fit = rankToProcedure(value, to, switchesAt(value.node));
    if (fit !== UNFIT || !value.is(Trait.Unsettled)) return fit;
  }
  if (from === to) return EXACT;
  if (isLoose(from) || isLoose(to)) return EQUAL;
  if (from.kind === 'variant' && to.kind !== 'variant' && to.kind !== 'untyped') return rankFromVariant(to);
  const switches = switchesAt(value.node);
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
  if (equalTypes(from, to)) return EQUAL;
  return suits(from.element) ? step(1) : UNFIT;
}

const isLetter = ({ constant }: Value): boolean => typeof constant === 'string' && constant.length === 1;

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
