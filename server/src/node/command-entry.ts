import picocolors from 'picocolors';
import { runCommandLine } from '../cli/run';
import { EXIT } from '../cli/terminal';
import { nodeHost } from './node-host';
import { replaceFile } from './replace-file';
import { watchFolders } from './watch-folders';

export async function start(installFolder: string): Promise<void> {
  // A reader such as `head` may stop reading early.
  process.stdout.on('error', (fault: NodeJS.ErrnoException) => {
    if (fault.code !== 'EPIPE') throw fault;
  });
  try {
    process.exitCode = await runCommandLine(process.argv.slice(2), {
      host: nodeHost(installFolder),
      folder: process.cwd(),
      hasColour: picocolors.isColorSupported && (process.stdout.isTTY || Boolean(process.env.FORCE_COLOR)),
      isInteractive: process.stderr.isTTY,
      out: (text) => process.stdout.write(text),
      err: (text) => process.stderr.write(text),
      replaceFile,
      watch: watchFolders,
    });
  } catch (fault) {
    console.error('pascal-lsp: internal fault:', fault);
    process.exitCode = EXIT.wrongUse;
  }
}
