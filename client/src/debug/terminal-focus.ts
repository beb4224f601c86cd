import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { debug, type DebugAdapterTracker, type Disposable, window } from 'vscode';

/** A step that takes longer than this is probably waiting for input. */
const PATIENCE_MS = 400;
const MOVES = new Set(['continue', 'next', 'stepIn', 'stepOut']);

function track(): DebugAdapterTracker {
  let title: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  const focus = (): void => window.terminals.findLast(({ name }) => name === title)?.show();
  return {
    onDidSendMessage(message: Partial<Dap.RunInTerminalRequest & Dap.Event>) {
      const { command, event } = message;
      if (command === 'runInTerminal' && message.arguments?.kind === 'integrated') title = message.arguments.title;
      if (event === 'stopped' || event === 'terminated') clearTimeout(timer);
      if (command === 'launch') focus();
      if (command && MOVES.has(command)) timer = setTimeout(focus, PATIENCE_MS);
    },
    onWillStopSession: () => clearTimeout(timer),
  };
}

/** VS Code leaves the keyboard in the editor, where the answer to a `ReadLn` would be typed into the source. */
export const focusTerminalWhileRunning = (): Disposable =>
  debug.registerDebugAdapterTrackerFactory('pascal', { createDebugAdapterTracker: track });
