import { descendsFrom } from '../model/ancestry';
import { DEPENDENT, DOUBLE, LONGINT, UNICODESTRING, UNKNOWN } from '../model/builtin-types';
import { switchesAt } from '../model/modes';
import type { RoutineSymbol } from '../model/symbols';
import { arrayType } from '../model/type-factory';
import { defaultString, isClass, isWideText } from '../model/type-queries';
import type { RoutineSignature, Type } from '../model/types';
import { Trait, type Value } from '../model/value';
import { typeParametersOf } from './generics';

/** The type that a variable gets from a value: a literal's is widened to an everyday one. */
export function inferredType(value: Value): Type {
  const { type, constant, elements, node } = value;
  if (elements) return arrayType(undefined, 'dynamic', LONGINT, commonType(elements));
  if (type.kind === 'string' && type.form === 'literal')
    return isWideText(type) ? UNICODESTRING : defaultString(switchesAt(node));
  if (type.kind === 'real' && constant !== undefined) return DOUBLE;
  // Arithmetic is done in 64 bits, but gives an `Integer` in Delphi.
  const isComputed = node.kind === 'chain' || node.kind === 'unary';
  return type.kind === 'integer' && (constant === undefined ? isComputed : type.size < 4) ? LONGINT : type;
}

/** The nearest type that all the elements of a list suit. Sibling classes meet in their ancestor. */
function commonType(elements: readonly Value[]): Type {
  const types = elements.map((element) =>
    element.is(Trait.Type) && isClass(element.type) ? element.type.classReference : inferredType(element),
  );
  return types.reduce(join, types[0] ?? DEPENDENT);
}

function join(a: Type, b: Type): Type {
  if (a === b || b.kind === 'nil') return a;
  if (a.kind === 'nil' || (a.kind === 'char' && b.kind === 'string') || (a.kind === 'integer' && b.kind === 'real'))
    return b;
  if (a.kind === 'classReference' && b.kind === 'classReference') {
    const target = join(a.target(), b.target());
    return target.kind === 'structure' ? target.classReference : target;
  }
  if (a.kind !== 'structure' || b.kind !== 'structure') return a;
  const ancestor = a.lineage().find((level) => descendsFrom(b, level));
  return ancestor ?? (a.isIncomplete || b.isIncomplete ? UNKNOWN : a);
}

/** The type arguments of a generic routine that its arguments imply. */
export function inferTypeArguments(routine: RoutineSymbol, args: readonly Value[]): Type[] {
  const found = new Map<Type, Type>();
  routine.signature.parameters.forEach(({ type }, index) => {
    const value = args[index];
    const passed = value?.group?.routines.length === 1 ? value.group.routines[0] : undefined;
    if (passed && type.kind === 'procedure') matchSignatures(type.signature(), passed.signature, found);
    else if (value) match(type, inferredType(value), found);
  });
  return typeParametersOf(routine.genericScope).map(({ type }) => found.get(type) ?? DEPENDENT);
}

function matchSignatures(pattern: RoutineSignature, actual: RoutineSignature, found: Map<Type, Type>): void {
  const pairs = pattern.parameters.map(({ type }, index) => [type, actual.parameters[index]?.type]);
  // A procedural type may take itself, so only the parameters that stand bare are looked for.
  for (const [wanted, given] of [...pairs, [pattern.result, actual.result]])
    if (given && wanted.kind !== 'procedure') match(wanted, given, found);
}

function match(pattern: Type, actual: Type, found: Map<Type, Type>): void {
  if (pattern.declaration?.parameter) {
    const earlier = found.get(pattern);
    found.set(pattern, earlier ? join(earlier, actual) : actual);
  } else if (pattern.kind === 'array' && actual.kind === 'array' && pattern.element !== pattern)
    match(pattern.element, actual.element, found);
  else if (pattern.kind === 'procedure' && actual.kind === 'procedure')
    matchSignatures(pattern.signature(), actual.signature(), found);
  else if (pattern.kind === 'structure' && actual.kind === 'structure') {
    const same = actual.lineage().find((level) => level.node === pattern.node)?.specialization;
    pattern.specialization?.args.forEach((argument, index) => same && match(argument, same.args[index], found));
  }
}
