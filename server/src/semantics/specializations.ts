import { classes } from '../diagnostics/catalogue/semantic-classes';
import { notes } from '../diagnostics/catalogue/semantic-names';
import { type Diagnostic, severityOf } from '../diagnostics/diagnostic';
import type { Body, RoutineDeclaration } from '../syntax/tree';
import { fileOf, startOf, touches } from '../text/span';
import { bindArguments, readGeneric, specializeSignature, typeParametersOf } from './declarations/generics';
import { fill } from './lookup/doubt';
import { Context } from './model/context';
import type { Implementation } from './model/implementation';
import type { Scope } from './model/scope';
import { type Specialized, Stage } from './model/stage';
import type { Structure } from './model/structure';
import type { RoutineSymbol, TypeSymbol } from './model/symbols';
import { typeName } from './model/type-names';
import type { Type } from './model/types';
import type { Module } from './module';
import type { Tail } from './module-parts';
import { checkRoutineBody } from './statements/bodies';

// Free Pascal compiles a generic again for each specialisation, so it may be wrong for one argument only.

/** The first error in each body of a generic, by the specialisation. They last as long as the declarations do. */
const faults = new WeakMap<Tail['edition'], WeakMap<Body, WeakMap<object, Diagnostic | undefined>>>();
const declarationFaults = new WeakMap<object, Diagnostic | undefined>();
const indexes = new WeakMap<Tail['edition'], ReadonlyMap<RoutineDeclaration, Implementation>>();

function implementationOf(routine: RoutineSymbol): Implementation | undefined {
  const tail = routine.module!.tail();
  let index = indexes.get(tail.edition);
  if (!index) {
    index = new Map(tail.binder.implementations.map((each) => [each.routine.declaration, each]));
    indexes.set(tail.edition, index);
  }
  return index.get(routine.declaration);
}

/** The methods of a specialised type, of the types in it, and of the specialisations that it descends from. */
function methodsOf(structure: Structure): RoutineSymbol[] {
  const own = structure.members.symbols.flatMap((symbol) => {
    if (symbol.kind === 'routine') return symbol.arity ? [] : [symbol];
    const isNested = symbol.kind === 'type' && !symbol.arity && symbol.declaration?.type.kind === 'structureType';
    return isNested && symbol.type.kind === 'structure' ? methodsOf(symbol.type) : [];
  });
  const { parent } = structure;
  const isMadeHere =
    parent?.specialization && structure.specialization?.args.some((type) => parent.specialization!.args.includes(type));
  return isMadeHere ? [...own, ...methodsOf(parent)] : own;
}

/** Opens the type arguments and the members of a structure, and of those around it. */
function enter(outer: Context, structure: Structure | undefined): Context {
  if (!structure) return outer;
  let context = enter(outer, structure.outer);
  if (structure.specialization) context = withTypeArguments(context, structure.context.scope);
  const scope = context.open('self');
  scope.structure = structure;
  return new Context(scope);
}

function withTypeArguments(outer: Context, bound: Scope): Context {
  const scope = outer.open('generic');
  scope.isGeneric = true;
  for (const symbol of bound.names()) scope.expose(symbol);
  return new Context(scope);
}

/** Checks a body without leaving a trace on it. `args` are those of a generic routine. */
function rehearse(routine: RoutineSymbol, implementation: Implementation, args: readonly Type[]): Diagnostic[] {
  const tail = routine.module!.tail();
  const stage = new Stage(routine.module!, tail.stage.units, 'rehearsal');
  // The compiler reads it at the end of the module, so it sees the operators and helpers that follow it.
  let context = enter(new Context(new Context(tail.scope).open('block', stage)), routine.owner);
  if (routine.arity) context = withTypeArguments(context, bindArguments(routine, args));
  const signature = routine.arity ? specializeSignature(routine, args) : routine.signature;
  checkRoutineBody(
    stage,
    { ...implementation, routine, signature, context, owner: routine.owner },
    implementation.body!.current,
  );
  return stage.diagnostics;
}

/** What is wrong for any argument is reported in the generic. */
function firstOwnFault(found: readonly Diagnostic[], inGeneric: () => readonly Diagnostic[]): Diagnostic | undefined {
  const errors = found.filter((diagnostic) => severityOf(diagnostic) === 'error');
  const always = errors.length ? inGeneric() : [];
  return errors.find(({ span }) => !always.some((other) => touches(other.span, fileOf(span), startOf(span))));
}

const ownArguments = ({ genericScope }: TypeSymbol | RoutineSymbol): Type[] =>
  typeParametersOf(genericScope).map(({ type }) => type);

function rehearseDeclaration(generic: TypeSymbol, args: readonly Type[]): Diagnostic[] {
  const scope = bindArguments(generic, args, 'rehearsal');
  readGeneric(generic, scope, args);
  scope.stage.runDeferred();
  return scope.stage.diagnostics;
}

function faultInDeclaration(generic: TypeSymbol, { instance, args }: Specialized): Diagnostic | undefined {
  if (!declarationFaults.has(instance)) {
    const inGeneric = (): Diagnostic[] => rehearseDeclaration(generic, ownArguments(generic));
    declarationFaults.set(instance, firstOwnFault(rehearseDeclaration(generic, args), inGeneric));
  }
  return declarationFaults.get(instance);
}

function faultIn(routine: RoutineSymbol, { instance, args }: Specialized): Diagnostic | undefined {
  const module = routine.module!;
  const implementation = module.options.interfaceOnly ? undefined : implementationOf(routine);
  const slot = implementation?.body;
  if (!slot || slot.diagnostics.length > 0) return undefined;
  const byBody = faults.get(module.tail().edition) ?? new WeakMap();
  const byInstance = byBody.get(slot.current) ?? new WeakMap();
  faults.set(module.tail().edition, byBody.set(slot.current, byInstance));
  if (!byInstance.has(instance)) {
    const generic = implementation.routine;
    const inGeneric = (): Diagnostic[] => rehearse(generic, implementation, ownArguments(generic));
    byInstance.set(instance, firstOwnFault(rehearse(routine, implementation, args), inGeneric));
  }
  return byInstance.get(instance);
}

function firstFault(specialized: Specialized): Diagnostic | undefined {
  const { generic, instance } = specialized;
  if (generic.kind === 'routine') return faultIn(generic, specialized);
  const declared = faultInDeclaration(generic, specialized);
  if (declared || instance.type?.kind !== 'structure') return declared;
  for (const routine of methodsOf(instance.type)) {
    const fault = faultIn(routine, specialized);
    if (fault) return fault;
  }
  return undefined;
}

/** One error for each specialisation whose bodies do not hold, and the cause too where that lies in the same module. */
export function checkSpecializations(module: Module, all: readonly Specialized[]): Diagnostic[] {
  const seen = new Set<object>();
  return all.flatMap((specialized) => {
    const { instance, generic, use } = specialized;
    const fault = seen.has(instance) ? undefined : firstFault(specialized);
    seen.add(instance);
    if (!fault) return [];
    const name = `${generic.text}<${specialized.args.map((type) => typeName(type)).join(', ')}>`;
    const args = [name, fill(fault.message, ...fault.args)];
    const atUse = {
      message: classes.bodyFailsHere,
      span: use,
      args,
      related: [{ span: fault.span, note: notes.failsHere }],
    };
    if (generic.module !== module || fileOf(fault.span) !== fileOf(use)) return [atUse];
    return [
      atUse,
      { message: classes.bodyFailsFor, span: fault.span, args, related: [{ span: use, note: notes.specializedHere }] },
    ];
  });
}
