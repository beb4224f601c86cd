import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { type Locale, render } from '../diagnostics/diagnostic';
import { describeFailure, explanationOf, type Failure } from '../diagnostics/run-errors';
import type { Stop } from './control/stops';
import type { Gdb } from './gdb/gdb';
import { textIn, tuplesIn } from './gdb/mi';
import { DebugError, running } from './messages';

export const RAISED_FILTER = 'raised';

export const capabilities = (locale: Locale): Dap.Capabilities => ({
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsEvaluateForHovers: true,
  supportsClipboardContext: true,
  supportsSetVariable: true,
  supportsExceptionInfoRequest: true,
  supportsDelayedStackTraceLoading: true,
  supportsTerminateRequest: true,
  supportTerminateDebuggee: true,
  exceptionBreakpointFilters: [
    {
      filter: RAISED_FILTER,
      label: running.raised[locale],
      description: running.raisedDescription[locale],
      default: true,
    },
  ],
});

function headingOf(failure: Failure, locale: Locale): string {
  if ('code' in failure) return render(running.runError, [failure.code], locale);
  return [failure.className, failure.message].filter(Boolean).join(': ');
}

export const stoppedEvent = (
  { reason, thread, breakpointIds, failure }: Stop,
  locale: Locale,
): Dap.StoppedEvent['body'] => ({
  reason,
  threadId: thread,
  allThreadsStopped: true,
  hitBreakpointIds: breakpointIds && [...breakpointIds],
  description: failure && headingOf(failure, locale),
  text: failure && describeFailure(failure, locale),
});

export function exceptionInfo({ failure }: Stop, locale: Locale): Dap.ExceptionInfoResponse['body'] {
  if (!failure) throw new DebugError(running.noException);
  const explanation = explanationOf(failure, locale);
  if ('code' in failure)
    return { exceptionId: headingOf(failure, locale), description: explanation, breakMode: 'unhandled' };
  const { className, message } = failure;
  return {
    exceptionId: className,
    description: [message, explanation].filter(Boolean).join('\n'),
    breakMode: 'always',
    details: { typeName: className, message },
  };
}

/** A client needs a thread even before the program has one. */
export async function threadsOf(gdb: Gdb | undefined, locale: Locale): Promise<Dap.Thread[]> {
  const known = gdb?.processId && !gdb.hasEnded ? tuplesIn(await gdb.send('-thread-info'), 'threads') : [];
  const ids = known.length > 0 ? known.map((thread) => Number(textIn(thread, 'id'))) : [1];
  return ids
    .sort((a, b) => a - b)
    .map((id) => ({ id, name: render(id === 1 ? running.mainThread : running.thread, [id], locale) }));
}
