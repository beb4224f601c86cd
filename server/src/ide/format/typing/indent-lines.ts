import { tokensAfter, tokensBefore, type WrittenToken } from '../../../syntax/written-tokens';
import type { SourceFile } from '../../../text/source-file';
import { spanIn, type TextEdit } from '../../../text/span';
import { type FormatOptions, marginFor } from '../options';
import { columnAfter, hasLineEnd } from '../sheet';
import { CLOSERS } from '../spacing';
import type { Word } from './frames';
import { OpenConstructs } from './open-constructs';

/** Lines that are being typed, from 0. The cursor's line keeps a margin even if it is blank. */
export interface TypedLines {
  readonly first: number;
  readonly last: number;
  readonly cursor: number;
}

const BLOCK_ENDS = new Set(['end', 'until', 'except', 'finally', ...CLOSERS]);

const isRemark = ({ kind }: WrittenToken): boolean => kind === 'comment' || kind === 'directive';
const marginIn = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';

/** The nearest `begin` in the first column: nothing before it has a bearing on the lines after it. */
function outermostBegin(file: SourceFile, offset: number): number | undefined {
  for (const { kind, start, end } of tokensBefore(file, offset))
    if (kind === 'keyword' && /^[\r\n]begin$/i.test(file.slice(start - 1, end))) return start;
  return undefined;
}

/** The end of the `##` that opens a program of PascalABC.NET with no frame. */
function scriptStart(file: SourceFile): number | undefined {
  for (const token of tokensAfter(file, 0)) {
    if (isRemark(token)) continue;
    const [marks] = /^#{2,3}/.exec(file.slice(token.start, token.start + 3)) ?? [];
    return marks === undefined ? undefined : token.start + marks.length;
  }
  return undefined;
}

/** Decides the column of each typed line. */
class Indenter {
  readonly columns = new Map<number, number>();
  private readonly constructs: OpenConstructs;
  private readonly start: number;
  private readonly end: number;
  /** Comments that open their lines go with the code after them, which may be typed later. */
  private waitingRemarks: WrittenToken[] = [];
  private nextLine: number;

  constructor(
    private readonly file: SourceFile,
    private readonly lines: TypedLines,
    private readonly options: FormatOptions,
  ) {
    this.constructs = new OpenConstructs(options);
    this.start = file.lineStart(lines.first);
    this.end = file.lineStart(lines.last + 1);
    const script = scriptStart(file);
    const begin = script === undefined ? outermostBegin(file, this.start) : undefined;
    if (script !== undefined) this.constructs.enterScript();
    if (begin !== undefined) this.constructs.enterRoutine();
    this.nextLine = Math.max(lines.first, script === undefined ? 0 : this.lineOf(script) + 1);
    this.read(script ?? begin ?? 0);
  }

  private read(from: number): void {
    const { file } = this;
    const tokens: WrittenToken[] = [];
    for (const token of tokensAfter(file, from)) {
      if (token.start >= this.end) break;
      tokens.push(token);
    }
    const code = tokens.filter((token) => !isRemark(token));
    const texts = code.map(({ start, end }) => file.slice(start, end).toLowerCase());
    let [index, startsLine] = [0, true];
    tokens.forEach((token, at) => {
      const opensLine = at === 0 || hasLineEnd(file.slice(tokens[at - 1].end, token.start));
      startsLine ||= opensLine;
      if (opensLine && token.start >= this.start) this.passBlankLines(this.lineOf(token.start));
      if (token.end > this.start) this.nextLine = Math.max(this.nextLine, this.lineOf(token.end) + 1);
      if (isRemark(token)) {
        if (opensLine && token.start >= this.start) this.waitingRemarks.push(token);
        return;
      }
      const [previous = '', next = ''] = [texts[index - 1], texts[index + 1]];
      const text = previous === '.' ? '' : texts[index];
      this.readWord(token, { text, previous, next, startsLine, isName: token.kind === 'name' });
      [index, startsLine] = [index + 1, false];
    });
    this.passBlankLines(this.lines.last + 1);
    this.placeRemarks(this.constructs.nextColumn);
  }

  private readWord(token: WrittenToken, word: Word): void {
    const { constructs, lines } = this;
    const before = word.startsLine ? constructs.nextColumn : 0;
    constructs.read(word, (wanted) => {
      const line = this.lineOf(token.start);
      if (line < lines.first) return this.writtenColumn(line);
      this.placeRemarks(BLOCK_ENDS.has(word.text) ? wanted + this.options.indent : wanted);
      // The editor closed this bracket ahead of time, and the items are yet to be typed before it.
      const isAhead = line === lines.cursor && /^\s*[)\]]+\s*$/.test(this.file.lineText(line));
      const opensLine = this.file.slice(this.file.lineStart(line), token.start).trim() === '';
      if (opensLine || this.columns.has(line)) this.columns.set(line, isAhead ? before : wanted);
      return wanted;
    });
  }

  private passBlankLines(end: number): void {
    for (; this.nextLine < end; this.nextLine++)
      this.columns.set(this.nextLine, this.nextLine === this.lines.cursor ? this.constructs.nextColumn : 0);
  }

  /** A comment of several lines moves as a whole. */
  private placeRemarks(column: number): void {
    for (const { start, end } of this.waitingRemarks) {
      const first = this.lineOf(start);
      const shift = column - this.writtenColumn(first);
      for (let line = first; line <= Math.min(this.lineOf(end), this.lines.last); line++) {
        const isBlank = line !== this.lines.cursor && this.file.lineText(line).trim() === '';
        this.columns.set(line, isBlank ? 0 : Math.max(0, this.writtenColumn(line) + shift));
      }
    }
    this.waitingRemarks = [];
  }

  private lineOf(offset: number): number {
    return this.file.positionAt(offset).line;
  }

  private writtenColumn(line: number): number {
    return columnAfter(0, marginIn(this.file.lineText(line)), this.options.indent);
  }
}

/** The edits that indent lines as the formatter will once the text is finished. They change only margins. */
export function indentLines(file: SourceFile, lines: TypedLines, options: FormatOptions): TextEdit[] {
  const last = Math.min(lines.last, file.lineCount - 1);
  if (lines.first < 0 || lines.first > last) return [];
  return [...new Indenter(file, { ...lines, last }, options).columns].flatMap(([line, column]) => {
    const start = file.lineStart(line);
    const [old, text] = [marginIn(file.lineText(line)), marginFor(column, options)];
    return old === text ? [] : [{ span: spanIn(file, start, start + old.length), text }];
  });
}
