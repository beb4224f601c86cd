import { type Finding, findingsOf, type Format } from '../../reports/findings';
import { printable } from '../../reports/printable';

const COMMANDS = { error: 'error', warning: 'warning', information: 'notice', hint: 'notice' } as const;

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

function annotation({ severity, file, line, column, endLine, endColumn, code, message }: Finding): string {
  // GitHub takes columns only for a place within one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const place = `file=${escapeProperty(file)},line=${line},endLine=${endLine}${columns}`;
  return `::${COMMANDS[severity]} ${place},title=${code}::${escapeData(message)}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export const github: Format = (reports) => findingsOf(reports).map(annotation).join('');
