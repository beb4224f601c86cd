import { LIMITS } from '../../diagnostics/limits';
import type { CompileOptions } from '../../syntax/compile-options';
import type { Declaration, Name } from '../../syntax/tree';
import type { Structure } from './structure';
import { isInstance, isOrdinal } from './type-queries';
import type { ArrayType, OrdinalType, Type } from './types';

interface Layout {
  readonly size: bigint;
  readonly alignment: bigint;
  /** Where a structure's own fields start. */
  readonly fields?: readonly Placement[];
}

interface Placement {
  readonly name: Name;
  bit: bigint;
}

/** What a target decides of sizes. */
type Sizes = Pick<CompileOptions, 'pointerSize' | 'extendedSize'>;

const layouts = new WeakMap<Structure, Layout | undefined>();
const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const roundUp = (size: bigint, unit: bigint): bigint => ((size + unit - 1n) / unit) * unit;

/** In bytes; undefined when it depends on a type parameter, on a mistake or on the running program. */
export const sizeOf = (type: Type, sizes: Sizes): bigint | undefined => layoutOf(type, sizes)?.size;

/** The bytes before one of a record's or an object's own fields. */
export function offsetOf(holder: Type, field: Name, sizes: Sizes): bigint | undefined {
  const placement = layoutOf(holder, sizes)?.fields?.find(({ name }) => name === field);
  return placement && placement.bit / 8n;
}

/** The bits that an ordinal takes in a bitpacked record or array. */
export function bitsOf({ low, high }: OrdinalType): bigint {
  const width = (value: bigint): number => (value > 0n ? value.toString(2).length : 0);
  return BigInt(low < 0n ? Math.max(width(-low - 1n), width(high)) + 1 : Math.max(width(high), 1));
}

function layoutOf(type: Type, sizes: Sizes): Layout | undefined {
  const { pointerSize } = sizes;
  const of = (size: number, alignment = size): Layout => ({ size: BigInt(size), alignment: BigInt(alignment) });
  if (isOrdinal(type)) return of(type.size);
  switch (type.kind) {
    case 'real': {
      const size = (type.form === 'extended' && sizes.extendedSize) || type.size;
      return of(size, size > 8 ? 16 : size);
    }
    case 'string':
      if (type.form === 'short') return type.capacity ? of(type.capacity + 1, 1) : undefined;
      return type.form === 'literal' ? undefined : of(pointerSize);
    case 'pointer':
    case 'classReference':
    case 'nil':
      return of(pointerSize);
    case 'procedure':
      return of(type.form === 'method' || type.form === 'nested' ? 2 * pointerSize : pointerSize, pointerSize);
    case 'set':
      return of(type.size, type.size > 4 ? pointerSize : type.size === 3 ? 4 : type.size);
    case 'variant':
      return of(8 + 2 * pointerSize, 8);
    case 'file':
      return of(type.form === 'text' ? 888 : 624, pointerSize);
    case 'array':
      return type.form === 'dynamic' ? of(pointerSize) : arrayLayout(type, sizes);
    case 'structure':
      return isInstance(type) ? of(pointerSize) : keptLayout(type, sizes);
    default:
      return undefined;
  }
}

/** The structures whose layouts are being worked out, each within the one before, and whether they met the limit. */
const nest = { depth: 0, isTooDeep: false };

function keptLayout(structure: Structure, sizes: Sizes): Layout | undefined {
  if (layouts.has(structure)) return layouts.get(structure);
  if (nest.depth === 0) nest.isTooDeep = false;
  nest.isTooDeep ||= nest.depth >= LIMITS.nesting;
  if (nest.isTooDeep) return undefined;
  // A record that holds itself finds this entry, and has no size.
  layouts.set(structure, undefined);
  nest.depth++;
  try {
    layouts.set(structure, structureLayout(structure, sizes));
  } finally {
    nest.depth--;
  }
  if (nest.isTooDeep) layouts.delete(structure);
  return layouts.get(structure);
}

function arrayLayout({ form, index, element, packing }: ArrayType, sizes: Sizes): Layout | undefined {
  const item = form === 'static' ? layoutOf(element, sizes) : undefined;
  if (!item || !isOrdinal(index)) return undefined;
  const count = index.high - index.low + 1n;
  if (packing === 'bitpacked' && isOrdinal(element))
    return { size: roundUp(count * bitsOf(element), 8n) / 8n, alignment: 1n };
  return { size: count * item.size, alignment: item.alignment };
}

function structureLayout(structure: Structure, sizes: Sizes): Layout | undefined {
  const { pointerSize } = sizes;
  const { node, parent } = structure;
  if (!node) return structure.original && layoutOf(structure.original, sizes);
  const inherited = parent ? layoutOf(parent, sizes) : { size: 0n, alignment: 1n };
  if (!inherited) return undefined;
  const types = new Map(structure.fields().map((field) => [field.name, field.type]));
  const greatestAlignment = BigInt(node.packing === 'none' ? node.origin.switches.packRecords || 32 : 1);
  const fields: Placement[] = [];
  let isKnown = true;

  // Sizes are in bits here, for the sake of bitpacked records.
  function append(whole: Layout, part: Layout): Layout {
    return {
      size: roundUp(whole.size, part.alignment) + part.size,
      alignment: larger(whole.alignment, part.alignment),
    };
  }
  function appendField(whole: Layout, name: Name): Layout {
    const type = types.get(name);
    if (!type) return whole;
    if (node?.packing === 'bitpacked' && isOrdinal(type)) return append(whole, { size: bitsOf(type), alignment: 1n });
    const field = layoutOf(type, sizes);
    isKnown &&= field !== undefined;
    if (!field) return whole;
    const alignment = smaller(field.alignment, greatestAlignment) * 8n;
    fields.push({ name, bit: roundUp(whole.size, alignment) });
    return append(whole, { size: field.size * 8n, alignment });
  }
  function appendMember(whole: Layout, member: Declaration): Layout {
    if (member.kind === 'variables') return member.names.reduce(appendField, whole);
    if (member.kind === 'section')
      return member.items.filter((item) => item.kind === 'variables').reduce(appendMember, whole);
    if (member.kind !== 'variantPart') return whole;
    const empty: Layout = { size: 0n, alignment: 1n };
    const tagged = member.tag ? appendField(whole, member.tag) : whole;
    const first = fields.length;
    const union = member.variants
      .map((variant) => variant.members.reduce(appendMember, empty))
      .reduce((a, b) => ({ size: larger(a.size, b.size), alignment: larger(a.alignment, b.alignment) }), empty);
    for (const field of fields.slice(first)) field.bit += roundUp(tagged.size, union.alignment);
    return append(tagged, union);
  }

  let whole = node.members.reduce(appendMember, { size: inherited.size * 8n, alignment: inherited.alignment * 8n });
  if (hasMethodTable(structure) && !(parent && hasMethodTable(parent))) {
    whole = append(whole, {
      size: BigInt(pointerSize * 8),
      alignment: smaller(BigInt(pointerSize), greatestAlignment) * 8n,
    });
  }
  return isKnown
    ? { size: roundUp(whole.size, whole.alignment) / 8n, alignment: whole.alignment / 8n, fields }
    : undefined;
}

/** A Turbo object has one when it has a virtual method, a constructor or a destructor. */
export function hasMethodTable(structure: Structure): boolean {
  if (structure.flavor !== 'object') return structure.flavor === 'class';
  return structure
    .lineage()
    .some(({ members }) =>
      members.symbols.some(
        (symbol) =>
          symbol.kind === 'routine' &&
          (symbol.has('virtual') || symbol.keyword === 'constructor' || symbol.keyword === 'destructor'),
      ),
    );
}
