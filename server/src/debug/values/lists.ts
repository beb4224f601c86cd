import { Tag } from '../dwarf/entries';
import type { Target } from '../target';
import { ancestryOf, type Instance } from './classes';
import { arrayOf, type ArrayType, type DebugType, fieldNamed, lineageOf, pointerTo, stringType } from './types';
import { addressIn, elementsOf, fieldOf, type Value, wordOf } from './value';

type Items = Value<ArrayType> | undefined;
type ListReader = (target: Target, list: Instance) => Promise<Items>;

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
