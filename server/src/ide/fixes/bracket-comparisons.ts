import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { type Fix, phrase } from '../../diagnostics/diagnostic';
import type { Chain, Expression, Link, Node } from '../../syntax/tree';
import { endOf, startOf, textOf } from '../../text/span';
import { COMPARISONS, operandsOf } from '../editing/expressions';
import { Layout } from '../editing/layout';
import type { QuickFix } from './quick-fix';
import { bracketed } from './reported-value';

const BRACKET = phrase('Put the comparisons in brackets', 'Взять сравнения в скобки');
const JOIN = phrase('Compare twice, and join with `and`', 'Сравнить дважды и соединить через `and`');

const LOGICAL = ['and', 'or', 'xor'];

const isComparison = (node: Node): node is Chain =>
  node.kind === 'chain' && COMPARISONS.includes(node.links[0].operator);

/** The operands and operators of an expression as they are written, whatever their precedence. */
const piecesOf = (node: Expression): (Expression | Link)[] =>
  node.kind === 'chain'
    ? [...piecesOf(node.first), ...node.links.flatMap((link) => [link, ...piecesOf(link.operand)])]
    : [node];

/** `a > 0 and a < 9` is read as its author meant it: as comparisons between the logical operators. */
function bracketEach(chain: Chain): Fix[] {
  const runs: Node[][] = [[]];
  for (const piece of piecesOf(chain)) {
    if (piece.kind === 'link' && LOGICAL.includes(piece.operator)) runs.push([]);
    else runs[runs.length - 1].push(piece);
  }
  const compared = runs.filter((run) =>
    run.some((piece) => piece.kind === 'link' && COMPARISONS.includes(piece.operator)),
  );
  const edits = compared.flatMap((run) => bracketed(run[0], run[run.length - 1]));
  return runs.length > 1 ? [{ title: BRACKET, args: [], edits }] : [];
}

/** `1 < x < 5` becomes `(1 < x) and (x < 5)`. */
function joinWithAnd(chain: Chain): Fix[] {
  const layout = Layout.at(chain);
  const middles = operandsOf(chain).slice(1, -1);
  const repeated = middles.map((middle) => layout.insert(endOf(middle), `) and (${textOf(middle)}`));
  const edits = [layout.insert(startOf(chain), '('), ...repeated, layout.insert(endOf(chain), ')')];
  return middles.length > 0 ? [{ title: JOIN, args: [], edits }] : [];
}

/** For conditions that are written as in Python, C or mathematics. */
export const bracketComparisons: QuickFix = {
  mends: 'any error',
  example: {
    before: 'var X: Byte; begin ReadLn(X); if X > 0 <|>and X < 10 then WriteLn end.',
    after: 'var X: Byte; begin ReadLn(X); if (X > 0) and (X < 10) then WriteLn end.',
  },

  fixes({ cursor: { path }, diagnostic: { message, span, fix } }) {
    const chain = path.filter(isComparison).findLast((node) => endOf(node) >= endOf(span));
    if (!chain) return [];
    if (message === expressions.chainedComparison) return joinWithAnd(chain);
    if (message === expressions.comparisonsNeedBrackets) return bracketEach(chain);
    // The parser has read `&&` as `and`, which alone would leave this mistake.
    const word = fix?.edits.filter(({ text }) => LOGICAL.includes(text.trim().toLowerCase())) ?? [];
    return word.length > 0 ? bracketEach(chain).map((each) => ({ ...each, edits: [...each.edits, ...word] })) : [];
  },
};
