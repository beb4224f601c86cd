import { symbolOf } from '../semantics/annotations';
import type { PascalSymbol, RoutineSymbol } from '../semantics/model/symbols';
import type { Type } from '../semantics/model/types';
import type { SourceFile } from '../text/source-file';
import { type Span, spanIn } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { type Cursor, inclusionAt, type Mention, mentionAt } from './cursor';
import { declaredTypeNode } from './describe-symbol';

const DEEPEST_TYPE = 16;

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

/** A type with no declaration of its own leads to what it is made of. */
function declarationOfType(type: Type, depth = 0): Span | undefined {
  if (type.declaration?.name || depth > DEEPEST_TYPE) return type.declaration?.name;
  if (type.kind === 'pointer' || type.kind === 'classReference') return declarationOfType(type.target(), depth + 1);
  const hasElements = type.kind === 'array' || type.kind === 'set' || type.kind === 'file';
  return hasElements ? declarationOfType(type.element, depth + 1) : undefined;
}

/** Where the type of the name at an offset is declared: the one that its declaration names, even if an alias. */
export function typeDefinitionAt(workspace: Workspace, file: SourceFile, offset: number): Span | undefined {
  const symbol = mentionAt(workspace, file, offset)?.symbol;
  if (!symbol) return undefined;
  if (symbol.kind === 'routine' && symbol.keyword === 'constructor') return symbol.owner?.declaration?.name;
  const { type } = symbol;
  const node = declaredTypeNode(symbol);
  const written = node?.kind === 'member' ? node.name : node;
  const named = written?.kind === 'name' ? symbolOf(written) : undefined;
  const isOwnType = named?.kind === 'type' && named.type === type;
  return (
    (isOwnType ? named.name : undefined) ??
    declarationOfType(type) ??
    (symbol.kind === 'type' ? symbol.name : undefined)
  );
}
