import { finish } from '../ide/language';
import { languageOf } from '../languages';
import type { Wording } from '../reports/findings';
import { UsageError } from '../reports/usage-error';
import type { FILE_TOOLS } from '../tools';
import { describeFaults, type Output, type Source, succeeded } from '../tools/tool';
import type { Sources } from './sources';
import { EXIT, type Terminal } from './terminal';

/** Prints a tool's text and then its faults, and returns the exit code. */
export function printOutput(terminal: Terminal, output: Output, wording: Wording): number {
  terminal.out(output.text);
  terminal.err(describeFaults(output.faults, wording));
  return succeeded(output) ? EXIT.clean : EXIT.errors;
}

export async function sourceAt(sources: Sources, path: string): Promise<Source> {
  const file = sources.read(path);
  return { file, language: await languageOf(sources.workspace, file) };
}

/** Runs a tool on the one file that the command line names. */
export async function runFileTool(
  terminal: Terminal,
  sources: Sources,
  name: keyof typeof FILE_TOOLS,
  args: readonly string[] = [],
): Promise<number> {
  if (sources.targets.length !== 1) throw new UsageError('name one file');
  const { FILE_TOOLS } = await import('../tools');
  const source = await sourceAt(sources, sources.targets[0]);
  return printOutput(terminal, finish(FILE_TOOLS[name](source, sources, args)), sources);
}
