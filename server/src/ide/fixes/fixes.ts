import { syntax } from '../../diagnostics/catalogue/syntax';
import { type Diagnostic, type Fix, render, severityOf } from '../../diagnostics/diagnostic';
import type { Module } from '../../semantics/module';
import { fileOf, spanIn, startOf } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { cursorAt } from '../cursor';
import { type Change, changeOf } from '../editing/change';
import { Draft, firstNewError, isSmall } from '../editing/draft';
import type { Work } from '../language';
import { QUICK_FIXES } from '.';
import type { QuickFix } from './quick-fix';

const SYNTAX_CODES = new Set(Object.values(syntax).map(({ code }) => code));

export type OfferedFix = Fix & Change & { readonly isPreferred?: boolean };

interface Options {
  /** The user has not asked, so a large module is not checked again for the sake of a fix. */
  readonly isUnasked?: boolean;
  readonly among?: readonly QuickFix[];
}

function isMendedBy({ mends }: QuickFix, diagnostic: Diagnostic): boolean {
  const { message } = diagnostic;
  if (mends === 'any error') return severityOf(diagnostic) === 'error';
  return mends.includes(message) || mends.includes(message.code);
}

const textOf = ({ message, args }: Diagnostic): string => render(message, args, 'en');

/** Whether the checker finds that the change removes the diagnostic and adds no error. */
function* helps(module: Module, diagnostic: Diagnostic, { edits }: Change, source: Partial<QuickFix>): Work<boolean> {
  if (source.changesDialect || !Draft.canHold(module, edits)) return true;
  // An empty edit has the diagnostic's own body checked in a large module too.
  const start = startOf(diagnostic.span);
  const touched = changeOf([...edits, { span: spanIn(fileOf(diagnostic.span), start, start), text: '' }]);
  const draft = new Draft(module, touched?.edits ?? edits);
  const { before, after } = yield* draft.diagnostics();
  const count = (all: readonly Diagnostic[]): number => all.filter((it) => textOf(it) === textOf(diagnostic)).length;
  if (count(before) > 0 && count(after) >= count(before)) return false;
  if (!source.uncoversErrors) return !firstNewError(before, after);
  const suspects = after.filter(({ span, message }) => draft.isWritten(span) || SYNTAX_CODES.has(message.code));
  const known = before.filter((it) => suspects.some((other) => textOf(other) === textOf(it)));
  return !firstNewError(known, suspects);
}

/** The ways to mend a diagnostic, the likeliest first: the one that it carries, and those of the list. */
export function* pascalFixes(workspace: Workspace, diagnostic: Diagnostic, options: Options = {}): Work<OfferedFix[]> {
  const cursor = cursorAt(workspace, fileOf(diagnostic.span), startOf(diagnostic.span));
  if (!cursor) return [];
  const { module } = cursor;
  const isTried = !options.isUnasked || isSmall(module);
  const offered: OfferedFix[] = [];
  function* offer(fixes: readonly Fix[], source: Partial<QuickFix>): Work<void> {
    for (const fix of fixes) {
      const change = changeOf(fix.edits);
      if (change && (!isTried || (yield* helps(module, diagnostic, change, source))))
        offered.push({ ...fix, ...change, isPreferred: offered.length === 0 && !source.changesDialect });
    }
  }

  if (diagnostic.fix) yield* offer([diagnostic.fix], { uncoversErrors: true });
  for (const quickFix of options.among ?? QUICK_FIXES) {
    if (!isMendedBy(quickFix, diagnostic)) continue;
    const found = quickFix.fixes({ workspace, diagnostic, cursor, hasFix: offered.length > 0 });
    yield* offer(Array.isArray(found) ? found : yield* found, quickFix);
  }
  return offered;
}
