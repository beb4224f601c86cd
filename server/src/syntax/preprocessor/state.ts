import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Anchor } from '../../text/anchor';
import type { SourceFile } from '../../text/source-file';
import type { Span } from '../../text/span';
import type { Switches } from '../dialect';
import type { CompilerDirective, Inclusion, MissingInclude } from '../parsed-module';
import type { Region } from '../tree';

/** An immutable stack: keeping one as it is at some token costs nothing. */
export interface Stack<T> {
  readonly top: T;
  readonly rest: Stack<T> | undefined;
}

export interface Definition {
  /** In upper case. */
  readonly name: string;
  readonly isDefined: boolean;
  readonly value: string | undefined;
}

/** An `{$IF}` of which one branch is being read. */
export interface Conditional {
  readonly opener: Span;
  readonly isInElse: boolean;
}

/** All that directives have said up to a token. */
export interface State {
  readonly switches: Switches;
  readonly definitions: Stack<Definition> | undefined;
  readonly conditionals: Stack<Conditional> | undefined;
  readonly pushed: Stack<Switches> | undefined;
  readonly includePaths: readonly string[];
}

/** A file being read, and the chain of `{$I}` directives that led to it. */
export interface Frame {
  readonly file: SourceFile;
  readonly parent: Frame | undefined;
  readonly includedAt: Span | undefined;
  readonly depth: number;
}

/** What the preprocessor met on its way. `question` records that an `{$IF}` asked about declarations. */
export type Note =
  | { readonly kind: 'diagnostic'; readonly value: Diagnostic }
  | { readonly kind: 'inclusion'; readonly value: Inclusion }
  | { readonly kind: 'missingInclude'; readonly value: MissingInclude }
  | { readonly kind: 'inactive'; readonly value: Span }
  | { readonly kind: 'directive'; readonly value: CompilerDirective }
  | { readonly kind: 'question'; readonly value: undefined };

export class TextRegion extends Anchor implements Region {
  readonly includedAt: Span | undefined;

  constructor(
    frame: Frame,
    offset: number,
    readonly switches: Switches,
    readonly fromMacro: boolean,
  ) {
    super(frame.file, offset);
    this.includedAt = frame.includedAt;
  }
}

/** Tokens that follow each other in one file or macro with no directive between them. */
export interface Run {
  /** The parser starts a new one at each edge of an outermost body. */
  region: TextRegion;
  readonly state: State;
  readonly frame: Frame;
  /** How many notes were made before it. */
  readonly noteCount: number;
}

/** A place from which preprocessing can start again. */
export interface Checkpoint {
  readonly state: State;
  readonly frame: Frame;
  readonly at: Anchor;
}

function sameFields<T extends object>(a: T, b: T): boolean {
  if (a === b) return true;
  for (const key in a) {
    const [x, y] = [a[key], b[key]];
    if (x !== y && !(typeof x === 'object' && x && y && sameFields<object>(x, y))) return false;
  }
  return true;
}

function sameStacks<T extends object>(a: Stack<T> | undefined, b: Stack<T> | undefined): boolean {
  for (; a !== b; a = a.rest, b = b.rest) if (!a || !b || !sameFields(a.top, b.top)) return false;
  return true;
}

export const sameSwitches = (a: Switches, b: Switches): boolean =>
  sameFields(a, b) && a.missingInclude === b.missingInclude;

/** Whether text that leaves the open conditionals alone reads the same in both states. */
export const readAlike = (a: State, b: State): boolean =>
  a === b ||
  (sameSwitches(a.switches, b.switches) &&
    sameStacks(a.definitions, b.definitions) &&
    sameStacks(a.pushed, b.pushed) &&
    a.includePaths.join() === b.includePaths.join());
