import { lexical } from '../diagnostics/catalogue/lexical';
import { preprocessor } from '../diagnostics/catalogue/preprocessor';
import { syntax } from '../diagnostics/catalogue/syntax';
import type { Diagnostic, Message } from '../diagnostics/diagnostic';
import { Anchor } from '../text/anchor';
import type { SourceFile, TextChange } from '../text/source-file';
import { endOf, startOf } from '../text/span';
import { lazy } from '../workspace/projects/lazy';

const syntaxCodes = lazy(
  () =>
    new Set([syntax, lexical, preprocessor].flatMap((group) => Object.values<Message>(group).map(({ code }) => code))),
);
/** Nothing that is typed after a name can mend these. */
const ABOUT_ONE_NAME = /^(?:undeclared-name|unknown-member|duplicate-|unit-not-found)/;
const CLOSED = /(?:;|\bend\s*\.)\s*(?:\/\/.*|\{[^}]*\}\s*)?$/i;
/** A key may bring its closing bracket or quote with it. */
const KEY_LENGTH = 2;
const STATEMENT_LENGTH = 1000;

/** The line that is being typed, which tells the diagnostics that its next keys may mend. */
export class UnfinishedLine {
  private constructor(
    readonly file: SourceFile,
    private readonly cursor: Anchor,
  ) {}

  /** The line that an edit leaves unfinished, if any. `earlier` is the one before the edit. */
  static after(file: SourceFile, change: TextChange, earlier: UnfinishedLine | undefined): UnfinishedLine | undefined {
    const cursor = change.start + change.inserted;
    const lineStart = file.lineStartAt(cursor);
    if (lineStart > change.start) return undefined;
    const { line } = file.positionAt(cursor);
    const isSameLine = earlier?.file === file && earlier.line === line;
    // The editor indents a line without moving the cursor there.
    if (file.slice(lineStart, cursor).trim() === '') return isSameLine ? earlier : undefined;
    const text = file.lineText(line);
    const isKey = change.inserted <= KEY_LENGTH && (change.inserted > 0 || isSameLine);
    const closing = CLOSED.exec(text)?.index;
    const isUnfinished = closing === undefined || (isKey && cursor - lineStart <= closing);
    return isUnfinished ? new UnfinishedLine(file, new Anchor(file, cursor)) : undefined;
  }

  get line(): number {
    return this.file.positionAt(this.cursor.base).line;
  }

  /** Whether a diagnostic of the file exists only because the line is not finished. `isNew` tells if it came lately. */
  explains({ message, span, isUnfinished }: Diagnostic, isNew: () => boolean): boolean {
    const { file } = this;
    const [start, end, cursor] = [startOf(span), endOf(span), this.cursor.base];
    const lineStart = file.lineStartAt(cursor);
    if (lineStart <= start && start <= cursor && cursor <= end) return true;
    // What a line lacks may be missed far from it: a `begin` lacks its `end`.
    if (isUnfinished || syntaxCodes().has(message.code)) return isNew();
    if (start < lineStart || start > cursor + STATEMENT_LENGTH) return false;
    if (end < cursor && ABOUT_ONE_NAME.test(message.code)) return false;
    // An unfinished statement runs on into the next line.
    const between = start > cursor ? file.slice(cursor, start) : file.slice(end, cursor);
    return !between.includes(';') && isNew();
  }
}
