import type { NameKey } from '../../syntax/names';
import type { BodySlot, Node, StructureTypeNode } from '../../syntax/tree';
import type { Span } from '../../text/span';

/** What has been replaced in checked declarations that otherwise stand as they were. */
export interface Amendment {
  readonly names: ReadonlyMap<NameKey, string>;
  readonly removed: readonly Node[];
  readonly added: readonly Node[];
  /** The outermost bodies that have gone, and those that have come or have a new header. */
  readonly removedBodies: readonly BodySlot[];
  readonly addedBodies: readonly BodySlot[];
  /** The class whose members they are. */
  readonly holder: StructureTypeNode | undefined;
  readonly isRemoved: (span: Span) => boolean;
  readonly isAdded: (span: Span) => boolean;
}

/** Takes out of a list, in place, the items that pass a test, and gives them. */
export function takeOut<Item>(list: Item[], isMeant: (item: Item) => boolean): Item[] {
  const taken: Item[] = [];
  let count = 0;
  for (const item of list) {
    if (isMeant(item)) taken.push(item);
    else list[count++] = item;
  }
  list.length = count;
  return taken;
}
