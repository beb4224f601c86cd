import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile, TextChange } from '../text/source-file';
import type { Span } from '../text/span';
import type { Switches } from './dialect';
import type { BodySlot, Declaration, ModuleHead, ModuleTail, UnitName } from './tree';

/** What the parser has read when it meets an `{$IF}`. The lists only grow, and a section joins one before its items. */
export interface DeclaredSoFar {
  readonly moduleName: UnitName | undefined;
  readonly switches: Switches;
  readonly uses: readonly UnitName[];
  /** The open declaration lists, outermost first: interface, implementation, then routines' locals and members. */
  readonly lists: readonly (readonly Declaration[])[];
}

export type ConditionValue = bigint | number | string | boolean | ReadonlySet<bigint>;

/** Answers the preprocessor's questions about declarations. Names may be dotted; undefined means no such thing. */
export interface ConditionResolver {
  isDeclared(name: string, typeParameterCount: number, soFar: DeclaredSoFar): boolean;
  constant(name: string, soFar: DeclaredSoFar): ConditionValue | undefined;
  measure(what: 'sizeof' | 'high' | 'low', name: string, soFar: DeclaredSoFar): bigint | undefined;
}

export interface IncludeResolver {
  /** The file that `{$I name}` in `from` means, or why there is none. */
  findInclude(name: string, from: SourceFile, extraPaths: readonly string[]): SourceFile | 'missing' | 'notAFile';
}

export interface Inclusion {
  /** The file's name within the directive. */
  readonly span: Span;
  readonly file: SourceFile;
}

/** An include that was not found, or could not be read. */
export interface MissingInclude {
  /** The file's name within the directive. */
  readonly span: Span;
  readonly name: string;
}

/** An obeyed directive that later layers read, such as `warn`, `unitpath`, `region` or `r`. */
export interface CompilerDirective {
  readonly span: Span;
  /** In lower case. */
  readonly word: string;
  readonly argument: string;
}

/** What an edit made stale: one outermost body (already parsed again), all after the head, or everything. */
export type EditEffect = { readonly scope: 'body'; readonly slot: BodySlot } | { readonly scope: 'tail' | 'head' };

/** A unit or program with its includes, parsed on demand in two stages so that a used unit costs only its interface. */
export interface ParsedModule {
  readonly file: SourceFile;
  head(): ModuleHead;
  tail(): ModuleTail;
  /** The tail, if the last one still holds, so that it takes no parse. */
  keptTail(): ModuleTail | undefined;
  /** The errors outside outermost bodies, in the stages parsed so far. */
  diagnostics(): readonly Diagnostic[];
  /** These three cover the stages parsed so far. */
  inclusions(): readonly Inclusion[];
  inactiveSpans(): readonly Span[];
  directives(): readonly CompilerDirective[];
  /** Those outside the outermost bodies of one stage, which is parsed if need be. */
  missingIncludes(stage: 'head' | 'tail'): readonly MissingInclude[];
  /** Whether an `{$IF}` asked the resolver, so that a change in a used unit can change the parse. */
  readonly askedAboutDeclarations: boolean;
  /** Has the declarations read so that an edit in them costs little. That takes memory, so it is only for what the user has open. */
  expectEdits(): void;
  /** Call after each change to the main file or an include. */
  applyEdit(file: SourceFile, change: TextChange): EditEffect;
  /** Frees the tail and the tokens that it was read from, keeping the head. */
  release(): void;
  /** Forgets the tail, or both stages. */
  discard(stage: 'tail' | 'head'): void;
}
