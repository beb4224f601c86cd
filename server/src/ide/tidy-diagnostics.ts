import { files } from '../diagnostics/catalogue/files';
import { lexical } from '../diagnostics/catalogue/lexical';
import { syntax } from '../diagnostics/catalogue/syntax';
import { type Diagnostic, type Message, render, severityOf } from '../diagnostics/diagnostic';
import { LIMITS } from '../diagnostics/limits';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, startOf, type TextEdit } from '../text/span';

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

/** One cause gives each of these wherever it shows, so the first says all, and its fix mends them all. */
const ONCE_PER_FILE = new Set([lexical.oddSpace, syntax.needsTrunk, syntax.needsTrunkSwitch]);

function firstOfEachCause(sorted: readonly Diagnostic[]): Diagnostic[] {
  const edits = new Map<Message | string, TextEdit[]>();
  return sorted.flatMap((diagnostic) => {
    const { message, fix } = diagnostic;
    if (!ONCE_PER_FILE.has(message)) return diagnostic;
    const cause = fix ? message : englishOf(diagnostic);
    const [earlier, own] = [edits.get(cause), [...(fix?.edits ?? [])]];
    earlier?.push(...own);
    if (!earlier) edits.set(cause, own);
    return earlier ? [] : { ...diagnostic, ...(fix && { fix: { ...fix, edits: own } }) };
  });
}

/** One file's diagnostics in the order of the text, each once, and no more than the limit allows. */
export function tidy(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const sorted = firstOfEachCause(diagnostics.toSorted(byPlace));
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
