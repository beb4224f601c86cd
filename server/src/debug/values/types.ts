import type { Entry } from '../dwarf/entries';
import type { Declared } from '../source/declarations';

interface Base {
  /** As Pascal would write it. */
  readonly name: string;
  readonly size: number;
}

export interface Bounds {
  readonly low: bigint;
  readonly high: bigint;
}

interface OrdinalBase extends Base {
  readonly isSigned: boolean;
  /** Those of a subrange. */
  readonly bounds?: Bounds;
}

export type OrdinalType =
  | (OrdinalBase & { readonly kind: 'integer' | 'boolean' | 'char' })
  | (OrdinalBase & { readonly kind: 'enum'; readonly members: ReadonlyMap<bigint, string> });

export interface RealType extends Base {
  readonly kind: 'real';
  readonly format: 'float' | 'dateTime' | 'currency' | 'comp' | 'real48';
}

export interface StringType extends Base {
  readonly kind: 'string';
  /** `counted` points past a header with the length, and `terminated` at characters that end in #0. */
  readonly form: 'short' | 'counted' | 'terminated' | 'either';
  readonly charSize: 1 | 2;
}

export interface ArrayType extends Base {
  readonly kind: 'array';
  readonly element: DebugType;
  readonly index: OrdinalType;
  readonly low: bigint;
  readonly count: number;
  /** The distance between elements, which in a bitpacked array is no whole number of bytes. */
  readonly strideBits: number;
  readonly isBitpacked?: boolean;
}

export interface Field {
  readonly name: string;
  readonly type: DebugType;
  readonly offset: number;
  readonly bits?: { readonly offset: number; readonly size: number };
  /** Undefined for a field of the library. */
  readonly declared: Declared | undefined;
  /** A property that reads another field. */
  readonly isAlias: boolean;
}

/** A record, an old-style object, or what a class's instance holds. */
export interface RecordType extends Base {
  readonly kind: 'record';
  readonly entry: Entry;
  readonly parent: RecordType | undefined;
  /** Its own members in the source, fields or not. */
  readonly members: ReadonlyMap<string, Declared> | undefined;
  /** With the inherited ones, which come first. Types may be cyclic, so these are made on demand. */
  fields(): readonly Field[];
}

export type DebugType =
  | OrdinalType
  | RealType
  | StringType
  | ArrayType
  | RecordType
  | (Base & { readonly kind: 'set'; readonly element: OrdinalType; readonly firstBit: bigint })
  | (Base & { readonly kind: 'dynamicArray'; element(): DebugType; readonly stride: number | undefined })
  | (Base & { readonly kind: 'pointer'; target(): DebugType | undefined })
  | (Base & { readonly kind: 'class'; layout(): RecordType })
  | (Base & { readonly kind: 'interface' | 'classReference' | 'routine' | 'method' | 'variant' | 'file' | 'untyped' });

export type TypeOfKind<Kind extends DebugType['kind']> = DebugType & { readonly kind: Kind };

export const integerType = (name: string, size: number, sign: 'signed' | 'unsigned'): OrdinalType => ({
  kind: 'integer',
  name,
  size,
  isSigned: sign === 'signed',
});

export const INTEGER = integerType('Integer', 4, 'signed');
export const INT64 = integerType('Int64', 8, 'signed');
export const BOOLEAN: OrdinalType = { kind: 'boolean', name: 'Boolean', size: 1, isSigned: false };
export const CHAR: OrdinalType = { kind: 'char', name: 'Char', size: 1, isSigned: false };
export const WIDE_CHAR: OrdinalType = { kind: 'char', name: 'WideChar', size: 2, isSigned: false };
export const DOUBLE: RealType = { kind: 'real', name: 'Double', size: 8, format: 'float' };
export const UNTYPED: DebugType = { kind: 'untyped', name: '', size: 0 };

export const stringType = (name: string, size: number, charSize: 1 | 2, form: StringType['form']): StringType => ({
  kind: 'string',
  name,
  size,
  form,
  charSize,
});

export const pointerTo = (target: DebugType | undefined, size: number): DebugType => ({
  kind: 'pointer',
  name: target ? `^${target.name}` : 'Pointer',
  size,
  target: () => target,
});

/** The elements of a dynamic array, an open array or a list. */
export const arrayOf = (element: DebugType, count: number, stride = element.size): ArrayType => ({
  kind: 'array',
  name: `array of ${element.name}`,
  size: count * stride,
  element,
  index: INT64,
  low: 0n,
  count,
  strideBits: 8 * stride,
});

/** The types that a cast may name, whether or not the program uses them. */
export function builtInType(name: string, pointerSize: number): DebugType | undefined {
  const types: DebugType[] = [
    ...[
      INTEGER,
      INT64,
      BOOLEAN,
      CHAR,
      WIDE_CHAR,
      DOUBLE,
      { ...DOUBLE, name: 'Real' },
      { ...DOUBLE, name: 'Single', size: 4 },
    ],
    ...Object.entries({ ShortInt: 1, SmallInt: 2, LongInt: 4, PtrInt: pointerSize, NativeInt: pointerSize }).map(
      ([each, size]) => integerType(each, size, 'signed'),
    ),
    ...Object.entries({ Byte: 1, Word: 2, Cardinal: 4, LongWord: 4, DWord: 4, QWord: 8, PtrUInt: pointerSize }).map(
      ([each, size]) => integerType(each, size, 'unsigned'),
    ),
    pointerTo(undefined, pointerSize),
    stringType('PChar', pointerSize, 1, 'terminated'),
    stringType('string', pointerSize, 1, 'either'),
    stringType('AnsiString', pointerSize, 1, 'either'),
    stringType('UnicodeString', pointerSize, 2, 'either'),
  ];
  return types.find((type) => type.name.toUpperCase() === name.toUpperCase());
}

export const isOrdinal = (type: DebugType): type is OrdinalType =>
  type.kind === 'integer' || type.kind === 'boolean' || type.kind === 'char' || type.kind === 'enum';

const ADDRESS_KINDS: ReadonlySet<DebugType['kind']> = new Set([
  'pointer',
  'class',
  'interface',
  'classReference',
  'routine',
  'method',
  'dynamicArray',
] as const);

/** Whether the value is, or starts with, an address that may be nil. */
export const holdsAddress = (type: DebugType): boolean => ADDRESS_KINDS.has(type.kind);

export function boundsOf(type: OrdinalType): Bounds {
  if (type.bounds) return type.bounds;
  if (type.kind === 'boolean') return { low: 0n, high: 1n };
  if (type.kind === 'enum') {
    const values = [...type.members.keys()];
    return { low: values[0], high: values[values.length - 1] };
  }
  const count = 1n << BigInt(8 * type.size);
  return type.isSigned ? { low: -count / 2n, high: count / 2n - 1n } : { low: 0n, high: count - 1n };
}

/** The type and its ancestors, nearest first. */
export const lineageOf = (type: RecordType): RecordType[] => [type, ...(type.parent ? lineageOf(type.parent) : [])];

/** A descendant's field hides an ancestor's. */
export const fieldNamed = (type: RecordType, name: string): Field | undefined =>
  type.fields().findLast((field) => field.name.toUpperCase() === name.toUpperCase());
