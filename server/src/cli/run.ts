import { Command, CommanderError } from 'commander';
import { description, version } from '../../../package.json';
import { UsageError } from '../reports/usage-error';
import { COMMANDS } from './commands';
import { EXIT, printFailures, type Terminal } from './terminal';

/** Runs `pascal-lsp` with these arguments, and returns its exit code. */
export async function runCommandLine(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode: number = EXIT.clean;
  const program = new Command('pascal-lsp')
    .description(description)
    .version(version, '--version', 'print the version')
    .option('--stdio', 'run the language server on standard input and output')
    .option('--node-ipc', "run the language server on Node's IPC channel")
    .enablePositionalOptions()
    .showHelpAfterError('Run with --help for usage.')
    .configureOutput({ writeOut: (text) => terminal.out(text), writeErr: (text) => terminal.err(text) })
    .exitOverride();
  for (const entry of COMMANDS) {
    const command = program.command(entry.name);
    entry.describe(command);
    command.action(async () => {
      exitCode = await entry.run(terminal, command.args, command.opts() as never);
    });
  }
  // The launcher starts it from a bundle of its own.
  program.command('debug').description('run the debug adapter on standard input and output');
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (fault) {
    if (fault instanceof CommanderError) return fault.exitCode === 0 ? EXIT.clean : EXIT.wrongUse;
    if (!(fault instanceof UsageError)) throw fault;
    return printFailures(terminal, [fault.message]);
  }
}
