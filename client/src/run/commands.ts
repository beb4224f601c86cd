import { commands, Disposable, languages, tasks, workspace, type ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { registerDebugging } from '../debug/configurations';
import { build, buildProgram } from './build';
import { registerFailures } from './failures';
import type { Purpose } from './plan';
import { unlessRefused } from './refusal';
import { activePascalDocument, createTask, PascalTasks } from './tasks';

async function run(provider: PascalTasks, purpose: Purpose): Promise<void> {
  const job = await buildProgram(provider, activePascalDocument(), purpose);
  if (job) await tasks.executeTask(createTask(job, { type: 'pascal', task: 'run' }));
}

/** This shares its owner with the problem matchers, so an edit can take away the compiler's stale squiggles. */
function clearCompilerProblemsOnEdit(): Disposable {
  const problems = languages.createDiagnosticCollection('fpc');
  return Disposable.from(
    problems,
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document.languageId === 'pascal' && contentChanges.length > 0) problems.delete(document.uri);
    }),
  );
}

/** Build, Run and Debug, for a host that can start processes. */
export function registerRunning(client: LanguageClient, context: ExtensionContext): Disposable {
  const provider = new PascalTasks(client, {
    storage: context.globalStorageUri.fsPath,
    runtime: context.asAbsolutePath('client/runtime'),
  });
  const register = (command: string, action: () => Promise<unknown>): Disposable =>
    commands.registerCommand(command, async () => void (await unlessRefused(action)));
  void commands.executeCommand('setContext', 'pascal.canRun', true);
  return Disposable.from(
    clearCompilerProblemsOnEdit(),
    registerFailures(),
    registerDebugging(provider),
    tasks.registerTaskProvider('pascal', provider),
    register('pascal.build', () => build(provider, activePascalDocument(), 'build')),
    register('pascal.run', () => run(provider, 'run')),
    register('pascal.runWithChecks', () => run(provider, 'check')),
  );
}
