import { commands, workspace, type ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { registerCounterpart } from './counterpart';
import { registerDialectStatus } from './dialect-status';
import { registerRunning } from './run/commands';
import { createClient, restart } from './server';
import { registerSyntaxTreeView } from './syntax-tree-view';
import { registerTools } from './tools';
import { registerTyping } from './typing';

let running: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const client = createClient(context.asAbsolutePath('dist/pascal-lsp.js'));
  running = client;
  context.subscriptions.push(
    commands.registerCommand('pascal.restartServer', () => restart(client)),
    workspace.onDidGrantWorkspaceTrust(() => restart(client)),
    registerDialectStatus(client),
    registerCounterpart(client),
    registerTools(client),
    registerSyntaxTreeView(client),
    registerTyping(client),
    registerRunning(client, context),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (running?.isRunning()) await running.stop();
}
