import { At, type Entry, Tag } from '../dwarf/entries';
import { offsetIn } from '../dwarf/locations';
import { plainName, type Sources } from '../source/sources';
import { ordinalText } from './literals';
import {
  type DebugType,
  DOUBLE,
  type Field,
  INT64,
  isOrdinal,
  type OrdinalType,
  type RealType,
  type RecordType,
  stringType,
  type StringType,
  UNTYPED,
} from './types';

const enum Encoding {
  Boolean = 2,
  Float = 4,
  Signed = 5,
  SignedChar = 6,
  UnsignedChar = 8,
}

const REAL_FORMATS: Readonly<Record<string, RealType['format']>> = {
  CURRENCY: 'currency',
  COMP: 'comp',
  REAL48: 'real48',
  TDATETIME: 'dateTime',
  TDATE: 'dateTime',
  TTIME: 'dateTime',
};
/** A short string's characters are found by adding to its address, and a long one's by following it. */
const ADD_OPERATION = 0x22;
const COUNTED_STRING = /^(Ansi|Unicode|UTF8|RawByte)String$/i;
const CHAR_POINTER = /^P(Ansi|Wide|Unicode)?Char$/i;

const isStructure = (entry: Entry | undefined): boolean => entry?.tag === Tag.Class || entry?.tag === Tag.Structure;
const withoutTypedefs = (entry: Entry | undefined): Entry | undefined =>
  entry?.tag === Tag.Typedef ? withoutTypedefs(entry.type) : entry;
const membersOf = (entry: Entry): Entry[] => entry.childrenOf(Tag.Member);

/**
 * Makes Pascal's types from DWARF's. Version 2 has no words for most of them, and writes each in a shape of its own:
 * a string is a pointer to a character, a class a pointer straight to a structure, and so on.
 */
export class TypeReader {
  private readonly known = new Map<Entry, DebugType>();

  constructor(
    private readonly sources: Sources,
    readonly pointerSize: number,
  ) {}

  of(entry: Entry | undefined): DebugType {
    if (!entry) return UNTYPED;
    let type = this.known.get(entry);
    if (!type) this.known.set(entry, (type = this.read(entry, this.nameOf(entry))));
    return type;
  }

  private nameOf(entry: Entry | undefined): string {
    return entry?.name ? this.sources.spell(plainName(entry.name), entry.unit) : '';
  }

  private read(entry: Entry, name: string): DebugType {
    const size = entry.number(At.ByteSize) ?? this.pointerSize;
    const format = REAL_FORMATS[name.toUpperCase()];
    if (format && (entry.tag === Tag.Base || format === 'real48') && entry.tag !== Tag.Typedef) {
      return { kind: 'real', name, size, format };
    }
    switch (entry.tag) {
      case Tag.Typedef:
        if (entry.name === 'formal') return UNTYPED;
        // The shape of a pointer means one thing or another by the name that it is given.
        return entry.type?.tag === Tag.Pointer ? this.pointer(entry.type, name) : { ...this.of(entry.type), name };
      case Tag.Pointer:
        return this.pointer(entry, name);
      case Tag.Base:
        return this.base(entry, name, size);
      case Tag.Enumeration:
        return this.enumeration(entry, name, size);
      case Tag.Subrange:
        return this.subrange(entry);
      case Tag.Set: {
        const element = this.ordinal(entry.type?.type ?? entry.type);
        const firstBit = BigInt(entry.type?.number(At.LowerBound) ?? 0);
        return { kind: 'set', name: name || `set of ${element.name}`, size, element, firstBit };
      }
      case Tag.Array:
        return entry.block(At.DataLocation) ? this.indirectArray(entry, name) : this.array(entry);
      case Tag.Structure:
      case Tag.Class:
        return this.structure(entry, name, size);
      case Tag.Subroutine:
        return { kind: 'routine', name: name || 'procedure', size };
      case Tag.Interface:
        return { kind: 'interface', name, size: this.pointerSize };
      case Tag.File:
        return { kind: 'file', name: name || 'file', size };
      default:
        return this.of(entry.type);
    }
  }

  private ordinal(entry: Entry | undefined): OrdinalType {
    const type = this.of(entry);
    return isOrdinal(type) ? type : INT64;
  }

  private base(entry: Entry, name: string, size: number): DebugType {
    const encoding = entry.number(At.Encoding);
    if (size === 0) return UNTYPED;
    if (encoding === Encoding.Float) return { ...DOUBLE, name, size };
    if (encoding === Encoding.Boolean) return { kind: 'boolean', name, size, isSigned: false };
    const isChar = encoding === Encoding.UnsignedChar || encoding === Encoding.SignedChar;
    return { kind: isChar ? 'char' : 'integer', name, size, isSigned: encoding === Encoding.Signed };
  }

  private enumeration(entry: Entry, name: string, size: number): OrdinalType {
    const members = new Map(
      entry
        .childrenOf(Tag.Enumerator)
        .map((each) => [BigInt.asIntN(32, BigInt(each.number(At.Constant) ?? 0)), this.nameOf(each)]),
    );
    const values = [...members.keys()];
    // A subrange lists its own members, and names the whole.
    const whole = entry.type && this.ordinal(entry.type);
    if (whole) return { ...whole, size, bounds: { low: values[0], high: values[values.length - 1] } };
    const isSigned = values.some((value) => value < 0n);
    return { kind: 'enum', name: name || `(${[...members.values()].join(', ')})`, size, isSigned, members };
  }

  private subrange(entry: Entry): OrdinalType {
    const host = this.ordinal(entry.type);
    const [low, high] = [At.LowerBound, At.UpperBound].map((bound) => entry.value(bound));
    if (typeof low !== 'bigint' || typeof high !== 'bigint') return host;
    return { ...host, name: `${ordinalText(host, low)}..${ordinalText(host, high)}`, bounds: { low, high } };
  }

  /** An open array has no upper bound: its count is -1 until the variable's hidden parameter gives it. */
  private array(entry: Entry): DebugType {
    const [range] = entry.childrenOf(Tag.Subrange);
    const element = this.of(entry.type);
    const index = this.subrange(range);
    const { low = 0n, high = -2n } = index.bounds ?? {};
    const packedStride = range.number(At.BitStride) ?? entry.number(At.BitStride);
    const strideBits = packedStride ?? 8 * (range.number(At.ByteStride) ?? element.size);
    const count = Number(high - low + 1n);
    const name = `array${index.bounds ? `[${index.name}]` : ''} of ${element.name}`;
    const size = entry.number(At.ByteSize) ?? 0;
    return { kind: 'array', name, size, element, index, low, count, strideBits, isBitpacked: Boolean(packedStride) };
  }

  private dynamicArray(entry: Entry, name: string): DebugType {
    return {
      kind: 'dynamicArray',
      name: name || `array of ${this.nameOf(entry.type) || '…'}`,
      size: this.pointerSize,
      element: () => this.of(entry.type),
      stride: entry.childrenOf(Tag.Subrange)[0]?.number(At.ByteStride),
    };
  }

  /** DWARF 3 writes strings and dynamic arrays so. */
  private indirectArray(entry: Entry, name: string): DebugType {
    if (entry.childrenOf(Tag.Subrange)[0]?.number(At.LowerBound) !== 1) return this.dynamicArray(entry, name);
    const isShort = entry.block(At.DataLocation)?.at(-1) === ADD_OPERATION;
    if (isShort) return stringType(name || 'ShortString', 256, 1, 'short');
    return this.longString(this.of(entry.type), name);
  }

  private longString({ size }: DebugType, name: string): StringType {
    const form = COUNTED_STRING.test(name) ? 'counted' : 'either';
    return stringType(
      name || 'string',
      this.pointerSize,
      size === 2 ? 2 : 1,
      CHAR_POINTER.test(name) ? 'terminated' : form,
    );
  }

  private pointer({ type: target }: Entry, name: string): DebugType {
    const size = this.pointerSize;
    const shape = withoutTypedefs(target);
    if (target?.name.endsWith('_vtbl_ptr_type')) return { kind: 'classReference', name: name || 'TClass', size };
    if (target?.tag === Tag.Array && !target.block(At.DataLocation) && target.value(At.ByteSize) === undefined) {
      return this.dynamicArray(target, name);
    }
    if (target && isStructure(target) && target.number(At.ByteSize) === 0) return { kind: 'interface', name, size };
    if (target?.tag === Tag.Class) {
      return { kind: 'class', name: name || this.nameOf(target), size, layout: () => this.of(target) as RecordType };
    }
    if (name && shape?.tag === Tag.Base && this.of(shape).kind === 'char') return this.longString(this.of(shape), name);
    const written = target ? `^${this.nameOf(target)}` : 'Pointer';
    return { kind: 'pointer', name: name || written, size, target: () => target && this.of(target) };
  }

  private structure(entry: Entry, name: string, size: number): DebugType {
    const memberNames = membersOf(entry).map((member) => member.name);
    if (entry.name === 'ShortString') return stringType(size === 256 ? name : `string[${size - 1}]`, size, 1, 'short');
    if (/^(Ole)?Variant$/.test(entry.name)) return { kind: 'variant', name, size };
    if (memberNames.join() === 'Proc,Self') return { kind: 'method', name: name || 'procedure of object', size };
    const isFile = entry.tag === Tag.Structure && entry.children.length === 0 && size > 256;
    if (isFile) return { kind: 'file', name: name || 'file', size };

    const inherited = this.of(entry.childrenOf(Tag.Inheritance)[0]?.type);
    const parent = inherited.kind === 'record' ? inherited : undefined;
    const members = this.sources.declarationsOf(entry.unit).members.get(plainName(entry.name).toUpperCase());
    let fields: Field[] | undefined;
    const type: RecordType = {
      kind: 'record',
      name: name || 'record',
      size,
      entry,
      parent,
      members,
      fields: () => (fields ??= this.fieldsOf(type)),
    };
    return type;
  }

  private fieldsOf({ entry, parent, members }: RecordType): Field[] {
    const fields = [...(parent?.fields() ?? [])];
    for (const member of membersOf(entry)) {
      const location = member.block(At.MemberLocation);
      if (!location || member.name.startsWith('_vptr')) continue;
      const declared = members?.get(member.name.toUpperCase());
      const offset = offsetIn(location);
      const bits = bitsOf(member);
      // Only a record has variants, so in a class a second name for one place is a property.
      const isRepeated = entry.tag === Tag.Class && !bits && fields.some((field) => field.offset === offset);
      const isAlias = declared ? declared.property !== undefined : isRepeated;
      const name = declared?.name ?? this.nameOf(member);
      fields.push({ name, type: this.of(member.type), offset, bits, declared, isAlias });
    }
    return fields;
  }
}

/** DWARF counts a field's bits from the high end of its storage. */
function bitsOf(member: Entry): Field['bits'] {
  const size = member.number(At.BitSize);
  if (size === undefined) return undefined;
  return { offset: 8 * (member.number(At.ByteSize) ?? 0) - (member.number(At.BitOffset) ?? 0) - size, size };
}
