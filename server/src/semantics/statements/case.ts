import { notes } from '../../diagnostics/catalogue/semantic-names';
import { statements } from '../../diagnostics/catalogue/semantic-statements';
import type { Case, Expression } from '../../syntax/tree';
import { checkRange } from '../expressions/coerce';
import { check } from '../expressions/check';
import { constantValue, textOfConstant } from '../expressions/constants';
import { INT64, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { typeName } from '../model/type-names';
import { isLoose, isOrdinal, isText, sameOrdinalFamily } from '../model/type-queries';
import type { Type } from '../model/types';
import { checkStatement } from './statements';

interface Interval {
  readonly node: Expression;
  readonly low: bigint | string;
  readonly high: bigint | string;
  readonly position: number;
}

export function checkCase(context: Context, node: Case): void {
  let { type } = check(context, node.selector);
  if (type.kind === 'variant') type = INT64;
  if (
    !isOrdinal(type) &&
    !(isText(type) && type.kind !== 'pointer' && dialectAt(node).selectsOnStrings) &&
    !isLoose(type)
  ) {
    context.report(statements.caseSelector, node.selector, typeName(type));
    type = UNKNOWN;
  }
  checkLabels(
    context,
    node.arms.flatMap((arm) => arm.labels),
    type,
  );
  for (const arm of node.arms) checkStatement(context, arm.body);
  if (node.otherwise) checkStatement(context, node.otherwise);
}

/** Checks the labels of a `case` statement. */
function checkLabels(context: Context, labels: readonly Expression[], type: Type): void {
  const intervals: Interval[] = [];
  for (const node of labels) {
    const low = labelValue(context, node.kind === 'range' ? node.low : node, type);
    const high = node.kind === 'range' ? labelValue(context, node.high, type) : low;
    if (low === undefined || high === undefined) continue;
    if (low > high) context.report(statements.labelRangeReversed, node);
    else intervals.push({ node, low, high, position: intervals.length });
  }
  if (!context.scope.isGeneric) reportOverlaps(context, intervals);
}

export function labelValue(context: Context, node: Expression, type: Type): bigint | string | undefined {
  const value = constantValue(context, node);
  if (isLoose(type) || isLoose(value.type)) return undefined;
  if (isOrdinal(type) && isOrdinal(value.type) && sameOrdinalFamily(type, value.type)) {
    checkRange(context, value, type);
    return value.constant as bigint;
  }
  const text = isOrdinal(type) ? undefined : textOfConstant(value);
  if (text === undefined) context.report(statements.labelType, node, typeName(value.type), typeName(type));
  return text;
}

function reportOverlaps(context: Context, intervals: Interval[]): void {
  intervals.sort((a, b) => Number(a.low > b.low) - Number(a.low < b.low));
  let reach: Interval | undefined;
  for (const interval of intervals) {
    if (reach && interval.low <= reach.high) {
      const [first, second] = reach.position < interval.position ? [reach, interval] : [interval, reach];
      context.add({
        message: statements.duplicateLabel,
        span: second.node,
        args: [],
        related: [{ span: first.node, note: notes.firstUsedHere }],
      });
    }
    if (!reach || interval.high > reach.high) reach = interval;
  }
}
