import { FoldingRangeRequest, type SelectionRange, SelectionRangeRequest } from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import { type Fold, foldsIn } from '../../ide/reading/folding';
import { selectionsAt } from '../../ide/reading/selection';
import { rangeOf } from '../documents';
import type { Feature } from '../session';

const TITLE = phrase('Finding what folds', 'Поиск сворачиваемых блоков');

/** The longest folds are the ones worth keeping. */
function atMost(limit: number, folds: Fold[]): Fold[] {
  if (folds.length <= limit) return folds;
  const longest = folds.toSorted((a, b) => b.endLine - b.startLine - (a.endLine - a.startLine));
  return longest.slice(0, limit).sort((a, b) => a.startLine - b.startLine);
}

/** Folding and selection ranges. For the teaching languages the client falls back on its own. */
export const textRanges: Feature = (session) => {
  const { workspace, client } = session;
  const limit = client.textDocument?.foldingRange?.rangeLimit ?? Infinity;

  session.onDocumentRequest(FoldingRangeRequest.type, ({ language, file, run }) =>
    language.id === 'pascal'
      ? run(
          TITLE,
          () => foldsIn(file, workspace.moduleOf(file)?.syntax),
          (folds) => atMost(limit, folds),
        )
      : undefined,
  );
  session.onDocumentRequest(SelectionRangeRequest.type, ({ language, file, params }) => {
    if (language.id !== 'pascal') return undefined;
    const module = workspace.moduleOf(file);
    return params.positions.map((position) =>
      selectionsAt(module, file, file.offsetAt(position)).reduceRight<SelectionRange | undefined>(
        (parent, span) => ({ range: rangeOf(span), parent }),
        undefined,
      )!,
    );
  });
  return { foldingRangeProvider: true, selectionRangeProvider: true };
};
