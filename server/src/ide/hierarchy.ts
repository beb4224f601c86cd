import { symbolOf } from '../semantics/annotations';
import { switchesAt } from '../semantics/model/modes';
import type { Structure } from '../semantics/model/structure';
import type { RoutineSymbol } from '../semantics/model/symbols';
import type { Module } from '../semantics/module';
import type { Node, RoutineDeclaration } from '../syntax/tree';
import { anchored } from '../text/anchor';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, type Span, spanIn, startOf } from '../text/span';
import { tokenAt } from '../syntax/written-tokens';
import { cached } from '../workspace/projects/lazy';
import type { Workspace } from '../workspace/workspace';
import { bodyOf } from './counterpart';
import { cursorAt, mentionAt } from './cursor';
import { moduleName, qualifiedName } from './describe-symbol';
import type { OutlineItem, Work } from './language';
import { extentOf, kindOfRoutine, kindOfType } from './outline';
import { oncePerPlace, searchFor } from './references';
import { reachingTest } from './search/dispatch';
import { placeKey } from './search/identity';
import { mapOccurrences, type Occurrence, occurrencesIn, soughtFor, spanOf } from './search/occurrences';
import { subtypesOf, supertypesOf, typeSymbolOf } from './search/relatives';
import { roleOf } from './search/roles';

/** A routine, a main block or a type. Further questions about it are asked at the start of `nameSpan`. */
export type HierarchyItem = Omit<OutlineItem, 'children'>;

export interface Calls {
  /** The caller or the callee. */
  readonly item: HierarchyItem;
  readonly sites: Span[];
}

function itemOf(
  name: string,
  kind: HierarchyItem['kind'],
  module: Module | undefined,
  span: Span,
  nameSpan: Span,
): HierarchyItem {
  const holdsName =
    fileOf(span) === fileOf(nameSpan) && startOf(span) <= startOf(nameSpan) && endOf(nameSpan) <= endOf(span);
  const detail = module ? moduleName(module) : '';
  return { name, kind, detail, span: anchored(holdsName ? span : nameSpan), nameSpan: anchored(nameSpan) };
}

/** It lies at the body, where its calls are. */
function routineItem(
  routine: RoutineSymbol,
  header: RoutineDeclaration = bodyOf(routine) ?? routine.declaration,
): HierarchyItem {
  const kind = kindOfRoutine(header, routine.owner !== undefined);
  return itemOf(qualifiedName(routine), kind, routine.module, extentOf(header), header.name);
}

function callerItem(module: Module, path: readonly Node[]): HierarchyItem | undefined {
  const header = path.findLast((node) => node.kind === 'routine');
  const routine = header && symbolOf(header.name);
  if (header) return routine?.kind === 'routine' ? routineItem(routine, header) : undefined;
  const [block] = path;
  const [file, start] = [fileOf(block), startOf(block)];
  return itemOf(moduleName(module), 'module', module, block, spanIn(file, start, tokenAt(file, start)?.end ?? start));
}

/** The routine that an occurrence in a body calls, or takes the address of. */
function calleeOf(occurrence: Occurrence): RoutineSymbol | undefined {
  const { node, path, symbol } = occurrence;
  if (symbol?.kind !== 'routine' || !path.some(({ kind }) => kind === 'block')) return undefined;
  const parent = path.at(-1);
  const isAlone =
    node.kind === 'name' && parent?.kind !== 'inherited' && !(parent?.kind === 'member' && parent.name === node);
  const isOwnName =
    isAlone &&
    symbol.type.kind !== 'void' &&
    path.some((outer) => outer.kind === 'routine' && symbolOf(outer.name) === symbol);
  if (!isOwnName || (parent?.kind === 'call' && parent.callee === node)) return symbol;
  // A function's own name may stand for its result.
  return roleOf(occurrence) === 'write' || switchesAt(node).dialect.readsFunctionNameAsResult ? undefined : symbol;
}

interface Site {
  readonly item: HierarchyItem;
  readonly span: Span;
}

function grouped(sites: readonly Site[]): Calls[] {
  const groups = new Map<string, Calls>();
  for (const { item, span } of sites)
    cached(groups, placeKey(item.nameSpan), () => ({ item, sites: [] })).sites.push(span);
  return [...groups.values()];
}

export function routineItemAt(workspace: Workspace, file: SourceFile, offset: number): HierarchyItem | undefined {
  const symbol = mentionAt(workspace, file, offset)?.symbol;
  return symbol?.kind === 'routine' ? routineItem(symbol) : undefined;
}

export function* incomingCalls(workspace: Workspace, file: SourceFile, offset: number): Work<Calls[]> {
  const mention = mentionAt(workspace, file, offset);
  if (mention?.symbol.kind !== 'routine') return [];
  const [sought, search] = [soughtFor(mention.symbol), searchFor(workspace, mention)];
  const isReaching = yield* reachingTest(search, mention.symbol);
  const sites = yield* search.collect(sought.words, (module) =>
    mapOccurrences(module, sought, (occurrence) => {
      const item = calleeOf(occurrence) && isReaching(occurrence) && callerItem(module, occurrence.path);
      return item ? { item, span: spanOf(occurrence) } : undefined;
    }),
  );
  search.endWithNotice();
  return grouped(oncePerPlace(sites));
}

/** The calls of the routine whose header is at the offset, or of the main block there. A nested routine has its own. */
export function* outgoingCalls(workspace: Workspace, file: SourceFile, offset: number): Work<Calls[]> {
  const cursor = cursorAt(workspace, file, offset);
  if (!cursor?.path.length) return [];
  const innermost = (path: readonly Node[]): Node | undefined => path.findLast(({ kind }) => kind === 'routine');
  const everything = { words: undefined, isCandidate: (): boolean => true };
  const calls: Site[] = [];
  const items = new Map<RoutineSymbol, HierarchyItem>();
  for (const occurrence of occurrencesIn(cursor.module, cursor.path[0], everything)) {
    const callee = innermost(occurrence.path) === innermost(cursor.path) && calleeOf(occurrence);
    if (!callee) continue;
    calls.push({ item: cached(items, callee, () => routineItem(callee)), span: spanOf(occurrence) });
    yield;
  }
  for (const { module } of items.keys()) if (module) workspace.release(module);
  return grouped(calls);
}

function typeItems(types: readonly Structure[]): HierarchyItem[] {
  return types.flatMap((type) => {
    const symbol = typeSymbolOf(type);
    if (!symbol?.declaration) return [];
    const { declaration, module } = symbol;
    return itemOf(
      qualifiedName(symbol),
      kindOfType(type.node ?? declaration.type),
      module,
      declaration,
      declaration.name,
    );
  });
}

/** For a variable, the type that it has. */
export function typeItemsAt(workspace: Workspace, file: SourceFile, offset: number): HierarchyItem[] {
  const type = mentionAt(workspace, file, offset)?.symbol.type;
  return type?.kind === 'structure' ? typeItems([type]) : [];
}

export function supertypesAt(workspace: Workspace, file: SourceFile, offset: number): HierarchyItem[] {
  const type = mentionAt(workspace, file, offset)?.symbol.type;
  return type?.kind === 'structure' ? typeItems(supertypesOf(type)) : [];
}

export function* subtypesAt(workspace: Workspace, file: SourceFile, offset: number): Work<HierarchyItem[]> {
  const mention = mentionAt(workspace, file, offset);
  if (mention?.symbol.type.kind !== 'structure') return [];
  const search = searchFor(workspace, mention);
  const items = typeItems(yield* subtypesOf(search, mention.symbol.type, () => false));
  search.endWithNotice();
  return items;
}
