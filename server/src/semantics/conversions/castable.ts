import type { Dialect } from '../../syntax/dialects/row';
import { descendsFrom } from '../model/ancestry';
import { DELPHI_CHAR, EITHER_INTEGER, EITHER_STRING } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt, takesBareRoutines } from '../model/modes';
import { sizeOf } from '../model/sizes';
import type { Structure } from '../model/structure';
import {
  isCharPointer,
  isClass,
  isInstance,
  isInterface,
  isLoose,
  isOpenArray,
  isOrdinal,
  isText,
  isWideText,
  isZeroBased,
} from '../model/type-queries';
import type { Type } from '../model/types';
import type { Value } from '../model/value';
import { equalTypes } from './equality';
import { UNFIT } from './fit';
import { isCalledInVain } from './procedural';
import { rankBuiltIn } from './rank';
import { implementsInterface } from './references';

/** `T(x)`, as the rules below see it. */
interface Cast {
  readonly context: Context;
  readonly value: Value;
  readonly from: Type;
  readonly to: Type;
  readonly dialect: Dialect;
}

/** True allows the cast, false refuses it, and undefined leaves it to the next rule. */
type Rule = (cast: Cast) => boolean | undefined;

const castOf = (context: Context, value: Value, to: Type): Cast => ({
  context,
  value,
  from: value.type,
  to,
  dialect: dialectAt(value.node),
});

const isAddress = ({ kind }: Type): boolean =>
  kind === 'pointer' || kind === 'nil' || kind === 'procedure' || kind === 'classReference';
const isTurboObject = (type: Type): type is Structure & { flavor: 'object' } =>
  type.kind === 'structure' && type.flavor === 'object';
const bytesOf = ({ context }: Cast, type: Type): bigint | undefined =>
  type.kind === 'set' && isLoose(type.element) ? undefined : sizeOf(type, context.stage.module.options);

function ofNoValue({ from }: Cast): boolean | undefined {
  if (from.kind === 'void' || from.kind === 'routine') return false;
  return from.kind === 'untyped' || undefined;
}

function betweenOrdinals({ from, to }: Cast): true | undefined {
  return (isOrdinal(from) && isOrdinal(to)) || undefined;
}

/** Turbo Pascal and Delphi only reinterpret the bits of a variable as a real. */
function toReal(cast: Cast): boolean | undefined {
  const { value, from, to, dialect } = cast;
  if (to.kind !== 'real' || !(isOrdinal(from) || from.kind === 'real')) return undefined;
  return (
    value.constant !== undefined || convertsToReal(cast) || bySize(cast) || (from.kind === 'integer' && dialect.isUnion)
  );
}

const convertsToReal = ({ from, dialect }: Cast): boolean =>
  from.kind === 'real' ? dialect.castsBetweenRealSizes : from.kind === 'integer' && dialect.castsIntegersToReals;

function asAssigned({ context, value, to }: Cast): true | undefined {
  return rankBuiltIn(context, value, to) !== UNFIT || undefined;
}

function addressToOrdinal({ from, to, dialect }: Cast): true | undefined {
  if (!isOrdinal(to)) return undefined;
  if (dialect.castsOrdinalsToInstances && (from.kind === 'pointer' || from.kind === 'nil' || isInstance(from)))
    return true;
  return (isAddress(from) && (to.kind !== 'enum' || dialect.castsAddressesToEnums)) || undefined;
}

function ordinalToAddress({ from, to, dialect }: Cast): true | undefined {
  if (!isOrdinal(from)) return undefined;
  if (dialect.castsOrdinalsToInstances)
    return (
      to.kind === 'pointer' ||
      isInstance(to) ||
      (to.kind === 'classReference' && dialect.castsOrdinalsToClasses) ||
      undefined
    );
  return (from.kind === 'integer' && to.kind === 'pointer') || undefined;
}

function ofText({ value, from, to }: Cast): boolean | undefined {
  if (value.constant === '' && to.kind === 'char') return true;
  if (from.kind !== 'string' || from.form === 'short' || !isCharPointer(to)) return undefined;
  return isWideText(from) === isWideText(to) || from.form !== 'literal';
}

function routineToPointer({ value, from, to }: Cast): true | undefined {
  return (
    (from.kind === 'procedure' &&
      to.kind === 'pointer' &&
      (!!value.group || takesBareRoutines(switchesAt(value.node)))) ||
    undefined
  );
}

function betweenStructures({ from, to, dialect }: Cast): boolean | undefined {
  if (isInterface(from) && isClass(to)) return true;
  if (isClass(from) && isInterface(to)) return to.isCorba || dialect.castsClassesToInterfaces;
  if (!isTurboObject(to) || from.kind !== 'structure') return undefined;
  return descendsFrom(from, to) || (descendsFrom(to, from) && dialect.castsObjectsDown) || undefined;
}

function ofOpenArray({ from, to }: Cast): true | undefined {
  return isOpenArray(from) || isOpenArray(to) || undefined;
}

/** No file's own record is smaller: it holds the file's name. */
const LEAST_FILE_RECORD = 64n;

/** The size of the record behind a file differs from one system to the next. */
function ofFile(cast: Cast): boolean | undefined {
  const [file, other] = cast.from.kind === 'file' ? [cast.from, cast.to] : [cast.to, cast.from];
  if (file.kind !== 'file' || other.kind !== 'structure') return undefined;
  return (bytesOf(cast, other) ?? LEAST_FILE_RECORD) >= LEAST_FILE_RECORD;
}

/** A constant has no storage that a structured type could look at. */
function ofConstant(cast: Cast): boolean | undefined {
  const { value, from, to, dialect, context } = cast;
  const { constant } = value;
  if (constant === undefined || context.scope.isGeneric) return undefined;
  const isScalar = isOrdinal(to) || isAddress(to) || isInstance(to) || to.kind === 'real';
  if (!isScalar && !dialect.castsConstantsToAnyType) return false;
  if (typeof constant === 'object')
    return isScalar ? dialect.castsConstantsToAnyType || bytesOf(cast, to) === bytesOfSet(value, constant) : undefined;
  if (typeof constant !== 'bigint' || to.kind === 'string') return undefined;
  if (isScalar) return (isOrdinal(from) && (to.kind !== 'procedure' || to.form !== 'method')) || undefined;
  return from.kind !== 'integer' || to.kind !== 'structure';
}

function bytesOfSet({ type, node }: Value, members: ReadonlySet<bigint>): bigint {
  const { packSet } = switchesAt(node);
  if (type.kind === 'set' && type.declaration) return BigInt(type.size);
  const element = type.kind === 'set' ? type.element : type;
  const highest = element.kind === 'enum' ? element.high : [...members].reduce((a, b) => (b > a ? b : a), 0n);
  const unit = BigInt(packSet || 4);
  const bytes = (highest / (unit * 8n) + 1n) * unit;
  return bytes === 3n ? 4n : bytes;
}

function bySize(cast: Cast): boolean {
  const { value, from, to, context } = cast;
  const isLiteral = typeof value.constant === 'string' && from.kind === 'string' && from.form === 'literal';
  const sizesOf = (type: Type): (bigint | undefined)[] => [
    bytesOf(cast, type),
    ...(cast.dialect.isUnion ? sizesInTurbo(type) : []),
  ];
  const fromSizes = isLiteral ? [BigInt(String(value.constant).length)] : sizesOf(from);
  const toSizes = sizesOf(to);
  return (
    context.scope.isGeneric ||
    [...fromSizes, ...toSizes].includes(undefined) ||
    fromSizes.some((size) => toSizes.includes(size))
  );
}

/** What a type of a file with no dialect takes in Turbo Pascal, if that may be another size than in Free Pascal. */
function sizesInTurbo(type: Type): bigint[] {
  if (type === EITHER_INTEGER) return [2n];
  if (type === EITHER_STRING) return [256n];
  if (type.kind === 'enum') return [type.high < 256n ? 1n : 2n];
  return type.kind === 'set' && isOrdinal(type.element) ? [type.element.high / 8n - type.element.low / 8n + 1n] : [];
}

const RULES: readonly Rule[] = [
  ofNoValue,
  betweenOrdinals,
  toReal,
  asAssigned,
  addressToOrdinal,
  ordinalToAddress,
  ofText,
  routineToPointer,
  betweenStructures,
  ofOpenArray,
  ofFile,
  ofConstant,
];

/** Whether the language itself has the cast. The first rule that speaks decides, and otherwise the sizes must agree. */
export function isCastable(context: Context, value: Value, to: Type): boolean {
  if (isClass(value.type) && isClass(to)) return true;
  const cast = castOf(context, value, to);
  if (
    to.kind !== 'procedure' &&
    to.kind !== 'set' &&
    (to.kind !== 'structure' || isInstance(to)) &&
    isCalledInVain(value)
  )
    return false;
  for (const rule of RULES) {
    const verdict = rule(cast);
    if (verdict !== undefined) return verdict;
  }
  return bySize(cast);
}

/** Whether the cast only looks at a variable in another way, so that it is still a variable. */
export function keepsStorage(context: Context, value: Value, to: Type): boolean {
  const cast = castOf(context, value, to);
  const { from, dialect } = cast;
  if (from.kind === 'untyped' || isOpenArray(from) || equalTypes(from, to) || context.scope.isGeneric) return true;
  if ((isTurboObject(from) && isTurboObject(to)) || (isClass(from) && isClass(to))) return true;
  if (computesValue(cast)) return false;
  // Before Delphi 2009 a `Char` was one byte.
  if ([from, to].includes(DELPHI_CHAR) && [from, to].every((type) => isOrdinal(type) && type.size <= 2)) return true;
  if (bySize(cast) || (from.kind === 'string' && to.kind === 'string')) return true;
  const mayShrink = !isOrdinal(to) || (dialect.castsVariablesToSmallerOrdinals && !changesWidth(from, to));
  return mayShrink && bytesOf(cast, from)! > bytesOf(cast, to)!;
}

/** A Boolean or a character is converted to one of another size, and not cut. */
const changesWidth = (from: Type, to: Type): boolean =>
  from.kind === 'boolean' || to.kind === 'boolean' || (from.kind === 'char' && to.kind === 'char');

function computesValue(cast: Cast): boolean {
  const { from, to, dialect } = cast;
  if (from.kind === 'string' && to.kind === 'string')
    return from.form !== to.form || (from.capacity !== to.capacity && !dialect.castsInPlace);
  if (from.kind === 'variant' || to.kind === 'variant')
    return from.kind !== to.kind && ![from, to].some((type) => type.kind === 'structure' && !isInterface(type));
  if (dialect.castsInPlace) return false;
  if (to.kind === 'real') return convertsToReal(cast);
  if (to.kind === 'string') return isText(from);
  if (to.kind === 'pointer')
    return from.kind === 'string'
      ? isCharPointer(to)
      : isZeroBased(from) && rankBuiltIn(cast.context, cast.value, to) !== UNFIT;
  return isInterface(to) && isClass(from) && implementsInterface(from, to);
}
