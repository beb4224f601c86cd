import { Worker } from 'node:worker_threads';
import { type ExtensionContext, workspace } from 'vscode';
import {
  LanguageClient,
  type MessageTransports,
  PortMessageReader,
  PortMessageWriter,
  TransportKind,
} from 'vscode-languageclient/node';
import { mirroredClient } from './browser/mirrored-client';
import { startFeatures } from './features';
import { registerRunning } from './run/commands';
import { clientOptions } from './server';

export { deactivate } from './features';

function diskClient(context: ExtensionContext): LanguageClient {
  const server = { module: context.asAbsolutePath('dist/pascal-lsp.js'), transport: TransportKind.ipc };
  return new LanguageClient('pascal', 'Pascal', server, clientOptions());
}

/** No process can open the files of a virtual workspace, so it gets the browser's server, in a thread. */
function virtualClient(context: ExtensionContext): LanguageClient {
  let worker: Worker | undefined;
  context.subscriptions.push({ dispose: () => worker?.terminate() });
  return mirroredClient(context, (script, options) => {
    const startWorker = async (): Promise<MessageTransports> => {
      await worker?.terminate();
      const code = `${await script()};pascalServer.start(require('node:worker_threads').parentPort)`;
      worker = new Worker(code, { eval: true });
      return { reader: new PortMessageReader(worker), writer: new PortMessageWriter(worker) };
    };
    return new LanguageClient('pascal', 'Pascal', startWorker, options);
  });
}

export async function activate(context: ExtensionContext): Promise<void> {
  const isVirtual = workspace.workspaceFolders?.every(({ uri }) => uri.scheme !== 'file');
  const client = isVirtual && workspace.workspaceFolders?.length ? virtualClient(context) : diskClient(context);
  context.subscriptions.push(registerRunning(client, context));
  await startFeatures(client, context);
}
