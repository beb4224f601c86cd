import { classes } from '../../diagnostics/catalogue/semantic-classes';
import type { NodeBase } from '../../syntax/tree';
import { implementsInterface } from '../conversions/references';
import { descendsFrom } from '../model/ancestry';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { Structure } from '../model/structure';
import type { TypeSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isClass, isInterface, isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { typeParametersOf } from './generics';

/** Reports each type argument that its parameter's constraints refuse. */
export function checkConstraints(
  context: Context,
  genericScope: Scope | undefined,
  args: readonly Type[],
  use: NodeBase,
): void {
  typeParametersOf(genericScope).forEach((parameter, index) => {
    const argument = args[index];
    const unmet =
      argument && !isLoose(argument) && unmetConstraint(parameter, argument, dialectAt(use).meetsConstraintsLoosely);
    if (unmet) context.report(classes.constraintNotMet, use, typeName(argument), parameter.text, unmet);
  });
}

function unmetConstraint(symbol: TypeSymbol, argument: Type, isLoosely: boolean): string | undefined {
  const { keywords } = symbol.parameter!;
  const isValue =
    (argument.kind === 'structure' && argument.flavor === 'record') || isOrdinal(argument) || argument.kind === 'real';
  if (keywords.includes('record') && !isValue && !(isLoosely && argument.kind === 'set')) return 'record';
  if (keywords.includes('class') && !isClass(argument)) return 'class';
  const { type } = symbol;
  if (type.kind !== 'structure') return undefined;
  const { parent, interfaces } = type.heritage;
  const isStated = (bound: Structure): boolean =>
    bound.flavor !== 'class' || bound.parent !== undefined || interfaces.length < 2;
  return [parent!, ...interfaces].filter(isStated).find((bound) => !meets(argument, bound, isLoosely))?.name;
}

function meets(argument: Type, bound: Structure, isLoosely: boolean): boolean {
  if (argument.kind !== 'structure') return false;
  if (argument.isIncomplete || descendsFrom(argument, bound)) return true;
  return isInterface(bound) && implementsInterface(argument, bound, isLoosely);
}
