import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Formatted } from '../../syntax/tree';
import { check } from '../expressions/check';
import type { Context } from '../model/context';
import { typeName } from '../model/type-names';
import { isLoose } from '../model/type-queries';
import type { RoutineSignature } from '../model/types';
import { Value } from '../model/value';
import { INTEGER } from './simple-types';
import { checkAgainst } from './targets';

/** The library gives this name to the parameters that take `value:width:decimals`. */
const FORMATTED_PARAMETER = 'Printed';

export function checkFormatted(context: Context, node: Formatted, signatures: readonly RoutineSignature[]): Value {
  const { type } = check(context, node.value);
  const { width, decimals } = node;
  for (const part of decimals ? [width, decimals] : [width]) checkAgainst(context, part, INTEGER);
  if (!signatures.some(({ parameters }) => parameters.some(({ text }) => text === FORMATTED_PARAMETER)))
    context.report(expressions.widthNotAllowed, node);
  else if (decimals && type.kind !== 'real' && !isLoose(type))
    context.report(expressions.decimalsOnNonReal, decimals, typeName(type));
  return new Value(node, type);
}
