import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import { NO_NAME } from '../../syntax/names';
import type { BodySlot, Declaration, NamePart, RoutineDeclaration } from '../../syntax/tree';
import { sameParameters } from '../conversions/equality';
import { lookupLocally, lookup, pick, TYPE_NAME } from '../lookup/names';
import { reportNoMember, reportUndeclared } from '../lookup/report-name';
import { Context } from '../model/context';
import { isDelphi, isLenient, isTurboOrDelphi, switchesAt } from '../model/modes';
import { EVERYTHING, type Scope } from '../model/scope';
import { Structure } from '../model/structure';
import { findDirective, type PascalSymbol, RoutineSymbol, type TypeSymbol } from '../model/symbols';
import { isInterface } from '../model/type-queries';
import type { RoutineSignature } from '../model/types';
import { checkHeader } from '../rules/headers';
import { Binder } from './binder';
import { declareTypeParameters, typeParametersOf } from './generics';
import { routineKey } from './routine-keys';
import { resolveSignature } from './signatures';

/** A header with a body, or an `external` one, and the routine that it belongs to. */
export interface Implementation {
  readonly declaration: RoutineDeclaration;
  readonly routine: RoutineSymbol;
  /** What the body sees: this header's parameters, or the declaration's when it leaves them out. */
  readonly signature: RoutineSignature;
  /** The scope around the body, with a method's class and the type parameters in it. */
  readonly context: Context;
  readonly owner: Structure | undefined;
  readonly body: BodySlot | undefined;
}

/** Binds declarations among which bodies may stand, and pairs each body with its routine. */
export class BodyBinder {
  readonly implementations: Implementation[] = [];
  readonly implemented = new Map<RoutineSymbol, Implementation>();
  readonly binder: Binder;

  constructor(readonly scope: Scope) {
    this.binder = new Binder(scope);
  }

  bind(declaration: Declaration): void {
    if (declaration.kind !== 'routine') return this.binder.bind(declaration);
    if (declaration.qualifiers.length) return this.bindMethod(declaration);
    const isComplete =
      declaration.body || declaration.signature.directives.some(({ word }) => word.endsWith('external'));
    if (isComplete) this.bindRoutine(declaration);
    else this.binder.bind(declaration);
  }

  private bindRoutine(declaration: RoutineDeclaration): void {
    const { scope } = this;
    const key = routineKey(declaration);
    const inInterface = scope.kind === 'implementation' ? routinesOf(scope.parent!.get(key)) : [];
    const waiting = [...inInterface, ...routinesOf(scope.get(key))].filter((routine) => this.awaitsBody(routine));
    if (waiting.length && this.pair(declaration, waiting, this.binder.context, undefined)) return;
    const routine = this.binder.bindRoutine(declaration);
    const { signature, genericScope } = routine;
    this.add({
      declaration,
      routine,
      signature,
      context: genericScope ? new Context(genericScope) : Context.of(routine),
      owner: undefined,
      body: declaration.body,
    });
  }

  private bindMethod(declaration: RoutineDeclaration): void {
    let context = this.binder.context;
    let owner: Structure | undefined;
    for (const part of declaration.qualifiers) {
      owner = resolveQualifier(context, part, owner);
      context = enter(context, owner, part);
    }
    const first = owner!.members.get(routineKey(declaration));
    const methods = routinesOf(first);
    const waiting = methods.filter((method) => this.awaitsBody(method));
    if (this.pair(declaration, waiting, context, owner)) return;
    const { name } = declaration;
    const header = headerContext(context, declaration);
    const routine = new RoutineSymbol(declaration, owner!.members, name.key);
    const signature = (routine.resolvedSignature = resolveSignature(header, declaration.signature));
    routine.resolvedType = signature.result;
    context.bind(name, methods[0]);
    const twin = methods.find((method) => sameParameters(method.signature, signature, true));
    if (twin && !this.implemented.has(twin))
      context.reportAbout(twin, notes.declaredHere, classes.bodyNotAllowed, name, name.text);
    else if (twin) context.reportAbout(twin, notes.declaredHere, declarations.secondBody, name, name.text);
    else if (name.key !== NO_NAME && owner!.node && !owner!.node.isForward && !signature.isDamaged)
      context.report(declarations.bodyWithoutDeclaration, name, owner!.name, name.text);
    this.implementations.push({ declaration, routine, signature, context: header, owner, body: declaration.body });
  }

  awaitsBody(routine: RoutineSymbol): boolean {
    return (
      !this.implemented.has(routine) &&
      !(routine.owner && isInterface(routine.owner)) &&
      !['external', 'weakexternal', 'syscall', 'abstract', 'internproc'].some((word) => routine.has(word))
    );
  }

  /** Takes the header as the body of one of the routines that wait for one, if it can be meant for any. */
  private pair(
    declaration: RoutineDeclaration,
    waiting: readonly RoutineSymbol[],
    outer: Context,
    owner: Structure | undefined,
  ): boolean {
    if (!waiting.length) return false;
    const reported = outer.stage.diagnostics.length;
    const context = headerContext(outer, declaration);
    const written = resolveSignature(context, declaration.signature);
    const routine = chooseDeclaration(declaration, written, waiting, owner !== undefined);
    if (!routine) {
      // The header is resolved again as a declaration of its own.
      outer.stage.diagnostics.length = reported;
      return false;
    }
    outer.bind(declaration.name, routine);
    const declared = routine.signature;
    const isAbridged = !declaration.signature.parameters && declared.parameters.length > 0;
    if (!isAbridged)
      written.parameters.forEach((parameter, index) => (parameter.declaredAs = declared.parameters[index]));
    if (routine.arity) {
      const earlier = typeParametersOf(routine.genericScope);
      typeParametersOf(context.scope).forEach((parameter, index) => (parameter.declaredAs = earlier[index]));
    }
    const keepsResult = declaration.signature.result !== undefined;
    const signature = isAbridged ? declared : keepsResult ? written : { ...written, result: declared.result };
    checkHeader(outer, declaration, written, routine);
    this.add({ declaration, routine, signature, context, owner, body: declaration.body });
    return true;
  }

  private add(implementation: Implementation): void {
    this.implementations.push(implementation);
    this.implemented.set(implementation.routine, implementation);
  }
}

export function routinesOf(first: PascalSymbol | undefined): RoutineSymbol[] {
  const routines: RoutineSymbol[] = [];
  for (let symbol = first; symbol; symbol = symbol.next) if (symbol.kind === 'routine') routines.push(symbol);
  return routines;
}

function headerContext(outer: Context, { typeParameters }: RoutineDeclaration): Context {
  return typeParameters.length ? new Context(declareTypeParameters(outer, typeParameters)) : outer;
}

function chooseDeclaration(
  declaration: RoutineDeclaration,
  written: RoutineSignature,
  all: readonly RoutineSymbol[],
  isMethod: boolean,
): RoutineSymbol | undefined {
  const waiting = all.filter((routine) => routine.arity === declaration.typeParameters.length);
  const isConversion = declaration.signature.keyword === 'operator';
  const matches =
    (isStrict: boolean) =>
    (routine: RoutineSymbol): boolean =>
      sameParameters(routine.signature, written, isStrict, isConversion);
  // Where unknown types make several alike, the names of the parameters tell.
  const alike = waiting.length > 1 ? waiting.filter(matches(true)) : [];
  const named = alike.find(({ signature }) =>
    signature.parameters.every(({ key }, index) => key === written.parameters[index].key),
  );
  const same = named ?? alike[0] ?? waiting.find(matches(false));
  if (same) return same;
  const switches = switchesAt(declaration);
  const [first] = waiting;
  if (!first) return undefined;
  if (!declaration.signature.parameters && !switches.features.repeatforward && !first.has('overload')) return first;
  const damaged = waiting.find((routine) => routine.signature.isDamaged) ?? (written.isDamaged ? first : undefined);
  if (damaged) return damaged;
  // Where it cannot be a new overload, it is a faulty header for the declaration nearest to it.
  const mayOverload =
    !isMethod &&
    (!isTurboOrDelphi(switches) ||
      first.has('overload') ||
      findDirective(declaration.signature.directives, 'overload'));
  if (mayOverload) return undefined;
  return waiting.find((routine) => routine.signature.parameters.length === written.parameters.length) ?? first;
}

function resolveQualifier(
  context: Context,
  { name, typeParameters }: NamePart,
  outer: Structure | undefined,
): Structure {
  const switches = switchesAt(name);
  // Free Pascal's syntax names a generic without its parameters.
  const mayOmit = !typeParameters.length && (!isDelphi(switches) || isLenient(switches));
  let symbol: PascalSymbol | undefined;
  for (
    let arity = typeParameters.length;
    !symbol && arity <= (mayOmit ? MOST_TYPE_PARAMETERS : typeParameters.length);
    arity++
  ) {
    const wanted = arity ? { ...TYPE_NAME, arity } : TYPE_NAME;
    symbol = outer ? pick(outer.members.get(name.key), EVERYTHING, wanted) : lookupLocally(context, name.key, wanted);
  }
  if (!outer) symbol ??= lookup(context, name.key, TYPE_NAME);
  context.bind(name, symbol);
  const type = symbol?.kind === 'type' ? symbol.type : undefined;
  const isOwn = type?.kind === 'structure' && type.module === context.stage.module && !type.context.stage.isSilent;
  if (isOwn) return type;
  if (!symbol && outer) reportNoMember(context, outer, name);
  else if (!symbol) reportUndeclared(context, name, typeParameters.length);
  else if (type?.kind !== 'unknown')
    context.reportAbout(symbol, notes.declaredHere, classes.notOwnClass, name, name.text);
  const unknown = new Structure('class', undefined, undefined, context);
  unknown.resolvedHeritage = { parent: undefined, interfaces: [], extended: undefined, isIncomplete: true };
  return unknown;
}

const MOST_TYPE_PARAMETERS = 16;

/** Opens the type parameters and the members of one qualifier. */
function enter(context: Context, owner: Structure, part: NamePart): Context {
  const generic: TypeSymbol | undefined = owner.specialization?.generic;
  if (generic?.genericScope) {
    const scope = context.open('generic');
    scope.isGeneric = true;
    for (const symbol of generic.genericScope.names()) scope.expose(symbol);
    const declared = typeParametersOf(generic.genericScope);
    part.typeParameters.forEach(({ name }, index) => {
      const parameter = declared[index];
      context.bind(name, parameter);
      if (!parameter || name.key === parameter.key) return;
      context.reportAbout(parameter, notes.declaredHere, classes.typeParameterDiffers, name, name.text, parameter.text);
    });
    context = new Context(scope);
  }
  const scope = context.open('self');
  scope.structure = owner;
  return new Context(scope);
}
