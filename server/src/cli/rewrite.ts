import { Option } from 'commander';
import { DEFAULT_FORMAT, KEYWORD_CASES } from '../ide/format/options';
import { isPascalName } from '../languages';
import { UsageError } from '../reports/usage-error';
import { decodeSource, encodeSource } from '../text/encodings';
import { causeOf } from '../workspace/refusal';
import type { Sources } from './sources';
import { printFailures, type Terminal } from './terminal';

// What `format` and `style --fix` share.

export const keywordCaseOption = (): Option =>
  new Option('--keyword-case <case>', 'the case of keywords')
    .choices(KEYWORD_CASES)
    .default(DEFAULT_FORMAT.keywordCase);

/** Replaces a file that held `old`, in the encoding that it has. */
export function saveText(terminal: Terminal, sources: Sources, path: string, old: string, text: string): void {
  try {
    const stored = decodeSource(terminal.host.read(path));
    if (stored.text !== old) throw new Error('it was changed in the meantime');
    terminal.replaceFile(path, encodeSource({ ...stored, text }));
  } catch (fault) {
    throw new UsageError(`cannot write ${sources.shown(path)}: ${causeOf(fault)}`);
  }
}

/** Handles every Pascal file that it can, whatever happens to the others, and returns the worst exit code. */
export async function forEachPascalFile(
  terminal: Terminal,
  sources: Sources,
  handle: (path: string) => number | Promise<number>,
): Promise<number> {
  const { paths, failures } = sources.list();
  let exitCode = printFailures(terminal, failures);
  for (const path of paths) {
    try {
      if (isPascalName(path)) exitCode = Math.max(exitCode, await handle(path));
      else if (sources.targets.includes(path)) throw new UsageError(`${sources.shown(path)} is not Pascal`);
    } catch (fault) {
      exitCode = printFailures(terminal, [sources.failureOf(path, fault)]);
    }
    sources.workspace.trim();
  }
  return exitCode;
}
