import type { Chain, Expression, Node } from '../../syntax/tree';

export const COMPARISONS: readonly string[] = ['=', '<>', '<', '<=', '>', '>=', 'in', 'is', 'not in', 'is not'];

/** Among statements, that is. A name or a range may also stand for a type. */
export const isExpression = (node: Node): node is Expression =>
  'typeSlot' in node && node.kind !== 'link' && node.kind !== 'assignment' && !node.kind.endsWith('Type');

export const operandsOf = ({ first, links }: Chain): Expression[] => [first, ...links.map(({ operand }) => operand)];

export const withoutBrackets = (node: Expression): Expression =>
  node.kind === 'parenthesized' ? withoutBrackets(node.inner) : node;
