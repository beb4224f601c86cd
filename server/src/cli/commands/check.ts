import { InvalidArgumentError, Option } from 'commander';
import { phrase, render } from '../../diagnostics/diagnostic';
import { ALL_MESSAGES } from '../../ide/catalogue';
import { explainReading } from '../../ide/explain-reading';
import { isPascalName } from '../../languages';
import { findingsOf } from '../../reports/findings';
import { printable } from '../../reports/printable';
import { UsageError } from '../../reports/usage-error';
import { groupOf, isLevel, LEVELS, type Levels } from '../../diagnostics/levels';
import { checkFiles, type Helpers } from '../check-files';
import type { CliCommand } from '../command';
import { FORMATS } from '../formats';
import { helpersFor } from '../helpers';
import { addSourceOptions, type SourceOptions, type SourceRequest, Sources } from '../sources';
import { EXIT, printFailures, type Terminal } from '../terminal';
import { wholeNumber } from '../whole-number';

interface CheckOptions extends SourceOptions {
  readonly format: string;
  readonly warning?: Levels;
  readonly watch?: boolean;
  readonly style?: boolean;
  readonly jobs?: number;
  readonly explain?: boolean;
}

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS = phrase('Checking file {0} of {1}', 'Проверяется файл {0} из {1}');
const SUMMARY = phrase('Files: {0}. Errors: {1}. Warnings: {2}.', 'Файлов: {0}. Ошибок: {1}. Предупреждений: {2}.');
const WAITING = phrase('Waiting for changes. Press Ctrl+C to stop.', 'Ожидание изменений. Для выхода нажмите Ctrl+C.');

async function checkOnce(
  terminal: Terminal,
  sources: Sources,
  options: CheckOptions,
  helpers?: Helpers,
): Promise<number> {
  const { locale } = sources;
  const showProgress = (done: number, total: number): void => {
    if (terminal.isInteractive) terminal.err(CLEAR_LINE + render(PROGRESS, [done + 1, total], locale));
  };
  const { reports, failures } = await checkFiles(sources, showProgress, helpers);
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

/** A project or a configuration that no file has would be passed over in silence. */
function requireNamedBuild(sources: Sources, { project, configuration }: CheckOptions): void {
  const {
    projects,
    configuration: { settings },
  } = sources.workspace;
  const isSame = (one: unknown, other: unknown): boolean => String(one).toLowerCase() === String(other).toLowerCase();
  const paths = project === undefined && configuration === undefined ? [] : sources.list().paths;
  if (paths.length === 0) return;
  if (project !== undefined && !paths.some((path) => isSame(projects.belongingOf(path).project, settings.project)))
    throw new UsageError(`${project} builds none of these files`);
  if (configuration === undefined) return;
  const known = new Set<string>();
  for (const path of paths) {
    for (const name of projects.belongingOf(path).configurations) known.add(name);
    if ([...known].some((name) => isSame(name, configuration))) return;
  }
  throw new UsageError(
    `there is no configuration '${configuration}'; the projects have ${[...known].join(', ') || 'none'}`,
  );
}

/** Beside a format for programs, it goes to standard error. */
function explain(terminal: Terminal, sources: Sources, { format }: CheckOptions): void {
  const { workspace, locale } = sources;
  for (const path of sources.list().paths.filter(isPascalName)) {
    const file = workspace.readableFile(path);
    if (!file) continue;
    const lines = explainReading(workspace, file, locale).trimEnd().split('\n');
    const text = [sources.shown(path), ...lines.map((line) => `  ${line}`), '', ''].map(printable).join('\n');
    terminal[format === 'text' ? 'out' : 'err'](text);
    const module = workspace.moduleOf(file);
    if (module) workspace.release(module);
  }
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
      .option('--explain', 'first say how each file is read: its project, why, and where each unit was found')
      .option('--jobs <threads>', 'how many threads to use; by default, as many as pay', wholeNumber(1, 64))
      .option('--watch', 'check again whenever a file changes');
  },
  run(terminal, operands, options) {
    const request: SourceRequest = [operands, options, { style: options.style, warnings: options.warning }];
    const sources = new Sources(terminal, ...request);
    requireNamedBuild(sources, options);
    if (options.explain) explain(terminal, sources, options);
    // Watching needs all that was read in one place.
    if (options.watch) return keepChecking(terminal, sources, options);
    return checkOnce(
      terminal,
      sources,
      options,
      terminal.threads && helpersFor(terminal.threads, request, options.jobs),
    );
  },
};
