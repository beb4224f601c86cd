import path from 'node:path';
import { Reader } from './reader';

/** The code from `address` up to the next row's comes from this line. The compiler's own code has the line 0. */
export interface Row {
  readonly address: number;
  readonly file: string;
  readonly line: number;
}

export interface LineTable {
  readonly files: readonly string[];
  readonly rows: readonly Row[];
}

const enum Op {
  Extended,
  Copy,
  AdvanceAddress,
  AdvanceLine,
  SetFile,
  AddConstant = 8,
  AddFixed,
}
const enum ExtendedOp {
  EndSequence = 1,
  SetAddress,
}

function readFiles(reader: Reader, folder: string): string[] {
  const folders = [''];
  for (let name = reader.string(); name; name = reader.string()) folders.push(name);
  const files: string[] = [];
  for (let name = reader.string(); name; name = reader.string()) {
    files.push(path.resolve(folder, folders[reader.variable()] ?? '', name));
    // Its time and size.
    reader.variable();
    reader.variable();
  }
  return files;
}

/** Runs the line program of one unit, which was compiled in `folder`. */
export function readLineTable(data: Buffer, start: number, folder: string): LineTable {
  const reader = new Reader(data, start);
  const end = start + 4 + reader.unsigned(4);
  const version = reader.unsigned(2);
  const programStart = reader.unsigned(4) + reader.at;
  const step = reader.byte();
  reader.at += version >= 4 ? 2 : 1;
  const lineBase = reader.bytes(1).readInt8();
  const lineRange = reader.byte();
  const firstSpecial = reader.byte();
  const operandCounts = reader.bytes(firstSpecial - 1);
  const files = readFiles(reader, folder);

  const rows: Row[] = [];
  let [address, file, line] = [0, files[0], 1];
  const advance = (op: number): number => step * Math.floor((op - firstSpecial) / lineRange);
  const extended = (length: number): void => {
    const operands = new Reader(reader.bytes(length));
    const op = operands.byte();
    if (op === ExtendedOp.SetAddress) address = operands.unsigned(length - 1);
    if (op === ExtendedOp.EndSequence) [address, file, line] = [0, files[0], 1];
  };
  const actions: Readonly<Record<number, () => unknown>> = {
    [Op.Extended]: () => extended(reader.variable()),
    [Op.Copy]: () => rows.push({ address, file, line }),
    [Op.AdvanceAddress]: () => (address += step * reader.variable()),
    [Op.AdvanceLine]: () => (line += reader.signedVariable()),
    [Op.SetFile]: () => (file = files[reader.variable() - 1] ?? file),
    [Op.AddConstant]: () => (address += advance(255)),
    [Op.AddFixed]: () => (address += reader.unsigned(2)),
  };
  for (reader.at = programStart; reader.at < end;) {
    const op = reader.byte();
    if (op >= firstSpecial) {
      address += advance(op);
      line += lineBase + ((op - firstSpecial) % lineRange);
      rows.push({ address, file, line });
    } else if (op in actions) actions[op]();
    else for (let left = operandCounts[op - 1]; left > 0; left--) reader.variable();
  }
  return { files, rows };
}
