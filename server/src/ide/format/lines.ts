import { Indentation } from './indentation';
import { type FormatOptions, marginFor } from './options';
import { columnAfter, hasLineEnd, marginOf, type Piece } from './sheet';
import { areInseparable, CLOSERS, OPENERS } from './spacing';

const MOST_BLANK_LINES = 2;
export const LINE_ENDS = /\r\n?|\n/g;

/** What a wrap costs, in columns left unused on the line. */
const COST = {
  statement: 0,
  list: 20,
  logic: 20,
  relation: 35,
  operator: 45,
  assignment: 60,
  bracket: 60,
  eachOpenBracket: 18,
};

function wrapCost(left: Piece, right: Piece): number | undefined {
  if (right.isKept || right.table || right.isAligned || right.break === 'never') return undefined;
  if (!left.isCode || !right.isCode || CLOSERS.has(right.word) || areInseparable(left, right)) return undefined;
  // An item of a list has a depth too, but is no better a place than its neighbours.
  if (left.word === ',' || left.word === ';') return COST.list;
  if (right.depth !== undefined) return COST.statement;
  if (right.role === 'directive') return COST.list;
  if (left.role === 'binary' && ['and', 'or', 'xor'].includes(left.word)) return COST.logic;
  if (left.role === 'binary') return /^([<=>]+|in|is)$/.test(left.word) ? COST.relation : COST.operator;
  if (left.word === ':=') return COST.assignment;
  return OPENERS.has(left.word) ? COST.bracket : undefined;
}

/** Puts the pieces on lines. It keeps the author's line breaks, and adds those that the structure or the width asks for. */
class Lines {
  /** The white space before each piece. */
  readonly gaps: string[] = [];
  private readonly indentation: Indentation;

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly options: FormatOptions,
    private readonly lineEnd: string,
  ) {
    this.indentation = new Indentation(pieces, options.indent);
    for (let first = 0; first < pieces.length;) first = this.fill(first);
  }

  /** Fills the line that starts at the piece `first`, and returns the first piece of the next line. */
  private fill(first: number): number {
    const { pieces, indentation, options } = this;
    const margin = pieces[first].isKept ? pieces[first].column : indentation.startLine(pieces[first]);
    let column = 0;
    let best: { index: number; cost: number } | undefined;
    for (let index = first; index < pieces.length; index++) {
      const piece = pieces[index];
      if (index > first && this.startsLine(piece, pieces[first])) return index;
      const cost = index > first && options.lineWidth > 0 ? this.costOfWrap(piece, column) : undefined;
      if (cost !== undefined && (!best || cost <= best.cost)) best = { index, cost };
      const gap = index === first ? this.lineBreak(piece, margin) : this.spaces(piece, column);
      this.gaps[index] = gap;
      indentation.columns[index] = columnAfter(column, gap, options.indent);
      indentation.lineColumns[index] = margin;
      column = columnAfter(indentation.columns[index], piece.text, options.indent);
      if (best && piece.isCode && column > options.lineWidth) return best.index;
    }
    return pieces.length;
  }

  private costOfWrap(piece: Piece, column: number): number | undefined {
    const cost = wrapCost(this.pieces[piece.index - 1], piece);
    // A wrap must win more than a level of indentation.
    if (cost === undefined || this.indentation.columnFor(piece) + this.options.indent >= column) return undefined;
    return cost + COST.eachOpenBracket * this.indentation.nesting(piece) - column;
  }

  private startsLine(piece: Piece, firstOnLine: Piece): boolean {
    const previous = this.pieces[piece.index - 1];
    if (piece.isKept) return piece.startsLine;
    // At the end of a condition of several lines, a statement would be overlooked.
    const isHidden =
      piece.depth !== undefined &&
      firstOnLine.isCode &&
      firstOnLine.depth === undefined &&
      ['then', 'do'].includes(previous.word) &&
      previous.isCode;
    if (piece.break === 'asWritten') return piece.startsLine || isHidden;
    if (piece.break === 'never') return piece.startsLine && !previous.isCode;
    return piece.startsLine || !this.isPrefixed(piece);
  }

  /** Comments and directives that touch the piece, or that open its line, stay with it. */
  private isPrefixed(piece: Piece): boolean {
    let index = piece.index - 1;
    if (this.pieces[index].isRemark && piece.gap === '') return true;
    while (!this.pieces[index].isCode && !this.pieces[index].startsLine) index--;
    return !this.pieces[index].isCode;
  }

  private lineBreak(piece: Piece, column: number): string {
    if (piece.isKept) return piece.gap;
    const ends = piece.gap.match(LINE_ENDS) ?? (piece.index === 0 ? [] : [this.lineEnd]);
    // A comment or a directive before it may belong to either side.
    if (piece.isSetOff && ends.length === 1 && this.pieces[piece.index - 1]?.isCode) ends.push(ends[0]);
    const isUnmoved = piece.isRemark && hasLineEnd(piece.text) && column === piece.column;
    const margin = isUnmoved ? marginOf(piece.gap) : marginFor(column, this.options);
    return ends.slice(0, MOST_BLANK_LINES + 1).join('') + margin;
  }

  private spaces(piece: Piece, column: number): string {
    if (piece.isKept) return piece.gap;
    const next = this.pieces[piece.index + 1];
    const endsLine = !next || next.startsLine || (next.break === 'always' && next.gap !== '');
    if (piece.kind === 'comment' && endsLine && !piece.table) {
      // A comment that was set off from its code keeps its column, so a column of them stays one.
      return ' '.repeat(piece.gap === ' ' || piece.gap === '' ? 1 : Math.max(1, piece.column - column));
    }
    return piece.spaces === undefined ? piece.gap : ' '.repeat(piece.spaces);
  }
}

/** The white space that belongs before each piece. */
export const layOut = (pieces: readonly Piece[], options: FormatOptions, lineEnd: string): readonly string[] =>
  new Lines(pieces, options, lineEnd).gaps;
