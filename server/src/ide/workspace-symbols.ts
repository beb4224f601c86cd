import type { Module } from '../semantics/module';
import type { Declaration } from '../syntax/tree';
import type { Position } from '../text/source-file';
import { fileOf, startOf } from '../text/span';
import { isModuleName } from '../workspace/file-names';
import type { Workspace } from '../workspace/workspace';
import { moduleName } from './describe-symbol';
import type { OutlineItem, OutlineKind, Work } from './language';
import { outlineOf } from './outline';
import { visitModules } from './search/search';
import { isUnder, sourcePaths } from './search/source-texts';

/** It holds a position and no span, so that the index keeps no text or tree alive. */
interface WorkspaceSymbol extends Position {
  readonly name: string;
  readonly kind: OutlineKind;
  /** The type that it is a member of, or else its unit. */
  readonly container: string;
  readonly path: string;
}

interface Entry {
  /** The module's file and its includes. */
  readonly paths: readonly string[];
  readonly symbols: readonly WorkspaceSymbol[];
}

const MOST_SYMBOLS = 500;
const indexes = new WeakMap<Workspace, Map<string, Entry>>();

function indexOf(workspace: Workspace): Map<string, Entry> {
  const known = indexes.get(workspace);
  if (known) return known;
  const index = new Map<string, Entry>();
  indexes.set(workspace, index);
  workspace.changeListeners.add((changed) => {
    if (changed === undefined) return index.clear();
    const isChanged = (path: string): boolean => path.startsWith(changed) && isUnder(workspace, changed, path);
    for (const [key, { paths }] of index) if (paths.some(isChanged)) index.delete(key);
  });
  return index;
}

/** A routine is listed where it is first declared, and what is local to one is not listed. */
function entryOf(module: Module): Entry {
  const { syntax, file } = module;
  const [head, tail] = [syntax.head(), syntax.tail()];
  const all = [...head.declarations, ...tail.declarations];
  const announced = new Set(all.flatMap((each) => (each.kind === 'routine' && !each.body ? each.name.key : [])));
  const isFirst = (each: Declaration): boolean =>
    each.kind !== 'routine' || !each.body || (each.qualifiers.length === 0 && !announced.has(each.name.key));

  const symbols: WorkspaceSymbol[] = [];
  const add = (
    { name, kind, nameSpan, children }: Pick<OutlineItem, 'name' | 'kind' | 'nameSpan' | 'children'>,
    container: string,
  ): void => {
    const holder = fileOf(nameSpan);
    if (name) symbols.push({ name, kind, container, path: holder.path, ...holder.positionAt(startOf(nameSpan)) });
    if (kind !== 'routine' && kind !== 'operator') for (const child of children) add(child, name);
  };
  if (head.name) add({ name: head.name.name.text, kind: 'module', nameSpan: head.name.name, children: [] }, '');
  const unit = moduleName(module);
  for (const item of outlineOf(all.filter(isFirst), false)) add(item, unit);
  return { paths: [file.path, ...syntax.inclusions().map((inclusion) => inclusion.file.path)], symbols };
}

/** 0 for the same text, then a start, a part, and the query's letters in order; undefined when they are not there. */
function rankOf(text: string, query: string): number | undefined {
  const folded = text.toLowerCase();
  const at = folded.indexOf(query);
  if (at >= 0) return at > 0 ? 2 : folded === query ? 0 : 1;
  let next = 0;
  for (const letter of query) if ((next = folded.indexOf(letter, next) + 1) === 0) return undefined;
  return 3;
}

/** The best matches among the declarations of the workspace. `Type.Member` asks about the container too. */
export function* workspaceSymbols(workspace: Workspace, query: string): Work<WorkspaceSymbol[]> {
  const index = indexOf(workspace);
  const paths = sourcePaths(workspace).filter(isModuleName);
  const missing = paths.filter((path) => !index.has(path));
  yield* visitModules(workspace, missing, function* (module, reading) {
    if (reading === 0) index.set(module.file.path, entryOf(module));
    yield;
  });
  if (missing.some((path) => index.has(path))) workspace.trim();

  const wanted = query.replace(/\s/g, '').toLowerCase();
  const found = new Map<string, { symbol: WorkspaceSymbol; rank: number }>();
  for (const path of paths) {
    for (const symbol of index.get(path)?.symbols ?? []) {
      const rank = rankOf(wanted.includes('.') ? `${symbol.container}.${symbol.name}` : symbol.name, wanted);
      if (rank !== undefined) found.set(`${symbol.path}:${symbol.line}:${symbol.character}`, { symbol, rank });
    }
    yield;
  }
  return [...found.values()]
    .sort((a, b) => a.rank - b.rank || a.symbol.name.length - b.symbol.name.length)
    .slice(0, MOST_SYMBOLS)
    .map(({ symbol }) => symbol);
}
