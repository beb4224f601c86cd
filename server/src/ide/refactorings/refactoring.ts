import type { Argument, Phrase } from '../../diagnostics/diagnostic';
import type { TextEdit } from '../../text/span';
import type { Example } from '../editing/change';
import type { Work } from '../language';
import type { Selection } from './selection';

export interface Offer {
  readonly title: Phrase;
  readonly args?: readonly Argument[];
  /** Works the change out, or calls `refuse`. What it gives is tried on a copy before the user gets it. */
  edits(): TextEdit[] | Work<TextEdit[]>;
}

/** A change that keeps a program's behaviour, or adds code to it. List it in index.ts. */
export interface Refactoring {
  /** The kind of code action, as LSP names it. */
  readonly kind: `refactor.${'extract' | 'inline' | 'rewrite' | 'move'}${string}`;
  /** `module`: it can affect bodies that it does not edit. `workspace`: it searches, and may edit, other modules. */
  readonly reach?: 'module' | 'workspace';
  readonly example: Example;
  /** Editors ask at each move of the cursor, so this only looks at the nodes around the selection. */
  offers(selection: Selection): Offer[];
}

/** Why a refactoring cannot be done here. */
export class Refusal extends Error {
  constructor(
    readonly reason: Phrase,
    readonly args: readonly Argument[],
  ) {
    super(reason.en);
  }
}

export function refuse(reason: Phrase, ...args: Argument[]): never {
  throw new Refusal(reason, args);
}
