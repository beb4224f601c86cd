import type { Piece, Sheet } from './sheet';

/** The pieces of one item after its first, up to and with its sign. */
interface Row {
  readonly pieces: readonly Piece[];
  readonly sign: Piece;
  /** How far from the item's start the sign was written. */
  readonly offset: number;
  /** The formatted width of what precedes the sign. */
  readonly width: number;
}

function rowOf(sheet: Sheet, [first, sign]: readonly [Piece, Piece]): Row | undefined {
  const pieces = sheet.pieces.slice(first.index + 1, sign.index + 1);
  if (!sign.gap || pieces.some((piece) => piece.startsLine || piece.isKept || piece.spaces === undefined))
    return undefined;
  const width = pieces
    .slice(0, -1)
    .reduce((sum, piece) => sum + (piece.spaces ?? 0) + piece.text.length, first.text.length);
  return { pieces, sign, offset: sign.column - first.column, width };
}

function align(rows: readonly Row[]): void {
  const widest = rows.reduce((most, row) => Math.max(most, row.width), 0);
  if (rows.every((row) => row.width === widest) || rows.every((row) => row.sign.gap === ' ')) return;
  for (const { pieces, sign, width } of rows) {
    sign.spaces = widest - width + 1;
    for (const piece of pieces) piece.isAligned = true;
  }
}

/** Where the author lined up the `=`, `:` or `:=` of neighbouring items, they stay lined up. */
export function keepAlignment(sheet: Sheet): void {
  for (const run of sheet.signRuns) {
    let rows: Row[] = [];
    for (const item of run) {
      const row = item && rowOf(sheet, item);
      if (row?.offset !== rows[0]?.offset || row?.sign.word !== rows[0]?.sign.word) {
        align(rows);
        rows = [];
      }
      if (row) rows.push(row);
    }
    align(rows);
  }
}
