import type { Image } from './image';
import { Reader } from './reader';

export const enum Tag {
  Array = 0x01,
  Class = 0x02,
  Enumeration = 0x04,
  Parameter = 0x05,
  Member = 0x0d,
  Pointer = 0x0f,
  Reference = 0x10,
  Structure = 0x13,
  Subroutine = 0x15,
  Typedef = 0x16,
  Inheritance = 0x1c,
  Set = 0x20,
  Subrange = 0x21,
  Base = 0x24,
  Enumerator = 0x28,
  File = 0x29,
  Subprogram = 0x2e,
  Variable = 0x34,
  Interface = 0x38,
}

export const enum At {
  Location = 0x02,
  Name = 0x03,
  ByteSize = 0x0b,
  BitOffset = 0x0c,
  BitSize = 0x0d,
  Lines = 0x10,
  LowPc = 0x11,
  HighPc = 0x12,
  Language = 0x13,
  Folder = 0x1b,
  Constant = 0x1c,
  LowerBound = 0x22,
  BitStride = 0x2e,
  UpperBound = 0x2f,
  MemberLocation = 0x38,
  Encoding = 0x3e,
  External = 0x3f,
  Type = 0x49,
  VirtualSlot = 0x4d,
  DataLocation = 0x50,
  ByteStride = 0x51,
}

const PASCAL = 9;

type AttributeValue = bigint | string | Buffer;
type Form = (reader: Reader, unit: UnitHeader) => AttributeValue | number;

const fixed =
  (size: number): Form =>
  (reader) =>
    size === 8 ? reader.bytes(8).readBigUInt64LE() : reader.unsigned(size);
const block =
  (size: number): Form =>
  (reader) =>
    reader.bytes(reader.unsigned(size));
const reference =
  (size: number): Form =>
  (reader, unit) =>
    unit.start + reader.unsigned(size);

const STRING_FORM = 0x08;

/** The forms of DWARF 2 to 4 that Free Pascal writes. References come out as offsets in the section. */
const FORMS: Readonly<Record<number, Form>> = {
  0x01: (reader, unit) => reader.unsigned(unit.pointerSize),
  0x03: block(2),
  0x04: block(4),
  0x05: fixed(2),
  0x06: fixed(4),
  0x07: fixed(8),
  [STRING_FORM]: (reader) => reader.string(),
  0x09: (reader) => reader.bytes(reader.variable()),
  0x0a: block(1),
  0x0b: fixed(1),
  0x0c: fixed(1),
  0x0d: (reader) => reader.wideVariable('signed'),
  0x0f: (reader) => reader.wideVariable('unsigned'),
  0x10: (reader, { version, pointerSize, sectionAddress }) => {
    const value = reader.unsigned(version === 2 ? pointerSize : 4);
    return value >= sectionAddress ? value - sectionAddress : value;
  },
  0x13: reference(4),
  0x14: reference(8),
  0x17: fixed(4),
  0x18: (reader) => reader.bytes(reader.variable()),
  0x19: () => 1,
};

interface Abbreviation {
  readonly tag: Tag;
  readonly hasChildren: boolean;
  readonly fields: readonly { readonly name: At; readonly form: number }[];
}

interface UnitHeader {
  readonly data: Buffer;
  readonly sectionAddress: number;
  readonly start: number;
  readonly version: number;
  readonly pointerSize: number;
  /** The entries of the whole section that others may refer to, by offset. */
  readonly targets: Map<number, Entry>;
}

function skip(form: number, reader: Reader, unit: UnitHeader): void {
  if (form === STRING_FORM) reader.skipString();
  else FORMS[form](reader, unit);
}

const NO_CHILDREN: Entry[] = [];

/** One record of the debug information. There may be a million, so attributes are decoded only when asked for. */
export class Entry {
  readonly children: Entry[];

  constructor(
    private readonly header: UnitHeader,
    private readonly abbreviation: Abbreviation,
    private readonly start: number,
    readonly parent: Entry | undefined,
  ) {
    this.children = abbreviation.hasChildren ? [] : NO_CHILDREN;
  }

  get tag(): Tag {
    return this.abbreviation.tag;
  }

  get name(): string {
    return this.text(At.Name);
  }

  get type(): Entry | undefined {
    return this.header.targets.get(this.number(At.Type) ?? -1);
  }

  /** The entry of the unit or program that this one is in. */
  get unit(): Entry {
    return this.parent?.unit ?? this;
  }

  value(wanted: At): AttributeValue | undefined {
    const reader = new Reader(this.header.data, this.start);
    for (const { name, form } of this.abbreviation.fields) {
      if (name !== wanted) {
        skip(form, reader, this.header);
        continue;
      }
      const value = FORMS[form](reader, this.header);
      return typeof value === 'number' ? BigInt(value) : value;
    }
    return undefined;
  }

  number(name: At): number | undefined {
    const value = this.value(name);
    return typeof value === 'bigint' ? Number(value) : undefined;
  }

  text(name: At): string {
    const value = this.value(name);
    return typeof value === 'string' ? value : '';
  }

  block(name: At): Buffer | undefined {
    const value = this.value(name);
    return typeof value === 'object' ? value : undefined;
  }

  childrenOf(tag: Tag): Entry[] {
    return this.children.filter((child) => child.tag === tag);
  }
}

/** Undefined when a form is unknown, as in code from other compilers. */
function readAbbreviations(reader: Reader): Map<number, Abbreviation> | undefined {
  const abbreviations = new Map<number, Abbreviation>();
  for (let code = reader.variable(); code !== 0; code = reader.variable()) {
    const tag = reader.variable();
    const hasChildren = reader.byte() !== 0;
    const fields = [];
    for (;;) {
      const field = { name: reader.variable(), form: reader.variable() };
      if (field.form === 0) break;
      if (!(field.form in FORMS)) return undefined;
      fields.push(field);
    }
    abbreviations.set(code, { tag, hasChildren, fields });
  }
  return abbreviations;
}

function readTree(reader: Reader, header: UnitHeader, abbreviations: Map<number, Abbreviation>): Entry | undefined {
  let root: Entry | undefined;
  let parent: Entry | undefined;
  do {
    const offset = reader.at;
    const abbreviation = abbreviations.get(reader.variable());
    if (!abbreviation) {
      parent = parent?.parent;
      continue;
    }
    const entry: Entry = new Entry(header, abbreviation, reader.at, parent);
    for (const { form } of abbreviation.fields) skip(form, reader, header);
    if (entry.tag !== Tag.Member && entry.tag !== Tag.Parameter) header.targets.set(offset, entry);
    parent?.children.push(entry);
    root ??= entry;
    if (abbreviation.hasChildren) parent = entry;
  } while (parent);
  return root;
}

/** The entry of each Pascal unit and of the program. */
export function readUnits({ sections }: Image): Entry[] {
  const info = sections.get('.debug_info');
  const abbreviationData = sections.get('.debug_abbrev')?.data;
  if (!info || !abbreviationData) return [];
  const { data, address: sectionAddress } = info;
  const targets = new Map<number, Entry>();
  const units: Entry[] = [];
  for (let start = 0; start + 11 < data.length; start += 4 + data.readUInt32LE(start)) {
    const reader = new Reader(data, start + 4);
    const version = reader.unsigned(2);
    if (version < 2 || version > 4) continue;
    const abbreviations = readAbbreviations(new Reader(abbreviationData, reader.unsigned(4)));
    const header = { data, sectionAddress, start, version, pointerSize: reader.byte(), targets };
    const unit = abbreviations && readTree(reader, header, abbreviations);
    if (unit?.number(At.Language) === PASCAL) units.push(unit);
  }
  return units;
}
