import { hasLineEnd, type Piece } from './sheet';
import { CLOSERS, OPENERS } from './spacing';

/** A statement, a declaration or a pair of brackets: its later lines all start in one column. */
interface Group {
  /** The piece that opens it: a bracket, or one with a depth. */
  readonly head: Piece | undefined;
  /** The innermost open bracket, and the group that holds it. */
  readonly bracket: { readonly opener: Piece; readonly outer: Group } | undefined;
  readonly nesting: number;
  /** Pieces that an author may line later lines up with. */
  readonly anchors: Piece[];
  column?: number;
}

const BEFORE_ANCHOR = new Set([...OPENERS, 'if', 'while', 'until', ':=', '=']);
/** At the start of a line these stand under the word that opened their statement. */
const HEAD_PARTNERS = new Set(['then', 'do', ';', ',']);
const BLOCK_ENDS = new Set(['end', 'until', 'except', 'finally']);

/** Knows in which column a piece belongs if it starts a line, given where the pieces before it were put. */
export class Indentation {
  /** For each piece placed so far: its column, and that of the first piece on its line. */
  readonly columns: number[] = [];
  readonly lineColumns: number[] = [];
  private readonly groups: Group[] = [];
  private readonly nextCode: (Piece | undefined)[] = [];
  /** The least column in which a line of each table was written. */
  private readonly tableMargins = new Map<Piece, number>();

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly step: number,
  ) {
    let group: Group = { head: undefined, bracket: undefined, nesting: 0, anchors: [] };
    let previous: Piece | undefined;
    for (const piece of pieces) {
      if (piece.depth !== undefined)
        group = { head: piece, bracket: group.bracket, nesting: group.nesting, anchors: [] };
      this.groups.push(group);
      if (piece.table && piece.startsLine && !piece.isKept) {
        this.tableMargins.set(piece.table, Math.min(piece.column, this.tableMargins.get(piece.table) ?? Infinity));
      }
      if (!piece.isCode) continue;
      while (this.nextCode.length < piece.index) this.nextCode.push(piece);
      if (previous && BEFORE_ANCHOR.has(previous.word)) group.anchors.push(piece);
      if (OPENERS.has(piece.word)) {
        group = { head: undefined, bracket: { opener: piece, outer: group }, nesting: group.nesting + 1, anchors: [] };
      } else if (CLOSERS.has(piece.word)) group = group.bracket?.outer ?? group;
      previous = piece;
    }
  }

  /** How many brackets are open before the piece. */
  nesting(piece: Piece): number {
    return this.groups[piece.index].nesting;
  }

  /** As `columnFor`, and the first continued line of a group sets the column of the others. */
  startLine(piece: Piece): number {
    const column = this.columnFor(piece);
    if (piece.isCode && !piece.table && this.ownColumn(piece) === undefined) this.groups[piece.index].column ??= column;
    return column;
  }

  columnFor(piece: Piece): number {
    if (piece.table) return this.inTable(piece, piece.table);
    return piece.isRemark ? this.forRemark(piece) : this.forCode(piece);
  }

  private forCode(piece: Piece, written = piece): number {
    const { head, bracket, anchors, column } = this.groups[written.index];
    const own = this.ownColumn(piece) ?? column;
    if (own !== undefined) return own;
    const anchor =
      piece.startsLine && anchors.find((each) => each.index < written.index && each.column === piece.column);
    if (anchor) return this.columns[anchor.index];
    if (head?.depth !== undefined) return (head.depth + (head.word === 'end' ? 0 : 1)) * this.step;
    return bracket ? this.lineColumns[bracket.opener.index] + this.step : 0;
  }

  /** The column of a piece that does not merely continue its group. */
  private ownColumn(piece: Piece): number | undefined {
    const { head, bracket, column = 0 } = this.groups[piece.index];
    if (piece.depth !== undefined) return piece.depth * this.step;
    if (bracket && CLOSERS.has(piece.word)) {
      const margin = this.lineColumns[bracket.opener.index];
      // Lines that hang under their bracket take its partner with them.
      return !head && column > margin + this.step ? column : margin;
    }
    return head?.depth !== undefined && HEAD_PARTNERS.has(piece.word) ? head.depth * this.step : undefined;
  }

  /** The lines of a table move together. */
  private inTable(piece: Piece, opener: Piece): number {
    const margin = this.tableMargins.get(opener) ?? piece.column;
    const hangs = margin > opener.column && !this.pieces[opener.index + 1].startsLine;
    const start = hangs
      ? this.columns[opener.index] + margin - opener.column
      : this.lineColumns[opener.index] + this.step;
    return start + piece.column - margin;
  }

  /** A comment goes with the code after it, unless it was written to go with what is before. */
  private forRemark(remark: Piece): number {
    const previous = this.pieces[remark.index - 1];
    const next = this.nextCode[remark.index];
    // Moving only the first line of a comment would spoil its shape.
    if (!next || hasLineEnd(remark.text)) return remark.column;
    if (previous?.kind === 'comment' && previous.column === remark.column && !hasLineEnd(previous.text)) {
      if (this.columns[previous.index] > this.lineColumns[previous.index] || previous.column > 0)
        return this.columns[previous.index];
    }
    const column = this.forCode(next, remark);
    let last = remark.index;
    while (last < next.index && !this.pieces[last + 1].startsLine) last++;
    if (last === next.index) return column;
    if (remark.column === 0 && (remark.kind === 'directive' || (next.column > 0 && column > 0))) return 0;
    if (BLOCK_ENDS.has(next.word) || CLOSERS.has(next.word)) return column + this.step;
    const depthBefore = this.groups[remark.index].head?.depth ?? 0;
    return remark.column > next.column ? Math.max(column, depthBefore * this.step) : column;
  }
}
