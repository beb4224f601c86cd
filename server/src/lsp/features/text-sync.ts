import { TextDocumentSyncKind } from 'vscode-languageserver';
import type { OpenDocument } from '../documents';
import type { Feature, SessionEvent } from '../session';
import { after, type CallOff } from '../timers';

/** How long the units of a closed file stay loaded, in case it is opened again. */
const LINGER_MS = 120_000;

export const textSync: Feature = (session) => {
  const { connection, documents, workspace } = session;
  const apply = (kind: SessionEvent['kind'], change: () => OpenDocument | undefined): void =>
    session.guard(kind, () => session.announce({ kind, document: change() }));

  let callOffTrimming: CallOff | undefined;
  connection.onDidOpenTextDocument((params) => apply('opened', () => documents.open(params.textDocument)));
  connection.onDidChangeTextDocument((params) => apply('edited', () => documents.change(params)));
  connection.onDidCloseTextDocument((params) => {
    apply('closed', () => documents.close(params.textDocument.uri));
    callOffTrimming?.();
    callOffTrimming = after(LINGER_MS, () => session.guard('trimming', () => workspace.trim(0)));
  });
  return { textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental } };
};
