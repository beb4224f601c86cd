import type { SourceFile } from '../text/source-file';
import type { CompileOptions } from './dialect';
import type { ConditionResolver, IncludeResolver, ParsedModule } from './parsed-module';
import { StagedModule } from './staged-module';

/** Nothing is read until `head()` or `tail()` asks for it. `onHeadRead` is told of a new head before anyone gets it. */
export function parseModule(
  file: SourceFile,
  options: CompileOptions,
  includes: IncludeResolver,
  conditions: ConditionResolver,
  onHeadRead?: () => void,
): ParsedModule {
  return new StagedModule(file, { options, includes, conditions }, onHeadRead);
}
