import { RequestType, type TextDocumentIdentifier } from 'vscode-languageserver';
import { type DialectInfo, dialectOf } from '../../ide/dialect';
import type { Feature } from '../session';

const DIALECT = new RequestType<{ textDocument: TextDocumentIdentifier }, DialectInfo | null, void>('pascal/dialect');

export const dialect: Feature = (session) => {
  session.onDocumentRequest(DIALECT, ({ language, file }) =>
    language.id === 'pascal' ? dialectOf(session.workspace, file) : undefined,
  );
  return {};
};
