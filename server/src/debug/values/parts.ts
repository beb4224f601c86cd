import { asAbsent } from '../messages';
import type { Target } from '../target';
import { itemsOf } from './lists';
import { ordinalText } from './literals';
import type { ArrayType, RecordType } from './types';
import { addressIn, elementOf, elementsOf, fieldOf, type Value } from './value';

/** A row of the Variables view. */
export interface Part {
  readonly name: string;
  /** As the source writes it. */
  readonly typeName?: string;
  /** An expression that gives it, from one that gives its whole. */
  readonly path: (whole: string) => string;
  /** Rejects when it cannot be found. */
  readonly value: () => Promise<Value>;
  readonly isOfLibrary?: boolean;
}

/** What a value opens into. The elements are fetched by pages. */
export interface Parts {
  readonly named: readonly Part[];
  readonly elements?: Value<ArrayType>;
}

const part = (name: string, value: Value, path: Part['path']): Part => ({ name, path, value: async () => value });

export function elementPart(array: Value<ArrayType>, position: number): Part {
  const name = `[${ordinalText(array.type.index, array.type.low + BigInt(position))}]`;
  return part(name, elementOf(array, position), (whole) => whole + name);
}

/** The program's own fields come before those that it inherits from the library. */
export function fieldParts(record: Value<RecordType>): Part[] {
  return record.type
    .fields()
    .filter(({ isAlias }) => !isAlias)
    .map((field) => ({
      ...part(field.name, fieldOf(record, field), (whole) => `${whole}.${field.name}`),
      typeName: field.declared?.type,
      isOfLibrary: !field.declared,
    }))
    .sort((a, b) => Number(a.isOfLibrary) - Number(b.isOfLibrary));
}

async function partsOfObject(target: Target, value: Value): Promise<Parts> {
  const instance = await target.classes.instanceIn(value);
  const items = await itemsOf(target, instance).catch(asAbsent);
  return { named: [...(items ? [part('Items', items, (whole) => whole)] : []), ...fieldParts(instance)] };
}

/** What a pointer points to; undefined when it is nil, has no type, or points to no memory. */
export async function targetOf({ machine, classes }: Target, pointer: Value): Promise<Value | undefined> {
  const type = pointer.type.kind === 'pointer' ? pointer.type.target() : undefined;
  const address = type?.size ? await addressIn(machine, pointer) : 0;
  return type && address && (await machine.read(address, 1).catch(asAbsent))
    ? classes.asActual({ type, address })
    : undefined;
}

async function partsOfPointer(target: Target, pointer: Value): Promise<Parts | undefined> {
  const value = await targetOf(target, pointer);
  if (!value) return undefined;
  const { type } = value;
  if (type.kind !== 'record') return { named: [part('^', value, (whole) => `${whole}^`)] };
  return {
    named: fieldParts({ ...value, type }).map((each) => ({ ...each, path: (whole) => each.path(`${whole}^`) })),
  };
}

/** Undefined for a value that has none. */
export async function partsOf(target: Target, value: Value): Promise<Parts | undefined> {
  const { type } = value;
  if (type.kind === 'record') return { named: fieldParts({ ...value, type }) };
  if (type.kind === 'class' || type.kind === 'interface') return partsOfObject(target, value);
  if (type.kind === 'pointer') return partsOfPointer(target, value);
  const elements = await elementsOf(target.machine, value);
  return elements?.type.count ? { named: [], elements } : undefined;
}
