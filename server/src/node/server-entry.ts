import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../lsp/server';
import { nodeHost } from './node-host';
import { watchFolders } from './watch-folders';

export function start(installFolder: string): void {
  const connection = createConnection();
  // The last line of defence: a fault outside any request must not end the server either.
  process.on('uncaughtException', (fault) => connection.console.error(`Fault: ${fault.stack}`));
  // Watchers would keep the process alive after a client that is gone without a word.
  process.once('disconnect', () => process.exit(1));
  serve(connection, { host: nodeHost(installFolder), watch: watchFolders });
}
