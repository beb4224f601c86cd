import type { SourceFile } from '../text/source-file';
import type { CompileOptions } from './dialect';
import type { ConditionResolver, IncludeResolver, ParsedModule } from './parsed-module';
import { StagedModule } from './staged-module';

/** Nothing is read until `head()` or `tail()` asks for it. `onRead` is told of a new head or tail before anyone gets it. */
export function parseModule(
  file: SourceFile,
  options: CompileOptions,
  includes: IncludeResolver,
  conditions: ConditionResolver,
  onRead?: (stage: 'head' | 'tail') => void,
): ParsedModule {
  return new StagedModule(file, { options, includes, conditions }, onRead);
}
