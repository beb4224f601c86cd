import { fixTitles } from '../../diagnostics/catalogue/fixes';
import type { Fix } from '../../diagnostics/diagnostic';
import type { Node } from '../../syntax/tree';
import { startOf, type TextEdit } from '../../text/span';
import { type Cursor, nameAt } from '../cursor';
import { Layout } from '../editing/layout';
import { removeFromList, removeUnit } from '../editing/uses-clauses';

function removeDeclaration(declaration: Node, parent: Node | undefined): TextEdit[] {
  const layout = Layout.at(declaration);
  const [start, end] = [startOf(declaration), layout.endWithSemicolon(declaration)];
  if (layout.hasDirective(start, end)) return [];
  if (parent?.kind !== 'section' || parent.items.length > 1) return layout.remove(start, end);
  // Beside a directive, `var` may have other variables in a branch that is not compiled now.
  const isConditional = layout.hasDirective(startOf(parent), start) || /^\W+if/.test(layout.next(end)?.text ?? '');
  return isConditional ? [] : layout.remove(startOf(parent), end);
}

export function removeUnusedVariable(cursor: Cursor): Fix[] {
  const name = nameAt(cursor);
  const [parent, declaration] = [cursor.path.at(-3), cursor.path.at(-2)];
  if (!name || (declaration?.kind !== 'variables' && declaration?.kind !== 'inlineVariable')) return [];
  // Its value may be a call that does something, and its type may declare names.
  if (declaration.kind === 'inlineVariable' && (declaration.value || parent?.kind !== 'block')) return [];
  const isAlone = declaration.names.length === 1;
  if (isAlone && declaration.type?.kind === 'enumType') return [];
  const edits = isAlone ? removeDeclaration(declaration, parent) : removeFromList(name);
  return [{ title: fixTitles.removeVariable, args: [name.text], edits }];
}

export function removeUnusedUnit({ path: [clause, unit] }: Cursor): Fix[] {
  if (clause?.kind !== 'uses' || unit?.kind !== 'unitName') return [];
  return [{ title: fixTitles.removeUnit, args: [unit.name.text], edits: removeUnit(clause, unit) }];
}
