import { symbolOf } from '../semantics/annotations';
import type { RoutineSymbol } from '../semantics/model/symbols';
import type { RoutineDeclaration } from '../syntax/tree';
import type { SourceFile } from '../text/source-file';
import type { Span } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { cursorAt } from './cursor';
import { identityOf } from './search/identity';

/** The header that has a routine's body. It reads the implementation part of the routine's unit. */
export function bodyOf(routine: RoutineSymbol): RoutineDeclaration | undefined {
  const { declaration, scope, module } = routine;
  if (declaration.body) return declaration;
  const identity = identityOf(routine);
  const neighbours = scope?.frame?.body.declarations ?? module?.tail().node.declarations ?? [];
  return neighbours.find((other): other is RoutineDeclaration => {
    const symbol = other.kind === 'routine' && other.body ? symbolOf(other.name) : undefined;
    return symbol?.key === routine.key && identityOf(symbol) === identity;
  });
}

/** From a routine's declaration to its body, and from anywhere in the body back. */
export function counterpartAt(workspace: Workspace, file: SourceFile, offset: number): Span | undefined {
  const routinesAt = (place: number): RoutineDeclaration[] =>
    cursorAt(workspace, file, place)?.path.filter((node) => node.kind === 'routine') ?? [];
  let routines = routinesAt(offset);
  if (routines.length === 0) {
    // The cursor may be in the margin of a header, or after its end.
    const start = file.lineStartAt(offset);
    routines = routinesAt(start + Math.max(0, file.lineText(file.positionAt(offset).line).search(/\S/)));
  }
  for (const routine of routines.reverse()) {
    const symbol = symbolOf(routine.name);
    const other = symbol?.kind !== 'routine' ? undefined : routine.body ? symbol.declaration : bodyOf(symbol);
    if (other && other !== routine) return other.name;
  }
  return undefined;
}
