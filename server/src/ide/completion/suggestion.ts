import type { Locale } from '../../diagnostics/diagnostic';
import type { Span, TextEdit } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import type { Hover, OutlineKind } from '../language';

export type SuggestionKind =
  Exclude<OutlineKind, 'module' | 'operator'> | 'keyword' | 'unit' | 'typeParameter' | 'label';

export type Documentation = Omit<Hover, 'span'>;

export interface Suggestion {
  readonly label: string;
  readonly kind: SuggestionKind;
  /** Shown straight after the label: `(X: Integer): string`. */
  readonly detail?: string;
  /** The unit or the type that it comes from. */
  readonly origin?: string;
  /** What is inserted, when that is not the label. */
  readonly text?: string;
  /** The text before and after the cursor, for a client that can place it. */
  readonly around?: readonly [before: string, after: string];
  /** The cursor ends between the brackets of a call. */
  readonly opensCall?: boolean;
  readonly isDeprecated?: boolean;
  /** Made elsewhere in the same file. */
  readonly extraEdits?: readonly TextEdit[];
  readonly document?: (workspace: Workspace, locale: Locale) => Documentation | undefined;
}

export interface Completions {
  /** The word at the cursor, which an item replaces. */
  readonly span: Span;
  /** The best first. */
  readonly items: readonly Suggestion[];
  /** More typing may bring other items. */
  readonly isIncomplete: boolean;
  /** The file whose index of unused units should be built, for a fuller list next time. */
  readonly awaitsIndex?: string;
}

/** A suggestion before it is known to be shown: making one costs more than ranking it. */
export interface Candidate {
  readonly name: string;
  /** Lower is nearer: see `Distance`. */
  readonly distance: number;
  /** Lower suits the place better: see `Suitability`. */
  suitability?(): number;
  suggest(): Suggestion;
}

/** Each enclosing scope, ancestor and used unit is one step further than the start of its kind. */
export const enum Distance {
  /** A member of the enumeration that is expected, wherever it is declared. */
  ExpectedMember = -1,
  Module = 0,
  Keyword = 1000,
  BuiltIn = 2000,
  UsedUnit = 3000,
  UnusedUnit = 100000,
}

export const enum Suitability {
  SameType,
  Fits,
  Plain,
  Unlikely,
}

/** A candidate that needs no more work. */
export const ready = (suggestion: Suggestion, distance: number = Distance.Module): Candidate => ({
  name: suggestion.label,
  distance,
  suggest: () => suggestion,
});
