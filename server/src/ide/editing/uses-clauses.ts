import type { Module } from '../../semantics/module';
import { keyOf } from '../../syntax/names';
import type { NodeBase, UnitName, UsesClause } from '../../syntax/tree';
import { endOf, fileOf, type Span, startOf, type TextEdit } from '../../text/span';
import { Layout } from '../editing/layout';

/** Takes an item out of a list with commas. Empty when a directive parts it from both of them. */
export function removeFromList(item: Span): TextEdit[] {
  const layout = Layout.at(item);
  const [before, after] = [layout.previous(startOf(item)), layout.next(endOf(item))];
  if (after?.text === ',') return layout.remove(startOf(item), after.end);
  return before?.text === ',' ? layout.remove(before.start, endOf(item)) : [];
}

export function removeUnit(clause: UsesClause, unit: UnitName): TextEdit[] {
  const edits = removeFromList(unit);
  if (edits.length > 0 || clause.units.length > 1) return edits;
  const layout = Layout.at(clause);
  const [start, end] = [startOf(clause), layout.endWithSemicolon(clause)];
  return layout.hasDirective(start, end) ? [] : layout.remove(start, end);
}

function append(clause: UsesClause, name: string): TextEdit {
  const last = clause.units[clause.units.length - 1];
  const layout = Layout.at(clause);
  const semicolon = layout.previous(layout.endWithSemicolon(clause));
  const isClosed = semicolon?.text === ';';
  const before = isClosed ? layout.previous(semicolon.start) : undefined;
  // After any `{$ENDIF}`, so that the unit is used in every branch.
  if (before?.kind === 'directive' || fileOf(last) !== layout.file)
    return layout.insert(before?.end ?? endOf(clause), `, ${name}`);
  const isColumn = clause.units.length > 1 && clause.units.slice(-2).every((unit) => layout.startsLine(startOf(unit)));
  const space = isColumn ? layout.newline + layout.indentAt(startOf(last)) : ' ';
  return layout.insert(endOf(last), `,${space}${name}`);
}

/** Where the directives that follow an offset end; those of a branch that holds code are not among them. */
export function afterDirectives(layout: Layout, offset: number): number {
  let [end, depth] = [offset, 0];
  for (let next = layout.next(offset); next?.kind === 'directive'; next = layout.next(next.end)) {
    if (/^\W+if(?!end)/.test(next.text)) depth++;
    else if (/^\W+(endif|ifend)/.test(next.text)) depth--;
    if (depth <= 0) end = next.end;
  }
  return end;
}

/** Where the heading `program Name;` ends, with its `;`; 0 when there is none. */
export function headingEnd({ syntax, file }: Module): number {
  const { name } = syntax.head();
  const layout = new Layout(file, 0);
  let next = name && fileOf(name) === file ? layout.next(endOf(name)) : undefined;
  while (next && next.text !== ';' && (next.kind !== 'keyword' || next.text === 'library'))
    next = layout.next(next.end);
  return next?.text === ';' ? next.end : name ? endOf(name) : 0;
}

function newClause(module: Module, keyword: NodeBase | undefined, name: string): TextEdit {
  const layout = keyword ? Layout.at(keyword) : new Layout(module.file, 0);
  const start = keyword ? endOf(keyword) : headingEnd(module);
  const { declarations, blocks } = module.syntax.tail();
  const first = [...module.syntax.head().declarations, ...declarations, blocks[0]?.current].find(
    (node) => node && (node.origin.includedAt || startOf(node) >= start),
  );
  // An include that declares something must come after the clause.
  const end = first?.origin.includedAt ? start : afterDirectives(layout, start);
  const word = layout.cased('uses', keyword ? startOf(keyword) : (layout.next(0)?.start ?? 0));
  const lines = [word, `${layout.step}${name};`];
  return end === 0
    ? layout.linesBefore(layout.next(0)?.start ?? 0, [...lines, ''])
    : layout.linesAfter(end, ['', ...lines]);
}

/** Names a unit first in the implementation, where it hides no more than it did as the last of the interface. */
export function addUnitFirst(module: Module, name: string): TextEdit[] {
  const { uses } = module.syntax.tail();
  if (!uses?.units.length) return addUnit(module, name, false);
  const layout = Layout.at(uses);
  const first = layout.next(layout.next(startOf(uses))!.end)!;
  const isColumn = uses.units.length > 1 && uses.units.slice(0, 2).every((unit) => layout.startsLine(startOf(unit)));
  return [layout.insert(first.start, `${name},${isColumn ? layout.newline + layout.indentAt(first.start) : ' '}`)];
}

/** Names a unit in the interface or in the implementation. One that the interface needs moves up from below. */
export function addUnit(module: Module, name: string, isInHead: boolean): TextEdit[] {
  const tail = module.syntax.tail();
  const { uses, keyword } = isInHead ? module.syntax.head() : tail;
  const added = uses?.units.length ? append(uses, name) : newClause(module, keyword, name);
  const lower = isInHead ? tail.uses?.units.find((unit) => unit.name.key === keyOf(name)) : undefined;
  return lower && tail.uses ? [added, ...removeUnit(tail.uses, lower)] : [added];
}
