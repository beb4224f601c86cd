import { Option } from 'commander';
import { files } from '../../diagnostics/catalogue/files';
import { toolPhrases } from '../../diagnostics/catalogue/tools';
import { type Diagnostic, render } from '../../diagnostics/diagnostic';
import { formatEdits } from '../../ide/format/format';
import { BEGIN_STYLES, DEFAULT_FORMAT, type FormatOptions, formatOptions, MAX_INDENT } from '../../ide/format/options';
import { syntaxErrors } from '../../ide/syntax-errors';
import { printable } from '../../reports/printable';
import { applyEdits } from '../../text/edits';
import { spanIn } from '../../text/span';
import { describeFaults } from '../../tools/tool';
import { refusalOf } from '../../workspace/refusal';
import type { CliCommand } from '../command';
import { forEachPascalFile, keywordCaseOption, saveText } from '../rewrite';
import { addSourceOptions, type SourceOptions, Sources } from '../sources';
import { EXIT, type Terminal } from '../terminal';
import { wholeNumber } from '../whole-number';

interface Options extends SourceOptions, Partial<FormatOptions> {
  readonly check?: boolean;
}

/** Returns the exit code for one file. */
function formatFile(terminal: Terminal, sources: Sources, path: string, options: Options): number {
  const { workspace, locale } = sources;
  const shown = printable(sources.shown(path));
  const file = sources.read(path);
  const module = workspace.moduleOf(file);
  const errors: Diagnostic[] = module
    ? syntaxErrors(module.syntax)
    : [{ ...(refusalOf(file) ?? { message: files.includeWithoutOwner, args: [] }), span: spanIn(file, 0, 0) }];
  const edits = module ? formatEdits(module.syntax, file, formatOptions(options)) : [];
  if (module) workspace.release(module);
  if (errors.length > 0) {
    terminal.err(`${describeFaults(errors, sources)}${render(toolPhrases.leftUnformatted, [shown], locale)}\n`);
  }
  if (edits.length > 0) {
    if (!options.check) saveText(terminal, sources, path, file.text, applyEdits(file.text, edits));
    terminal.out(`${shown}\n`);
  }
  return errors.length > 0 || (options.check && edits.length > 0) ? EXIT.errors : EXIT.clean;
}

export const format: CliCommand<Options> = {
  name: 'format',
  describe(command) {
    addSourceOptions(command)
      .description('format Pascal files in place, and print the names of those that changed')
      .usage('[options] [fpc options] FILE|FOLDER...')
      .argument('<paths...>', 'files and folders, and options of fpc')
      .option('--check', 'change nothing, and exit with 1 if a file would change')
      .option('--indent <columns>', 'columns for one level', wholeNumber(1, MAX_INDENT), DEFAULT_FORMAT.indent)
      .option('--use-tabs', 'indent with tabs')
      .addOption(
        new Option('--begin <place>', 'where the `begin` of a branch or a loop goes')
          .choices(BEGIN_STYLES)
          .default(DEFAULT_FORMAT.begin),
      )
      .addOption(keywordCaseOption())
      .option(
        '--line-width <columns>',
        'wrap longer lines; 0 wraps none',
        wholeNumber(0, 10000),
        DEFAULT_FORMAT.lineWidth,
      );
  },
  run(terminal, operands, options) {
    const sources = new Sources(terminal, operands, options);
    return forEachPascalFile(terminal, sources, (path) => formatFile(terminal, sources, path, options));
  },
};
