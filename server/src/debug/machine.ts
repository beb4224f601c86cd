import type { Cpu } from './dwarf/image';
import type { Program } from './dwarf/program';
import type { Gdb } from './gdb/gdb';
import { textIn, tuplesIn } from './gdb/mi';
import { asAbsent, DebugError, reading } from './messages';
import { addressText } from './values/literals';
import { unsignedIn } from './values/numbers';

/** A frame of one thread's stack, as gdb counts them. */
export interface FramePlace {
  readonly thread: number;
  readonly level: number;
}

const numbered = (prefix: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => `${prefix}${first + index}`);

export type RegisterRole = 'frame' | 'stack';

/** The integer registers in DWARF's order, and the numbers of those with a role. */
const CPUS: Readonly<Record<Cpu, Record<RegisterRole, number> & { registers: readonly string[]; argument: string }>> = {
  x86_64: {
    registers: ['rax', 'rdx', 'rcx', 'rbx', 'rsi', 'rdi', 'rbp', 'rsp', ...numbered('r', 8, 15)],
    frame: 6,
    stack: 7,
    argument: 'rdi',
  },
  i386: { registers: ['eax', 'ecx', 'edx', 'ebx', 'esp', 'ebp', 'esi', 'edi'], frame: 5, stack: 4, argument: 'eax' },
  aarch64: { registers: [...numbered('x', 0, 30), 'sp'], frame: 29, stack: 31, argument: 'x0' },
  arm: { registers: numbered('r', 0, 15), frame: 11, stack: 13, argument: 'r0' },
};

const PAGE = 1024;
/** Larger reads go straight to gdb. */
const MOST_CACHED = 4 * PAGE;

/** The memory, registers and symbols of the stopped program. */
export class Machine {
  readonly pointerSize: number;
  /** What to add to an address in the file, for a program that was loaded elsewhere. */
  bias = 0;
  private readonly pages = new Map<number, Promise<Buffer>>();
  private readonly numbers = new Map<string, Promise<bigint>>();

  constructor(
    readonly gdb: Gdb,
    readonly program: Program,
  ) {
    this.pointerSize = program.image.pointerSize;
  }

  /** Call whenever the program has run. */
  forget(): void {
    this.pages.clear();
    this.numbers.clear();
  }

  /** Call once the program is loaded. */
  async relocate(): Promise<void> {
    const { main } = this.program;
    const loaded = await this.addressOf('PASCALMAIN');
    this.bias = main && loaded ? loaded - main.start : 0;
  }

  /** C for an address in the file, which holds wherever the program will be loaded. */
  addressExpression(address: number): string {
    const { main } = this.program;
    return main ? `(char*)&PASCALMAIN+${address - main.start}` : String(address);
  }

  /** The same, as the place of a breakpoint. */
  locationOf(address: number): string {
    return `*(${this.addressExpression(address)})`;
  }

  async read(address: number, length: number): Promise<Buffer> {
    if (length === 0) return Buffer.alloc(0);
    if (address < 0 || !Number.isSafeInteger(address + length)) throw this.unreadable(address);
    if (length > MOST_CACHED) return this.fetch(address, length, address);
    const pages: Promise<Buffer>[] = [];
    for (let start = address - (address % PAGE); start < address + length; start += PAGE) {
      const page = this.pages.get(start) ?? this.fetch(start, PAGE, address);
      this.pages.set(start, page);
      pages.push(page);
    }
    return Buffer.concat(await Promise.all(pages)).subarray(address % PAGE, (address % PAGE) + length);
  }

  async write(address: number, bytes: Buffer): Promise<void> {
    this.forget();
    await this.gdb.send(`-data-write-memory-bytes ${address} ${bytes.toString('hex')}`);
  }

  async pointerAt(address: number): Promise<number> {
    return Number(unsignedIn(await this.read(address, this.pointerSize)));
  }

  /** A signed integer of a pointer's size. */
  async integerAt(address: number): Promise<bigint> {
    return BigInt.asIntN(8 * this.pointerSize, unsignedIn(await this.read(address, this.pointerSize)));
  }

  /** The value of one of our own C expressions. */
  number(expression: string, frame?: FramePlace): Promise<bigint> {
    const key = `${frame?.thread} ${frame?.level} ${expression}`;
    const evaluate = async (): Promise<bigint> => {
      const text = await this.gdb.evaluate(`(unsigned long long)(${expression})`, frame);
      if (!/^\d+$/.test(text)) throw new DebugError(reading.unavailable);
      return BigInt.asUintN(8 * this.pointerSize, BigInt(text));
    };
    const number = this.numbers.get(key) ?? evaluate();
    this.numbers.set(key, number);
    return number;
  }

  registerName(index: number): string {
    const name = CPUS[this.program.image.cpu].registers[index];
    if (!name) throw new DebugError(reading.unavailable);
    return `$${name}`;
  }

  async register(role: RegisterRole | number, frame: FramePlace): Promise<bigint> {
    return this.number(this.registerName(typeof role === 'number' ? role : CPUS[this.program.image.cpu][role]), frame);
  }

  /** The role of a register, if it has one. */
  roleOf(register: RegisterRole | number): RegisterRole | number {
    return (['frame', 'stack'] as const).find((role) => CPUS[this.program.image.cpu][role] === register) ?? register;
  }

  /** Of a routine that has only just been entered. */
  firstArgument(thread: number): Promise<bigint> {
    const { os, cpu } = this.program.image;
    return this.number(os === 'windows' && cpu === 'x86_64' ? '$rcx' : `$${CPUS[cpu].argument}`, {
      thread,
      level: 0,
    });
  }

  /** Of a symbol of the run-time library. */
  async addressOf(symbol: string): Promise<number | undefined> {
    return this.number(`&'${symbol}'`).then(Number, asAbsent);
  }

  /** The linker's name for what starts at the address. */
  async symbolAt(address: number): Promise<string | undefined> {
    return /^(\S+) in section/.exec(await this.gdb.console(`info symbol ${address}`))?.[1];
  }

  private unreadable(address: number): DebugError {
    return new DebugError(reading.unreadable, address ? addressText(BigInt.asUintN(64, BigInt(address))) : '$0');
  }

  private async fetch(start: number, length: number, wanted: number): Promise<Buffer> {
    const answer = await this.gdb.send(`-data-read-memory-bytes ${start} ${length}`).catch(asAbsent);
    const bytes = Buffer.from(textIn(tuplesIn(answer ?? {}, 'memory')[0] ?? {}, 'contents'), 'hex');
    if (bytes.length < length) throw this.unreadable(wanted);
    return bytes;
  }
}
