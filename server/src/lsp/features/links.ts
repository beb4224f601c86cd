import { DocumentLinkRequest } from 'vscode-languageserver';
import { linksIn } from '../../ide/links';
import { rangeOf } from '../documents';
import type { Feature } from '../session';

export const links: Feature = (session) => {
  session.onDocumentRequest(DocumentLinkRequest.type, ({ language, file }) => {
    const found = language.id === 'pascal' ? linksIn(session.workspace, file) : [];
    return found.map(({ span, path }) => ({ range: rangeOf(span), target: session.documents.uriOf(path) }));
  });
  return { documentLinkProvider: {} };
};
