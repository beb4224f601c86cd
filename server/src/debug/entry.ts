import { join } from 'node:path';
import { PascalDebugSession } from './session';

/** `pascal-lsp debug`: the Debug Adapter Protocol on standard input and output. */
export function start(installFolder: string): void {
  const session = new PascalDebugSession(join(installFolder, 'server', 'units'));
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'] as const) process.on(signal, () => session.shutdown());
  session.start(process.stdin, process.stdout);
}
