import { runCommandLine } from '../../src/cli/run';
import type { Terminal } from '../../src/cli/terminal';
import { type Content, MemoryHost } from './memory-host';

/** Runs `pascal-lsp` in memory, in a folder that holds these files. */
export async function runCli(
  args: readonly string[],
  files: Record<string, Content> | MemoryHost = {},
  overrides: Partial<Terminal> = {},
) {
  const host = files instanceof MemoryHost ? files : new MemoryHost(files);
  let [out, err] = ['', ''];
  const exitCode = await runCommandLine(args, {
    host,
    folder: host.root,
    hasColour: false,
    isInteractive: false,
    out: (text) => (out += text),
    err: (text) => (err += text),
    replaceFile: (path, content) => host.write(path, content),
    watch: () => ({ add() {}, async *[Symbol.asyncIterator]() {} }),
    ...overrides,
  });
  return { exitCode, out, err, host };
}
