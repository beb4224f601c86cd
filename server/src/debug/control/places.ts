import path from 'node:path';
import type { Row } from '../dwarf/lines';
import type { Routine } from '../dwarf/program';
import { DebugError, running } from '../messages';
import type { Target } from '../target';

/** A routine's rows from one file. */
type Code = readonly [Routine, readonly Row[]];

function codeFrom({ program, sources }: Target, file: string): Code[] {
  const name = path.basename(file).toLowerCase();
  const isIt = (other: string): boolean =>
    path.basename(other).toLowerCase() === name &&
    (sources.identity(other) ?? other) === (sources.identity(file) ?? file);
  return program.units.flatMap((unit) => {
    const names = new Set(program.lineTableOf(unit).files.filter(isIt));
    if (names.size === 0) return [];
    return [...program.rowsIn(unit)]
      .filter(([routine]) => !sources.isGenerated(routine))
      .map(([routine, rows]): Code => [routine, rows.filter((row) => names.has(row.file) && row.line > 0)]);
  });
}

/** Of the rows that a routine has for one line, the one to stop at. */
function chosen({ sources }: Target, routine: Routine, rows: readonly Row[]): Row {
  const body = sources.bodyOf(routine);
  if (body && rows[0].address <= body.address) return body;
  // The first row of a `while` only jumps to its test, which comes after the loop's body.
  return /^\s*while\b/i.test(sources.lineText(rows[0])) ? rows[rows.length - 1] : rows[0];
}

/** Where a breakpoint on a line stops: at that line or the next with code, in each routine that has some of it. */
export function rowsForLine(target: Target, file: string, wanted: number): Row[] {
  const code = codeFrom(target, file);
  const lines = code.flatMap(([, rows]) => rows.map(({ line }) => line));
  if (lines.length === 0) throw new DebugError(running.noCodeInFile);
  const line = lines.reduce((least, each) => (each >= wanted ? Math.min(least, each) : least), Infinity);
  if (line === Infinity) throw new DebugError(running.noCodeAtLine);
  const [routine, [row]] = code.find(([, rows]) => rows.length > 0)!;
  const home = target.sources.declarationsOf(routine.entry.unit).routineAt({ file: row.file, line: wanted }, '');
  if (home && line > home.last) throw new DebugError(running.noCodeInRoutine, home.title);
  return code.flatMap(([routine, rows]) => {
    const own = rows.filter((row) => row.line === line);
    return own.length > 0 ? chosen(target, routine, own) : [];
  });
}
