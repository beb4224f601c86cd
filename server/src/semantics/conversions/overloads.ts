import type { Dialect } from '../../syntax/dialects/row';
import { descendsFrom, generationsTo } from '../model/ancestry';
import { DELPHI_STRING, RAW_CODE_PAGE } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { sizeOf } from '../model/sizes';
import type { RoutineSymbol, VariableSymbol } from '../model/symbols';
import { isInterface, isLoose, isShortString, isSigned, liesWithin } from '../model/type-queries';
import type { PointerType, RoutineSignature, Type } from '../model/types';
import { Trait, type Value } from '../model/value';
import { equalTypes, mayBeEither, identicalParameters, sameParameters } from './equality';
import { EQUAL, EXACT, type Fit, step, UNFIT } from './fit';
import { rank, rankBuiltIn } from './rank';

export interface Candidate {
  readonly routine: RoutineSymbol | undefined;
  readonly signature: RoutineSignature;
  /** Called through a procedural value. */
  readonly isProcedural?: boolean;
}

export interface Choice {
  readonly candidate: Candidate;
  /** Another candidate that fits just as well. */
  readonly rival: Candidate | undefined;
}

const PRECISION = { single: 1n, double: 2n, extended: 4n, comp: 0n, currency: 0n };

export const isByReference = ({ mode }: VariableSymbol): boolean => mode === 'var' || mode === 'out';

export function takes(
  { parameters, required, takesExtraArguments, isDamaged }: RoutineSignature,
  count: number,
): boolean {
  return isDamaged || (count >= required && (count <= parameters.length || takesExtraArguments));
}

export function rankArgument(context: Context, value: Value, parameter: VariableSymbol): Fit {
  const fit = isByReference(parameter)
    ? rankReference(context, value, parameter.type)
    : rankValue(context, value, parameter.type);
  if (fit !== UNFIT || parameter.declaration?.kind !== 'parameters' || !parameter.declaration.isUniversal) return fit;
  const { options } = context.stage.module;
  return sizeOf(value.type, options) === sizeOf(parameter.type, options) ? step(5) : UNFIT;
}

/** Widening costs an argument nothing but its `distance`. */
function rankValue(context: Context, value: Value, to: Type): Fit {
  const from = value.type;
  if (from === to && !value.group) return EXACT;
  if (from.kind === 'integer' && to.kind === 'integer' && liesWithin(from, to))
    return Math.min(EQUAL, rankBuiltIn(context, value, to));
  if (from.kind === 'real' && to.kind === 'real' && PRECISION[from.form] && PRECISION[to.form]) return EQUAL;
  if (from.kind === 'structure' && to.kind === 'structure' && from.flavor === to.flavor && generationsTo(from, to) > 0)
    return step(1);
  if (isShortString(from) && isShortString(to)) return EQUAL;
  const fit = rank(context, value, to);
  return value.elements && to.kind === 'set' && fit !== UNFIT ? EQUAL : fit;
}

function rankReference(context: Context, value: Value, to: Type): Fit {
  const from = value.type;
  if (from === to) return EXACT;
  if (to.kind === 'untyped') return value.constant === undefined ? step(6) : UNFIT;
  if (
    from.kind === 'string' &&
    to.kind === 'string' &&
    from.form === 'ansi' &&
    to.form === 'ansi' &&
    from.codePage !== to.codePage
  )
    return step(to.codePage === RAW_CODE_PAGE ? 1 : 5);
  const fit = rankBuiltIn(context, value, to);
  return fit <= EQUAL ? fit : looserReference(from, to, fit, dialectAt(value.node));
}

/** The few cases in which a variable need not have exactly its parameter's type. */
function looserReference(from: Type, to: Type, fit: Fit, dialect: Dialect): Fit {
  if (mayBeEither(from, to) || (from === DELPHI_STRING && equalTypes(from, to)))
    return step(from.kind === 'string' ? 2 : 1);
  switch (to.kind) {
    case 'array':
      if (to.form !== 'open' && !(to.form === 'variadic' && dialect.readsVarRecsAsConst)) return UNFIT;
      if (from.kind === 'array' && equalTypes(from.element, to.element)) return step(2);
      return equalTypes(from, to.element) ? step(3) : UNFIT;
    case 'pointer':
      return from.kind === 'pointer' && (fit !== UNFIT || pointsAtObjects(from, to)) ? step(1) : UNFIT;
    case 'string':
      return isShortString(from) && isShortString(to) ? EQUAL : UNFIT;
    case 'structure':
      return from.kind === 'structure' && to.flavor === 'object' && (descendsFrom(from, to) || from.isIncomplete)
        ? step(1)
        : UNFIT;
    case 'file':
      return from.kind === 'file' && from.form === 'typed' && to.form === 'untyped' ? step(1) : UNFIT;
    default:
      return dialect.passesIntegersBySize && from.kind === 'integer' && to.kind === 'integer' && from.size === to.size
        ? step(1)
        : UNFIT;
  }
}

const pointsAtObjects = (...pointers: PointerType[]): boolean =>
  pointers.every((pointer) => pointer.target().kind === 'structure');

/** The order in which a variant prefers to be converted. */
function variantPreference(type: Type): number {
  if (type.kind === 'integer') return type.size === 8 ? 30 : type.size * 2 + Number(isSigned(type));
  if (type.kind === 'real') return { single: 10, double: 11, comp: 11, currency: 11, extended: 12 }[type.form];
  if (type.kind === 'string') return 20 + ['wide', 'unicode', 'ansi', 'short'].indexOf(type.form);
  return type.kind === 'boolean' ? 15 : 30;
}

/** Decides between overloads that need the same conversions: the nearer range, precision or ancestor wins. */
export function distance(from: Type, to: Type): bigint {
  if (from === to) return 0n;
  if (from.kind === 'integer' && to.kind === 'integer') {
    if (!liesWithin(from, to)) return 0n;
    return (from.low - to.low + to.high - from.high) * 64n + (isSigned(from) === isSigned(to) ? 0n : 1n);
  }
  if (from.kind === 'real' && to.kind === 'real') {
    const gained = PRECISION[to.form] - PRECISION[from.form];
    return PRECISION[to.form] && PRECISION[from.form] ? (gained < 0n ? -16n * gained : gained) * 64n : 0n;
  }
  if (from.kind === 'variant') return BigInt(variantPreference(to));
  return from.kind === 'structure' ? BigInt(Math.max(0, generationsTo(from, to)) * 64) : 0n;
}

/** One conversion of a worse kind outweighs any number of better ones. */
function costOf(context: Context, { parameters, isDamaged }: RoutineSignature, args: readonly Value[]): number {
  if (isDamaged) return Number.MAX_SAFE_INTEGER;
  let cost = 0;
  for (let index = 0; index < args.length; index++) {
    const fit = index < parameters.length ? rankArgument(context, args[index], parameters[index]) : EQUAL;
    if (fit === UNFIT) return Infinity;
    if (fit !== EXACT) cost += 64 ** (fit - 1);
  }
  return cost;
}

function totalDistance({ signature: { parameters } }: Candidate, args: readonly Value[]): bigint {
  return args.reduce(
    (sum, value, index) => sum + (parameters[index] ? distance(value.type, parameters[index].type) : 0n),
    0n,
  );
}

/** The best of the candidates that take this many arguments; undefined when none fits. */
export function chooseOverload(
  context: Context,
  candidates: readonly Candidate[],
  args: readonly Value[],
): Choice | undefined {
  let best: Candidate[] = [];
  let lowest = Infinity;
  for (const candidate of candidates) {
    const cost = costOf(context, candidate.signature, args);
    if (cost < lowest) [best, lowest] = [[candidate], cost];
    else if (cost === lowest && cost !== Infinity) best.push(candidate);
  }
  if (best.length < 2) return best[0] && { candidate: best[0], rival: undefined };
  const distances = best.map((candidate) => totalDistance(candidate, args));
  const least = distances.reduce((a, b) => (b < a ? b : a));
  const [candidate, ...others] = best.filter((_, index) => distances[index] === least);
  const isCertain = args.every(isCertainArgument) && !candidate.signature.isDamaged;
  return {
    candidate,
    rival: isCertain
      ? others.find((other) => isRival(candidate, other, args.length, context.stage.units.switches.dialect))
      : undefined,
  };
}

/** A tie says nothing when an argument's type is only settled by its use. */
const isCertainArgument = (value: Value): boolean =>
  !isLoose(value.type) &&
  !value.elements &&
  !value.group &&
  value.type.kind !== 'variant' &&
  !value.is(Trait.Type) &&
  !(isInterface(value.type) && value.type.isTypeParameter);

/** A routine of a farther scope with the same parameters is hidden, and so no rival. */
function isRival(chosen: Candidate, other: Candidate, count: number, dialect: Dialect): boolean {
  const used = ({ signature }: Candidate): RoutineSignature => ({
    ...signature,
    parameters: signature.parameters.slice(0, count),
  });
  if ([chosen, other].some(({ signature }) => signature.parameters.some((parameter) => isLoose(parameter.type))))
    return false;
  if (chosen.routine?.scope !== other.routine?.scope || other.routine?.arity) return false;
  const differInDefaults = chosen.signature.parameters.length !== other.signature.parameters.length;
  if (dialect.breaksOverloadTies) return differInDefaults && identicalParameters(used(chosen), used(other));
  return differInDefaults || !sameParameters(used(chosen), used(other));
}
