import { DEPENDENT, LONGINT } from '../model/builtin-types';
import { switchesAt } from '../model/modes';
import type { RoutineSymbol } from '../model/symbols';
import { defaultString, isWideText } from '../model/type-queries';
import type { RoutineSignature, Type } from '../model/types';
import type { Value } from '../model/value';
import { DOUBLE, UNICODESTRING } from '../model/builtin-types';
import { arrayType } from '../model/type-factory';
import { specializeSignature, typeParametersOf } from './generics';

/** The type that a variable gets from a value: a literal's is widened to an everyday one. */
export function inferredType(value: Value): Type {
  const { type, constant, elements, node } = value;
  if (elements)
    return arrayType(undefined, 'dynamic', LONGINT, elements.length ? inferredType(elements[0]) : DEPENDENT);
  if (type.kind === 'string' && type.form === 'literal')
    return isWideText(type) ? UNICODESTRING : defaultString(switchesAt(node));
  if (type.kind === 'real' && constant !== undefined) return DOUBLE;
  // Arithmetic is done in 64 bits, but gives an `Integer` in Delphi.
  const isComputed = node.kind === 'chain' || node.kind === 'unary';
  return type.kind === 'integer' && (constant === undefined ? isComputed : type.size < 4) ? LONGINT : type;
}

/** A generic routine's signature under the type arguments that its arguments imply. */
export function inferSignature(routine: RoutineSymbol, args: readonly Value[]): RoutineSignature {
  const { parameters } = routine.signature;
  const found = new Map<Type, Type>();
  parameters.forEach(({ type }, index) => args[index] && match(type, inferredType(args[index]), found));
  return specializeSignature(
    routine,
    typeParametersOf(routine.genericScope).map(({ type }) => found.get(type) ?? DEPENDENT),
  );
}

function match(pattern: Type, actual: Type, found: Map<Type, Type>): void {
  if (pattern.declaration?.parameter) {
    if (!found.has(pattern)) found.set(pattern, actual);
  } else if (pattern.kind === 'array' && actual.kind === 'array' && pattern.element !== pattern)
    match(pattern.element, actual.element, found);
  else if (pattern.kind === 'structure' && actual.kind === 'structure') {
    const same = actual.lineage().find((level) => level.node === pattern.node)?.specialization;
    pattern.specialization?.args.forEach((argument, index) => same && match(argument, same.args[index], found));
  }
}
