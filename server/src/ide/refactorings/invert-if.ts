import { phrase } from '../../diagnostics/diagnostic';
import { symbolOf, typeOf } from '../../semantics/annotations';
import { isOrdinal } from '../../semantics/model/type-queries';
import type { Chain, Expression, If, IfArm } from '../../syntax/tree';
import { endOf, startOf, type TextEdit, textOf } from '../../text/span';
import { editedText } from '../editing/change';
import { operandsOf } from '../editing/expressions';
import { Layout } from '../editing/layout';
import { endsInOpenIf } from '../editing/statements';
import { descendantsOf } from './analysis/nodes';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';

const TITLE = phrase('Invert `if`', 'Обратить `if`');
const NOT_BOOLEAN = phrase(
  'The condition is not a plain Boolean.',
  'Условие не является обычным логическим значением.',
);

const OPPOSITES: Readonly<Record<string, string | undefined>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

/** Reals, sets and variants have values of which neither is the greater. */
function oppositeOf(chain: Chain): string | undefined {
  const [link, ...more] = chain.links;
  const types = operandsOf(chain).map(typeOf);
  const isOrdered = types.every((type) => type && (isOrdinal(type) || type.kind === 'string'));
  const isEquality = ['=', '<>'].includes(link.operator) && types.every((type) => type && type.kind !== 'variant');
  return more.length === 0 && !symbolOf(link) && (isOrdered || isEquality) ? OPPOSITES[link.operator] : undefined;
}

function negate(condition: Expression, layout: Layout, not: string): TextEdit[] {
  const [start, end] = [startOf(condition), endOf(condition)];
  const inner = condition.kind === 'parenthesized' ? condition.inner : condition;
  const opposite = inner.kind === 'chain' && oppositeOf(inner);
  if (opposite) return [{ span: inner.links[0], text: opposite }];
  if (inner.kind === 'unary' && inner.operator === 'not') {
    const { operand } = inner;
    return [layout.replace(startOf(inner), startOf(operand), layout.commentsInLine(startOf(inner), startOf(operand)))];
  }

  if (condition.kind !== 'chain') return [layout.insert(start, `${not} `)];
  return [layout.insert(start, `${not} (`), layout.insert(end, ')')];
}

/** A branch with what must move with it: the blanks and comments before it, and the comments after it. */
interface Branch {
  readonly lead: string;
  readonly text: string;
  readonly trail: string;
}

/** From the `else` on. It goes in `begin ... end` when the new `else` could be taken for its own. */
function secondBranch(statement: If, arm: IfArm, layout: Layout): Branch {
  const { file, newline, step } = layout;
  const otherwise = layout.next(endOf(arm.body))!;
  const [start, end] = [layout.next(otherwise.end)!.start, endOf(statement)];
  const comments = layout.comments(end, layout.afterComments(layout.endWithSemicolon(statement)));
  const trail = comments.map((comment) => ` ${comment}`).join('');
  if (statement.arms.at(-1) === arm && !endsInOpenIf(statement.otherwise!))
    return { lead: file.slice(otherwise.end, start), text: file.slice(start, end), trail };
  const indent = layout.indentAt(startOf(arm));
  const body = editedText(file, start, end, layout.shift(start, end, layout.indentAt(start), indent + step));
  const [opening, closing] = ['begin', 'end'].map((word) => layout.cased(word, otherwise.start));
  const lines = [opening, step + layout.commentsInLine(otherwise.end, start) + body, closing];
  return { lead: layout.opensBlocksOnTheLine ? ' ' : newline + indent, text: lines.join(newline + indent), trail };
}

function invert(statement: If, arm: IfArm): TextEdit[] {
  const layout = Layout.at(statement);
  const { file } = layout;
  const closed = layout.endWithSemicolon(statement);
  const isMadeUp = descendantsOf(statement).some(({ origin }) => origin.fromMacro || origin.file !== file);
  if (isMadeUp || layout.hasDirective(startOf(arm), closed)) refuse(reasons.amongDirectives);
  if (!['boolean', 'unknown'].includes(typeOf(arm.condition)?.kind ?? '')) refuse(NOT_BOOLEAN);

  const { body } = arm;
  const [then, otherwise] = [layout.previous(startOf(body))!, layout.next(endOf(body))!];
  const beforeElse = file.slice(endOf(body), otherwise.start);
  const first: Branch = { lead: file.slice(then.end, startOf(body)), text: textOf(body), trail: beforeElse.trimEnd() };
  const second = secondBranch(statement, arm, layout);
  const end = layout.afterComments(closed);
  const lineBreak = layout.newline + layout.indentAt(startOf(arm));
  const needsBreak = second.trail.includes('//') || (/[\r\n]/.test(second.lead) && !/\bend$/i.test(second.text));
  const hidesCode = first.trail.includes('//') && !layout.startsLine(layout.next(end)?.start ?? 0);
  const text = [
    (second.lead || ' ') + second.text + second.trail,
    needsBreak ? lineBreak : beforeElse.slice(first.trail.length) || ' ',
    file.slice(otherwise.start, otherwise.end),
    (first.lead || ' ') + first.text + (closed > endOf(statement) ? ';' : '') + first.trail,
    hidesCode ? lineBreak : '',
  ].join('');
  return [...negate(arm.condition, layout, layout.cased('not', then.start)), layout.replace(then.end, end, text)];
}

export const invertIf: Refactoring = {
  kind: 'refactor.rewrite.invertIf',
  example: {
    before: `
      begin
        <|>if ParamCount > 0 then
          WriteLn('some') // the usual case
        else
          WriteLn('none');
      end.`,
    after: `
      begin
        if ParamCount <= 0 then
          WriteLn('none')
        else
          WriteLn('some'); // the usual case
      end.`,
  },

  offers(selection) {
    const { headed, start } = selection;
    const statement = headed?.kind === 'ifArm' ? selection.parentOf(headed) : headed;
    if (statement?.kind !== 'if') return [];
    const arm = statement.arms.findLast((each) => startOf(each) <= start) ?? statement.arms[0];
    const second = statement.arms[statement.arms.indexOf(arm) + 1] ?? statement.otherwise;
    if (!second || [arm.body, second].some(({ kind }) => kind === 'empty')) return [];
    return [{ title: TITLE, edits: () => invert(statement, arm) }];
  },
};
