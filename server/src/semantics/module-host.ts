import type { Diagnostic } from '../diagnostics/diagnostic';
import type { IncludeResolver } from '../syntax/parsed-module';
import type { Span } from '../text/span';
import type { Module } from './module';

/** What a module needs from the workspace. Each module has its own host. */
export interface ModuleHost extends IncludeResolver {
  /** Whether the module is a standard unit or one of an installed package, and so uses none of the user's. */
  readonly isLibrary?: boolean;
  /** The unit of that name as this module sees it: one `Module` for each file in a build, so that its types are the same for all. */
  findUnit(name: string, inPath: string | undefined): Module | undefined;
  /** The one diagnostic for a unit that `findUnit` did not find. */
  missingUnit(name: string, span: Span): Diagnostic;
}
