import { symbolOf } from '../semantics/annotations';
import type { PascalSymbol, RoutineSymbol } from '../semantics/model/symbols';
import type { SourceFile } from '../text/source-file';
import { type Span, spanIn } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { type Cursor, inclusionAt, type Mention, mentionAt } from './cursor';

/** The innermost named routine whose header or body holds the cursor. */
export function enclosingRoutine({ path }: Cursor): RoutineSymbol | undefined {
  const declaration = path.findLast((node) => node.kind === 'routine');
  const symbol = declaration && symbolOf(declaration.name);
  return symbol?.kind === 'routine' ? symbol : undefined;
}

/** The name that declares a symbol. Built-ins and units that were not found have none. */
export function declaringSpan(symbol: PascalSymbol): Span | undefined {
  if (symbol.kind !== 'unit') return symbol.name;
  return symbol.unit && (symbol.unit.syntax.head().name?.name ?? spanIn(symbol.unit.file, 0, 0));
}

/** `Result` leads to its function, and `Self` to its class. */
function declarationOf({ symbol, cursor }: Mention): Span | undefined {
  if (symbol.kind !== 'variable' || symbol.name) return declaringSpan(symbol);
  if (symbol.role !== 'self') return cursor.path.findLast((node) => node.kind === 'routine')?.name;
  const type = symbol.type.kind === 'classReference' ? symbol.type.target() : symbol.type;
  return type.declaration?.name;
}

/** Where the name at an offset is declared, or the file that an include directive names. */
export function definitionAt(workspace: Workspace, file: SourceFile, offset: number): Span | undefined {
  const mention = mentionAt(workspace, file, offset);
  if (mention) return declarationOf(mention);
  const inclusion = inclusionAt(workspace, file, offset);
  return inclusion && spanIn(inclusion.file, 0, 0);
}
