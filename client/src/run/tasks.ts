import { mkdirSync } from 'node:fs';
import path from 'node:path';
import {
  commands,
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
import { dialectRequest } from '../protocol';
import { documentParams } from '../server';
import { findLaunchers, type Launchers } from './builders';
import { planBuild, type BuildPlan, type Folders, type Purpose } from './plan';
import { onlyDelphiBuilds, Refusal, unlessRefused, untrustedWorkspace } from './refusal';
import { REPORT_VARIABLE } from './report';

interface PascalTaskDefinition extends TaskDefinition {
  readonly task: 'build' | 'run';
  readonly file?: string;
  readonly args?: readonly string[];
}

/** A file that can be built, and the program that builds it. */
export interface Job {
  readonly plan: BuildPlan;
  readonly launchers: Launchers;
  readonly scope: NonNullable<Task['scope']>;
  /** The checker judged it as Delphi would, and so accepts more than fpc will. */
  readonly isForDelphi: boolean;
  /** Where Lazarus is installed, which on Windows brings gdb. */
  readonly lazarus: string | undefined;
}

export function activePascalDocument(): TextDocument {
  const document = window.activeTextEditor?.document;
  if (document?.languageId !== 'pascal') throw new Refusal(l10n.t('Open a Pascal file first.'));
  return document;
}

function refuseUnfitPurpose({ builder }: BuildPlan, purpose: Purpose): void {
  if (builder === 'lazbuild' && purpose === 'check') {
    throw new Refusal(l10n.t('A Lazarus project has the checks of its build mode. Turn them on there, and use Run.'));
  }
  if (builder === 'pabcnetcclear' && purpose === 'debug') {
    throw new Refusal(l10n.t('The debugger works with Free Pascal, and this is a PascalABC.NET program.'), [
      { title: l10n.t('Run Without Debugging'), apply: () => commands.executeCommand('pascal.run') },
    ]);
  }
}

/** Arguments go to the process as an array: no shell reads them. */
export function createTask(job: Job, definition: PascalTaskDefinition): Task {
  const { plan, launchers, scope } = job;
  const isBuild = definition.task === 'build';
  const extra = definition.args ?? [];
  const [program, ...args] = isBuild
    ? [...launchers.builder, ...extra, ...plan.args]
    : [...launchers.program, plan.executable, ...extra];
  const env = plan.reportFile && !isBuild ? { [REPORT_VARIABLE]: plan.reportFile } : undefined;
  const execution = new ProcessExecution(program, args, { cwd: path.dirname(plan.target), env });
  const matcher = plan.builder === 'pabcnetcclear' ? '$pascalabc' : '$fpc';
  const task = new Task(definition, scope, definition.task, 'pascal', execution, isBuild ? [matcher] : []);
  task.detail = path.basename(plan.target);
  task.group = isBuild ? TaskGroup.Build : undefined;
  task.presentationOptions = { clear: true, echo: false, focus: !isBuild, showReuseMessage: false };
  return task;
}

/** Offers `build` and `run` for the active file, and completes such tasks from tasks.json. */
export class PascalTasks implements TaskProvider {
  constructor(
    private readonly client: LanguageClient,
    private readonly folders: Folders,
  ) {}

  async prepare(document: TextDocument, purpose: Purpose): Promise<Job> {
    if (!workspace.isTrusted) throw untrustedWorkspace();
    if (document.uri.scheme !== 'file') throw new Refusal(l10n.t('Save the file to disk first.'));
    const info = await this.client.sendRequest(dialectRequest, documentParams(this.client, document));
    const prefersChecks = workspace.getConfiguration('pascal', document).get<boolean>('run.checks');
    const plan = planBuild({ ...info, file: document.uri.fsPath, purpose, prefersChecks }, this.folders);
    if (info?.delphiOnly) throw onlyDelphiBuilds(path.basename(plan.target), info.delphiOnly);
    refuseUnfitPurpose(plan, purpose);
    // VS Code would expand this as a variable, and a variable can run a command.
    const expandable = [plan.executable, ...plan.args].find((argument) => argument.includes('${'));
    if (expandable) throw new Refusal(l10n.t('A task cannot take a name with "${" in it: {0}', expandable));
    const launchers = findLaunchers(plan.builder, info?.toolchain);
    if (plan.unitFolder) mkdirSync(plan.unitFolder, { recursive: true });
    const scope = workspace.getWorkspaceFolder(document.uri) ?? TaskScope.Workspace;
    const isForDelphi = plan.builder === 'fpc' && info?.dialect === 'delphi' && info.reason !== 'directive';
    return { plan, launchers, scope, isForDelphi, lazarus: info?.toolchain?.lazarus };
  }

  async provideTasks(): Promise<Task[]> {
    try {
      const job = await this.prepare(activePascalDocument(), 'build');
      return (['build', 'run'] as const).map((task) => createTask(job, { type: 'pascal', task }));
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  }

  async resolveTask({ definition, scope = TaskScope.Workspace }: Task): Promise<Task | undefined> {
    const { file } = definition as PascalTaskDefinition;
    const folder = typeof scope === 'object' ? scope : workspace.workspaceFolders?.[0];
    return unlessRefused(async () => {
      const document = file
        ? await workspace.openTextDocument(path.resolve(folder?.uri.fsPath ?? '', file))
        : activePascalDocument();
      return createTask({ ...(await this.prepare(document, 'build')), scope }, definition as PascalTaskDefinition);
    });
  }
}
