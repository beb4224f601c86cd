import { InlayHintKind, InlayHintRequest } from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import type { Work } from '../../ide/language';
import { type InlayHint, inlayHints as hintsIn, inlayOptions } from '../../ide/reading/inlay-hints';
import { spanOfRange } from '../documents';
import type { Feature } from '../session';

const TITLE = phrase('Finding inlay hints', 'Поиск встроенных подсказок');

export const inlayHints: Feature = (session) => {
  session.onDocumentRequest(InlayHintRequest.type, ({ language, file, params, run }) => {
    if (language.id !== 'pascal') return undefined;
    function* find(): Work<InlayHint[]> {
      const module = session.workspace.moduleOf(file);
      if (!module) return [];
      return yield* hintsIn(
        module,
        spanOfRange(file, params.range),
        inlayOptions(session.workspace.settingsFor(file.path).inlayHints),
      );
    }
    return run(TITLE, find, (hints) =>
      hints.map(({ kind, offset, label }) => ({
        position: file.positionAt(offset),
        label,
        kind: kind === 'type' ? InlayHintKind.Type : InlayHintKind.Parameter,
        paddingRight: kind === 'parameter',
      })),
    );
  });
  session.listen(({ kind }) => {
    if (kind === 'workspace' && session.client.workspace?.inlayHint?.refreshSupport)
      session.guard('refreshing', () => session.connection.languages.inlayHint.refresh());
  });
  return { inlayHintProvider: true };
};
