import type { Chain, Expression, Name, Node } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';

export const COMPARISONS: readonly string[] = ['=', '<>', '<', '<=', '>', '>=', 'in', 'is', 'not in', 'is not'];

/** Among statements, that is. A name or a range may also stand for a type. */
export const isExpression = (node: Node): node is Expression =>
  'typeSlot' in node && node.kind !== 'link' && node.kind !== 'assignment' && !node.kind.endsWith('Type');

export const operandsOf = ({ first, links }: Chain): Expression[] => [first, ...links.map(({ operand }) => operand)];

export const withoutBrackets = (node: Expression): Expression =>
  node.kind === 'parenthesized' ? withoutBrackets(node.inner) : node;

/** The names in a part of the tree, but for those after a dot. */
export function plainNames(root: Node): Name[] {
  const names: Name[] = [];
  const visit = (node: Node): void => {
    if (node.kind === 'name') names.push(node);
    else if (node.kind === 'member') visit(node.target);
    else forEachChild(node, visit);
  };
  visit(root);
  return names;
}
