import type { Failure } from '../../../server/src/diagnostics/run-errors';

/** The unit in client/runtime, and the environment variable that tells it where to write. */
export const REPORT_UNIT = 'pascal_lsp_report';
export const REPORT_VARIABLE = 'PASCAL_LSP_REPORT';

export interface Report {
  readonly failure: Failure;
  /** The calls that have a line, innermost first. A file's name is as fpc recorded it, and may be relative. */
  readonly frames: readonly { readonly file: string; readonly line: number }[];
}

/** Reads what the unit wrote: `error N`, an `at` line for each frame, and an exception's `class` and `message`. */
export function parseReport(text: string): Report | undefined {
  const code = /^error (\d+)/.exec(text)?.[1];
  if (!code) return undefined;
  const raised = /^class (.*?)\r?\nmessage (.*)/ms.exec(text);
  const frames = [...text.slice(0, raised?.index).matchAll(/^at .*?\bline (\d+) of (.+?)\s*$/gm)].map(
    ([, line, file]) => ({ file, line: Number(line) }),
  );
  return { failure: raised ? { className: raised[1], message: raised[2] } : { code: Number(code) }, frames };
}
