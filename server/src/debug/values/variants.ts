import type { Machine } from '../machine';
import { BOOLEAN, builtInType, CHAR, type DebugType, DOUBLE, INTEGER, INT64, stringType, WIDE_CHAR } from './types';
import { addressIn, bytesOf, partOf, type Value } from './value';

const CURRENCY: DebugType = { ...DOUBLE, name: 'Currency', format: 'currency' };
const BY_REFERENCE = 0x4000;
const VARIANT_DATA = 8;

/** What each `VType` of a Variant holds: a type, or the name of a built-in one. */
const VARIANT_TYPES: Readonly<Record<number, DebugType | string>> = {
  2: 'SmallInt',
  3: INTEGER,
  4: 'Single',
  5: DOUBLE,
  6: CURRENCY,
  7: { ...DOUBLE, name: 'TDateTime', format: 'dateTime' },
  8: 'UnicodeString',
  11: { ...BOOLEAN, size: 2 },
  16: 'ShortInt',
  17: 'Byte',
  18: 'Word',
  19: 'LongWord',
  20: INT64,
  21: 'QWord',
  0x100: 'AnsiString',
  0x102: 'UnicodeString',
};

/** The same for an element of an `array of const`. Those in a list are reached through a pointer. */
const ARGUMENT_TYPES: Readonly<Record<number, DebugType | string | [DebugType]>> = {
  0: INTEGER,
  1: BOOLEAN,
  2: CHAR,
  4: [stringType('ShortString', 256, 1, 'short')],
  5: 'Pointer',
  6: 'PChar',
  9: WIDE_CHAR,
  11: 'AnsiString',
  12: [CURRENCY],
  15: 'UnicodeString',
  16: [INT64],
  18: 'UnicodeString',
};
const EXTENDED_ARGUMENT = 3;

/** What a Variant holds now, or a word for it. */
export async function contentOfVariant(machine: Machine, variant: Value): Promise<Value | string> {
  const tag = (await bytesOf(machine, variant, 2)).readUInt16LE();
  if (tag <= 1) return tag ? 'Null' : 'Unassigned';
  const known = VARIANT_TYPES[tag & ~BY_REFERENCE];
  const type = typeof known === 'string' ? builtInType(known, machine.pointerSize) : known;
  if (!type) return `Variant(VType: $${tag.toString(16).toUpperCase()})`;
  const content = partOf(variant, type, VARIANT_DATA);
  return tag & BY_REFERENCE ? { type, address: await machine.pointerAt(content.address ?? 0) } : content;
}

/** What a `TVarRec` holds; undefined for the rarer kinds, which are shown as the record. */
export async function contentOfArgument(machine: Machine, argument: Value): Promise<Value | undefined> {
  const { pointerSize, program } = machine;
  const tag = await addressIn(machine, argument);
  const { os, cpu } = program.image;
  const hasX87 = cpu === 'i386' || (cpu === 'x86_64' && os !== 'windows');
  const known = tag === EXTENDED_ARGUMENT ? [{ ...DOUBLE, size: hasX87 ? 10 : 8 }] : ARGUMENT_TYPES[tag];
  if (Array.isArray(known))
    return { type: known[0], address: await machine.pointerAt((argument.address ?? 0) + pointerSize) };
  const type = typeof known === 'string' ? builtInType(known, pointerSize) : known;
  return type && partOf(argument, type, pointerSize);
}
