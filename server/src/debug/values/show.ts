import { asAbsent, DebugError, reading } from '../messages';
import { routineNameAt } from '../stack';
import type { Target } from '../target';
import { itemsOf } from './lists';
import { addressText, ordinalText, realText, setText, stringText } from './literals';
import { fieldParts, targetOf } from './parts';
import { decode, readString } from './strings';
import { type ArrayType, holdsAddress, isOrdinal, type RecordType, type StringType } from './types';
import { addressIn, bytesOf, datumOf, elementOf, elementsOf, type Value, wordOf } from './value';
import { contentOfArgument, contentOfVariant } from './variants';

/** How much of a value to write. */
export interface Room {
  /** A list is cut once it is this long. */
  readonly width: number;
  readonly stringLength: number;
  /** How many pointers and objects may still be followed. */
  readonly hops: number;
}

export const ONE_LINE: Room = { width: 100, stringLength: 1000, hops: 1 };
export const FOR_COPYING: Room = { width: 100_000, stringLength: 1 << 20, hops: 1 };

const FILE_MODES: Readonly<Record<number, string>> = { 0xd7b1: 'fmInput', 0xd7b2: 'fmOutput', 0xd7b3: 'fmInOut' };

async function listText(
  count: number,
  separator: string,
  room: Room,
  item: (index: number, room: Room) => Promise<string>,
): Promise<string> {
  const items: string[] = [];
  let { width } = room;
  for (let index = 0; index < count && width > 0; index++) {
    const text = await item(index, { ...room, width, stringLength: Math.min(room.stringLength, room.width) });
    items.push(text);
    width -= text.length + separator.length;
  }
  return `(${[...items, ...(items.length < count ? ['…'] : [])].join(separator)})`;
}

async function arrayText(target: Target, array: Value<ArrayType>, room: Room): Promise<string> {
  return listText(array.type.count, ', ', room, (index, left) => show(target, elementOf(array, index), left));
}

/** A static array of characters is a string to Pascal. The zeros that pad it are left out. */
async function charactersText({ machine }: Target, array: Value<ArrayType>, room: Room): Promise<string> {
  const { count, element } = array.type;
  const bytes = await bytesOf(machine, array, Math.min(count, room.stringLength) * element.size);
  const text = decode(bytes, element.size);
  const used = text.replace(/\0+$/, '');
  return stringText(used) + (count > room.stringLength && used === text ? '…' : '');
}

async function guidText({ machine }: Target, guid: Value): Promise<string> {
  const bytes = await bytesOf(machine, guid);
  const numbers = [0, 4, 6].map((start) => Buffer.from(bytes.subarray(start, start ? start + 2 : 4)).reverse());
  const groups = [...numbers, bytes.subarray(8, 10), bytes.subarray(10)];
  return `'{${groups.map((group) => group.toString('hex').toUpperCase()).join('-')}}'`;
}

async function recordText(target: Target, record: Value<RecordType>, room: Room): Promise<string> {
  const name = record.type.entry.name.toUpperCase();
  if (name === 'TGUID') return guidText(target, record);
  const argument = name === 'TVARREC' ? await contentOfArgument(target.machine, record) : undefined;
  if (argument) return show(target, argument, room);
  const all = fieldParts(record);
  const own = all.filter(({ isOfLibrary }) => !isOfLibrary);
  const fields = own.length > 0 ? own : all;
  return listText(fields.length, '; ', room, async (index, left) => {
    return `${fields[index].name}: ${await show(target, await fields[index].value(), left)}`;
  });
}

async function objectText(target: Target, value: Value, room: Room): Promise<string> {
  const instance = await target.classes.instanceIn(value).catch(asAbsent);
  if (!instance) return `${addressText(await wordOf(target.machine, value))} <${reading.notAnObject[target.locale]}>`;
  const { name } = instance.actual;
  if (room.hops === 0) return name;
  const inside = { ...room, hops: room.hops - 1 };
  const items = await itemsOf(target, instance).catch(asAbsent);
  return `${name} ${await (items ? arrayText(target, items, inside) : recordText(target, instance, inside))}`;
}

async function pointerText(target: Target, pointer: Value, room: Room): Promise<string> {
  const address = addressText(await wordOf(target.machine, pointer));
  const value = room.hops > 0 ? await targetOf(target, pointer) : undefined;
  return value ? `${address} → ${await show(target, value, { ...room, hops: room.hops - 1 })}` : address;
}

async function longText({ machine }: Target, value: Value<StringType>, room: Room): Promise<string> {
  const isPointer = value.type.form === 'terminated' && typeof value.datum !== 'string';
  if (isPointer && !(await wordOf(machine, value))) return 'nil';
  const { text, isCut } = await readString(machine, value, room.stringLength);
  return stringText(text) + (isCut ? '…' : '');
}

async function addressedText(target: Target, value: Value, room: Room): Promise<string> {
  const address = await addressIn(target.machine, value);
  if (!address) return 'nil';
  switch (value.type.kind) {
    case 'pointer':
      return pointerText(target, value, room);
    case 'classReference':
      return (await target.classes.at(address))?.name ?? addressText(address);
    case 'routine':
    case 'method': {
      const name = await routineNameAt(target, address);
      return name ? `@${name}` : addressText(address);
    }
    default:
      return objectText(target, value, room);
  }
}

async function valueText(target: Target, value: Value, room: Room): Promise<string> {
  const { machine } = target;
  const { type } = value;
  if (isOrdinal(type)) return ordinalText(type, await wordOf(machine, value));
  if (type.kind === 'array' && type.element.kind === 'char' && type.index.kind === 'integer' && !type.isBitpacked) {
    return charactersText(target, { ...value, type }, room);
  }
  const elements = await elementsOf(machine, value);
  if (elements) return arrayText(target, elements, room);
  if (holdsAddress(type)) return addressedText(target, value, room);
  switch (type.kind) {
    case 'real':
      return realText(type, (await datumOf(machine, value)) as number);
    case 'set':
      return setText(type.element, (await datumOf(machine, value)) as ReadonlySet<bigint>);
    case 'string':
      return longText(target, { ...value, type }, room);
    case 'record':
      return recordText(target, { ...value, type }, room);
    case 'variant': {
      const content = await contentOfVariant(machine, value);
      return typeof content === 'string' ? content : show(target, content, room);
    }
    case 'file': {
      // The mode follows the handle, which only Windows makes as wide as a pointer.
      const at = target.program.image.os === 'windows' ? machine.pointerSize : 4;
      return `${type.name} (${FILE_MODES[(await bytesOf(machine, value, at + 4)).readUInt32LE(at)] ?? 'fmClosed'})`;
    }
    default:
      return `@${addressText(value.address ?? 0)}`;
  }
}

/** A value as Pascal would write it. One that cannot be read gives the reason. */
export async function show(target: Target, value: Value, room = ONE_LINE): Promise<string> {
  try {
    return await valueText(target, value, room);
  } catch (fault) {
    if (!(fault instanceof DebugError)) throw fault;
    return `<${fault.in(target.locale)}>`;
  }
}
