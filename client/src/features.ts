import { commands, type ExtensionContext, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { registerCodeTools } from './code-tools';
import { registerCounterpart } from './counterpart';
import { registerDialectStatus } from './dialect-status';
import { registerFormSwitch } from './forms';
import { answerOpenDocuments } from './open-documents';
import { reportView } from './report-view';
import { restart } from './server';
import { registerSyntaxTreeView } from './syntax-tree-view';
import { registerTools } from './tools';
import { registerTyping } from './typing';

let running: BaseLanguageClient | undefined;

/** Adds all that the desktop and the browser share, and starts the server. Nothing here may need Node. */
export async function startFeatures(client: BaseLanguageClient, context: ExtensionContext): Promise<void> {
  running = client;
  answerOpenDocuments(client);
  reportView(client);
  context.subscriptions.push(
    commands.registerCommand('pascal.restartServer', () => restart(client)),
    workspace.onDidGrantWorkspaceTrust(() => restart(client)),
    registerDialectStatus(client),
    registerCounterpart(client),
    registerCodeTools(client),
    registerFormSwitch(),
    registerTools(client),
    registerSyntaxTreeView(client),
    registerTyping(client),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (running?.isRunning()) await running.stop();
}
