import { At, type Entry, Tag } from '../dwarf/entries';
import { asAbsent, DebugError, reading } from '../messages';
import { itemsOf } from '../values/lists';
import { targetOf } from '../values/parts';
import { builtInType, type DebugType, fieldNamed, lineageOf, type RecordType } from '../values/types';
import { addressIn, fieldOf, type Value } from '../values/value';
import { globalOf, localsOf, nestedFrames } from '../values/variables';
import { type Context, integer, isValue, type Meaning, real, text, truth } from './context';

const CONSTANTS: Readonly<Record<string, Value>> = {
  TRUE: truth(true),
  FALSE: truth(false),
  PI: real(Math.PI),
  MAXLONGINT: integer(2 ** 31 - 1),
};

const sameName = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();

async function meaningOfEntries({ target, frame }: Context, entries: readonly Entry[]): Promise<Meaning | undefined> {
  const [first] = entries;
  switch (first?.tag) {
    case Tag.Variable:
    case Tag.Member:
      return globalOf(target, first, frame).value();
    case Tag.Typedef:
      return { typeNamed: target.types.of(first) };
    case Tag.Enumerator:
      return { type: target.types.of(first.parent), datum: BigInt.asIntN(32, BigInt(first.number(At.Constant) ?? 0)) };
    case Tag.Subprogram:
      return { name: first.name, overloads: entries.filter(({ tag }) => tag === Tag.Subprogram) };
    default:
      return undefined;
  }
}

/** A class variable, or a constant of a class. */
function sharedMember(context: Context, type: RecordType, name: string): Promise<Meaning | undefined> {
  const entries = lineageOf(type).flatMap(({ entry }) => [
    ...['', '$'].flatMap((mark) => context.target.program.named(`${mark}_static_${entry.name}_${name}`)),
    ...entry
      .childrenOf(Tag.Member)
      .filter((each) => sameName(each.name, name) && each.value(At.Constant) !== undefined),
  ]);
  return meaningOfEntries(context, entries);
}

function methodsOf(record: Value<RecordType>, name: string): Meaning | undefined {
  const overloads = lineageOf(record.type)
    .flatMap(({ entry }) => entry.childrenOf(Tag.Subprogram))
    .filter((method) => sameName(method.name, name));
  return overloads.length > 0 ? { name, overloads, self: record } : undefined;
}

async function memberOfRecord(context: Context, record: Value<RecordType>, name: string): Promise<Meaning | undefined> {
  const field = fieldNamed(record.type, name);
  if (field) return fieldOf(record, field);
  const declarations = lineageOf(record.type).map(({ members }) => members?.get(name.toUpperCase()));
  const reader = declarations.find((declared) => declared?.property?.reader)?.property?.reader;
  if (reader && !sameName(reader, name)) return memberOfRecord(context, record, reader);
  return methodsOf(record, name) ?? sharedMember(context, record.type, name);
}

async function memberOfObject(context: Context, object: Value, name: string): Promise<Meaning | undefined> {
  const { target } = context;
  const instance = await target.classes.instanceIn(object);
  if (sameName(name, 'ClassName')) return text(instance.actual.name);
  const member = await memberOfRecord(context, instance, name);
  if (member && isValue(member)) return member;
  const items = /^(Count|Items|Strings)$/i.test(name) ? await itemsOf(target, instance) : undefined;
  if (items) return sameName(name, 'Count') ? integer(items.type.count) : items;
  if (member) return member;
  // The library's properties are not recorded, but it names their fields and methods by a rule.
  const field = fieldNamed(instance.type, `F${name}`);
  return field && !field.declared ? fieldOf(instance, field) : methodsOf(instance, `Get${name}`);
}

async function memberOfValue(context: Context, value: Value, name: string): Promise<Meaning | undefined> {
  const { target } = context;
  const { type } = value;
  switch (type.kind) {
    case 'record':
      return memberOfRecord(context, { ...value, type }, name);
    case 'class':
    case 'interface':
      return memberOfObject(context, value, name);
    case 'classReference': {
      const actual = await target.classes.at(await addressIn(target.machine, value));
      if (actual && sameName(name, 'ClassName')) return text(actual.name);
      return actual?.layout && sharedMember(context, actual.layout, name);
    }
    case 'pointer': {
      if (!(await addressIn(target.machine, value))) throw new DebugError(reading.isNil);
      const pointee = await targetOf(target, value);
      return pointee?.type.kind === 'record' ? memberOfValue(context, pointee, name) : undefined;
    }
    default:
      return undefined;
  }
}

async function memberOfType(context: Context, type: DebugType, name: string): Promise<Meaning | undefined> {
  if (type.kind === 'class') return sharedMember(context, type.layout(), name);
  if (type.kind === 'record') return sharedMember(context, type, name);
  const member = type.kind === 'enum' ? [...type.members].find(([, each]) => sameName(each, name)) : undefined;
  return member && { type, datum: member[0] };
}

export async function findMember(context: Context, owner: Meaning, name: string): Promise<Meaning | undefined> {
  if (isValue(owner)) return memberOfValue(context, owner, name);
  if ('typeNamed' in owner) return memberOfType(context, owner.typeNamed, name);
  if (!('unit' in owner)) return undefined;
  return meaningOfEntries(
    context,
    context.target.program.named(name).filter(({ unit }) => unit === owner.unit),
  );
}

/** What `Value[…]` reads, for an object or record with a default property. */
export async function defaultPropertyOf(context: Context, record: Value<RecordType>): Promise<Meaning | undefined> {
  const members = lineageOf(record.type).flatMap((type) => [...(type.members?.values() ?? [])]);
  const declared = members.find(({ property }) => property?.isDefault);
  return declared && memberOfRecord(context, record, declared.name);
}

/** Each routine's own names, and last the members of `Self`. */
async function findLocal(context: Context, name: string): Promise<Meaning | undefined> {
  const { target, frame: innermost } = context;
  if (!innermost) return undefined;
  for await (const frame of nestedFrames(target, innermost)) {
    const locals = localsOf(target, frame);
    const local = locals.find((each) => sameName(each.name, name));
    if (local) return local.value();
    const self = locals.find((each) => each.name === 'Self');
    if (self) return memberOfValue(context, await self.value(), name).catch(asAbsent);
    // A static method has no `Self`.
    const owner = frame.routine?.entry.parent;
    if (owner?.parent) return memberOfType(context, target.types.of(owner), name);
  }
  return undefined;
}

function findBuiltIn({ target }: Context, name: string): Meaning | undefined {
  const type = builtInType(name, target.machine.pointerSize);
  if (type) return { typeNamed: type };
  const unit = target.program.units.find((each) => sameName(each.name.replace(/^.*[\\/]|\.\w+$/g, ''), name));
  return unit ? { unit } : CONSTANTS[name.toUpperCase()];
}

/** Looks a name up as the compiler would at the frame's line, apart from `with`. */
export async function findName(context: Context, name: string): Promise<Meaning | undefined> {
  const { target, frame } = context;
  return (
    (await findLocal(context, name)) ??
    (await meaningOfEntries(context, target.program.named(name, frame?.routine?.entry.unit))) ??
    findBuiltIn(context, name)
  );
}
