import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import { NO_NAME } from '../../syntax/names';
import type { BodySlot, Declaration, RoutineDeclaration } from '../../syntax/tree';
import { sameParameters } from '../conversions/equality';
import { Context } from '../model/context';
import { isTurboOrDelphi, switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { Structure } from '../model/structure';
import { findDirective, type PascalSymbol, RoutineSymbol } from '../model/symbols';
import { isInterface } from '../model/type-queries';
import type { RoutineSignature } from '../model/types';
import { checkHeader } from '../rules/headers';
import { Binder } from './binder';
import { typeParametersOf } from './generics';
import { enterQualifiers, headerContext } from './header-scopes';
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
    const context = enterQualifiers(this.binder.context, declaration);
    const owner = context.scope.structure!;
    const first = owner.members.get(routineKey(declaration));
    const methods = routinesOf(first);
    const waiting = methods.filter((method) => this.awaitsBody(method));
    if (this.pair(declaration, waiting, context, owner)) return;
    const { name } = declaration;
    const header = headerContext(context, declaration);
    const routine = new RoutineSymbol(declaration, owner.members, name.key);
    const signature = (routine.resolvedSignature = resolveSignature(header, declaration.signature));
    routine.resolvedType = signature.result;
    context.bind(name, methods[0]);
    const twin = methods.find((method) => sameParameters(method.signature, signature, true));
    if (twin && !this.implemented.has(twin))
      context.reportAbout(twin, notes.declaredHere, classes.bodyNotAllowed, name, name.text);
    else if (twin) context.reportAbout(twin, notes.declaredHere, declarations.secondBody, name, name.text);
    else if (name.key !== NO_NAME && owner.node && !owner.node.isForward && !signature.isDamaged)
      context.report(declarations.bodyWithoutDeclaration, name, owner.name, name.text);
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
