import type { Diagnostic, Locale } from '../diagnostics/diagnostic';
import type { SourceFile } from '../text/source-file';
import type { Span, TextEdit } from '../text/span';
import type { Completions } from './completion/suggestion';

/** Long work that pauses often, yielding how much of it is done (0 to 1) when it knows. Drop it to cancel. */
export type Work<Result> = Generator<number | void, Result>;

export interface Hover {
  readonly span: Span;
  /** Shown as code. */
  readonly code: string;
  /** Markdown, with the user's text already escaped. */
  readonly documentation: string;
}

export type OutlineKind =
  | 'module'
  | 'class'
  | 'interface'
  | 'record'
  | 'enum'
  | 'enumMember'
  | 'type'
  | 'routine'
  | 'method'
  | 'constructor'
  | 'operator'
  | 'property'
  | 'field'
  | 'variable'
  | 'constant';

export interface OutlineItem {
  readonly name: string;
  readonly detail: string;
  readonly kind: OutlineKind;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineItem[];
}

export interface Reference {
  readonly span: Span;
  readonly role: 'declaration' | 'read' | 'write';
}

export type RenameResult =
  | { readonly refusal: string }
  | {
      readonly edits: readonly TextEdit[];
      readonly movedFiles: readonly { readonly from: string; readonly to: string }[];
      readonly warnings: readonly string[];
    };

export interface ListedToken {
  readonly kind: string;
  readonly value: string;
  readonly span: Span;
  /** The model language's (table, index). */
  readonly pair?: readonly [number, number];
}

export interface TreeItem {
  readonly label: string;
  readonly span: Span;
  readonly children: readonly TreeItem[];
}

/** What the shells ask of every language. Offsets in, plain data out. */
export interface Language {
  readonly id: string;
  /** Those of the file, and of the files that it includes. Where only `errors` are wanted, others may be left out. */
  diagnostics(file: SourceFile, wanted?: 'errors'): Work<readonly Diagnostic[]>;
  /** The errors in what has been checked. It may be asked at any pause of `diagnostics`. */
  errorsSoFar?(file: SourceFile): readonly Diagnostic[];
  hover(file: SourceFile, offset: number, locale: Locale): Hover | undefined;
  /** Pascal's own is not here: it needs the index of units. */
  complete?(file: SourceFile, offset: number): Completions | undefined;
  definition(file: SourceFile, offset: number): Span | undefined;
  references(file: SourceFile, offset: number): Work<readonly Reference[]>;
  /** The references within the file. A language without this method looks at no other file anyway. */
  highlights?(file: SourceFile, offset: number): Work<readonly Reference[]>;
  /** The name that a rename would change. A language without this method renames what it has a hover for. */
  prepareRename?(file: SourceFile, offset: number, locale: Locale): { span: Span } | { refusal: string } | undefined;
  rename(file: SourceFile, offset: number, newName: string, locale: Locale): Work<RenameResult>;
  outline(file: SourceFile): readonly OutlineItem[];
  tokens(file: SourceFile): readonly ListedToken[];
  tree(file: SourceFile): TreeItem;
}

/** The least that a language must do. The shells answer with nothing where it lacks a method. */
export type PartialLanguage = Pick<Language, 'id' | 'diagnostics'> & Partial<Language>;

/** Does the work to its end without pausing. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
