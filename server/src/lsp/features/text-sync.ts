import { TextDocumentSyncKind } from 'vscode-languageserver';
import type { OpenDocument } from '../documents';
import type { Feature, SessionEvent } from '../session';

/** How long the units of a closed file stay loaded, in case it is opened again. */
const LINGER_MS = 120_000;

export const textSync: Feature = (session) => {
  const { connection, documents, workspace } = session;
  const apply = (kind: SessionEvent['kind'], change: () => OpenDocument | undefined): void =>
    session.guard(kind, () => session.announce({ kind, document: change() }));

  let lingering: NodeJS.Timeout | undefined;
  connection.onDidOpenTextDocument(({ textDocument }) => apply('opened', () => documents.open(textDocument)));
  connection.onDidChangeTextDocument((params) => apply('edited', () => documents.change(params)));
  connection.onDidCloseTextDocument(({ textDocument }) => {
    apply('closed', () => documents.close(textDocument.uri));
    clearTimeout(lingering);
    lingering = setTimeout(() => session.guard('trimming', () => workspace.trim(0)), LINGER_MS).unref();
  });
  return { textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental } };
};
