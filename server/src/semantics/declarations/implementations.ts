import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import { NO_NAME } from '../../syntax/names';
import type { Declaration, Node, RoutineDeclaration } from '../../syntax/tree';
import {
  alikeTypes,
  identicalParameters,
  identicalTypes,
  sameHeaderParameters,
  sameParameters,
} from '../conversions/equality';
import { takeOut } from '../model/amendment';
import { Context } from '../model/context';
import { type Bodies, Implementation } from '../model/implementation';
import { switchesAt } from '../model/modes';
import { routineKey } from '../model/routine-keys';
import type { Scope } from '../model/scope';
import type { Structure } from '../model/structure';
import { findDirective, type PascalSymbol, RoutineSymbol } from '../model/symbols';
import { isInterface } from '../model/type-queries';
import type { RoutineSignature } from '../model/types';
import { Binder } from './binder';
import { typeParametersOf } from './generics';
import { enterQualifiers, headerContext } from './header-scopes';
import { OverloadIndex } from './overload-index';
import { resolveSignature } from './signatures';

export type { Implementation };

const WITHOUT_BODY: ReadonlySet<string> = new Set(['external', 'weakexternal', 'syscall', 'abstract', 'internproc']);

/** Takes the routine that a body's header is meant for from among those that wait for one. */
type Chooser = (header: RoutineDeclaration, written: RoutineSignature) => RoutineSymbol | undefined;

/** A routine with its body, or one that needs none because it is linked in; a method's header in any case. */
export const isImplementation = (node: Node): node is RoutineDeclaration =>
  node.kind === 'routine' &&
  (node.qualifiers.length > 0 ||
    node.body !== undefined ||
    node.signature.directives.some(({ word }) => word.endsWith('external')));

/** Binds declarations among which bodies may stand, and pairs each body with its routine. */
export class BodyBinder implements Bodies {
  readonly implementations: Implementation[] = [];
  readonly implemented = new Map<RoutineSymbol, Implementation>();
  readonly binder: Binder;
  /** By the first symbol of a name in a scope: its routines that have no body yet, as far as `last`. */
  private readonly waiting = new Map<PascalSymbol, { readonly index: OverloadIndex; last: PascalSymbol | undefined }>();

  constructor(readonly scope: Scope) {
    this.binder = new Binder(scope);
  }

  bind(declaration: Declaration): void {
    if (!isImplementation(declaration)) return this.binder.bind(declaration);
    this.scope.startItem();
    if (declaration.qualifiers.length) this.bindMethod(declaration);
    else this.bindRoutine(declaration);
  }

  /** Takes out what these declarations implement, so that their routines wait for a body again. */
  unbind(nodes: ReadonlySet<Node>): Implementation[] {
    const removed = takeOut(this.implementations, ({ declaration }) => nodes.has(declaration));
    for (const { routine } of removed) this.implemented.delete(routine);
    this.waiting.clear();
    return removed;
  }

  private bindRoutine(declaration: RoutineDeclaration): void {
    const { scope } = this;
    const key = routineKey(declaration);
    const inInterface = scope.kind === 'implementation' ? scope.parent!.get(key) : undefined;
    const waiting = [...this.waitingFrom(inInterface), ...this.waitingFrom(scope.get(key))];
    if (waiting.length && this.pair(declaration, this.binder.context, undefined, among(waiting))) return;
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
    const choose = first && this.chooserOfMethod(first, declaration);
    if (choose && this.pair(declaration, context, owner, choose)) return;
    const methods = routinesOf(first);
    const { name } = declaration;
    const header = headerContext(context, declaration);
    const routine = new RoutineSymbol(declaration, owner.members, name.key);
    const signature = (routine.resolvedSignature = resolveSignature(header, declaration.signature));
    routine.resolvedType = signature.result;
    context.bind(name, methods[0]);
    const twin = methods.find((method) => identicalParameters(method.signature, signature));
    if (twin && !this.implemented.has(twin))
      context.reportAbout(twin, notes.declaredHere, classes.bodyNotAllowed, name, name.text);
    else if (twin) context.reportAbout(twin, notes.declaredHere, declarations.secondBody, name, name.text);
    else if (
      name.key !== NO_NAME &&
      owner.node &&
      !owner.node.isForward &&
      !signature.isDamaged &&
      owner.heritage.gap?.kind !== 'include'
    )
      context.report(declarations.bodyWithoutDeclaration, name, owner.name, name.text);
    this.implementations.push({ declaration, routine, signature, context: header, owner, body: declaration.body });
  }

  /** Most methods have no overloads, and then any header of that name is meant for them. */
  private chooserOfMethod(first: PascalSymbol, { typeParameters }: RoutineDeclaration): Chooser | undefined {
    if (first.kind === 'routine' && !first.next)
      return first.arity === typeParameters.length && this.awaitsBody(first) ? () => first : undefined;
    const waiting = this.waitingFrom(first);
    return waiting.length ? among(waiting) : undefined;
  }

  /** The routines of a name that wait for a body: one index, or none if there are no such routines. */
  private waitingFrom(first: PascalSymbol | undefined): OverloadIndex[] {
    if (!first) return [];
    let entry = this.waiting.get(first);
    if (!entry) this.waiting.set(first, (entry = { index: new OverloadIndex(), last: undefined }));
    for (let symbol = entry.last ? entry.last.next : first; symbol; symbol = symbol.next) {
      entry.last = symbol;
      if (symbol.kind === 'routine' && this.awaitsBody(symbol)) entry.index.add(symbol);
    }
    return entry.index.size ? [entry.index] : [];
  }

  awaitsBody(routine: RoutineSymbol): boolean {
    return (
      !this.implemented.has(routine) &&
      !routine.declaration.body &&
      !(routine.owner && isInterface(routine.owner)) &&
      !routine.declaration.signature.directives.some(({ word }) => WITHOUT_BODY.has(word))
    );
  }

  /** Takes the header as the body of one of the routines that wait for one, if it can be meant for any. */
  private pair(
    declaration: RoutineDeclaration,
    outer: Context,
    owner: Structure | undefined,
    choose: Chooser,
  ): boolean {
    const reported = outer.stage.diagnostics.length;
    const context = headerContext(outer, declaration);
    const written = resolveSignature(context, declaration.signature);
    const routine = choose(declaration, written);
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
    outer.stage.module.rules.checkHeader(outer, declaration, written, routine);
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

function among(waiting: readonly OverloadIndex[]): Chooser {
  return (header, written) => {
    const all = (): RoutineSymbol[] => waiting.flatMap((index) => index.routines());
    const routine = findAmongMany(header, written, waiting) ?? chooseDeclaration(header, written, all());
    if (routine) for (const index of waiting) index.delete(routine);
    return routine;
  };
}

/** Past this many routines of one name, each header is not tried against them all. */
const MANY = 16;

function findAmongMany(
  declaration: RoutineDeclaration,
  written: RoutineSignature,
  waiting: readonly OverloadIndex[],
): RoutineSymbol | undefined {
  if (!waiting.some(({ size }) => size > MANY)) return undefined;
  const alike = waiting.flatMap((index) => index.like(written));
  return findIdentical(declaration, written, alike);
}

function findIdentical(
  { typeParameters, signature: { keyword } }: RoutineDeclaration,
  written: RoutineSignature,
  routines: readonly RoutineSymbol[],
): RoutineSymbol | undefined {
  const withParameters = routines.filter(
    ({ arity, signature }) => arity === typeParameters.length && identicalParameters(signature, written),
  );
  const withResult = withParameters.filter(({ signature }) => identicalTypes(signature.result, written.result));
  const alike = withResult.length || keyword === 'operator' ? withResult : withParameters;
  // Where unknown types make several alike, the names of the parameters tell.
  const hasSameNames = ({ signature }: RoutineSymbol): boolean =>
    signature.parameters.every(({ key }, index) => key === written.parameters[index].key);
  return alike.find(hasSameNames) ?? alike[0];
}

function chooseDeclaration(
  declaration: RoutineDeclaration,
  written: RoutineSignature,
  all: readonly RoutineSymbol[],
): RoutineSymbol | undefined {
  const waiting = all.filter((routine) => routine.arity === declaration.typeParameters.length);
  const isConversion = declaration.signature.keyword === 'operator';
  const same =
    (waiting.length > 1 ? findIdentical(declaration, written, waiting) : undefined) ??
    waiting.find(
      ({ signature }) =>
        sameParameters(signature, written) &&
        (!isConversion || alikeTypes(signature.result, written.result)) &&
        sameHeaderParameters(signature, written),
    );
  if (same) return same;
  const switches = switchesAt(declaration);
  const [first] = waiting;
  if (!first) return undefined;
  if (!declaration.signature.parameters && !switches.features.repeatforward && !first.has('overload')) return first;
  const damaged = waiting.find((routine) => routine.signature.isDamaged) ?? (written.isDamaged ? first : undefined);
  if (damaged) return damaged;
  // Where it cannot be a new overload, it is a faulty header for the declaration nearest to it.
  const mayOverload =
    !first.owner &&
    (switches.dialect.overloadsUnmarked ||
      first.has('overload') ||
      findDirective(declaration.signature.directives, 'overload'));
  if (mayOverload) return undefined;
  return waiting.find((routine) => routine.signature.parameters.length === written.parameters.length) ?? first;
}
