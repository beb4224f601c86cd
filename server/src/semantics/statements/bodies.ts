import { NO_NAME } from '../../syntax/names';
import type { AnonymousRoutine, Body, Name } from '../../syntax/tree';
import { BodyBinder, type Implementation } from '../declarations/implementations';
import { resolveSignature } from '../declarations/signatures';
import { POINTER } from '../model/builtin-types';
import { Context } from '../model/context';
import { Frame } from '../model/frame';
import { switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { Stage } from '../model/stage';
import type { Structure } from '../model/structure';
import { type RoutineSymbol, type VariableRole, VariableSymbol, withType } from '../model/symbols';
import { procedureType } from '../model/type-factory';
import type { RoutineSignature, Type } from '../model/types';
import { Value } from '../model/value';
import { checkJumps } from './labels';
import { checkStatement } from './statements';

function openBody(
  outer: Context,
  stage: Stage,
  body: Body,
  routine: RoutineSymbol | undefined,
  signature: RoutineSignature | undefined,
): Scope {
  const scope = outer.open('routine', stage);
  scope.frame = new Frame(body, routine, signature, outer.scope.frame);
  return scope;
}

function provide(scope: Scope, name: Name | string, role: VariableRole, type: Type): VariableSymbol {
  const symbol = withType(new VariableSymbol(name, undefined, role, undefined), type);
  scope.expose(symbol);
  return symbol;
}

export function checkRoutineBody(
  stage: Stage,
  { declaration, routine, signature, context, owner }: Implementation,
  body: Body,
): void {
  const scope = openBody(context, stage, body, routine, signature);
  const frame = scope.frame!;
  if (owner) provideSelf(scope, routine, owner);
  const { result } = signature;
  if (result.kind !== 'void') {
    const { resultName, keyword } = declaration.signature;
    if (keyword !== 'operator' && declaration.name.key !== NO_NAME)
      frame.result = provide(scope, declaration.name, 'functionName', result);
    if (switchesAt(declaration).features.result || signature.isDamaged)
      frame.result = provide(scope, 'Result', 'result', result);
    if (resultName) context.bind(resultName, (frame.result = provide(scope, resultName, 'result', result)));
    frame.result ??= withType(new VariableSymbol('Result', undefined, 'result', undefined), result);
  }
  checkBody(scope);
}

function provideSelf(scope: Scope, routine: RoutineSymbol, owner: Structure): void {
  const frame = scope.frame!;
  frame.owner = owner;
  // Delphi 13's `Initialize` and `Finalize` may leave out their one parameter, and have it as `Self`.
  const hasImplicitOperand = routine.keyword === 'operator' && routine.signature.parameters.length === 0;
  frame.hasInstance = hasImplicitOperand || (!routine.isClassMember && !routine.declaration.isClass);
  const hasNoSelf =
    !frame.hasInstance &&
    (routine.has('static') ||
      routine.keyword === 'operator' ||
      routine.keyword === 'constructor' ||
      routine.keyword === 'destructor');
  // A static method of a Turbo object has its method table as `Self`.
  if (hasNoSelf && owner.flavor === 'object') frame.self = provide(scope, 'Self', 'self', POINTER);
  if (hasNoSelf) return;
  const type = owner.heritage.extended ?? owner;
  frame.self = provide(
    scope,
    'Self',
    'self',
    !frame.hasInstance && type.kind === 'structure' ? type.classReference : type,
  );
}

/** A program's main block, or a unit's `initialization` or `finalization`. */
export function checkMainBlock(stage: Stage, context: Context, body: Body): void {
  checkBody(openBody(context, stage, body, undefined, undefined));
}

export function checkAnonymousRoutine(context: Context, node: AnonymousRoutine): Value {
  const signature = resolveSignature(context, node.signature);
  context.stage.module.rules.checkSignature(context, node.signature, signature);
  const scope = openBody(context, context.stage, node.body, undefined, signature);
  const { resultName } = node.signature;
  if (signature.result.kind !== 'void')
    scope.frame!.result = provide(scope, resultName ?? 'Result', 'result', signature.result);
  if (resultName) context.bind(resultName, scope.frame!.result);
  checkBody(scope);
  return new Value(
    node,
    procedureType(undefined, 'reference', () => signature),
  );
}

function checkBody(scope: Scope): void {
  const { stage } = scope;
  const frame = scope.frame!;
  const { body } = frame;
  for (const parameter of frame.signature?.parameters ?? []) if (parameter.key !== NO_NAME) scope.expose(parameter);
  const context = new Context(scope);
  stage.observer?.(body, context);
  if (body.declarations.length) {
    const binder = new BodyBinder(scope);
    for (const declaration of body.declarations) binder.bind(declaration);
    stage.module.rules.checkLocals(context, body, binder);
    for (const nested of binder.implementations) if (nested.body) checkRoutineBody(stage, nested, nested.body.current);
  }
  checkStatement(context, body.block);
  checkJumps(context, frame);
}
