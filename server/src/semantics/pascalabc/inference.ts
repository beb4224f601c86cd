import { DEPENDENT, INT64, UNKNOWN } from '../model/builtin-types';
import { descendsFrom } from '../model/ancestry';
import { setType } from '../model/type-factory';
import { isLoose, isSigned } from '../model/type-queries';
import type { Type } from '../model/types';
import type { Value } from '../model/value';
import { isSameType } from './conversions';
import { elementOf, isBigInteger, isLibraryType, isNumber, sequenceElement, supertypes, tupleParts } from './library';
import { INTEGER, REAL, STRING } from './simple-types';

/** `[1, 2]` is a set to older compilers and an array to newer ones, so a variable made of one may be used as either. */
const setsOrArrays = new WeakSet<Type>();
export const isSetOrArray = (type: Type): boolean => setsOrArrays.has(type);

export const isCharacters = ({ kind }: Type): boolean => kind === 'string' || kind === 'char';

/** The type that arithmetic on two numbers is done in. */
export function promoted(a: Type, b: Type): Type {
  if (a.kind === 'real' || b.kind === 'real') {
    const reals = [a, b].filter((type) => type.kind === 'real');
    return reals.every((type) => type === reals[0]) ? reals[0] : REAL;
  }
  if (a.kind !== 'integer' || b.kind !== 'integer') return isBigInteger(a) ? a : b;
  const wide = [a, b].filter((type) => type.size === 8 || (type.size === 4 && !isSigned(type)));
  if (wide.length === 0) return INTEGER;
  return wide.length === 2 && a === b ? a : (wide.find((type) => type.size === 8) ?? INT64);
}

/** The type that holds values of both; undefined where there is none. */
export function commonType(a: Type, b: Type): Type | undefined {
  if (isLoose(a) || b.kind === 'nil') return a;
  if (isLoose(b) || a.kind === 'nil') return b;
  if (isSameType(a, b)) return a;
  if (isNumber(a) && isNumber(b)) return promoted(a, b);
  if (isCharacters(a) && isCharacters(b)) return STRING;
  return a.kind === 'structure' && b.kind === 'structure'
    ? a.lineage().find((level) => descendsFrom(b, level))
    : undefined;
}

export function commonTypeOf(values: readonly Value[]): Type {
  const [first = DEPENDENT, ...rest] = values.map(typeOfVariable);
  return rest.reduce((common: Type, type) => commonType(common, type) ?? UNKNOWN, first);
}

/** The type that a variable takes from its first value. */
export function typeOfVariable({ type, elements }: Value): Type {
  if (type.kind === 'string') return STRING;
  if (!elements) return type;
  const set = setType(undefined, commonTypeOf(elements));
  setsOrArrays.add(set);
  return set;
}

/** The types that the first `count` names get from unpacking; undefined when the value has too few parts, or none. */
export function unpackedTypes(type: Type, count: number): readonly Type[] | undefined {
  const isPair = type.kind === 'structure' && isLibraryType(type, 'KeyValuePair');
  const parts = isPair ? type.specialization?.args : tupleParts(type);
  if (parts) return parts.length >= count ? parts : undefined;
  const element = elementOf(type);
  return element && new Array<Type>(count).fill(element);
}

/** What a call has shown so far of a generic routine's type arguments. */
export class Bindings {
  private readonly found = new Map<Type, Type>();

  constructor(private readonly parameters: readonly Type[]) {}

  get args(): Type[] {
    return this.parameters.map((parameter) => this.found.get(parameter) ?? DEPENDENT);
  }

  /** Learns from a value of type `actual` standing where the routine's header says `pattern`. */
  match(pattern: Type, actual: Type): void {
    if (this.parameters.includes(pattern)) return this.bind(pattern, actual);
    const wanted = pattern.kind === 'array' || pattern.kind === 'set' ? pattern.element : sequenceElement(pattern);
    const element = wanted && elementOf(actual);
    if (element) this.match(wanted, element);
    else if (pattern.kind === 'procedure' && actual.kind === 'procedure') {
      const [own, other] = [pattern.signature(), actual.signature()];
      own.parameters.forEach(({ type }, index) => this.match(type, other.parameters[index]?.type ?? UNKNOWN));
      this.match(own.result, other.result);
    } else if (pattern.kind === 'structure' && actual.kind === 'structure') {
      const same = supertypes(actual).find(({ node }) => node === pattern.node)?.specialization;
      if (same) pattern.specialization?.args.forEach((argument, index) => this.match(argument, same.args[index]));
    }
  }

  private bind(parameter: Type, actual: Type): void {
    if (actual.kind === 'void' || actual.kind === 'nil' || actual.kind === 'routine') return;
    const earlier = this.found.get(parameter);
    this.found.set(parameter, earlier ? (commonType(earlier, actual) ?? earlier) : actual);
  }
}
