import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import {
  commands,
  Diagnostic,
  Disposable,
  env,
  l10n,
  languages,
  Range,
  tasks,
  window,
  workspace,
  type ProcessExecution,
  type Task,
} from 'vscode';
import type { Locale } from '../../../server/src/diagnostics/diagnostic';
import { describeFailure, explanationOf } from '../../../server/src/diagnostics/run-errors';
import { asPlainText } from './refusal';
import { parseReport, REPORT_VARIABLE, type Report } from './report';

/** Lower exit codes are as likely to come from `Halt` as from an error. */
const LEAST_TELLING_EXIT_CODE = 100;

export function messageLocale(): Locale {
  const chosen = workspace.getConfiguration('pascal').get<string>('locale', 'auto');
  return (chosen === 'auto' ? env.language : chosen).startsWith('ru') ? 'ru' : 'en';
}

function takeReport(file: string): Report | undefined {
  if (!existsSync(file)) return undefined;
  const report = parseReport(readFileSync(file, 'utf8'));
  rmSync(file);
  return report;
}

/** For a program built without the reporting unit, such as one that lazbuild made. */
function guessReport(code = 0): Report | undefined {
  const isTelling = code >= LEAST_TELLING_EXIT_CODE && explanationOf({ code }, 'en');
  return isTelling ? { failure: { code }, frames: [] } : undefined;
}

/** The button also keeps VS Code from cutting the message to one line. */
async function offerDebugger(message: string): Promise<void> {
  if (await window.showErrorMessage(asPlainText(message), l10n.t('Find It with the Debugger'))) {
    await commands.executeCommand('pascal.debug');
  }
}

/** Explains the error that ends a program, on its line. It stays until that file is edited or the next run starts. */
export function registerFailures(): Disposable {
  const problems = languages.createDiagnosticCollection('pascal-run');

  async function show(folder: string, { failure, frames }: Report): Promise<void> {
    const message = describeFailure(failure, messageLocale());
    const place = frames
      .map(({ file, line }) => ({ file: path.resolve(folder, file), line }))
      .find(({ file }) => existsSync(file));
    if (!place) return offerDebugger(message);
    const document = await workspace.openTextDocument(place.file);
    const line = document.lineAt(Math.min(place.line, document.lineCount) - 1);
    const range = line.range.with(line.range.start.with({ character: line.firstNonWhitespaceCharacterIndex }));
    problems.set(document.uri, [Object.assign(new Diagnostic(range, message), { source: 'run' })]);
    await window.showTextDocument(document, { selection: new Range(range.start, range.start) });
    await offerDebugger(l10n.t('{0}, line {1}: {2}', path.basename(place.file), place.line, message));
  }

  async function explain(task: Task, exitCode: number | undefined): Promise<void> {
    if (task.definition.type !== 'pascal' || task.definition.task !== 'run') return;
    const { cwd = '', env: variables } = (task.execution as ProcessExecution).options ?? {};
    const file = variables?.[REPORT_VARIABLE];
    const report = file ? takeReport(file) : guessReport(exitCode);
    if (report) await show(cwd, report);
  }

  return Disposable.from(
    problems,
    tasks.onDidStartTask(({ execution }) => execution.task.definition.type === 'pascal' && problems.clear()),
    tasks.onDidEndTaskProcess(({ execution, exitCode }) => explain(execution.task, exitCode)),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) problems.delete(document.uri);
    }),
  );
}
