import { phrase } from '../../diagnostics/diagnostic';
import type { Block } from '../../syntax/tree';
import { endOf, startOf, type TextEdit } from '../../text/span';
import { Layout } from '../editing/layout';
import { endsInOpenIf, isCompound } from '../editing/statements';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';

const TITLE = phrase('Drop `begin ... end`', 'Убрать `begin ... end`');
const TAKES_ELSE = phrase(
  'The `else` that follows would go to the inner `if`.',
  'Следующее `else` стало бы относиться к внутреннему `if`.',
);

function drop(block: Block): TextEdit[] {
  const layout = Layout.at(block);
  const [only] = block.statements;
  const [start, end] = [startOf(block), endOf(block)];
  const next = layout.next(end);
  if (layout.hasDirective(start, next?.end ?? end) || block.origin.fromMacro) refuse(reasons.amongDirectives);
  if ((next?.text === 'else' || next?.text === 'otherwise') && endsInOpenIf(only)) refuse(TAKES_ELSE);
  const opening = layout.remove(start, startOf(only));
  const closed = layout.endWithSemicolon(only);
  if (next?.text === ';')
    return [
      ...opening,
      ...(closed > endOf(only) ? [] : [layout.insert(closed, ';')]),
      ...layout.remove(closed, next.end),
    ];
  const semicolon = closed > endOf(only) ? [layout.replace(closed - 1, closed, '')] : [];
  return [...opening, ...semicolon, ...layout.remove(closed, end)];
}

export const dropBlock: Refactoring = {
  kind: 'refactor.rewrite.dropBlock',
  example: {
    before: `
      begin
        while not Eof do
        <|>begin
          ReadLn
        end;
      end.`,
    after: `
      begin
        while not Eof do
          ReadLn;
      end.`,
  },

  offers(selection) {
    const { body } = selection.controlled() ?? {};
    if (!body || !isCompound(body) || body.statements.length !== 1 || body.statements[0].kind === 'inlineVariable')
      return [];
    return [{ title: TITLE, edits: () => drop(body) }];
  },
};
