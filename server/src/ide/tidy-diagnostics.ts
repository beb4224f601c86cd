import { files } from '../diagnostics/catalogue/files';
import { type Diagnostic, render, severityOf } from '../diagnostics/diagnostic';
import { LIMITS } from '../diagnostics/limits';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, startOf } from '../text/span';

export function groupByFile(diagnostics: readonly Diagnostic[]): Map<SourceFile, Diagnostic[]> {
  const groups = new Map<SourceFile, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const file = fileOf(diagnostic.span);
    const group = groups.get(file);
    if (group) group.push(diagnostic);
    else groups.set(file, [diagnostic]);
  }
  return groups;
}

const englishOf = ({ message, args }: Diagnostic): string => render(message, args, 'en');

const byPlace = (a: Diagnostic, b: Diagnostic): number =>
  startOf(a.span) - startOf(b.span) || endOf(a.span) - endOf(b.span);

/** Of two errors on the very same text the first explains the second. */
const repeats = (earlier: Diagnostic, later: Diagnostic): boolean =>
  byPlace(earlier, later) === 0 &&
  ([earlier, later].every((each) => severityOf(each) === 'error') || englishOf(earlier) === englishOf(later));

/** One file's diagnostics in the order of the text, each once, and no more than the limit allows. */
export function tidy(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const sorted = diagnostics.toSorted(byPlace);
  const kept: Diagnostic[] = [];
  const counts = { error: 0, warning: 0, information: 0, hint: 0 };
  sorted.forEach((diagnostic, index) => {
    if (index > 0 && repeats(sorted[index - 1], diagnostic)) return;
    const severity = severityOf(diagnostic);
    const earlier = counts[severity]++;
    if (earlier < LIMITS.errorsPerFile) kept.push(diagnostic);
    else if (earlier === LIMITS.errorsPerFile && severity !== 'hint') {
      const message = severity === 'error' ? files.tooManyErrors : files.tooManyWarnings;
      kept.push({ message, span: diagnostic.span, args: [LIMITS.errorsPerFile] });
    }
  });
  return kept;
}
