import { statements } from '../../diagnostics/catalogue/semantic-statements';
import { checkCondition, checkLoosely } from '../expressions/check';
import { ANSISTRING } from '../model/builtin-types';
import type { Frame } from '../model/frame';
import { dialectAt } from '../model/modes';
import { looseValue, type Value } from '../model/value';
import type { IntrinsicCall } from './call';

export function exit(call: IntrinsicCall): Value {
  const {
    context,
    args: [argument],
  } = call;
  const { frame } = context.scope;
  if (!argument || (dialectAt(argument).exitsByName && namesOpenRoutine(frame, argument))) return call.nothing;
  if (frame?.result) call.convert(0, frame.result.type);
  else {
    checkLoosely(context, [argument]);
    if (!frame?.signature?.isDamaged) context.report(statements.procedureReturnsValue, argument);
  }
  return call.nothing;
}

/** Mac Pascal leaves a routine by its name. */
function namesOpenRoutine(innermost: Frame | undefined, argument: IntrinsicCall['node']): boolean {
  for (let frame = innermost; frame; frame = frame.outer)
    if (argument.kind === 'name' && frame.routine?.key === argument.key) return true;
  return false;
}

export function jumpInLoop({ context, node, name, nothing }: IntrinsicCall): Value {
  const { frame } = context.scope;
  if (!frame?.loopDepth && !frame?.body.isDamaged) context.report(statements.outsideLoop, node, name);
  else return nothing;
  return looseValue(node);
}

export function fail({ context, node, name, nothing }: IntrinsicCall): Value {
  if (context.scope.frame?.routine?.keyword !== 'constructor')
    context.report(statements.outsideConstructor, node, name);
  return nothing;
}

export function assert(call: IntrinsicCall): Value {
  checkCondition(call.context, call.args[0]);
  if (call.args.length > 1) call.convert(1, ANSISTRING);
  return call.nothing;
}
