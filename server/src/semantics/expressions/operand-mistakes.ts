import { advice, advised } from '../../diagnostics/catalogue/advice';
import { expressions, sureFixes } from '../../diagnostics/catalogue/semantic-expressions';
import type { Phrase } from '../../diagnostics/diagnostic';
import type { BinaryOperator, Bound, Call, Chain, Expression, Link } from '../../syntax/tree';
import { textOf } from '../../text/span';
import { conversionAdvice, literalFix } from '../conversions/advice';
import { describeValue } from './coerce';
import { ANSISTRING } from '../model/builtin-types';
import type { Context } from '../model/context';
import { typeName } from '../model/type-names';
import { isNumeric } from '../model/type-queries';
import type { Type } from '../model/types';
import type { Value } from '../model/value';
import { COMPARISONS } from './comparisons';

/** An operator that does not apply to its operands. */
export interface Misuse {
  readonly place: Bound;
  readonly operator: BinaryOperator;
  readonly left: Value;
  readonly right: Value;
}

/** A chain of comparisons while it is checked. Brackets that it lacks are one mistake, however many operators fail. */
export interface Comparisons {
  readonly chain: Chain;
  isReported: boolean;
}

const isLogical = ({ operator }: Pick<Link, 'operator'>): boolean =>
  operator === 'and' || operator === 'or' || operator === 'xor';

/** The `and` of `a < b and c < d`, which reads as `a < (b and c) < d`. */
function joinerIn(node: Expression): Link | undefined {
  if (node.kind !== 'chain') return undefined;
  return (
    node.links.find(isLogical) ?? [node.first, ...node.links.map(({ operand }) => operand)].map(joinerIn).find(Boolean)
  );
}

/** Says why an operator does not apply, and what Pascal wants instead. */
export function reportMisuse(context: Context, misuse: Misuse, around: Comparisons | undefined): void {
  if (around?.isReported) return;
  if (around && reportLackOfBrackets(context, misuse, around.chain)) around.isReported = true;
  else reportOperands(context, misuse);
}

function reportLackOfBrackets(context: Context, misuse: Misuse, chain: Chain): boolean {
  const { place, left, right } = misuse;
  const { links } = chain;
  const isLaterComparison = links.findIndex((link) => link === place) > 0;
  // `c = 'a' or 'b'` lacks a comparison, which no brackets supply.
  const hasTwoConditions = links.length > 1 || left.type.kind === 'boolean' || right.type.kind === 'boolean';
  const joiner = isLaterComparison || (isLogical(misuse) && hasTwoConditions) ? joinerIn(chain) : undefined;
  if (joiner) context.report(expressions.comparisonsNeedBrackets, joiner, joiner.operator);
  else if (isLaterComparison) context.report(expressions.chainedComparison, place);
  return joiner !== undefined || isLaterComparison;
}

/** Says that a value cannot be called. After an array, the brackets were likely meant for an index. */
export function reportNotCallable(context: Context, { origin, callee, args, end }: Call, type: Type): void {
  const isIndexed = (type.kind === 'array' || type.kind === 'string') && args.length > 0;
  const otherAdvice = type.kind === 'file' ? advice.readLine : undefined;
  const message = advised(expressions.notCallable, isIndexed ? advice.indexInBrackets : otherAdvice);
  const edits = [
    { span: { origin, start: callee.end, end: args[0]?.start }, text: '[' },
    { span: { origin, start: end - 1, end }, text: ']' },
  ];
  const isPlain =
    isIndexed && callee.origin === origin && args[0].origin === origin && textOf(edits[0].span).trim() === '(';
  const fix = isPlain ? { title: sureFixes.squareBrackets, args: [], edits } : undefined;
  context.add({ message, span: callee, args: [typeName(type)], fix });
}

function reportOperands(context: Context, misuse: Misuse): void {
  const { place, operator, left, right } = misuse;
  const types = [left.type, right.type];
  const args = [operator, describeValue(left), describeValue(right)];
  const fix = COMPARISONS.has(operator) ? (literalFix(right, left.type) ?? literalFix(left, right.type)) : undefined;
  if (operator === 'div' && types.some(({ kind }) => kind === 'real'))
    context.report(expressions.divOnReals, place, ...args);
  else context.add({ message: advised(expressions.operands, operandAdvice(misuse)), span: place, args, fix });
}

function operandAdvice({ operator, left, right }: Misuse): Phrase | undefined {
  const [a, b] = [left.type, right.type];
  if (COMPARISONS.has(operator)) return comparisonAdvice(left, right);
  const [text, other] = isLetters(a) ? [left, right] : [right, left];
  const mixesTextAndNumber = isLetters(text.type) && isNumeric(other.type);
  switch (operator) {
    case '+':
      if (!mixesTextAndNumber) return undefined;
      if (text.type.kind === 'char' && text.constant === undefined) return advice.characterToCode;
      return conversionAdvice(other, ANSISTRING);
    case '-':
      return a.kind === 'char' || b.kind === 'char' ? advice.characterToCode : undefined;
    case '*':
      return mixesTextAndNumber && text.constant !== undefined ? advice.repeatText : undefined;
    case '**':
      return isNumeric(a) && isNumeric(b) ? advice.power : undefined;
    case 'mod':
      return isNumeric(a) && isNumeric(b) ? advice.realRemainder : undefined;
    case 'or':
      return isLetters(a) && isLetters(b) ? advice.severalValues : undefined;
    case 'in':
      if (b.kind === 'array') return advice.findElement;
      return isLetters(a) && isLetters(b) ? advice.findText : undefined;
    default:
      return undefined;
  }
}

const isLetters = ({ kind }: Type): boolean => kind === 'string' || kind === 'char';

function comparisonAdvice(left: Value, right: Value): Phrase | undefined {
  const isWhole = ({ type }: Value): boolean =>
    type.kind === 'array' || (type.kind === 'structure' && type.flavor === 'record');
  if (isWhole(left) && isWhole(right)) return advice.compareParts;
  const [given, wanted] = left.constant !== undefined && right.constant === undefined ? [left, right] : [right, left];
  return conversionAdvice(given, wanted.type);
}
