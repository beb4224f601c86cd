import { ANY_NAME, lookup } from '../../semantics/lookup/names';
import { keyOf } from '../../syntax/names';
import type { Expression, Node } from '../../syntax/tree';
import { endOf, startOf, type TextEdit } from '../../text/span';
import type { Cursor } from '../cursor';
import { isExpression } from '../editing/expressions';
import { Layout } from '../editing/layout';
import { addUnit } from '../editing/uses-clauses';
import { Site } from '../site/site';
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

/** Adds the unit to `uses`, unless the name that it would bring is known at the cursor. */
export function unitFor({ module, file, offset }: Cursor, name: string, unit: string): TextEdit[] {
  return lookup(new Site(module, file, offset).context, keyOf(name), ANY_NAME) ? [] : addUnit(module, unit, false);
}
