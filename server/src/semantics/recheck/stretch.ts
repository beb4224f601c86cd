import type { Draft } from '../../syntax/parser/lists';
import { sameSwitches } from '../../syntax/preprocessor/state';
import { sameTree } from '../../syntax/same-tree';
import type {
  Declaration,
  ModuleHead,
  ModuleTail,
  Section,
  StructureTypeNode,
  TypeDeclaration,
} from '../../syntax/tree';
import { endOf } from '../../text/span';
import { forgetOutlineOf, type Item } from './outline';

/** An item of a list of declarations, or of a section in it. */
export interface Placed {
  readonly node: Item;
  readonly section: Section | undefined;
  /** Its place in the list or the section. */
  readonly index: number;
}

export type ClassDeclaration = TypeDeclaration & { readonly type: StructureTypeNode };

/** The one run of items in which two readings of a head or a tail differ. */
export interface Stretch {
  /** The class whose members they are. */
  readonly holder: ClassDeclaration | undefined;
  /** The items before the run. */
  readonly before: readonly Placed[];
  readonly removed: readonly Placed[];
  readonly added: readonly Placed[];
  /** Puts the old nodes, which symbols and slots belong to, in the place of their equals, with the bodies of those. */
  graft(): void;
}

function itemsOf(list: readonly Declaration[]): Placed[] {
  const items: Placed[] = [];
  list.forEach((node, index) => {
    if (node.kind !== 'section') items.push({ node, section: undefined, index });
    else node.items.forEach((item, place) => items.push({ node: item, section: node, index: place }));
  });
  return items;
}

/** Only an item that starts a region moves with the edits before it. */
export const startsRegion = ({ node }: Placed): boolean => node.start === 0;

const areEqual = (old: Placed, fresh: Placed): boolean =>
  old.section?.keyword === fresh.section?.keyword &&
  old.section?.isClass === fresh.section?.isClass &&
  (old.node === fresh.node || (startsRegion(old) && sameTree(old.node, fresh.node)));

/** Whether the types that are left share their sections as they did: a pointer may look ahead within one. */
function keepsSections(old: readonly Placed[], fresh: readonly Placed[]): boolean {
  const goesOn = (items: readonly Placed[], index: number): boolean =>
    items[index].section === items[index - 1].section;
  return old.every(
    ({ node }, index) => index === 0 || node.kind !== 'type' || goesOn(old, index) === goesOn(fresh, index),
  );
}

function stretchIn(oldList: readonly Declaration[], freshList: readonly Declaration[]): Stretch | undefined {
  const [old, fresh] = [itemsOf(oldList), itemsOf(freshList)];
  const shorter = Math.min(old.length, fresh.length);
  let [first, last] = [0, 0];
  while (first < shorter && areEqual(old[first], fresh[first])) first++;
  while (first + last < shorter && areEqual(old[old.length - 1 - last], fresh[fresh.length - 1 - last])) last++;
  const [removed, added] = [old, fresh].map((items) => items.splice(first, items.length - last - first));
  if (!keepsSections(old, fresh)) return undefined;
  const graft = (): void =>
    fresh.forEach(({ node, section, index }, at) => {
      const kept: Draft<Item> = old[at].node;
      if (kept === node) return;
      if (kept.kind === 'routine' && node.kind === 'routine') kept.body = node.body;
      ((section?.items ?? freshList) as Item[])[index] = kept;
    });
  return { holder: undefined, before: old.slice(0, first), removed, added, graft };
}

function plainClassIn([item, ...others]: readonly Placed[]): ClassDeclaration | undefined {
  if (others.length > 0 || item?.node.kind !== 'type' || !startsRegion(item)) return undefined;
  const { type, typeParameters, directives } = item.node;
  const isPlain =
    type.kind === 'structureType' &&
    type.flavor === 'class' &&
    !type.isExternal &&
    !typeParameters.length &&
    !directives.length;
  return isPlain ? (item.node as ClassDeclaration) : undefined;
}

const withoutMembers = (node: ClassDeclaration): ClassDeclaration => ({
  ...node,
  end: node.start,
  type: { ...node.type, end: node.type.start, members: [] },
});

/** Narrows a stretch that is one class to its members, if only those differ. */
function withinClass(outer: Stretch): Stretch | undefined {
  const [old, fresh] = [plainClassIn(outer.removed), plainClassIn(outer.added)];
  if (!old || !fresh || !sameTree(withoutMembers(old), withoutMembers(fresh))) return outer;
  const [{ section, index }] = outer.added;
  const hasSamePlace =
    index === outer.removed[0].index && section!.items.length === outer.removed[0].section!.items.length;
  const inner = hasSamePlace ? stretchIn(old.type.members, fresh.type.members) : undefined;
  if (!inner) return undefined;
  const graft = (): void => {
    outer.graft();
    inner.graft();
    const [declaration, type]: [Draft<TypeDeclaration>, Draft<StructureTypeNode>] = [old, old.type];
    declaration.end = endOf(fresh) - old.origin.base;
    type.end = endOf(fresh.type) - type.origin.base;
    type.members = fresh.type.members;
    (section!.items as Item[])[index] = old;
    forgetOutlineOf(old);
  };
  return { ...inner, holder: old, graft };
}

/** `heading` is what else of the old reading holds symbols. */
function stretchOf<Part extends ModuleHead | ModuleTail>(
  old: Part,
  fresh: Part,
  heading: readonly (keyof Part)[],
): Stretch | undefined {
  const hasSameHeading = heading.every((field) => sameTree(old[field], fresh[field]));
  const outer = hasSameHeading ? stretchIn(old.declarations, fresh.declarations) : undefined;
  const stretch = outer && withinClass(outer);
  if (!stretch) return undefined;
  const graft = (): void => {
    stretch.graft();
    for (const field of heading) fresh[field] = old[field];
  };
  return { ...stretch, graft };
}

/** Undefined when they differ in more than their declarations. */
export function stretchOfHeads(old: ModuleHead, fresh: ModuleHead): Stretch | undefined {
  const startAlike = sameSwitches(old.settled.origin.switches, fresh.settled.origin.switches);
  return startAlike ? stretchOf(old, fresh, ['moduleKind', 'name', 'directives', 'uses']) : undefined;
}

export const stretchOfTails = (old: ModuleTail, fresh: ModuleTail): Stretch | undefined =>
  stretchOf(old, fresh, ['uses']);
