import {
  LSPErrorCodes,
  PrepareRenameRequest,
  RenameFile,
  RenameRequest,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import type { RenameResult } from '../../ide/language';
import { rangeOf } from '../documents';
import type { Feature, Session } from '../session';

const TITLE = phrase('Renaming', 'Переименование');
const CANNOT_MOVE = phrase(
  'This editor cannot rename files, and the file must be renamed too.',
  'Этот редактор не умеет переименовывать файлы, а файл тоже нужно переименовать.',
);

const refusal = (reason: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, reason);

function workspaceEditOf(result: RenameResult, session: Session): WorkspaceEdit {
  if ('refusal' in result) throw refusal(result.refusal);
  const { documents } = session;
  const client = session.client.workspace?.workspaceEdit;
  const canMove = client?.documentChanges && client.resourceOperations?.includes('rename');
  if (result.movedFiles.length > 0 && !canMove) throw refusal(CANNOT_MOVE[session.locale]);
  for (const message of result.warnings) session.warn(message);

  const changes = documents.changesOf(result.edits);
  if (!client?.documentChanges) return { changes };
  return {
    documentChanges: [
      ...Object.entries(changes).map(([uri, edits]) => ({
        textDocument: { uri, version: documents.at(uri)?.version ?? null },
        edits,
      })),
      ...result.movedFiles.map(({ from, to }) => RenameFile.create(documents.uriOf(from), documents.uriOf(to))),
    ],
  };
}

export const rename: Feature = (session) => {
  session.onDocumentRequest(PrepareRenameRequest.type, ({ language, file, offset }) => {
    const { locale } = session;
    const found = language.prepareRename
      ? language.prepareRename(file, offset, locale)
      : language.hover?.(file, offset, locale);
    if (found && 'refusal' in found) throw refusal(found.refusal);
    return found && rangeOf(found.span);
  });
  session.onDocumentRequest(RenameRequest.type, ({ language, file, offset, params, run }) => {
    const begin = language.rename?.bind(language, file, offset, params.newName, session.locale);
    return begin && run(TITLE, begin, (result) => workspaceEditOf(result, session));
  });
  return { renameProvider: { prepareProvider: true, workDoneProgress: true } };
};
