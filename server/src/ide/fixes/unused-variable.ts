import { phrase } from '../../diagnostics/diagnostic';
import type { InlineVariable, Name, Node } from '../../syntax/tree';
import { startOf, type TextEdit } from '../../text/span';
import { nameAt } from '../cursor';
import { removeDeclarations } from '../editing/declarations';
import { Layout } from '../editing/layout';
import { removeFromList } from '../editing/uses-clauses';
import type { QuickFix } from './quick-fix';

const TITLE = phrase('Remove the variable `{0}`', 'Удалить переменную `{0}`');

function removeInline(name: Name, declaration: InlineVariable, parent: Node): TextEdit[] {
  // Its value may be a call that does something.
  if (declaration.value || parent.kind !== 'block') return [];
  if (declaration.names.length > 1) return removeFromList(name);
  const layout = Layout.at(declaration);
  const [start, end] = [startOf(declaration), layout.endWithSemicolon(declaration)];
  return layout.hasDirective(start, end) ? [] : layout.remove(start, end);
}

export const removeUnusedVariable: QuickFix = {
  mends: ['unused-variable'],
  example: {
    before: 'var A, <|>Spare: Byte; begin ReadLn(A) end.',
    after: 'var A: Byte; begin ReadLn(A) end.',
  },

  fixes({ cursor }) {
    const name = nameAt(cursor);
    const [parent, declaration] = [cursor.path.at(-3), cursor.path.at(-2)];
    if (!name || !parent || (declaration?.kind !== 'variables' && declaration?.kind !== 'inlineVariable')) return [];
    // Its type declares names too.
    if (declaration.names.length === 1 && declaration.type?.kind === 'enumType') return [];
    const edits =
      declaration.kind === 'variables'
        ? removeDeclarations([parent], new Set([name]))
        : removeInline(name, declaration, parent);
    return [{ title: TITLE, args: [name.text], edits }];
  },
};
