import { tokenAt } from '../../syntax/written-tokens';
import { applyEdits } from '../../text/edits';
import { type Position, SourceFile } from '../../text/source-file';
import { endOf, fileOf, spanIn, startOf, type TextEdit } from '../../text/span';

/** Marks the place in an edit's text where the user goes on writing. No source holds these characters. */
export const CARET = '\ufdd0';
/** Stands before a made-up name, which the user will want to change at once. */
export const CARET_TO_RENAME = '\ufdd1';

const ANY_CARET = /[\ufdd0\ufdd1]/g;

/** A source with a cursor or a range in the marks of the tests, and its text after the change. It is run as a test. */
export interface Example {
  readonly before: string;
  readonly after: string;
}

export interface Caret {
  readonly file: SourceFile;
  /** In the changed text. */
  readonly position: Position;
  readonly startsRename: boolean;
}

/** Edits in the order of the text, none of which touch. */
export interface Change {
  readonly edits: readonly TextEdit[];
  readonly caret?: Caret | undefined;
}

/** Insertions at one place keep their order. Undefined when two edits overlap, unless both only delete. */
function joined(edits: readonly TextEdit[]): TextEdit[] | undefined {
  const result: TextEdit[] = [];
  for (const { span, text } of edits.toSorted(
    (a, b) => startOf(a.span) - startOf(b.span) || endOf(a.span) - endOf(b.span),
  )) {
    const last = result.at(-1);
    if (last && endOf(last.span) > startOf(span) && (last.text || text)) return undefined;
    const earlier = last && endOf(last.span) >= startOf(span) ? result.pop() : undefined;
    const end = Math.max(endOf(span), endOf(earlier?.span ?? span));
    result.push({
      span: spanIn(fileOf(span), startOf(earlier?.span ?? span), end),
      text: (earlier?.text ?? '') + text,
    });
  }
  return result;
}

/** Keeps new text from running into a word beside it, as `Name` would in place of the brackets of `not(a)`. */
function setApart({ span, text }: TextEdit): TextEdit {
  const [file, start, end] = [fileOf(span), startOf(span), endOf(span)];
  const plain = text.replace(ANY_CARET, '');
  const endsWord = /\w/.test(file.slice(start - 1, start)) && tokenAt(file, start - 1)?.end === start;
  const startsWord = /\w/.test(file.slice(end, end + 1)) && tokenAt(file, end)?.start === end;
  return {
    span,
    text: (endsWord && /^\w/.test(plain) ? ' ' : '') + text + (startsWord && /\w$/.test(plain) ? ' ' : ''),
  };
}

export function editsByFile(edits: readonly TextEdit[]): Map<SourceFile, TextEdit[]> {
  const byFile = new Map<SourceFile, TextEdit[]>();
  for (const edit of edits) {
    const own = byFile.get(fileOf(edit.span));
    if (own) own.push(edit);
    else byFile.set(fileOf(edit.span), [edit]);
  }
  return byFile;
}

function caretIn(file: SourceFile, edits: readonly TextEdit[]): Caret | undefined {
  if (!edits.some(({ text }) => text.search(ANY_CARET) >= 0)) return undefined;
  const text = applyEdits(file.text, edits);
  const offset = text.search(ANY_CARET);
  const position = new SourceFile(file.path, text).positionAt(offset);
  return { file, position, startsRename: text[offset] === CARET_TO_RENAME };
}

/** Puts edits in order, and takes the first caret out of them. Undefined when there are none, or two overlap. */
export function changeOf(written: readonly TextEdit[]): Change | undefined {
  const edits: TextEdit[] = [];
  let caret: Caret | undefined;
  for (const [file, own] of editsByFile(written)) {
    const ordered = joined(own)?.map(setApart);
    if (!ordered) return undefined;
    caret ??= caretIn(file, ordered);
    for (const { span, text } of ordered) edits.push({ span, text: text.replace(ANY_CARET, '') });
  }
  return edits.length > 0 ? { edits, caret } : undefined;
}

/** The text between two offsets after edits that lie there. */
export function editedText(file: SourceFile, start: number, end: number, edits: readonly TextEdit[]): string {
  const ordered = joined(edits);
  if (!ordered) throw new Error('edits overlap');
  const moved = ordered.map(({ span, text }) => ({
    span: spanIn(file, startOf(span) - start, endOf(span) - start),
    text,
  }));
  return applyEdits(file.slice(start, end), moved);
}
