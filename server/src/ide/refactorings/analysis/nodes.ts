import { symbolOf } from '../../../semantics/annotations';
import type { PascalSymbol } from '../../../semantics/model/symbols';
import type { Node } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import { endOf, fileOf, type Span, startOf } from '../../../text/span';

export const contains = (outer: Span, inner: Span): boolean =>
  fileOf(outer) === fileOf(inner) && startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

/** The node and all under it, in the order of the text. */
export function descendantsOf(root: Node): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** What a name denotes, or the routine or property behind an operator or an index. */
export const boundTo = (node: Node): PascalSymbol | undefined => ('symbolSlot' in node ? symbolOf(node) : undefined);
