import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { countWhile } from '../../text/chunked-text';
import { DebugError, starting } from '../messages';
import { At, type Entry, readUnits, Tag } from './entries';
import { type Image, readImage } from './image';
import { type LineTable, readLineTable, type Row } from './lines';
import { Reader } from './reader';
import { CodeSymbols } from './symbols';

/** A routine, main block, initialization or finalization that has code. */
export interface Routine {
  readonly entry: Entry;
  readonly start: number;
  readonly end: number;
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** What the debug information of an executable says. Addresses are those of the file, before any relocation. */
export class Program {
  readonly units: readonly Entry[];
  /** In the order of their addresses. */
  readonly routines: readonly Routine[];
  readonly main: Routine | undefined;
  readonly symbols: CodeSymbols;
  private readonly tables = new Map<Entry, LineTable>();
  private readonly rows = new Map<Entry, Map<Routine, Row[]>>();
  private names: Map<string, Entry[]> | undefined;

  constructor(readonly image: Image) {
    this.units = readUnits(image);
    this.symbols = new CodeSymbols(image);
    const routines: Routine[] = [];
    const collect = (entry: Entry): void => {
      const start = entry.tag === Tag.Subprogram ? entry.number(At.LowPc) : undefined;
      // The linker leaves a routine that it dropped at address 0.
      if (start) routines.push({ entry, start, end: entry.number(At.HighPc) ?? start });
      entry.children.forEach(collect);
    };
    this.units.forEach(collect);
    this.routines = routines.sort((a, b) => a.start - b.start);
    this.main = routines.find(({ entry }) => entry.name === 'main' || entry.name === '$main');
  }

  routineAt(address: number): Routine | undefined {
    const { routines } = this;
    const routine = routines[countWhile(routines.length, (index) => routines[index].start <= address) - 1];
    return routine && address < routine.end ? routine : undefined;
  }

  lineTableOf(unit: Entry): LineTable {
    let table = this.tables.get(unit);
    if (!table) {
      const data = this.image.sections.get('.debug_line')?.data;
      const start = unit.number(At.Lines);
      table = data && start !== undefined ? readLineTable(data, start, unit.text(At.Folder)) : { files: [], rows: [] };
      this.tables.set(unit, table);
    }
    return table;
  }

  /** The rows of each routine of a unit, in the order of their addresses. */
  rowsIn(unit: Entry): ReadonlyMap<Routine, readonly Row[]> {
    let rows = this.rows.get(unit);
    if (!rows) {
      this.rows.set(unit, (rows = new Map()));
      for (const row of this.lineTableOf(unit).rows) {
        const routine = this.routineAt(row.address);
        if (routine) addTo(rows, routine, row);
      }
    }
    return rows;
  }

  rowsOf(routine: Routine): readonly Row[] {
    return this.rowsIn(routine.entry.unit).get(routine) ?? [];
  }

  rowAt(address: number): Row | undefined {
    const routine = this.routineAt(address);
    return routine && this.rowsOf(routine).findLast((row) => row.address <= address);
  }

  /** The same, but code with no line counts as part of the line before it. */
  linedRowAt(address: number): Row | undefined {
    const routine = this.routineAt(address);
    return routine && this.rowsOf(routine).findLast((row) => row.address <= address && row.line > 0);
  }

  /** The variables, constants, types, routines and enumeration members of a name, those of `near` first. */
  named(name: string, near?: Entry): Entry[] {
    const found = (this.names ??= this.indexNames()).get(name.toUpperCase()) ?? [];
    const rank = (entry: Entry): number => (entry.unit === near ? 2 : (entry.number(At.External) ?? 0));
    return found.toSorted((a, b) => rank(b) - rank(a));
  }

  private indexNames(): Map<string, Entry[]> {
    const names = new Map<string, Entry[]>();
    for (const entry of this.units.flatMap((unit) => unit.children)) {
      const isNamed = entry.tag === Tag.Variable || entry.tag === Tag.Typedef || entry.tag === Tag.Subprogram;
      for (const each of isNamed ? [entry] : entry.childrenOf(Tag.Enumerator)) {
        addTo(names, each.name.toUpperCase(), each);
      }
    }
    return names;
  }
}

export const mainFileOf = (unit: Entry): string => path.resolve(unit.text(At.Folder), unit.name);

/** With `-Xg`, the debug information is in a file beside the program. */
function debugImageOf(file: string, image: Image): Image | undefined {
  const link = image.sections.has('.debug_info') ? undefined : image.sections.get('.gnu_debuglink');
  const linked = link && path.resolve(path.dirname(file), path.basename(new Reader(link.data).string()));
  return linked && existsSync(linked) ? readImage(readFileSync(linked)) : undefined;
}

export function loadProgram(file: string): Program {
  const image = readImage(readFileSync(file));
  if (!image) throw new DebugError(starting.notExecutable, file);
  const program = new Program(debugImageOf(file, image) ?? image);
  if (program.routines.length === 0) throw new DebugError(starting.noDebugInformation, file);
  return program;
}
