import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import type { Hover } from '../ide/language';

function fenced(code: string, languageId: string): string {
  // The fence is longer than any run of backticks in the user's code.
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return code && `${fence}${languageId}\n${code}\n${fence}`;
}

/** Code and the prose about it, as Markdown if that is among the client's `formats`. */
export function markupOf(
  { code, documentation }: Omit<Hover, 'span'>,
  formats: readonly MarkupKind[] | undefined,
  languageId = 'pascal',
): MarkupContent {
  if (formats?.includes(MarkupKind.Markdown))
    return { kind: MarkupKind.Markdown, value: `${fenced(code, languageId)}\n\n${documentation}`.trim() };
  const prose = documentation.replace(/\\([^\w\s]|_)/g, '$1');
  return { kind: MarkupKind.PlainText, value: `${code}\n\n${prose}`.trim() };
}
