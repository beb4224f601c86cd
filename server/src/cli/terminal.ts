import type { Host, Watch } from '../workspace/host';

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
  /** Atomic. Throws an error that names the cause. */
  replaceFile(path: string, content: Uint8Array): void;
  readonly watch: Watch;
}

export const EXIT = { clean: 0, errors: 1, wrongUse: 2 } as const;
