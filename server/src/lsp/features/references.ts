import { ReferencesRequest } from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import type { Feature } from '../session';

const TITLE = phrase('Finding references', 'Поиск ссылок');

export const references: Feature = (session) => {
  session.onDocumentRequest(ReferencesRequest.type, ({ language, file, offset, params, run }) => {
    const begin = language.references?.bind(language, file, offset);
    if (!begin) return undefined;
    return run(TITLE, begin, (found) =>
      found
        .filter(({ role }) => role !== 'declaration' || params.context?.includeDeclaration !== false)
        .map(({ span }) => session.documents.locationOf(span)),
    );
  });
  return { referencesProvider: { workDoneProgress: true } };
};
