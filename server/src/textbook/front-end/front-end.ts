import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { TreeItem } from '../../ide/language';
import type { SourceFile } from '../../text/source-file';
import type { Entity, Occurrence } from './bindings';
import type { Lexicon, Token } from './scanner';

/** What one pass over a program finds. */
export interface Analysis {
  readonly tree: TreeItem;
  readonly diagnostics: readonly Diagnostic[];
  readonly occurrences: readonly Occurrence[];
  /** The outermost declarations. */
  readonly outline: readonly Entity[];
}

/** All that a teaching language has to supply. `TeachingLanguage` makes the editor's features of it. */
export interface FrontEnd {
  readonly lexicon: Lexicon;
  analyse(file: SourceFile): Analysis;
  /** The (table, index) of each token, in a language that numbers them. */
  pairs?(tokens: readonly Token[]): (readonly [number, number])[];
}
