import { pascalAbc } from '../../diagnostics/catalogue/pascalabc';
import type { AnonymousRoutine, Expression } from '../../syntax/tree';
import { resolveType } from '../declarations/resolve-type';
import { check } from '../expressions/check';
import { UNKNOWN, VOID } from '../model/builtin-types';
import { Context } from '../model/context';
import { Frame } from '../model/frame';
import { VariableSymbol, withType } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isLoose } from '../model/type-queries';
import type { RoutineSignature, Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { checkStatement } from '../statements/statements';
import { unpackedTypes } from './inference';
import { silently } from './library';
import { checkAgainst } from './targets';
import { declareParameters, functionType, signatureOf } from './types';

export function lambdaIn(node: Expression): AnonymousRoutine | undefined {
  if (node.kind === 'parenthesized') return lambdaIn(node.inner);
  return node.kind === 'anonymousRoutine' ? node : undefined;
}

const nameCount = ({ signature }: AnonymousRoutine): number =>
  (signature.parameters ?? []).reduce((count, { names }) => count + names.length, 0);

export const takesCount = (lambda: AnonymousRoutine, count: number): boolean =>
  count === (lambda.unpacks ? 1 : nameCount(lambda));

function wholeValue({ body: { block } }: AnonymousRoutine): Expression | undefined {
  const [first] = block.kind === 'block' ? block.statements : [];
  return first?.kind === 'outcome' && first.form === 'whole' ? first.value : undefined;
}

function openLambda(context: Context, lambda: AnonymousRoutine, given: readonly Type[], result: Type): Context {
  const types = lambda.unpacks ? unpackedTypes(given[0] ?? UNKNOWN, nameCount(lambda)) : given;
  const parameters = declareParameters(
    context,
    lambda.signature.parameters ?? [],
    (index) => types?.[index] ?? UNKNOWN,
  );
  const scope = context.open('routine');
  const frame = (scope.frame = new Frame(lambda.body, undefined, signatureOf(parameters, result), context.scope.frame));
  frame.owner ??= scope.structure;
  for (const parameter of parameters) scope.expose(parameter);
  if (result !== VOID && !wholeValue(lambda))
    scope.expose((frame.result = withType(new VariableSymbol('Result', undefined, 'result', undefined), result)));
  const inner = new Context(scope);
  context.stage.observer?.(lambda.body, inner);
  return inner;
}

/** What the body gives under these parameter types, found without a word. A body of statements may give anything. */
export function lambdaOutcome(context: Context, lambda: AnonymousRoutine, given: readonly Type[]): Value {
  const quiet = silently(context);
  const { result } = lambda.signature;
  if (result) return new Value(lambda, resolveType(quiet, result));
  const value = wholeValue(lambda);
  return value ? check(openLambda(quiet, lambda, given, UNKNOWN), value) : looseValue(lambda);
}

/** Checks a lambda in earnest, as a value of the procedural type that `target` is the signature of. */
export function checkLambda(context: Context, lambda: AnonymousRoutine, target: RoutineSignature | undefined): Value {
  const suits = !target || takesCount(lambda, target.parameters.length);
  if (!suits) context.report(pascalAbc.lambdaParameters, lambda.signature, target.parameters.length, nameCount(lambda));
  const given = suits ? (target?.parameters.map(({ type }) => type) ?? []) : [];
  const { result: written } = lambda.signature;
  let result = written ? resolveType(context, written) : (suits && target?.result) || UNKNOWN;
  const inner = openLambda(context, lambda, given, result);
  const value = wholeValue(lambda);
  if (!value) checkStatement(inner, lambda.body.block);
  else if (result === VOID) check(inner, value);
  else {
    const outcome = checkAgainst(inner, value, result);
    if (isLoose(result) && outcome) result = outcome.type;
  }
  const parameters = inner.scope.frame!.signature!.parameters.map(({ type }) => type);
  const type = functionType(lambda.unpacks ? given : parameters, result);
  context.annotate(lambda, type);
  return new Value(lambda, type, Trait.InMemory);
}

export function checkLambdaAgainst(context: Context, lambda: AnonymousRoutine, to: Type): Value | undefined {
  const value = checkLambda(context, lambda, to.kind === 'procedure' ? to.signature() : undefined);
  if (to.kind === 'procedure' || isLoose(to)) return value;
  context.report(pascalAbc.lambdaNotWanted, lambda.signature, typeName(to));
  return undefined;
}
