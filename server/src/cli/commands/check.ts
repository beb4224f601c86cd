import { InvalidArgumentError, Option } from 'commander';
import { phrase, render } from '../../diagnostics/diagnostic';
import { ALL_MESSAGES } from '../../ide/catalogue';
import { findingsOf } from '../../reports/findings';
import { groupOf, isLevel, LEVELS, type Levels } from '../../diagnostics/levels';
import { checkFiles } from '../check-files';
import type { CliCommand } from '../command';
import { FORMATS } from '../formats';
import { addSourceOptions, type SourceOptions, Sources } from '../sources';
import { EXIT, printFailures, type Terminal } from '../terminal';

interface CheckOptions extends SourceOptions {
  readonly format: string;
  readonly warning?: Levels;
  readonly watch?: boolean;
  readonly style?: boolean;
}

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS = phrase('Checking file {0} of {1}', 'Проверяется файл {0} из {1}');
const SUMMARY = phrase('Files: {0}. Errors: {1}. Warnings: {2}.', 'Файлов: {0}. Ошибок: {1}. Предупреждений: {2}.');
const WAITING = phrase('Waiting for changes. Press Ctrl+C to stop.', 'Ожидание изменений. Для выхода нажмите Ctrl+C.');

async function checkOnce(terminal: Terminal, sources: Sources, options: CheckOptions): Promise<number> {
  const { locale } = sources;
  const { reports, failures } = await checkFiles(sources, (done, total) => {
    if (terminal.isInteractive) terminal.err(CLEAR_LINE + render(PROGRESS, [done + 1, total], locale));
  });
  if (terminal.isInteractive) terminal.err(CLEAR_LINE);
  terminal.out(FORMATS[options.format](reports, { hasColour: terminal.hasColour, locale }, failures));
  printFailures(terminal, failures);

  const count = (severity: string): number => findingsOf(reports).filter((found) => found.severity === severity).length;
  if (terminal.isInteractive || options.watch) {
    terminal.err(`${render(SUMMARY, [reports.length, count('error'), count('warning')], locale)}\n`);
  }
  if (failures.length > 0) return EXIT.wrongUse;
  return count('error') > 0 ? EXIT.errors : EXIT.clean;
}

async function keepChecking(terminal: Terminal, sources: Sources, options: CheckOptions): Promise<number> {
  const { workspace, footprints, locale } = sources;
  const watcher = terminal.watch((path) => footprints.matters(path));
  footprints.followFolders((folder) => watcher.add(folder));
  const round = async (): Promise<number> => {
    const exitCode = await checkOnce(terminal, sources, options);
    terminal.err(`${render(WAITING, [], locale)}\n`);
    return exitCode;
  };
  let exitCode = await round();
  for await (const paths of watcher) {
    workspace.changedOnDisk(paths.map((path) => ({ path })));
    exitCode = await round();
  }
  return exitCode;
}

function addLevel(text: string, earlier: Levels | undefined): Levels {
  const [code, level] = text.split('=');
  const isKnown = ALL_MESSAGES.some(
    ({ code: known, severity }) => severity !== 'error' && [known, groupOf(severity)].includes(code),
  );
  if (!isKnown) throw new InvalidArgumentError(`No warning or hint has the code '${code}'.`);
  if (!isLevel(level)) throw new InvalidArgumentError(`The level after '=' must be one of ${LEVELS.join(', ')}.`);
  return { ...earlier, [code]: level };
}

export const check: CliCommand<CheckOptions> = {
  name: 'check',
  describe(command) {
    addSourceOptions(command)
      .description('report the errors in files, or in the sources under folders')
      .usage('[options] [fpc options] FILE|FOLDER...')
      .argument('<paths...>', 'files and folders, and options of fpc such as -Mobjfpc, -Fu<folder> or -d<symbol>')
      .addOption(new Option('--format <name>', 'how to print').choices(Object.keys(FORMATS)).default('text'))
      .option('--hints', 'print hints too, such as those on unused names')
      .option('--warning <code=level>', `set a warning's level: ${LEVELS.join(', ')}`, addLevel)
      .option('--style', 'check style too')
      .option('--watch', 'check again whenever a file changes');
  },
  run(terminal, operands, options) {
    return (options.watch ? keepChecking : checkOnce)(
      terminal,
      new Sources(terminal, operands, options, { style: options.style, warnings: options.warning }),
      options,
    );
  },
};
