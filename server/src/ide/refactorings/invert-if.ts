import { phrase } from '../../diagnostics/diagnostic';
import { symbolOf, typeOf } from '../../semantics/annotations';
import { isOrdinal } from '../../semantics/model/type-queries';
import type { Chain, Expression, If, IfArm } from '../../syntax/tree';
import { endOf, startOf, type TextEdit } from '../../text/span';
import { editedText } from '../editing/change';
import { operandsOf } from '../editing/expressions';
import { Layout } from '../editing/layout';
import { endsInOpenIf, isCompound } from '../editing/statements';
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

function invert(statement: If, arm: IfArm): TextEdit[] {
  const layout = Layout.at(statement);
  const { file, newline, step } = layout;
  const [first, end] = [arm.body, endOf(statement)];
  const isMadeUp = descendantsOf(statement).some(({ origin }) => origin.fromMacro || origin.file !== file);
  if (isMadeUp || layout.hasDirective(startOf(arm), layout.endWithSemicolon(statement)))
    refuse(reasons.amongDirectives);
  if (!['boolean', 'unknown'].includes(typeOf(arm.condition)?.kind ?? '')) refuse(NOT_BOOLEAN);
  const then = layout.previous(startOf(first))!;
  const otherwise = layout.next(endOf(first))!;
  const secondStart = layout.next(otherwise.end)!.start;
  const closed = layout.endWithSemicolon(statement);
  const after = layout.afterComments(closed);
  const indent = layout.indentAt(startOf(arm));
  const cased = (word: string): string => layout.cased(word, then.start);
  const between = file.slice(endOf(first), otherwise.start);

  const upper: Branch = {
    lead: file.slice(then.end, startOf(first)),
    text: file.slice(startOf(first), endOf(first)),
    trail: between.trimEnd(),
  };
  const trail = layout
    .comments(end, after)
    .map((comment) => ` ${comment}`)
    .join('');
  let lower: Branch = { lead: file.slice(otherwise.end, secondStart), text: file.slice(secondStart, end), trail };
  const isLast = statement.arms.at(-1) === arm;
  const needsBlock = !isLast || endsInOpenIf(statement.otherwise!);
  if (needsBlock) {
    const body = editedText(
      file,
      secondStart,
      end,
      layout.shift(secondStart, end, layout.indentAt(secondStart), indent + step),
    );
    const lead = layout.opensBlocksOnTheLine ? ' ' : newline + indent;
    const inside = newline + indent + step + layout.commentsInLine(otherwise.end, secondStart) + body;
    lower = { lead, text: `${cased('begin')}${inside}${newline}${indent}${cased('end')}`, trail };
  }
  const endsInWord = needsBlock || isCompound(statement.otherwise!);
  const needsBreak = trail.includes('//') || (!endsInWord && /[\r\n]/.test(lower.lead));
  const gap = needsBreak ? newline + indent : between.slice(upper.trail.length) || ' ';
  const hasCodeAfter = upper.trail.includes('//') && !layout.startsLine(layout.next(after)?.start ?? 0);
  const text = [
    (lower.lead || ' ') + lower.text + lower.trail,
    gap + file.slice(otherwise.start, otherwise.end),
    (upper.lead || ' ') + upper.text + (closed > end ? ';' : '') + upper.trail + (hasCodeAfter ? newline + indent : ''),
  ].join('');
  return [...negate(arm.condition, layout, cased('not')), layout.replace(then.end, after, text)];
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
