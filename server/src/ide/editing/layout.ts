import { tokenAt, tokensAfter, tokensBefore, type WrittenToken, writtenTokens } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, spanIn, startOf, type TextEdit } from '../../text/span';

/** How much text on each side of a place is read to learn the file's habits. */
const SAMPLE = 4000;

function commonestStep(text: string): string {
  const counts = new Map([['  ', 0.5]]);
  let outer = '';
  for (const [indent] of text.matchAll(/(?<=[\r\n])[ \t]*(?=\S)/g)) {
    const step = indent.slice(outer.length);
    if (step && indent.startsWith(outer)) counts.set(step, (counts.get(step) ?? 0) + 1);
    outer = indent;
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}

const isCode = ({ kind }: WrittenToken): boolean => kind !== 'comment';

/** Makes edits that keep a file's line ends, its indentation and its comments. */
export class Layout {
  readonly newline: string;
  /** One level of indentation. */
  readonly step: string;
  private readonly sample: string;

  constructor(
    readonly file: SourceFile,
    near: number,
  ) {
    const sample = (this.sample = file.slice(Math.max(0, near - SAMPLE), near + SAMPLE));
    this.newline = /\r\n|\n|\r(?!$)/.exec(sample.slice(1))?.[0] ?? '\n';
    this.step = commonestStep(sample);
  }

  static at(span: Span): Layout {
    return new Layout(fileOf(span), startOf(span));
  }

  /** Whether the author writes `then begin`, and not `begin` on a line of its own. */
  get opensBlocksOnTheLine(): boolean {
    const count = (pattern: RegExp): number => this.sample.match(pattern)?.length ?? 0;
    return count(/\b(then|do)[ \t]+begin\b/gi) > count(/\b(then|do)[ \t]*[\r\n]\s*begin\b/gi);
  }

  /** A keyword in the letter case of the one that starts at an offset, if one does. */
  cased(keyword: string, model: number): string {
    const isKeyword = tokenAt(this.file, model)?.kind === 'keyword';
    return isKeyword ? inCaseOf(this.file.slice(model, model + 2), keyword) : keyword;
  }

  indentAt(offset: number): string {
    const start = this.file.lineStartAt(offset);
    return /^[ \t]*/.exec(this.file.slice(start, offset))![0];
  }

  startsLine(offset: number): boolean {
    return this.file.lineStartAt(offset) + this.indentAt(offset).length === offset;
  }

  /** The next token that is not a comment: code or a directive. */
  next(offset: number): (WrittenToken & { text: string }) | undefined {
    for (const token of tokensAfter(this.file, offset)) if (isCode(token)) return this.withText(token);
    return undefined;
  }

  previous(offset: number): (WrittenToken & { text: string }) | undefined {
    for (const token of tokensBefore(this.file, offset)) if (isCode(token)) return this.withText(token);
    return undefined;
  }

  /** The end of a declaration with the `;` after it. */
  endWithSemicolon(span: Span): number {
    const next = this.next(endOf(span));
    return next?.text === ';' && this.previous(endOf(span))?.text !== ';' ? next.end : endOf(span);
  }

  hasDirective(start: number, end: number): boolean {
    return writtenTokens(this.file, start, end).some(({ kind }) => kind === 'directive');
  }

  /** Whether a conditional branch ends after the code that ends at an offset. */
  endsBranch(offset: number): boolean {
    return /^\W+(else|endif|ifend)/.test(this.next(offset)?.text ?? '');
  }

  insert(offset: number, text: string): TextEdit {
    return { span: spanIn(this.file, offset, offset), text };
  }

  /** New lines after the code that ends at an offset, and after the comments on its line. */
  linesAfter(offset: number, lines: readonly string[]): TextEdit {
    const text = lines.map((line) => this.newline + line).join('');
    let end = offset;
    for (const token of tokensAfter(this.file, offset)) {
      if (/[\r\n]/.test(this.file.slice(end, token.start))) break;
      if (isCode(token))
        return { span: spanIn(this.file, end, token.start), text: text + this.newline + this.indentAt(offset) };
      end = token.end;
    }
    return this.insert(end, text);
  }

  /** New lines before the code that starts at an offset, and before the comments directly above it. */
  linesBefore(offset: number, lines: readonly string[]): TextEdit {
    const text = lines.map((line) => line + this.newline).join('');
    if (!this.startsLine(offset)) return this.insert(offset, this.newline + text + this.indentAt(offset));
    let start = offset;
    for (const token of tokensBefore(this.file, offset)) {
      const isAdjacent = /^[ \t]*(\r\n|\n|\r)[ \t]*$/.test(this.file.slice(token.end, start));
      if (isCode(token) || !isAdjacent || !this.startsLine(token.start)) break;
      start = token.start;
    }
    return this.insert(this.file.lineStartAt(start), text);
  }

  /** The end of the comments that follow an offset on its line, or else the offset. */
  afterComments(offset: number): number {
    let end = offset;
    for (const token of tokensAfter(this.file, offset)) {
      if (isCode(token) || /[\r\n]/.test(this.file.slice(end, token.start))) break;
      end = token.end;
    }
    return end;
  }

  /** Moves the lines that start between two offsets from one margin to another. Comments and strings stay whole. */
  shift(start: number, end: number, from: string, to: string): TextEdit[] {
    return writtenTokens(this.file, start, end).flatMap((token) => {
      const lineStart = this.file.lineStartAt(token.start);
      if (lineStart <= start || !this.startsLine(token.start)) return [];
      const indent = this.indentAt(token.start);
      return indent.startsWith(from) ? [{ span: spanIn(this.file, lineStart, lineStart + from.length), text: to }] : [];
    });
  }

  /** From the first token after the one that opens a span to the last before the one that closes it. */
  inside(span: Span): [start: number, end: number] {
    const tokens = writtenTokens(this.file, startOf(span), endOf(span)).slice(1, -1);
    return [tokens[0]?.start ?? endOf(span), tokens.at(-1)?.end ?? endOf(span)];
  }

  replace(start: number, end: number, text: string): TextEdit {
    return { span: spanIn(this.file, start, end), text };
  }

  /** The comments between two offsets. */
  comments(start: number, end: number): string[] {
    const comments = writtenTokens(this.file, start, end).filter(({ kind }) => kind === 'comment');
    return comments.map((comment) => this.file.slice(comment.start, comment.end));
  }

  /** The same as one text, after which code can follow. */
  commentsInLine(start: number, end: number): string {
    const gapAfter = (comment: string): string =>
      comment.startsWith('//') ? this.newline + this.indentAt(start) : ' ';
    return this.comments(start, end)
      .map((comment) => comment + gapAfter(comment))
      .join('');
  }

  /** Removes the code between two offsets, with the lines that this leaves empty. Comments and directives stay. */
  remove(start: number, end: number): TextEdit[] {
    const runs: [start: number, end: number][] = [];
    let isInRun = false;
    for (const token of writtenTokens(this.file, start, end)) {
      const isRemoved = token.kind !== 'comment' && token.kind !== 'directive';
      if (isRemoved && isInRun) runs[runs.length - 1][1] = token.end;
      else if (isRemoved) runs.push([token.start, token.end]);
      isInRun = isRemoved;
    }
    return runs.map(([from, to]) => this.cut(from, to));
  }

  /** Removes all between two offsets, with the line if that is left empty. */
  cut(start: number, end: number): TextEdit {
    return { span: this.withSpace(start, end), text: '' };
  }

  private withSpace(start: number, end: number): Span {
    const { file } = this;
    const [, blanks, lineEnd] = /^([ \t]*)(\r\n|\n|\r|$)?/.exec(file.slice(end, end + SAMPLE))!;
    const lineStart = file.lineStartAt(start);
    if (lineEnd !== undefined && this.startsLine(start))
      return spanIn(file, lineStart, end + blanks.length + lineEnd.length);
    const before = /[ \t]*$/.exec(file.slice(lineStart, start))![0];
    if (lineEnd !== undefined) return spanIn(file, start - before.length, end);
    return spanIn(file, start, before || start === lineStart ? end + blanks.length : end);
  }

  private withText(token: WrittenToken): WrittenToken & { text: string } {
    return { ...token, text: this.file.slice(token.start, token.end).toLowerCase() };
  }
}

/** `begin` becomes `BEGIN` beside `PROCEDURE`, and `Begin` beside `Procedure`. */
export function inCaseOf(model: string, keyword: string): string {
  if (/^[A-Z]{2}/.test(model)) return keyword.toUpperCase();
  return /^[A-Z]/.test(model) ? keyword[0].toUpperCase() + keyword.slice(1) : keyword;
}
