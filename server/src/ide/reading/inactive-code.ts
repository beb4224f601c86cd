import type { ParsedModule } from '../../syntax/parsed-module';
import type { SourceFile } from '../../text/source-file';
import { fileOf, type Span, startOf } from '../../text/span';

/** The branches of a file that are not compiled, in order. A file that is included twice may use either branch. */
export function inactiveSpansIn(syntax: ParsedModule, file: SourceFile): Span[] {
  syntax.tail();
  if (syntax.inclusions().filter((inclusion) => inclusion.file === file).length > 1) return [];
  return syntax
    .inactiveSpans()
    .filter((span) => fileOf(span) === file)
    .sort((a, b) => startOf(a) - startOf(b));
}
