import type { Expression, Name, ParameterGroup, RoutineDeclaration } from '../../../syntax/tree';
import { endOf, startOf, type TextEdit } from '../../../text/span';
import { Layout } from '../../editing/layout';
import { removeFromList } from '../../editing/uses-clauses';

interface Parameter {
  readonly name: Name;
  readonly group: ParameterGroup;
}

export const parametersIn = ({ signature }: RoutineDeclaration): Parameter[] =>
  (signature.parameters ?? []).flatMap((group) => group.names.map((name) => ({ name, group })));

/** A group as it is written, with only the names from one to another. */
function groupText(layout: Layout, group: ParameterGroup, from: Name, to: Name): string {
  const { file } = layout;
  const [first, last] = [group.names[0], group.names[group.names.length - 1]];
  return (
    file.slice(startOf(group), startOf(first)) +
    file.slice(startOf(from), endOf(to)) +
    file.slice(endOf(last), endOf(group))
  );
}

/** Swaps a parameter with the next, splitting their groups where they have others. */
export function swapParameters(header: RoutineDeclaration, index: number): TextEdit[] {
  const layout = Layout.at(header);
  const [left, right] = parametersIn(header).slice(index);
  const textOfName = ({ name }: Parameter): string => layout.file.slice(startOf(name), endOf(name));
  if (left.group === right.group)
    return [
      { span: left.name, text: textOfName(right) },
      { span: right.name, text: textOfName(left) },
    ];
  const alone = ({ group, name }: Parameter): string => groupText(layout, group, name, name);
  const [before, after] = [left.group.names.slice(0, -1), right.group.names.slice(1)];
  const lastBefore = before.at(-1);
  const kept =
    lastBefore &&
    `${groupText(layout, left.group, before[0], lastBefore)}; ${layout.commentsInLine(endOf(lastBefore), startOf(left.name))}`;
  const rest =
    after[0] &&
    `; ${layout.commentsInLine(endOf(right.name), startOf(after[0]))}${groupText(layout, right.group, after[0], after[after.length - 1])}`;
  return [
    { span: left.group, text: (kept ?? '') + alone(right) },
    { span: right.group, text: alone(left) + (rest ?? '') },
  ];
}

/** Takes an item, and a separator or the brackets, out of a list. */
export function removeItem(items: readonly (ParameterGroup | Expression)[], index: number): TextEdit[] {
  const item = items[index];
  const layout = Layout.at(item);
  const [before, after] = [layout.previous(startOf(item))!, layout.next(endOf(item))!];
  if (items.length === 1) return layout.remove(before.start, after.end);
  if (index === items.length - 1) return layout.remove(before.start, endOf(item));
  const next = startOf(items[index + 1]);
  return layout.comments(startOf(item), next).length
    ? layout.remove(startOf(item), after.end)
    : [layout.replace(startOf(item), next, '')];
}

export function removeParameter(header: RoutineDeclaration, index: number): TextEdit[] {
  const { name, group } = parametersIn(header)[index];
  const groups = header.signature.parameters!;
  return group.names.length > 1 ? removeFromList(name) : removeItem(groups, groups.indexOf(group));
}

/** Puts an item into the list that follows a name, which may have no brackets yet. */
export function insertItem(
  layout: Layout,
  nameEnd: number,
  items: readonly (ParameterGroup | Expression)[],
  index: number,
  text: string,
  separator: string,
): TextEdit {
  if (index > 0) return layout.insert(endOf(items[index - 1]), `${separator} ${text}`);
  if (items.length > 0) return layout.insert(startOf(items[0]), `${text}${separator} `);
  const next = layout.next(nameEnd);
  return next?.text === '(' ? layout.insert(next.end, text) : layout.insert(nameEnd, `(${text})`);
}
