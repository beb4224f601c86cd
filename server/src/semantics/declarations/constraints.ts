import { classes } from '../../diagnostics/catalogue/semantic-classes';
import type { Dialect } from '../../syntax/dialects/row';
import type { NodeBase, TypeParameter } from '../../syntax/tree';
import { fileOf, startOf } from '../../text/span';
import { UNFIT } from '../conversions/fit';
import { rank } from '../conversions/rank';
import { implementsInterface } from '../conversions/references';
import { descendsFrom } from '../model/ancestry';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import type { RoutineSymbol, TypeSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isClass, isInstance, isInterface, isLoose, isManaged, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { constantArgumentOf } from './constant-arguments';
import { bindArguments, typeParametersOf } from './generics';
import { resolveType } from './resolve-type';

type Keyword = TypeParameter['keywords'][number];

const isRecord = (type: Type): boolean => type.kind === 'structure' && type.flavor === 'record';

/** Which types meet each of the constraints that are a word. */
const MEETS_KEYWORD: Readonly<Record<Keyword, (type: Type, dialect: Dialect) => boolean>> = {
  record: (type, { meetsConstraintsLoosely }) =>
    isRecord(type) || isOrdinal(type) || type.kind === 'real' || (meetsConstraintsLoosely && type.kind === 'set'),
  class: isClass,
  constructor: isClass,
  interface: isInterface,
  unmanaged: (type) => !isManaged(type) && !isInstance(type),
};

interface Breach {
  readonly parameter: TypeSymbol;
  readonly argument: Type;
  /** The constraint, as it is written. */
  readonly constraint: string;
}

/** The arguments that a generic's constraints refuse. A constraint may name any of the parameters. */
export function findBreaches(generic: TypeSymbol | RoutineSymbol, args: readonly Type[], use: NodeBase): Breach[] {
  const declared = generic.declaration!.typeParameters;
  if (!declared.some(({ keywords, constraints }) => keywords.length + constraints.length > 0)) return [];
  const context = new Context(bindArguments(generic, args));
  return typeParametersOf(context.scope).flatMap((parameter) => {
    const constraint = unmetConstraint(context, parameter.parameter!, parameter.type, use);
    return constraint ? [{ parameter, argument: parameter.type, constraint }] : [];
  });
}

/** Reports each argument that its parameter refuses; true when there is none. */
export function checkConstraints(
  context: Context,
  generic: TypeSymbol | RoutineSymbol,
  args: readonly Type[],
  use: NodeBase,
): boolean {
  const misplaced = generic.declaration!.typeParameters.find(
    (parameter, index) => !parameter.isConstant && constantArgumentOf(args[index]),
  );
  if (misplaced) context.report(classes.typeArgumentExpected, use, misplaced.name.text);
  const breaches = misplaced ? [] : findBreaches(generic, args, use);
  for (const { parameter, argument, constraint } of breaches) {
    const message = parameter.parameter!.isConstant ? classes.constantArgumentExpected : classes.constraintNotMet;
    context.report(message, use, typeName(argument), parameter.text, constraint);
  }
  return !misplaced && breaches.length === 0;
}

function unmetConstraint(
  context: Context,
  parameter: TypeParameter,
  argument: Type,
  use: NodeBase,
): string | undefined {
  const bounds = parameter.constraints.map((constraint) => resolveType(context, constraint));
  if (parameter.isConstant) return bounds.find((bound) => !holdsConstant(context, bound, argument))?.name;
  if (isLoose(argument)) return undefined;
  const dialect = dialectAt(use);
  const keyword = parameter.keywords.find((word) => !MEETS_KEYWORD[word](argument, dialect));
  return keyword ?? bounds.find((bound) => bound.kind === 'structure' && !meets(argument, bound, use))?.name;
}

function holdsConstant(context: Context, type: Type, argument: Type): boolean {
  const value = constantArgumentOf(argument);
  return value ? rank(context, value, type) !== UNFIT : isLoose(argument);
}

function meets(argument: Type, bound: Structure, use: NodeBase): boolean {
  if (argument.kind !== 'structure') return false;
  const { meetsConstraintsLoosely } = dialectAt(use);
  if (!meetsConstraintsLoosely && isStillForward(argument, use))
    return argument === bound || (!bound.parent && bound.flavor === argument.flavor);
  if (argument.isIncomplete || descendsFrom(argument, bound)) return true;
  return (
    isInterface(bound) && implementsInterface(argument, bound, meetsConstraintsLoosely ? 'orDescendant' : 'itself')
  );
}

/** Free Pascal knows nothing of a class's ancestors between its forward declaration and its full one. */
function isStillForward({ declaration }: Structure, use: NodeBase): boolean {
  const name = declaration?.forwardName && declaration.name;
  return name !== undefined && fileOf(name) === fileOf(use) && startOf(use) < startOf(name);
}
