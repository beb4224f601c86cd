import { toolPhrases } from '../diagnostics/catalogue/tools';
import { render } from '../diagnostics/diagnostic';
import { SourceFile } from '../text/source-file';
import type { Finding, Format, Report } from './findings';
import { printable } from './printable';

const MARGIN = 6;

/** The lines of one report. `numberOf` gives each error its running number. */
function linesOf({ file, text, findings }: Report, numberOf: (error: Finding) => number): string[] {
  const source = new SourceFile(file, text);
  const errors = findings.filter(({ severity }) => severity === 'error');
  const under = (error: Finding): string => {
    // Tabs are kept, so that the caret lines up however wide they are.
    const indent = error.sourceLine.slice(0, error.column - 1).replace(/[^\t]/gu, ' ');
    return `${`**${String(numberOf(error)).padStart(2, '0')}**`.padStart(MARGIN)}  ${indent}^ ${error.code}: ${error.message}`;
  };
  const numbered = (line: number, content: string): string => `${String(line).padStart(MARGIN)}  ${content}`.trimEnd();

  const lines: string[] = [];
  for (let line = 1; line <= source.lineCount; line++) {
    const here = errors.filter((error) => error.line === line && error.file === file);
    const content = source.lineText(line - 1);
    if (line < source.lineCount || content !== '' || here.length > 0)
      lines.push(numbered(line, content), ...here.map(under));
  }
  for (const error of errors.filter((each) => each.file !== file))
    lines.push(`${error.file}:`, numbered(error.line, error.sourceLine), under(error));
  return lines;
}

/** The numbered source with each error under its line, as the compilers of a course print it. */
export const listing: Format = (reports, { locale }) => {
  let count = 0;
  const listings = reports.map((report) => [
    ...(reports.length > 1 ? [`${report.file}:`] : []),
    ...linesOf(report, () => ++count),
    '',
  ]);
  return [...listings.flat(), render(toolPhrases.total, [count], locale)]
    .map((line) => `${printable(line)}\n`)
    .join('');
};
