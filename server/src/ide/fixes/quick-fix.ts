import type { Diagnostic, Fix, Message } from '../../diagnostics/diagnostic';
import type { Workspace } from '../../workspace/workspace';
import type { Cursor } from '../cursor';
import type { Example } from '../editing/change';
import type { Work } from '../language';

export interface Problem {
  readonly workspace: Workspace;
  readonly diagnostic: Diagnostic;
  /** At the start of the diagnostic. */
  readonly cursor: Cursor;
  /** Whether a fix that comes earlier in the list has been offered. */
  readonly hasFix: boolean;
}

/** A way to mend a kind of diagnostic. List it in index.ts. */
export interface QuickFix {
  /** Codes, or single messages where a code has others that it does not suit. */
  readonly mends: readonly (string | Message)[] | 'any error';
  /** The diagnostic hides other mistakes, so type errors that appear on other lines are not held against the fix. */
  readonly uncoversErrors?: boolean;
  /** The file is then read anew, which a trial cannot show. Since the user may mean no such thing, it is never preferred. */
  readonly changesDialect?: boolean;
  readonly example: Example;
  /** The likeliest first. Each is tried before it is offered, so a guess does no harm. One with no edits is dropped. */
  fixes(problem: Problem): Fix[] | Work<Fix[]>;
}
