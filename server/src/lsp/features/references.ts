import { DocumentHighlightKind, DocumentHighlightRequest, ReferencesRequest } from 'vscode-languageserver';
import { searching } from '../../diagnostics/catalogue/renaming';
import { phrase, render } from '../../diagnostics/diagnostic';
import { gapListeners } from '../../ide/search/search';
import { rangeOf } from '../documents';
import type { Feature } from '../session';

const TITLE = phrase('Finding references', 'Поиск ссылок');
const HIGHLIGHT_KINDS = {
  declaration: DocumentHighlightKind.Text,
  read: DocumentHighlightKind.Read,
  write: DocumentHighlightKind.Write,
};

export const references: Feature = (session) => {
  gapListeners.set(session.workspace, (cause) => session.warn(render(searching.incomplete, [cause], session.locale)));
  session.onDocumentRequest(ReferencesRequest.type, ({ language, file, offset, params, runSearch }) => {
    const begin = language.references?.bind(language, file, offset);
    if (!begin) return undefined;
    return runSearch(TITLE, begin, (found) =>
      found
        .filter(({ role }) => role !== 'declaration' || params.context?.includeDeclaration !== false)
        .map(({ span }) => session.documents.locationOf(span)),
    );
  });
  session.onDocumentRequest(DocumentHighlightRequest.type, ({ language, file, offset, run }) => {
    const begin = (language.highlights ?? language.references)?.bind(language, file, offset);
    if (!begin) return undefined;
    return run(TITLE, begin, (found) =>
      found.map(({ span, role }) => ({ range: rangeOf(span), kind: HIGHLIGHT_KINDS[role] })),
    );
  });
  return { referencesProvider: { workDoneProgress: true }, documentHighlightProvider: true };
};
