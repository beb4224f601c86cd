import type { Command } from 'commander';
import type { Terminal } from './terminal';

/** One subcommand of `pascal-lsp`. */
export interface CliCommand<Options = never> {
  readonly name: string;
  /** Adds the description, the arguments and the options. */
  describe(command: Command): void;
  /** Returns the exit code. Throw a `UsageError` for wrong use. */
  run(terminal: Terminal, operands: readonly string[], options: Options): Promise<number> | number;
}
