import type { Locale } from '../diagnostics/diagnostic';
import { Traps } from './control/traps';
import type { Program } from './dwarf/program';
import type { Gdb } from './gdb/gdb';
import { Machine } from './machine';
import { Sources } from './source/sources';
import { Classes } from './values/classes';
import { TypeReader } from './values/type-reader';

/** The program under the debugger: what its file and sources say, and the process in gdb. */
export class Target {
  readonly machine: Machine;
  readonly traps: Traps;
  readonly sources: Sources;
  readonly types: TypeReader;
  readonly classes: Classes;

  constructor(
    readonly gdb: Gdb,
    readonly program: Program,
    shippedUnits: string,
    readonly locale: Locale,
  ) {
    this.machine = new Machine(gdb, program);
    this.traps = new Traps(gdb);
    this.sources = new Sources(program, shippedUnits);
    this.types = new TypeReader(this.sources, program.image.pointerSize);
    this.classes = new Classes(this.machine, this.types);
  }
}
