import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import picocolors from 'picocolors';
import { help } from '../cli/helpers';
import { runCommandLine } from '../cli/run';
import { EXIT, type Terminal } from '../cli/terminal';
import { nodeHost } from './node-host';
import { replaceFile } from './replace-file';
import { threadsOf } from './threads';
import { watchFolders } from './watch-folders';

const terminalOf = (installFolder: string): Terminal => ({
  host: nodeHost(installFolder),
  folder: process.cwd(),
  hasColour: picocolors.isColorSupported && (process.stdout.isTTY || Boolean(process.env.FORCE_COLOR)),
  isInteractive: process.stderr.isTTY,
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  replaceFile,
  watch: watchFolders,
  threads: threadsOf(process.argv[1]),
});

export async function start(installFolder: string): Promise<void> {
  const terminal = terminalOf(installFolder);
  if (!isMainThread) return parentPort?.postMessage(await help(terminal, workerData));
  // A reader such as `head` may stop reading early.
  process.stdout.on('error', (fault: NodeJS.ErrnoException) => {
    if (fault.code !== 'EPIPE') throw fault;
  });
  try {
    process.exitCode = await runCommandLine(process.argv.slice(2), terminal);
  } catch (fault) {
    console.error('pascal-lsp: internal fault:', fault);
    process.exitCode = EXIT.wrongUse;
  }
}
