import type { Diagnostic } from '../diagnostics/diagnostic';
import type { CompileOptions } from '../syntax/dialect';
import type { EditEffect, ParsedModule } from '../syntax/parsed-module';
import type { SourceFile, TextChange } from '../text/source-file';
import type { ModuleHost } from './module-host';

/** The meaning of one unit or program. Nothing is parsed or resolved until it is asked for. */
export declare class Module {
  constructor(file: SourceFile, options: CompileOptions, host: ModuleHost);
  readonly file: SourceFile;
  readonly options: CompileOptions;
  readonly syntax: ParsedModule;
  /** The units loaded so far for the head and for the tail, implicit ones such as System included. */
  dependencies(stage: 'head' | 'tail'): readonly Module[];
  /** Call after each change to the main file or an include. On `head`, invalidate the modules that depend on this one. */
  applyEdit(file: SourceFile, change: TextChange): EditEffect['scope'];
  /** Forgets the meaning of the tail, or of all, because a unit that it uses changed. */
  invalidate(stage: 'head' | 'tail'): void;
  /** Frees the tail's tree and meaning, keeping what other units see. */
  release(): void;
  /** Checks what is stale, yielding between bodies, those nearest `focus` first. Drop the generator to cancel. */
  check(focus?: { file: SourceFile; offset: number }): Generator<void, void>;
  /** Syntax and semantic diagnostics of the main file and its includes, in no order; complete once `check` has ended. */
  diagnostics(): Diagnostic[];
  /** How many expressions were checked, and how many of them have the type Unknown. */
  typeCoverage(): { expressions: number; unknown: number };
}
