import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Directive, ExportItem } from '../../syntax/tree';
import { checkOperand } from '../expressions/check';
import { constantValue, textOfConstant } from '../expressions/constants';
import type { Context } from '../model/context';
import type { PascalSymbol } from '../model/symbols';
import type { Constant } from '../model/types';

/** The items of a library's `exports` clauses. */
export function checkExports(context: Context, items: readonly ExportItem[]): void {
  const exported = new Set<PascalSymbol>();
  const spellings = new Set<Constant>();
  for (const { target, directives, parameters } of items) {
    const { symbol, group } = checkOperand(context, target);
    const routine = directives.length || parameters ? undefined : group?.routines[0];
    if ((symbol && symbol.kind !== 'variable') || (routine && (exported.has(routine) || routine.has('local'))))
      context.report(rules.notExportable, target);
    if (routine) exported.add(routine);
    for (const directive of directives) checkExportClause(context, directive, spellings);
  }
}

const LAST_INDEX = 0xffffn;

/** `name` or `index`, which no two items may share. */
function checkExportClause(context: Context, { word, args: [node] }: Directive, taken: Set<Constant>): void {
  if (!node) return;
  const value = constantValue(context, node);
  const key = word === 'index' ? value.constant : textOfConstant(value);
  if (key === undefined) return;
  if (taken.has(key)) context.report(rules.exportedTwice, node, word);
  else if (typeof key === 'bigint' && (key < 1n || key > LAST_INDEX))
    context.add({
      message: expressions.outOfRange,
      span: node,
      args: [String(key), 1, String(LAST_INDEX)],
      severity: 'error',
    });
  taken.add(key);
}
