import type { ParsedModule } from '../../syntax/parsed-module';
import { tokensBefore } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import type { Piece, Sheet } from './sheet';

const OPENS = /^(\{|\(\*)\$if(def|ndef|opt|c)?\b/i;
const CONTINUES = /^(\{|\(\*)\$(else|elseif|elsec|elifc)\b/i;
const CLOSES = /^(\{|\(\*)\$(endif|ifend|endc)\b/i;
/** Our comment, pasfmt's, and the two of the JEDI Code Formatter. */
const SWITCHES_OFF =
  /^(?:\/\/|\{|\(\*)\s*(?:pascal-lsp:\s*format\s+|pasfmt\s+|jcf:\s*(?:format|all)\s*=\s*)off\b|^\{\(\*\}$/i;
const SWITCHES_ON =
  /^(?:\/\/|\{|\(\*)\s*(?:pascal-lsp:\s*format\s+|pasfmt\s+|jcf:\s*(?:format|all)\s*=\s*)on\b|^\{\*\)\}$/i;
const PLAIN_GAP = /^[ \t\r\n]*$/;

/** Directives stay in line with the inactive text that they enclose. */
function keepConditionals(pieces: readonly Piece[]): void {
  const open: { directives: Piece[]; hasInactive: boolean }[] = [];
  for (const piece of pieces) {
    const innermost = open.at(-1);
    const isDirective = piece.kind === 'directive';
    if (isDirective && OPENS.test(piece.text)) open.push({ directives: [piece], hasInactive: false });
    else if (!innermost) continue;
    else if (isDirective && CONTINUES.test(piece.text)) innermost.directives.push(piece);
    else if (isDirective && CLOSES.test(piece.text)) {
      if (innermost.hasInactive) for (const directive of [...innermost.directives, piece]) directive.isKept = true;
      open.pop();
    } else if (piece.isExcluded) innermost.hasInactive = true;
  }
}

export const isFormatSwitch = (comment: string): boolean => SWITCHES_OFF.test(comment) || SWITCHES_ON.test(comment);

function isOffAt(file: SourceFile, offset: number): boolean {
  for (const { kind, start, end } of tokensBefore(file, offset)) {
    const text = kind === 'comment' ? file.slice(start, end) : '';
    if (text && isFormatSwitch(text)) return SWITCHES_OFF.test(text);
  }
  return false;
}

function keepSwitchedOff({ file, start, pieces }: Sheet): void {
  let isOff = isOffAt(file, start);
  for (const piece of pieces) {
    if (isOff) piece.isKept = true;
    if (piece.kind === 'comment' && isFormatSwitch(piece.text)) isOff = SWITCHES_OFF.test(piece.text);
  }
}

/** Marks what is never changed: inactive branches, what a comment exempts, and white space that holds a form feed or a Ctrl-Z. */
export function keepUnparsed(sheet: Sheet, syntax: ParsedModule): void {
  for (const span of syntax.inactiveSpans()) for (const piece of sheet.within(span)) piece.exclude();
  keepConditionals(sheet.pieces);
  keepSwitchedOff(sheet);
  for (const piece of sheet.pieces) if (!PLAIN_GAP.test(piece.gap)) piece.isKept = true;
}

/** Places the final `end.`, and keeps what follows it, which no compiler reads. */
export function keepAfterEnd(sheet: Sheet): void {
  const end = sheet.pieces.find(
    (piece) => piece.word === 'end' && piece.isKeyword && piece.isCode && sheet.after(piece, '.'),
  );
  sheet.place(end, 0);
  const dot = sheet.after(end, '.');
  if (dot) for (const piece of sheet.pieces.slice(dot.index + 1)) piece.exclude();
}

/** Keeps each outermost declaration or block that has an error. `starts` are their offsets, in order. */
export function keepDamaged(sheet: Sheet, starts: readonly number[], errorOffsets: readonly number[]): void {
  const damaged = new Set(errorOffsets.map((offset) => starts.findLastIndex((start) => start <= offset)));
  for (const index of damaged) {
    for (const piece of sheet.between(starts[index] ?? 0, starts[index + 1] ?? Infinity)) piece.isKept = true;
  }
}
