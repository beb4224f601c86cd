import { toolPhrases } from '../diagnostics/catalogue/tools';
import { type Diagnostic, render, severityOf } from '../diagnostics/diagnostic';
import type { PartialLanguage, Work } from '../ide/language';
import { findingOf, type Wording } from '../reports/findings';
import { describeFinding } from '../reports/text';
import { UsageError } from '../reports/usage-error';
import type { SourceFile } from '../text/source-file';
import type { Host } from '../workspace/host';
import type { Workspace } from '../workspace/workspace';

export interface Setting extends Wording {
  readonly workspace: Workspace;
}

export interface Source {
  readonly file: SourceFile;
  readonly language: PartialLanguage;
}

export interface Output {
  /** Safe to print on a terminal. */
  readonly text: string;
  /** What is wrong with the input. The text may still be of use. */
  readonly faults: readonly Diagnostic[];
  /** The text itself reports something wrong. */
  readonly reportsFaults?: boolean;
}

/** A tool has one implementation, which the command line and the editor both run. Either throws `UsageError` for wrong use. */
export type FileTool = (source: Source, setting: Setting, args: readonly string[]) => Work<Output>;
export type TextTool = (args: readonly string[], host: Host) => Output;

export const succeeded = ({ faults, reportsFaults }: Output): boolean => faults.length === 0 && !reportsFaults;

export const lines = (texts: readonly string[]): string => texts.map((text) => `${text}\n`).join('');

export function describeFaults(faults: readonly Diagnostic[], wording: Wording): string {
  const style = { hasColour: false, locale: wording.locale };
  return faults.map((fault) => describeFinding(findingOf(fault, wording), style)).join('');
}

/** Pads each cell but a row's last to the width of its column. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return lines(
    rows.map((row) =>
      row
        .map((cell, column) => (column < row.length - 1 ? cell.padEnd(widths[column]) : cell))
        .join('  ')
        .trimEnd(),
    ),
  );
}

export function* errorsOf({ file, language }: Source): Work<Diagnostic[]> {
  return (yield* language.diagnostics(file)).filter((diagnostic) => severityOf(diagnostic) === 'error');
}

export function requirePascal({ file, language }: Source, setting: Setting): void {
  if (language.id !== 'pascal')
    throw new UsageError(render(toolPhrases.onlyPascal, [setting.shown(file.path)], setting.locale));
}
