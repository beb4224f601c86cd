import { type WrittenKind, writtenTokens } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, startOf } from '../../text/span';

/** How a piece that opens a construct relates to the line before: on a new line, as written, or pulled up onto it. */
export type Break = 'always' | 'asWritten' | 'never';

/** What the tree says of a symbol that the token alone does not. A `joined` one is a part of the sign before it. */
export type Role = 'prefix' | 'postfix' | 'binary' | 'directive' | 'operatorName' | 'arrow' | 'joined';

/** A written token, with what the passes of the formatter decide about it and the white space before it. */
export class Piece {
  /** In lower case for a word. */
  readonly word: string;
  readonly startsLine: boolean;
  isKeyword: boolean;
  /** Its level of indentation, when it opens a statement, a declaration or a part of one. */
  depth: number | undefined;
  break: Break;
  role: Role | undefined;
  /** It is not Pascal that the parser read: an inactive branch, assembler, or text after the end. */
  isExcluded = false;
  /** It and the white space before it stay as written. */
  isKept = false;
  /** The opening bracket of the initial value of several lines that it lies in. */
  table: Piece | undefined;
  /** It lies between the start of a line and a sign that is aligned with those of its neighbours. */
  isAligned = false;
  /** It starts an outermost routine that has a body, or what follows one. */
  isSetOff = false;
  /** Spaces before it when it does not start a line; undefined keeps those written. */
  spaces: number | undefined;

  constructor(
    readonly index: number,
    readonly kind: WrittenKind,
    readonly start: number,
    readonly text: string,
    readonly gap: string,
    /** As written, with tabs expanded. */
    readonly column: number,
  ) {
    this.isKeyword = kind === 'keyword';
    this.word = kind === 'keyword' || kind === 'name' ? text.toLowerCase() : text;
    this.startsLine = index === 0 || hasLineEnd(gap);
    this.break = this.word === 'then' || this.word === 'do' ? 'never' : 'asWritten';
  }

  get end(): number {
    return this.start + this.text.length;
  }

  get isRemark(): boolean {
    return this.kind === 'comment' || this.kind === 'directive';
  }

  /** A sign that only PascalABC.NET has, and the lexer does not know. */
  get isForeign(): boolean {
    return this.kind === 'invalid' || this.text === '#';
  }

  /** The parser read it. */
  get isCode(): boolean {
    return !this.isRemark && !this.isExcluded;
  }

  exclude(): void {
    this.isKept = this.isExcluded = true;
  }
}

export const hasLineEnd = (text: string): boolean => text.includes('\n') || text.includes('\r');

/** The white space of a gap that lies on its last line. */
export const marginOf = (gap: string): string => gap.slice(Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1);

/** The column reached by writing `text` from `column`. */
export function columnAfter(column: number, text: string, tabSize: number): number {
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '\n' || char === '\r') column = 0;
    else column += char === '\t' ? tabSize - (column % tabSize) : 1;
  }
  return column;
}

/** The pieces of a stretch of one file, found by the spans of the tree. A span in another file finds nothing. */
export class Sheet {
  readonly pieces: Piece[] = [];
  /** Runs of neighbouring items, each as its first piece and its `=`, `:` or `:=`. */
  readonly signRuns: (readonly (readonly [Piece, Piece] | undefined)[])[] = [];

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    tabSize: number,
  ) {
    let position = start;
    let column = 0;
    for (const token of writtenTokens(file, start, end)) {
      const gap = file.slice(position, token.start);
      const text = file.slice(token.start, token.end);
      column = columnAfter(column, gap, tabSize);
      this.pieces.push(new Piece(this.pieces.length, token.kind, token.start, text, gap, column));
      column = columnAfter(column, text, tabSize);
      position = token.end;
    }
  }

  /** The piece that `span` starts with. */
  first(span: Span | undefined): Piece | undefined {
    if (!span || !this.holds(span)) return undefined;
    const piece = this.pieces[this.indexAt(startOf(span))];
    return piece?.start === startOf(span) ? piece : undefined;
  }

  /** The piece that `span` ends with. */
  last(span: Span | undefined): Piece | undefined {
    if (!span || !this.holds(span)) return undefined;
    const piece = this.pieces[this.indexAt(endOf(span) - 1)];
    return piece?.end === endOf(span) ? piece : undefined;
  }

  /** The `end` that `span` ends with. */
  closer(span: Span): Piece | undefined {
    const piece = this.last(span);
    return piece?.word === 'end' ? piece : undefined;
  }

  /** The nearest code before `piece`, passing over semicolons, if it is one of `words`. */
  before(piece: Piece | undefined, ...words: string[]): Piece | undefined {
    return piece && this.neighbour(piece.index - 1, -1, words);
  }

  /** The nearest code before `piece`, whatever it is. */
  previous(piece: Piece | undefined): Piece | undefined {
    let index = (piece?.index ?? 0) - 1;
    while (this.pieces[index]?.isCode === false) index--;
    return this.pieces[index];
  }

  after(piece: Piece | undefined, ...words: string[]): Piece | undefined {
    return piece && this.neighbour(piece.index + 1, 1, words);
  }

  /** The pieces that overlap the offsets. */
  between(start: number, end: number): Piece[] {
    const last = this.indexAt(end);
    return this.pieces.slice(this.indexAt(start), this.pieces[last]?.start < end ? last + 1 : last);
  }

  within(span: Span): Piece[] {
    return this.holds(span) ? this.between(startOf(span), endOf(span)) : [];
  }

  /** The outermost construct decides: several may start at one piece. */
  place(piece: Piece | undefined, depth: number, lineBreak: Break = 'always'): void {
    if (!piece || piece.depth !== undefined) return;
    piece.depth = depth;
    piece.break = lineBreak;
  }

  private holds(span: Span): boolean {
    return fileOf(span) === this.file && span.end > span.start;
  }

  private neighbour(from: number, step: number, words: readonly string[]): Piece | undefined {
    for (let index = from, piece; (piece = this.pieces[index]); index += step) {
      if (piece.isCode && words.includes(piece.word)) return piece;
      if (piece.isCode && piece.word !== ';') break;
    }
    return undefined;
  }

  /** The index of the first piece that ends after `offset`. */
  private indexAt(offset: number): number {
    let [low, high] = [0, this.pieces.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.pieces[middle].end > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
