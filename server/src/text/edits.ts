import type { SourceFile } from './source-file';
import { endOf, startOf, type TextEdit } from './span';

/** `text` after edits that do not overlap, given in any order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => startOf(a.span) - startOf(b.span))) {
    result += text.slice(position, startOf(edit.span)) + edit.text;
    position = endOf(edit.span);
  }
  return result + text.slice(position);
}

/** The line end that new lines of a file should have: that of its first line. */
export const lineEndOf = (file: SourceFile): string => /\r\n?|\n/.exec(file.slice(0, file.lineStart(1)))?.[0] ?? '\n';

/** The one replacement that turns a text into another, and keeps all that they share at both ends. */
export function leastEdit(old: string, text: string): { start: number; end: number; inserted: string } {
  const shorter = Math.min(old.length, text.length);
  let [before, after] = [0, 0];
  while (before < shorter && old.charCodeAt(before) === text.charCodeAt(before)) before++;
  while (
    after < shorter - before &&
    old.charCodeAt(old.length - 1 - after) === text.charCodeAt(text.length - 1 - after)
  )
    after++;
  return { start: before, end: old.length - after, inserted: text.slice(before, text.length - after) };
}
