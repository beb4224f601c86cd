import { At, Tag } from '../dwarf/entries';
import { offsetIn } from '../dwarf/locations';
import type { Machine } from '../machine';
import { asAbsent, DebugError, reading } from '../messages';
import type { TypeReader } from './type-reader';
import { type DebugType, lineageOf, type RecordType, stringType } from './types';
import { addressIn, datumOf, type Value } from './value';

/** A class as its table of virtual methods describes it at run time. */
export interface RunTimeClass {
  readonly table: number;
  readonly name: string;
  readonly instanceSize: number;
  readonly parent: RunTimeClass | undefined;
  /** That of the nearest class with debug information. */
  readonly layout: RecordType | undefined;
}

/** An object, seen as its actual class. */
export interface Instance extends Value<RecordType> {
  readonly address: number;
  readonly actual: RunTimeClass;
}

/** How far into an object an interface's pointer is looked for. */
const FARTHEST_INTERFACE = 8192;
const CLASS_NAME = stringType('', 256, 1, 'short');

export const ancestryOf = (start: RunTimeClass | undefined): RunTimeClass[] =>
  start ? [start, ...ancestryOf(start.parent)] : [];

export class Classes {
  private readonly known = new Map<number, RunTimeClass>();

  constructor(
    private readonly machine: Machine,
    private readonly types: TypeReader,
  ) {}

  /** Undefined when there is no class at the address. */
  async at(table: number): Promise<RunTimeClass | undefined> {
    const found = this.known.get(table) ?? (table ? await this.read(table).catch(asAbsent) : undefined);
    if (found) this.known.set(table, found);
    return found;
  }

  async ofObject(address: number): Promise<RunTimeClass | undefined> {
    return this.at((await this.machine.pointerAt(address).catch(asAbsent)) ?? 0);
  }

  /** The object that a variable of a class or an interface refers to. */
  async instanceIn(value: Value): Promise<Instance> {
    const { type } = value;
    const held = await addressIn(this.machine, value);
    if (!held) throw new DebugError(reading.isNil);
    const address = type.kind === 'interface' ? await this.objectBehind(held) : held;
    const actual = await this.ofObject(address);
    const layout = actual?.layout ?? (type.kind === 'class' ? type.layout() : undefined);
    if (!actual || !layout) throw new DebugError(reading.notAnObject);
    return { type: layout, address, actual };
  }

  /** An old-style object with virtual methods holds the address of their table, whose symbol names its type. */
  async asActual(value: Value): Promise<Value> {
    const { type, address } = value;
    const members = type.kind === 'record' ? lineageOf(type).flatMap(({ entry }) => entry.childrenOf(Tag.Member)) : [];
    const location = members.find(({ name }) => name.startsWith('_vptr'))?.block(At.MemberLocation);
    if (!location || address === undefined) return value;
    const table = await this.machine.pointerAt(address + offsetIn(location)).catch(asAbsent);
    const symbol = table ? await this.machine.symbolAt(table) : undefined;
    const actual = this.typesNamedBy(symbol ?? '').find(({ kind }) => kind === 'record');
    return actual ? { type: actual, address } : value;
  }

  /** An interface points into its object, which starts with the address of its class. */
  private async objectBehind(address: number): Promise<number> {
    const step = this.machine.pointerSize;
    for (let distance = step; distance < FARTHEST_INTERFACE; distance += step) {
      const word = await this.machine.pointerAt(address - distance).catch(asAbsent);
      if (word === undefined) break;
      if (((await this.at(word))?.instanceSize ?? 0) > distance) return address - distance;
    }
    return 0;
  }

  /** The table starts with the size of an instance, its negative, the parent and the name. */
  private async read(table: number): Promise<RunTimeClass | undefined> {
    const { machine } = this;
    const slot = (index: number): number => table + index * machine.pointerSize;
    const size = await machine.integerAt(slot(0));
    if (size <= 0n || size + (await machine.integerAt(slot(1))) !== 0n) return undefined;
    const symbol = await machine.symbolAt(table);
    if (!symbol) return undefined;
    const name = await datumOf(machine, { type: CLASS_NAME, address: await machine.pointerAt(slot(3)) });
    // Since Free Pascal 3.2 the parent is reached through one more pointer.
    const link = await machine.pointerAt(slot(2));
    const parent = link ? ((await this.at(await machine.pointerAt(link))) ?? (await this.at(link))) : undefined;
    const layout =
      this.layoutOf(symbol, Number(size)) ?? (name === 'Exception' ? this.withMessage(parent?.layout) : parent?.layout);
    // A specialisation's name has the unit of each argument.
    return { table, name: String(name).replace(/(?<=[<,])(\w+\.)+/g, ''), instanceSize: Number(size), parent, layout };
  }

  /** `on E: Exception` gives the class no debug information, but its message is known to be its first field. */
  private withMessage(parent: RecordType | undefined): RecordType {
    const { pointerSize, program } = this.machine;
    const type = stringType('string', pointerSize, 1, 'counted');
    const message = { name: 'FMessage', type, offset: pointerSize, declared: undefined, isAlias: false };
    // Even TObject may have no entry. A routine's stands in, since it too has no members.
    const entry = parent?.entry ?? program.routines[0].entry;
    const size = 2 * pointerSize;
    return { kind: 'record', name: 'Exception', size, entry, parent, members: undefined, fields: () => [message] };
  }

  /** The symbol of a table ends in the name of its type. */
  private typesNamedBy(symbol: string): DebugType[] {
    const entries = symbol.startsWith('VMT_') ? this.machine.program.named(symbol.replace(/.*_\$\$_/, '')) : [];
    return entries.filter(({ tag }) => tag === Tag.Typedef).map((entry) => this.types.of(entry));
  }

  private layoutOf(symbol: string, size: number): RecordType | undefined {
    return this.typesNamedBy(symbol)
      .flatMap((type) => (type.kind === 'class' ? type.layout() : []))
      .find((layout) => layout.size === size);
  }
}
