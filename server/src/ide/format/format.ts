import type { ParsedModule } from '../../syntax/parsed-module';
import { lineEndOf } from '../../text/edits';
import type { SourceFile } from '../../text/source-file';
import { spanIn, type TextEdit } from '../../text/span';
import { keepAlignment } from './alignment';
import { layOut, LINE_ENDS } from './lines';
import { type FormatOptions, inCase } from './options';
import { readSheet, type Stretch } from './read-sheet';
import { hasLineEnd, marginOf, type Sheet } from './sheet';
import { chooseSpaces } from './spacing';

/** An edit of only what differs, so that the cursor and the breakpoints stay where they are. */
function leastEdit(file: SourceFile, start: number, old: string, text: string): TextEdit {
  let same = 0;
  while (same < old.length && old[same] === text[same]) same++;
  return { span: spanIn(file, start + same, start + old.length), text: text.slice(same) };
}

/** The file ends with one line end. */
function endingEdits({ file, pieces }: Sheet, lineEnd: string): TextEdit[] {
  const last = pieces.at(-1);
  if (!last || last.isKept) return [];
  const old = file.slice(last.end, file.length);
  const text = old.match(LINE_ENDS)?.[0] ?? lineEnd;
  return old === text || /[^ \t\r\n]/.test(old) ? [] : [leastEdit(file, last.end, old, text)];
}

/**
 * The edits that format `file`, or the tokens that start in `wanted`. They change only white space between tokens and
 * the case of keywords.
 */
export function formatEdits(
  syntax: ParsedModule,
  file: SourceFile,
  options: FormatOptions,
  wanted?: Stretch,
): TextEdit[] {
  const sheet = readSheet(syntax, file, options, wanted);
  chooseSpaces(sheet);
  keepAlignment(sheet);
  const lineEnd = lineEndOf(file);
  const gaps = layOut(sheet.pieces, options, lineEnd);
  const edits: TextEdit[] = [];
  for (const piece of sheet.pieces) {
    if (piece.isKept || (wanted && (piece.start < wanted.start || piece.start >= wanted.end))) continue;
    let gap = gaps[piece.index];
    // The lines before the range are not ours.
    if (wanted && piece.start - piece.gap.length < wanted.start) {
      gap = hasLineEnd(gap)
        ? piece.gap.slice(0, piece.gap.length - marginOf(piece.gap).length) + marginOf(gap)
        : piece.gap;
    }
    if (gap !== piece.gap) edits.push(leastEdit(file, piece.start - piece.gap.length, piece.gap, gap));
    const text = piece.isKeyword ? inCase(piece.text, options.keywordCase) : piece.text;
    if (text !== piece.text) edits.push({ span: spanIn(file, piece.start, piece.end), text });
  }
  return wanted ? edits : [...edits, ...endingEdits(sheet, lineEnd)];
}
