import type { ExtensionContext } from 'vscode';
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from 'vscode-languageclient/browser';
import { startFeatures } from '../features';
import { registerRunningUnavailable } from '../run/unavailable';
import { mirroredClient } from './mirrored-client';

declare const Worker: new (url: string) => { terminate(): void };

export { deactivate } from '../features';

export async function activate(context: ExtensionContext): Promise<void> {
  let worker: InstanceType<typeof Worker> | undefined;
  const client = mirroredClient(context, (script, options) => {
    // From a blob, since the extension's files are of another origin than its host.
    const startWorker = async (): Promise<MessageTransports> => {
      const blob = new Blob([await script(), ';pascalServer.start(self)'], { type: 'text/javascript' });
      worker?.terminate();
      worker = new Worker(URL.createObjectURL(blob));
      // The host wraps `Worker`, so the library would not know the worker itself for one.
      return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
    };
    return new LanguageClient('pascal', 'Pascal', startWorker, options);
  });
  context.subscriptions.push(registerRunningUnavailable(), { dispose: () => worker?.terminate() });
  await startFeatures(client, context);
}
