import { Tag } from '../dwarf/entries';
import type { Target } from '../target';
import { ancestryOf, type Instance } from './classes';
import { arrayOf, type ArrayType, type DebugType, fieldNamed, lineageOf, pointerTo, stringType } from './types';
import { addressIn, bytesOf, elementsOf, fieldOf, type Value, wordOf } from './value';

type Items = Value<ArrayType> | undefined;
type ListReader = (target: Target, list: Instance) => Promise<Items>;

/** In bytes. */
const LARGEST_TABLE = 1 << 21;

function field(list: Instance, name: string): Value | undefined {
  const found = fieldNamed(list.type, name);
  return found && fieldOf(list, found);
}

/** The type of an item, which a specialised list shows only as the result of the method that gets one. */
function resultOf({ types }: Target, list: Instance, method: string): DebugType | undefined {
  const found = lineageOf(list.type)
    .flatMap(({ entry }) => entry.childrenOf(Tag.Subprogram))
    .find(({ name }) => name.toUpperCase() === method);
  return found && types.of(found.type);
}

/** The classic lists keep a block of items in `FList`, and their number in `FCount`. */
async function block({ machine }: Target, list: Instance, element?: DebugType, stride?: number): Promise<Items> {
  const [items, count] = [field(list, 'FList'), field(list, 'FCount')];
  if (!items || !count || !element) return undefined;
  const type = arrayOf(element, Math.max(0, Number(await wordOf(machine, count))), stride);
  return { type, address: await addressIn(machine, items) };
}

/** For a list that wraps another. */
async function inner(target: Target, list: Instance, name: string, element?: DebugType): Promise<Items> {
  const wrapped = field(list, name);
  const items = wrapped && (await itemsOf(target, await target.classes.instanceIn(wrapped)));
  return items && element ? { ...items, type: arrayOf(element, items.type.count) } : items;
}

const specialised: ListReader = (target, list) => block(target, list, resultOf(target, list, 'GET'));

/** A map keeps each key and its value side by side, in a block like a list's. */
async function pairs(target: Target, map: Instance): Promise<Items> {
  const [key, data] = ['GETKEY', 'GETDATA'].map((method) => resultOf(target, map, method));
  if (!key || !data) return undefined;
  const fields = [
    { name: 'Key', type: key, offset: 0 },
    { name: 'Data', type: data, offset: key.size },
  ].map((each) => ({ ...each, declared: undefined, isAlias: false }));
  const size = key.size + data.size;
  return block(target, map, {
    ...map.type,
    name: 'record',
    size,
    parent: undefined,
    members: undefined,
    fields: () => fields,
  });
}

/** A copy of the pairs in the used slots of a hash table, which the top bit of the hash marks. */
async function usedSlots({ machine }: Target, dictionary: Instance): Promise<Items> {
  const store = field(dictionary, 'FItems');
  const slots = store && (await elementsOf(machine, store));
  const pair = slots?.type.element.kind === 'record' ? fieldNamed(slots.type.element, 'Pair') : undefined;
  if (!slots || !pair || slots.type.size > LARGEST_TABLE) return undefined;
  const table = await bytesOf(machine, slots);
  const starts = Array.from({ length: slots.type.count }, (_, index) => (index * slots.type.strideBits) / 8);
  const used = starts.filter((start) => table.readInt32LE(start) < 0);
  const bytes = Buffer.concat(
    used.map((start) => table.subarray(start + pair.offset, start + pair.offset + pair.type.size)),
  );
  return { type: arrayOf(pair.type, used.length), bytes };
}

/** By the name of the class, with `<` for any specialisation. */
const LISTS: Readonly<Record<string, ListReader>> = {
  TStringList: (target, list) => {
    const { pointerSize } = target.machine;
    return block(target, list, stringType('string', pointerSize, 1, 'either'), 2 * pointerSize);
  },
  TFPList: (target, list) => block(target, list, pointerTo(undefined, target.machine.pointerSize)),
  TList: (target, list) => inner(target, list, 'FList'),
  TObjectList: (target, list) => inner(target, list, 'FList', resultOf(target, list, 'GETITEM')),
  TFPObjectList: (target, list) => inner(target, list, 'FList', resultOf(target, list, 'GETITEM')),
  TCollection: (target, list) => inner(target, list, 'FItems', resultOf(target, list, 'GETITEM')),
  'TFPGList<': specialised,
  'TFPGObjectList<': specialised,
  'TFPGInterfacedObjectList<': specialised,
  'TFPGMap<': pairs,
  'TFPGMapObject<': pairs,
  'TOpenAddressing<': usedSlots,
  'TCustomList<': async ({ machine }, list) => {
    const [store, length, low] = ['FItems', 'FLength', 'FLow'].map((name) => field(list, name));
    const all = store && (await elementsOf(machine, store));
    if (!all?.address || !length) return all;
    // A queue has given up the items before `FLow`.
    const first = low ? Number(await wordOf(machine, low)) : 0;
    const stride = all.type.strideBits / 8;
    const count = Number(await wordOf(machine, length)) - first;
    return { type: arrayOf(all.type.element, count, stride), address: all.address + first * stride };
  },
};

/** The items of one of the library's lists, which its fields alone would show as a bare block of memory. */
export async function itemsOf(target: Target, list: Instance): Promise<Items> {
  const names = ancestryOf(list.actual).map(({ name }) => name.replace(/<.*/, '<'));
  const known = names.find((name) => Object.hasOwn(LISTS, name));
  return known ? LISTS[known](target, list) : undefined;
}
