import { basename } from 'node:path';
import {
  commands,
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
import { dialectNotNamed, Refusal } from './refusal';
import { activePascalDocument, createTask, type Job, type PascalTasks } from './tasks';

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

const passesChecker = ({ uri }: TextDocument): boolean =>
  languages
    .getDiagnostics(uri)
    .every(({ source, severity }) => source === 'fpc' || severity !== DiagnosticSeverity.Error);

/** Gives the job when it was built. */
async function build(provider: PascalTasks): Promise<Job | undefined> {
  let document = activePascalDocument();
  if (document.isUntitled) {
    const saved = await workspace.save(document.uri);
    if (!saved) return undefined;
    document = await workspace.openTextDocument(saved);
  }
  const job = await provider.prepare(document);
  if (tasks.taskExecutions.some((execution) => isOurs(execution, 'build'))) {
    throw new Refusal(l10n.t('A build is already under way.'));
  }
  const unsaved = workspace.textDocuments.filter((open) => open.languageId === 'pascal' && open.isDirty);
  await Promise.all(unsaved.filter((open) => !open.isUntitled).map((open) => open.save()));
  await stopProgram();
  const exitCode = await execute(createTask(job, { type: 'pascal', task: 'build' }));
  if (exitCode && job.isLenient && passesChecker(document)) throw dialectNotNamed();
  return exitCode === 0 ? job : undefined;
}

async function run(provider: PascalTasks): Promise<void> {
  const job = await build(provider);
  if (!job) return;
  const { target, executable } = job.plan;
  if (!isProgram(executable)) {
    throw new Refusal(l10n.t('{0} was built, but there is no program {1} to run.', basename(target), executable));
  }
  await tasks.executeTask(createTask(job, { type: 'pascal', task: 'run' }));
}

export function registerRunCommands(provider: PascalTasks): Disposable {
  const register = (command: string, action: (provider: PascalTasks) => Promise<unknown>): Disposable =>
    commands.registerCommand(command, async () => {
      try {
        await action(provider);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        void error.show();
      }
    });
  // This shares its owner with the problem matcher, so an edit can take away the compiler's stale squiggles.
  const compilerProblems = languages.createDiagnosticCollection('fpc');
  return Disposable.from(
    compilerProblems,
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document.languageId === 'pascal' && contentChanges.length > 0) compilerProblems.delete(document.uri);
    }),
    tasks.registerTaskProvider('pascal', provider),
    register('pascal.build', build),
    register('pascal.run', run),
  );
}
