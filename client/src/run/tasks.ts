import { mkdirSync } from 'node:fs';
import path from 'node:path';
import {
  l10n,
  ProcessExecution,
  Task,
  TaskGroup,
  TaskScope,
  window,
  workspace,
  type TaskDefinition,
  type TaskProvider,
  type TextDocument,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { dialectRequest, type DialectInfo } from '../protocol';
import { documentParams } from '../server';
import { findProgram } from './find-program';
import { planBuild, type BuildPlan } from './plan';
import { missingBuilder, Refusal, untrustedWorkspace } from './refusal';

interface PascalTaskDefinition extends TaskDefinition {
  readonly task: 'build' | 'run';
  readonly file?: string;
  readonly args?: readonly string[];
}

/** A file that can be built, and the program that builds it. */
export interface Job {
  readonly plan: BuildPlan;
  readonly builderPath: string;
  readonly scope: NonNullable<Task['scope']>;
  /** Nothing names a dialect, so the checker accepts more than fpc will. */
  readonly isLenient: boolean;
}

export function activePascalDocument(): TextDocument {
  const document = window.activeTextEditor?.document;
  if (document?.languageId !== 'pascal') throw new Refusal(l10n.t('Open a Pascal file first.'));
  return document;
}

function findBuilder({ builder }: BuildPlan, toolchain: DialectInfo['toolchain']): string {
  const found =
    builder === 'fpc'
      ? (toolchain?.compiler ?? findProgram(builder))
      : findProgram(builder, [toolchain?.lazarus ?? '']);
  if (!found) throw missingBuilder(builder);
  return found;
}

/** Arguments go to the process as an array: no shell reads them. */
export function createTask(job: Job, definition: PascalTaskDefinition): Task {
  const { plan, builderPath, scope } = job;
  const isBuild = definition.task === 'build';
  const extra = definition.args ?? [];
  const options = { cwd: path.dirname(plan.target) };
  const execution = isBuild
    ? new ProcessExecution(builderPath, [...extra, ...plan.args], options)
    : new ProcessExecution(plan.executable, [...extra], options);
  const task = new Task(definition, scope, definition.task, 'pascal', execution, isBuild ? ['$fpc'] : []);
  task.detail = path.basename(plan.target);
  task.group = isBuild ? TaskGroup.Build : undefined;
  task.presentationOptions = { clear: true, echo: false, focus: !isBuild, showReuseMessage: false };
  return task;
}

/** Offers `build` and `run` for the active file, and completes such tasks from tasks.json. */
export class PascalTasks implements TaskProvider {
  constructor(
    private readonly client: LanguageClient,
    private readonly storage: string,
  ) {}

  async prepare(document: TextDocument): Promise<Job> {
    if (!workspace.isTrusted) throw untrustedWorkspace();
    if (document.uri.scheme !== 'file') throw new Refusal(l10n.t('Save the file to disk first.'));
    const info = await this.client.sendRequest(dialectRequest, documentParams(this.client, document));
    const plan = planBuild({ ...info, file: document.uri.fsPath, storage: this.storage });
    // VS Code would expand this as a variable, and a variable can run a command.
    const expandable = [plan.executable, ...plan.args].find((argument) => argument.includes('${'));
    if (expandable) throw new Refusal(l10n.t('A task cannot take a name with "${" in it: {0}', expandable));
    const builderPath = findBuilder(plan, info?.toolchain);
    if (plan.unitFolder) mkdirSync(plan.unitFolder, { recursive: true });
    const scope = workspace.getWorkspaceFolder(document.uri) ?? TaskScope.Workspace;
    return { plan, builderPath, scope, isLenient: info?.dialect === 'auto' };
  }

  async provideTasks(): Promise<Task[]> {
    try {
      const job = await this.prepare(activePascalDocument());
      return (['build', 'run'] as const).map((task) => createTask(job, { type: 'pascal', task }));
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  }

  async resolveTask({ definition, scope = TaskScope.Workspace }: Task): Promise<Task | undefined> {
    const { file } = definition as PascalTaskDefinition;
    const folder = typeof scope === 'object' ? scope : workspace.workspaceFolders?.[0];
    try {
      const document = file
        ? await workspace.openTextDocument(path.resolve(folder?.uri.fsPath ?? '', file))
        : activePascalDocument();
      return createTask({ ...(await this.prepare(document)), scope }, definition as PascalTaskDefinition);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      void error.show();
      return undefined;
    }
  }
}
