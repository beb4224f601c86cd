import { finish } from '../../ide/language';
import type { CliCommand } from '../command';
import { forEachPascalFile, keywordCaseOption, saveText } from '../rewrite';
import { printOutput, sourceAt } from '../run-tool';
import { addSourceOptions, type SourceOptions, Sources } from '../sources';

interface Options extends SourceOptions {
  readonly fix?: boolean;
  readonly keywordCase: string;
}

export const style: CliCommand<Options> = {
  name: 'style',
  describe(command) {
    addSourceOptions(command)
      .description('check the case of names and keywords, and the layout of statements')
      .usage('[options] [fpc options] FILE|FOLDER...')
      .argument('<paths...>', 'files and folders, and options of fpc')
      .option('--fix', 'apply the fix of each finding')
      .addOption(keywordCaseOption());
  },
  async run(terminal, operands, options) {
    const sources = new Sources(terminal, operands, options, { format: { keywordCase: options.keywordCase } });
    const { FILE_TOOLS } = await import('../../tools');
    const { fixStyle } = await import('../../textbook/style/style');
    return forEachPascalFile(terminal, sources, async (path) => {
      const source = await sourceAt(sources, path);
      const before = source.file.text;
      if (options.fix) finish(fixStyle(sources.workspace, source.file));
      if (source.file.text !== before) saveText(terminal, sources, path, before, source.file.text);
      return printOutput(terminal, finish(FILE_TOOLS.style(source, sources, [])), sources);
    });
  },
};
