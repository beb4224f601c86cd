import { HoverRequest, type MarkupContent, MarkupKind } from 'vscode-languageserver';
import type { Hover } from '../../ide/language';
import { rangeOf } from '../documents';
import type { Feature } from '../session';

function asMarkdown({ code, documentation }: Hover, languageId: string): MarkupContent {
  // The fence is longer than any run of backticks in the user's code.
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return { kind: MarkupKind.Markdown, value: `${fence}${languageId}\n${code}\n${fence}\n\n${documentation}`.trimEnd() };
}

function asPlainText({ code, documentation }: Hover): MarkupContent {
  const prose = documentation.replace(/\\([^\w\s]|_)/g, '$1');
  return { kind: MarkupKind.PlainText, value: `${code}\n\n${prose}`.trimEnd() };
}

export const hover: Feature = (session) => {
  const takesMarkdown = session.client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? true;
  session.onDocumentRequest(HoverRequest.type, ({ language, file, offset }) => {
    const found = language.hover?.(file, offset, session.locale);
    if (!found) return undefined;
    return {
      contents: takesMarkdown ? asMarkdown(found, language.id) : asPlainText(found),
      range: rangeOf(found.span),
    };
  });
  return { hoverProvider: true };
};
