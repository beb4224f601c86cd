import { RequestType, type TextDocumentIdentifier } from 'vscode-languageserver';
import { type BuildInstructions, buildInstructions } from '../../ide/build-instructions';
import type { Feature } from '../session';

const DIALECT = new RequestType<{ textDocument: TextDocumentIdentifier }, BuildInstructions | null, void>(
  'pascal/dialect',
);

export const dialect: Feature = (session) => {
  session.onDocumentRequest(DIALECT, ({ language, file }) =>
    language.id === 'pascal' ? buildInstructions(session.workspace, file) : undefined,
  );
  return {};
};
