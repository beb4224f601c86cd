import type { Expression, Node } from '../../syntax/tree';
import { endOf, startOf, type TextEdit } from '../../text/span';
import { isExpression } from '../editing/expressions';
import { Layout } from '../editing/layout';
import type { Problem } from './quick-fix';

/** The expression that a diagnostic covers, and the node that holds it. */
export function reportedValue({ cursor: { path }, diagnostic: { span } }: Problem): [Expression, Node] | [] {
  const at = path.findIndex((it) => startOf(it) === startOf(span) && endOf(it) === endOf(span) && isExpression(it));
  return at > 0 ? [path[at] as Expression, path[at - 1]] : [];
}

/** Puts the text from `first` to `last` in brackets, after a function's name if one is given. */
export function bracketed(first: Node, last: Node, name = ''): TextEdit[] {
  const layout = Layout.at(first);
  return [layout.insert(startOf(first), `${name}(`), layout.insert(endOf(last), ')')];
}
