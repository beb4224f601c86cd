import { printable } from '../reports/printable';
import type { Host, Watch } from '../workspace/host';
import type { Threads } from './helpers';

/** The outside world of a command, so that commands can be run in memory. */
export interface Terminal {
  readonly host: Host;
  readonly folder: string;
  /** Whether standard output takes colour. */
  readonly hasColour: boolean;
  /** Whether a person watches standard error, so that progress is worth showing. */
  readonly isInteractive: boolean;
  out(text: string): void;
  err(text: string): void;
  /** Keeps the file's owner, mode and links. Throws an error that names the cause. */
  replaceFile(path: string, content: Uint8Array): void;
  readonly watch: Watch;
  readonly threads?: Threads;
}

export const EXIT = { clean: 0, errors: 1, wrongUse: 2 } as const;

/** Prints what could not be done, and returns the exit code for it. */
export function printFailures(terminal: Terminal, failures: readonly string[]): number {
  for (const failure of failures) terminal.err(`pascal-lsp: ${failure.split('\n').map(printable).join('\n')}\n`);
  return failures.length > 0 ? EXIT.wrongUse : EXIT.clean;
}
