import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { NO_NAME } from '../../syntax/names';
import type { BodyBinder } from '../declarations/implementations';
import type { Context } from '../model/context';
import type { Scope } from '../model/scope';
import type { RoutineSymbol } from '../model/symbols';
import { isInterface } from '../model/type-queries';

/** The routines and methods that a scope declares and gives no body. */
export function routinesWithoutBody(scope: Pick<Scope, 'symbols'>, binder: BodyBinder): RoutineSymbol[] {
  return scope.symbols.flatMap((symbol) => {
    if (symbol.kind === 'routine')
      return symbol.key !== NO_NAME && binder.awaitsBody(symbol) && !symbol.has('compilerproc') ? [symbol] : [];
    if (symbol.kind !== 'type' || symbol.duplicate) return [];
    const { type } = symbol;
    const isOwn =
      type.kind === 'structure' &&
      type.node === symbol.declaration?.type &&
      !type.node?.isExternal &&
      !isInterface(type);
    return isOwn ? routinesWithoutBody(type.members, binder) : [];
  });
}

export function reportMissingBodies(
  context: Context,
  scope: Pick<Scope, 'kind' | 'symbols'>,
  binder: BodyBinder,
): void {
  if (context.stage.module.options.interfaceOnly) return;

  if (scope.kind === 'interface' && context.stage.units.switches.dialect.mayOmitImplementation) return;
  for (const routine of routinesWithoutBody(scope, binder)) {
    context.report(
      declarations.bodyMissing,
      routine.name!,
      routine.owner ? `${routine.owner.name}.${routine.text}` : routine.text,
    );
  }
}
