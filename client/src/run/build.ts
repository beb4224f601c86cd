import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import {
  DiagnosticSeverity,
  Disposable,
  l10n,
  languages,
  tasks,
  workspace,
  type Task,
  type TaskExecution,
  type TextDocument,
} from 'vscode';
import { isProgram } from './find-program';
import type { Purpose } from './plan';
import { Refusal, untrustedWorkspace } from './refusal';
import { createTask, type Job, type PascalTasks } from './tasks';

const isOurs = ({ task }: TaskExecution, name: string): boolean =>
  task.definition.type === 'pascal' && task.definition.task === name;

/** Gives the exit code, or `undefined` when the process was stopped or never began. */
async function execute(task: Task): Promise<number | undefined> {
  let listeners: Disposable | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const name: string = task.definition.task;
      listeners = Disposable.from(
        tasks.onDidEndTaskProcess(({ execution, exitCode }) => isOurs(execution, name) && resolve(exitCode)),
        tasks.onDidEndTask(({ execution }) => isOurs(execution, name) && resolve(undefined)),
      );
      tasks.executeTask(task).then(undefined, reject);
    });
  } finally {
    listeners?.dispose();
  }
}

/** A program that still waits for input would keep the next one from starting, and on Windows from being linked. */
async function stopProgram(): Promise<void> {
  const running = tasks.taskExecutions.find((execution) => isOurs(execution, 'run'));
  if (!running) return;
  await new Promise<void>((resolve) => {
    const listener = tasks.onDidEndTask(({ execution }) => {
      if (!isOurs(execution, 'run')) return;
      listener.dispose();
      resolve();
    });
    running.terminate();
  });
}

const passesChecker = (): boolean =>
  languages
    .getDiagnostics()
    .flatMap(([, diagnostics]) => diagnostics)
    .every(({ source, severity }) => source === 'fpc' || severity !== DiagnosticSeverity.Error);

/** Saves every Pascal file, and gives the document as it now is on disk, unless the user declined to name it. */
async function save(document: TextDocument): Promise<TextDocument | undefined> {
  const unsaved = workspace.textDocuments.filter(
    ({ languageId, isDirty, isUntitled }) => languageId.startsWith('pascal') && isDirty && !isUntitled,
  );
  await Promise.all(unsaved.map((open) => open.save()));
  if (!document.isUntitled) return document;
  const saved = await workspace.save(document.uri);
  return saved && workspace.openTextDocument(saved);
}

/** Gives the job when it was built. */
export async function build(provider: PascalTasks, document: TextDocument, purpose: Purpose): Promise<Job | undefined> {
  if (!workspace.isTrusted) throw untrustedWorkspace();
  const saved = await save(document);
  if (!saved) return undefined;
  const job = await provider.prepare(saved, purpose);
  if (tasks.taskExecutions.some((execution) => isOurs(execution, 'build'))) {
    throw new Refusal(l10n.t('A build is already under way.'));
  }
  await stopProgram();
  const exitCode = await execute(createTask(job, { type: 'pascal', task: 'build' }));
  if (exitCode && job.isForDelphi && passesChecker()) {
    throw new Refusal(
      l10n.t(
        '{0} is a Delphi program, and Free Pascal could not build it: the terminal says what it lacks. Build it in Delphi.',
        basename(job.plan.target),
      ),
    );
  }
  return exitCode === 0 ? job : undefined;
}

/** Like `build`, and refuses when the result is no program. */
export async function buildProgram(
  provider: PascalTasks,
  document: TextDocument,
  purpose: Purpose,
): Promise<Job | undefined> {
  const job = await build(provider, document, purpose);
  if (!job) return undefined;
  const { target, executable, builder } = job.plan;
  if (builder === 'pabcnetcclear' ? existsSync(executable) : isProgram(executable)) return job;
  throw new Refusal(l10n.t('{0} was built, but there is no program {1} to run.', basename(target), executable));
}
