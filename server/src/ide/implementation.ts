import type { RoutineSymbol } from '../semantics/model/symbols';
import { isInterface } from '../semantics/model/type-queries';
import { anchored } from '../text/anchor';
import type { SourceFile } from '../text/source-file';
import type { Span } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { bodyOf } from './counterpart';
import { mentionAt } from './cursor';
import type { Work } from './language';
import { searchFor } from './references';
import { methodLinks, reachedFrom, subtypesOf, typeSymbolOf } from './search/relatives';
import type { Search } from './search/search';

const canBeOverridden = (routine: RoutineSymbol): boolean =>
  routine.owner !== undefined && (routine.isVirtual || isInterface(routine.owner));

function* bodiesOf(search: Search, routine: RoutineSymbol): Work<Span[]> {
  const links = canBeOverridden(routine) ? yield* methodLinks(search, routine) : [];
  const spans: Span[] = [];
  const steps = links.map(({ upper, lower }) => [upper, lower] as const);
  for (const method of reachedFrom(routine, steps, search.identityOf)) {
    const body = bodyOf(method);
    if (body) spans.push(anchored(body.name));
    if (method.module) search.workspace.release(method.module);
    yield;
  }
  return spans;
}

/**
 * For a routine: its body, and those of the methods that override or implement it. For a class or an interface: its
 * descendants and implementers. For a unit: its `implementation`.
 */
export function* implementationsAt(workspace: Workspace, file: SourceFile, offset: number): Work<Span[]> {
  const mention = mentionAt(workspace, file, offset);
  if (!mention) return [];
  const { symbol } = mention;
  const search = searchFor(workspace, mention);
  let spans: (Span | undefined)[] = [];
  if (symbol.kind === 'routine') spans = yield* bodiesOf(search, symbol);
  else if (symbol.kind === 'unit') spans = [symbol.unit?.syntax.tail().keyword];
  else if (symbol.kind === 'type' && symbol.type.kind === 'structure')
    spans = (yield* subtypesOf(search, symbol.type, () => true)).map((type) => typeSymbolOf(type)?.name);
  search.endWithNotice();
  return spans.filter((span) => span !== undefined);
}
