import { HoverRequest } from 'vscode-languageserver';
import { rangeOf } from '../documents';
import { markupOf } from '../markup';
import type { Feature } from '../session';

export const hover: Feature = (session) => {
  const formats = session.client.textDocument?.hover?.contentFormat;
  session.onDocumentRequest(HoverRequest.type, ({ language, file, offset }) => {
    const found = language.hover?.(file, offset, session.locale);
    if (!found) return undefined;
    return {
      contents: markupOf(found, formats, language.id),
      range: rangeOf(found.span),
    };
  });
  return { hoverProvider: true };
};
