import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { LIMITS } from '../../diagnostics/limits';
import type { NodeBase, TypeParameter } from '../../syntax/tree';
import { lookup, TYPE_NAME } from '../lookup/names';
import { UNKNOWN } from '../model/builtin-types';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Scope } from '../model/scope';
import { type Purpose, Stage } from '../model/stage';
import { heritageOf, Structure } from '../model/structure';
import { type RoutineSymbol, TypeSymbol, withType } from '../model/symbols';
import { plainType } from '../model/type-factory';
import { typeName } from '../model/type-names';
import { isClass, isInterface, isLoose } from '../model/type-queries';
import type { RoutineSignature, Type } from '../model/types';
import { Binder } from './binder';
import { constantArgumentOf } from './constant-arguments';
import { checkConstraints } from './constraints';
import { markUnseen } from './heritage';
import { resolveType } from './resolve-type';
import { resolveSignature } from './signatures';

// A specialisation reads the generic's declaration again, with the parameters' names bound to the arguments.

/** Keyed weakly by each argument in turn, so that a specialisation goes when one of its arguments does. */
interface Instances {
  type: Type | undefined;
  readonly byArgument: WeakMap<object, Instances>;
}

const instances: Instances = { type: undefined, byArgument: new WeakMap() };
const MOST_NAME_CHARACTERS = 200;

function instanceOf(generic: TypeSymbol | RoutineSymbol, args: readonly Type[]): Instances {
  let level = instances;
  for (const key of [generic, ...args]) {
    let next = level.byArgument.get(key);
    if (!next) level.byArgument.set(key, (next = { type: undefined, byArgument: new WeakMap() }));
    level = next;
  }
  return level;
}

/** Opens the scope of a generic's own type parameters. */
export function declareTypeParameters(outer: Context, parameters: readonly TypeParameter[]): Scope {
  const scope = outer.open('generic');
  scope.isGeneric = true;
  const binder = new Binder(scope);
  for (const parameter of parameters) {
    const symbol = new TypeSymbol(parameter.name, scope);
    symbol.parameter = parameter;
    binder.declare(symbol);
  }
  return scope;
}

/** A parameter constrained to classes or interfaces has their members; any other is `dependent`. */
export function resolveTypeParameter(symbol: TypeSymbol, { keywords, constraints }: TypeParameter): Type {
  const context = new Context(symbol.scope!);
  // A constraint may name the parameter itself.
  const dependent = (symbol.resolvedType = plainType('dependent', symbol));
  const bounds = constraints.map((constraint) => resolveType(context, constraint));
  const interfaces = bounds.filter(isInterface);
  const isAnyClass = keywords.includes('class') || keywords.includes('constructor') || interfaces.length > 1;
  const root = rootConstraint(context, keywords, isAnyClass);
  const parent = bounds.find(isClass) ?? (isAnyClass ? root : (interfaces[0] ?? root));
  if (parent?.kind !== 'structure') return dependent;
  const type = new Structure(parent.flavor, symbol, undefined, context);
  type.isTypeParameter = true;
  type.resolvedHeritage = heritageOf(parent, interfaces);
  if (bounds.includes(UNKNOWN)) markUnseen(type.resolvedHeritage, constraints[bounds.indexOf(UNKNOWN)]);
  return type;
}

function rootConstraint({ stage }: Context, keywords: readonly string[], isAnyClass: boolean): Type | undefined {
  if (isAnyClass) return stage.units.systemType('TObject');
  return keywords.includes('interface') ? stage.units.systemType('IUnknown') : undefined;
}

export const typeParametersOf = (scope: Scope | undefined): TypeSymbol[] =>
  scope?.symbols.filter((symbol): symbol is TypeSymbol => symbol.kind === 'type' && symbol.parameter !== undefined) ??
  [];

export function genericScopeOf(generic: TypeSymbol): Scope {
  return (generic.genericScope ??= declareTypeParameters(
    new Context(generic.scope!, generic.sees),
    generic.declaration!.typeParameters,
  ));
}

/** The generic as its own declaration and methods see it. */
export function resolveGeneric(generic: TypeSymbol): Type {
  const scope = genericScopeOf(generic);
  return instantiate(
    generic,
    scope,
    typeParametersOf(scope).map((parameter) => parameter.type),
  );
}

function instantiate(generic: TypeSymbol, scope: Scope, args: readonly Type[]): Type {
  const instance = instanceOf(generic, args);
  instance.type = UNKNOWN;
  return (instance.type = readGeneric(generic, scope, args));
}

/** The type that a generic's declaration makes in a scope that binds its parameters. */
export function readGeneric(generic: TypeSymbol, scope: Scope, args: readonly Type[]): Type {
  const { type: node } = generic.declaration!;
  const type = resolveType(new Context(scope), node, generic);
  if (type.declaration === generic && node.kind !== 'specialization') {
    const name = `${generic.text}<${args.map((argument) => typeName(argument)).join(', ')}>`.slice(
      0,
      MOST_NAME_CHARACTERS,
    );
    Object.assign(type, { name });
    if (type.kind === 'structure') type.specialization = { generic, args };
    exposeOwnName(generic, scope, type);
  }
  return type;
}

/** Inside a generic its bare name means itself, unless Delphi's rules give that name to another type. */
function exposeOwnName(generic: TypeSymbol, scope: Scope, type: Type): void {
  const mayBeTaken = dialectAt(generic.declaration!).hasBareGenerics;
  if (mayBeTaken && lookup(new Context(scope), generic.key, TYPE_NAME)) return;
  if (!scope.get(generic.key)) scope.expose(withType(new TypeSymbol(generic.name!, generic.scope), type));
}

/** Opens a scope in which the names of a generic's parameters mean these arguments. */
export function bindArguments(
  generic: TypeSymbol | RoutineSymbol,
  args: readonly Type[],
  purpose: Purpose = 'reading',
): Scope {
  const outer = generic.kind === 'type' ? new Context(generic.scope!, generic.sees) : Context.of(generic);
  const parameters = generic.declaration!.typeParameters;
  const stage = new Stage(outer.stage.module, outer.stage.units, purpose);
  stage.genericDepth = depthOf(args);
  const scope = outer.open('generic', stage);
  scope.isGeneric = true;
  parameters.forEach((parameter, index) => {
    const symbol = withType(new TypeSymbol(parameter.name, scope), args[index] ?? UNKNOWN);
    symbol.parameter = parameter;
    scope.add(symbol);
  });
  return scope;
}

function nestingOf(type: Type): number {
  return type.kind === 'structure' && type.specialization ? type.context.stage.genericDepth : 0;
}

const depthOf = (args: readonly Type[]): number => Math.max(0, ...args.map(nestingOf)) + 1;

export function specializeType(context: Context, generic: TypeSymbol, args: readonly Type[], use: NodeBase): Type {
  // The generic itself is the instance for its own parameters.
  if (!generic.isResolving) void generic.type;
  const instance = instanceOf(generic, args);
  if (!instance.type) {
    if (depthOf(args) > LIMITS.genericDepth) {
      context.report(classes.genericDepth, use, LIMITS.genericDepth);
      return UNKNOWN;
    }
    instantiate(generic, bindArguments(generic, args), args);
  }
  checkSpecialized(context, generic, args, use);
  return instance.type!;
}

/** Holds the arguments to the constraints, and notes the use so that the generic's bodies are checked under them. */
export function checkSpecialized(
  context: Context,
  generic: TypeSymbol | RoutineSymbol,
  args: readonly Type[],
  use: NodeBase,
): void {
  const { stage } = context;
  if (stage.isSilent) return;
  stage.later(() => {
    if (!checkConstraints(context, generic, args, use)) return;
    const isOpen = context.scope.isGeneric || args.some((type) => isLoose(type) && !constantArgumentOf(type));
    if (isOpen || dialectAt(generic.name!).genericsSeeImplementation) return;
    stage.specialized.push({ generic, args, instance: instanceOf(generic, args), use });
  });
}

export function specializeSignature(routine: RoutineSymbol, args: readonly Type[]): RoutineSignature {
  return resolveSignature(new Context(bindArguments(routine, args)), routine.declaration.signature);
}
