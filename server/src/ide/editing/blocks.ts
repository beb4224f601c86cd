import type { Node, Statement } from '../../syntax/tree';
import { endOf, startOf, type TextEdit } from '../../text/span';
import { Layout } from './layout';

/** Puts the statement under an `if`, a loop or a label in `begin ... end`, after the statements of `leading`. */
export function wrapInBlock(statement: Statement, owner: Node, leading: readonly string[] = []): TextEdit[] {
  const layout = Layout.at(statement);
  const { newline, step } = layout;
  const [start, end] = [startOf(statement), endOf(statement)];
  const keyword = layout.previous(start)!;
  const outer = layout.indentAt(keyword.text === 'else' ? keyword.start : startOf(owner));
  const cased = (word: string): string =>
    layout.cased(word, keyword.kind === 'keyword' ? keyword.start : startOf(owner));
  const inner = layout.startsLine(start) ? layout.indentAt(start) : outer + step;
  const first = leading.map((text) => `${text};${newline}${inner}`).join('');

  const opening = layout.opensBlocksOnTheLine
    ? layout.insert(keyword.end, ` ${cased('begin')}`)
    : layout.insert(layout.afterComments(keyword.end), newline + outer + cased('begin'));
  const moved = layout.startsLine(start)
    ? [layout.insert(start, first)]
    : [
        layout.replace(layout.afterComments(keyword.end), start, newline + inner + first),
        ...layout.shift(start, end, outer, inner),
      ];
  const closed = layout.endWithSemicolon(statement);
  const closing = outer + cased('end');
  const ending =
    closed > end
      ? [layout.linesAfter(closed, [`${closing};`])]
      : [layout.insert(end, ';'), layout.linesAfter(end, [closing])];
  return [opening, ...moved, ...ending];
}

/** Puts new statements before one, in a `begin ... end` if it is in no list. */
export function insertBefore(statement: Statement, owner: Node, added: readonly string[]): TextEdit[] {
  if (owner.kind !== 'block') return wrapInBlock(statement, owner, added);
  const layout = Layout.at(statement);
  const start = startOf(statement);
  const gap = layout.startsLine(start) ? layout.newline + layout.indentAt(start) : ' ';
  return [layout.insert(start, added.map((text) => `${text};${gap}`).join(''))];
}
