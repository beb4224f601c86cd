import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { serveMirrored } from './mirrored-server';

/** Put in by the build: a browser cannot list the extension's own folders. */
declare const SHIPPED_TEXTS: Readonly<Record<string, string>>;

/** `port` is a web worker's own scope, or on the desktop a worker thread's port. */
export function start(port: ConstructorParameters<typeof BrowserMessageReader>[0]): void {
  const [reader, writer] = [new BrowserMessageReader(port), new BrowserMessageWriter(port)];
  serveMirrored({ reader, writer, connect: createConnection }, SHIPPED_TEXTS);
}
