import { countWhile } from '../../text/chunked-text';
import type { Image } from './image';
import { Reader } from './reader';

export interface CodeSymbol {
  readonly start: number;
  readonly name: string;
}

const ENTRY_SIZE = 24;
const FUNCTION = 2;

/** The routines that the linker names in a 64-bit ELF file, the library's included. Empty for any other file. */
export class CodeSymbols {
  private readonly routines: { start: number; nameAt: number }[] = [];
  private readonly names: Buffer;
  private readonly end: number;

  constructor({ sections, pointerSize }: Image) {
    const table = sections.get('.symtab')?.data;
    this.names = sections.get('.strtab')?.data ?? Buffer.alloc(0);
    const text = sections.get('.text');
    this.end = text ? text.address + text.size : 0;
    for (let at = 0; table && pointerSize === 8 && at < table.length; at += ENTRY_SIZE) {
      const start = (table[at + 4] & 15) === FUNCTION ? Number(table.readBigUInt64LE(at + 8)) : 0;
      if (start) this.routines.push({ start, nameAt: table.readUInt32LE(at) });
    }
    this.routines.sort((a, b) => a.start - b.start);
  }

  /** The routine that holds an address. */
  at(address: number): CodeSymbol | undefined {
    const { routines } = this;
    const found = routines[countWhile(routines.length, (index) => routines[index].start <= address) - 1];
    if (!found || address >= this.end) return undefined;
    return { start: found.start, name: new Reader(this.names, found.nameAt).string() };
  }
}
