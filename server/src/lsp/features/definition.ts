import { DefinitionRequest } from 'vscode-languageserver';
import type { Feature } from '../session';

export const definition: Feature = (session) => {
  session.onDocumentRequest(DefinitionRequest.type, ({ language, file, offset }) => {
    const span = language.definition?.(file, offset);
    return span && session.documents.locationOf(span);
  });
  return { definitionProvider: true };
};
