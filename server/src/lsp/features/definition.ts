import {
  DeclarationRequest,
  DefinitionRequest,
  ImplementationRequest,
  type Location,
  RequestType,
  type TextDocumentPositionParams,
  TypeDefinitionRequest,
} from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import { counterpartAt } from '../../ide/counterpart';
import { typeDefinitionAt } from '../../ide/definition';
import { implementationsAt } from '../../ide/implementation';
import type { Span } from '../../text/span';
import type { DocumentRequest, Feature } from '../session';

const TITLE = phrase('Finding implementations', 'Поиск реализаций');
const COUNTERPART = new RequestType<TextDocumentPositionParams, Location | null, void>('pascal/counterpart');

type Handler = (request: DocumentRequest<TextDocumentPositionParams>) => Location | undefined;

export const definition: Feature = (session) => {
  const { workspace, documents } = session;
  const located = (span: Span | undefined): Location | undefined => span && documents.locationOf(span);
  const declared: Handler = ({ language, file, offset }) => located(language.definition?.(file, offset));
  const inPascal =
    (find: typeof counterpartAt): Handler =>
    ({ language, file, offset }) =>
      language.id === 'pascal' ? located(find(workspace, file, offset)) : undefined;

  session.onDocumentRequest(DefinitionRequest.type, declared);
  session.onDocumentRequest(DeclarationRequest.type, declared);
  session.onDocumentRequest(TypeDefinitionRequest.type, inPascal(typeDefinitionAt));
  session.onDocumentRequest(COUNTERPART, inPascal(counterpartAt));
  session.onDocumentRequest(ImplementationRequest.type, ({ language, file, offset, runSearch }) => {
    if (language.id !== 'pascal') return undefined;
    return runSearch(
      TITLE,
      () => implementationsAt(workspace, file, offset),
      (spans) => spans.map((span) => documents.locationOf(span)),
    );
  });
  return {
    definitionProvider: true,
    declarationProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: { workDoneProgress: true },
  };
};
