import { finish } from '../../ide/language';
import type { CliCommand } from '../command';
import { printOutput, sourceAt } from '../run-tool';
import { addSourceOptions, type SourceOptions, Sources } from '../sources';
import { printFailures } from '../terminal';

export const xref: CliCommand<SourceOptions> = {
  name: 'xref',
  describe(command) {
    addSourceOptions(command)
      .description('print where each name is declared and used')
      .usage('[options] [fpc options] FILE|FOLDER...')
      .argument('<paths...>', 'files and folders, and options of fpc');
  },
  async run(terminal, operands, options) {
    const sources = new Sources(terminal, operands, options);
    const { xref } = await import('../../tools/xref');
    const { paths, failures } = sources.list();
    const all = await Promise.all(paths.map((path) => sourceAt(sources, path)));
    const exitCode = printOutput(terminal, finish(xref(all, sources)), sources);
    return Math.max(exitCode, printFailures(terminal, failures));
  },
};
