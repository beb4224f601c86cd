import picocolors from 'picocolors';
import { type Finding, findingsOf, type Format, type Place, type Style } from './findings';
import { printable } from './printable';

const WIDEST_EXCERPT = 200;
const COLOURS = { error: 'red', warning: 'yellow', information: 'cyan', hint: 'cyan' } as const;

const where = ({ file, line, column }: Place): string => `${printable(file)}:${line}:${column}`;

/** The source line, cut down to the place when it is very long, and the caret that goes under it. */
export function excerptOf({ sourceLine, line, column, endLine, endColumn }: Finding): [string, string] {
  const from = sourceLine.length > WIDEST_EXCERPT ? Math.max(0, column - WIDEST_EXCERPT / 2) : 0;
  const shown = printable(sourceLine.slice(from, from + WIDEST_EXCERPT));
  const start = column - 1 - from;
  const marked = shown.slice(start, endLine === line ? endColumn - 1 - from : undefined);
  // Tabs are kept, so that the caret lines up however wide they are.
  const indent = shown.slice(0, start).replace(/[^\t]/gu, ' ');
  return [shown, `${indent}^${'~'.repeat(Math.max(0, [...marked].length - 1))}`];
}

export function describeFinding(finding: Finding, { hasColour }: Style): string {
  const colours = picocolors.createColors(hasColour);
  const paint = colours[COLOURS[finding.severity]];
  const [source, caret] = excerptOf(finding);
  const heading = `${colours.bold(`${where(finding)}:`)} ${paint(`${finding.severity}:`)} ${printable(finding.message)}`;
  const lines = [
    `${heading} ${colours.dim(`[${finding.code}]`)}`,
    `  ${source}`,
    `  ${paint(caret)}`,
    ...finding.related.map((place) => colours.dim(`  ${where(place)}: ${printable(place.message)}`)),
  ];
  return `${lines.join('\n')}\n`;
}

export const text: Format = (reports, style) =>
  findingsOf(reports)
    .map((finding) => describeFinding(finding, style))
    .join('');
