import { LSPErrorCodes, PrepareRenameRequest, RenameRequest, ResponseError } from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import type { RenameResult } from '../../ide/language';
import { rangeOf } from '../documents';
import type { Feature } from '../session';
import { type CheckedEdit, checkedEdit, editAfterOpening } from '../workspace-edit';

const TITLE = phrase('Renaming', 'Переименование');

export const rename: Feature = (session) => {
  session.onDocumentRequest(PrepareRenameRequest.type, ({ language, file, offset }) => {
    const { locale } = session;
    const found = language.prepareRename
      ? language.prepareRename(file, offset, locale)
      : language.hover?.(file, offset, locale);
    if (found && 'refusal' in found) throw new ResponseError(LSPErrorCodes.RequestFailed, found.refusal);
    return found && rangeOf(found.span);
  });
  session.onDocumentRequest(RenameRequest.type, ({ language, file, offset, params, run }) => {
    const begin = language.rename?.bind(language, file, offset, params.newName, session.locale);
    const deliver = (result: RenameResult): CheckedEdit => {
      if ('refusal' in result) return result;
      const checked = checkedEdit(session, file, result);
      if ('edit' in checked) for (const message of result.warnings) session.warn(message);
      return checked;
    };
    return begin && editAfterOpening(session, () => run(TITLE, begin, deliver));
  });
  const takesOptions = session.client.textDocument?.rename?.prepareSupport;
  return { renameProvider: takesOptions ? { prepareProvider: true, workDoneProgress: true } : true };
};
