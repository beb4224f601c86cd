import type { Module } from '../../semantics/module';
import type { Declaration, Node, Section } from '../../syntax/tree';
import { lastWhere } from '../../syntax/walk';
import type { Place } from '../cursor';

/** A declaration at the top level of a module. */
export interface Root {
  readonly node: Declaration | Section['items'][number];
  readonly section: Section | undefined;
  readonly isInHead: boolean;
}

/** The last declaration that has begun at a place; for a section, its last item that has. */
export function rootAt({ syntax }: Module, place: Place): Root | undefined {
  const hasBegun = (node: Node): boolean => place.follows(node);
  const inTail = lastWhere(syntax.tail().declarations, hasBegun);
  const node = inTail ?? lastWhere(syntax.head().declarations, hasBegun);
  const item = node?.kind === 'section' ? lastWhere(node.items, hasBegun) : undefined;
  return node && { node: item ?? node, section: item && node.kind === 'section' ? node : undefined, isInHead: !inTail };
}
