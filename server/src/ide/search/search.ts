import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import { anchored } from '../../text/anchor';
import type { Span } from '../../text/span';
import { cached } from '../../workspace/projects/lazy';
import type { Workspace } from '../../workspace/workspace';
import type { Work } from '../language';
import { type Identity, identityOf, originalOf, placeKey } from './identity';
import { SourceTexts, wordPattern } from './source-texts';

/** One request's way through the modules of the workspace. It goes on across edits, and redoes only the module at hand. */
export class Search {
  readonly texts: SourceTexts;
  private readonly declarations = new WeakMap<PascalSymbol, Span>();

  /** `home` is always searched, since it may lie outside the workspace. With `isConfined`, nothing else is. */
  constructor(
    readonly workspace: Workspace,
    readonly home: Module,
    readonly isConfined = false,
  ) {
    this.texts = new SourceTexts(workspace);
  }

  /** As `identityOf`, and still right after edits for a symbol that it was asked about before them. */
  readonly identityOf = (symbol: PascalSymbol): Identity => {
    const name = symbol.kind === 'unit' ? undefined : originalOf(symbol).name;
    if (!name) return identityOf(symbol);
    if (!this.declarations.has(symbol)) this.declarations.set(symbol, anchored(name));
    return placeKey(this.declarations.get(symbol)!);
  };

  /** Visits each module whose text may hold one of the words, and frees its bodies afterwards. */
  *eachModule(words: readonly string[] | undefined, visit: (module: Module) => Work<void>): Work<void> {
    const paths = this.isConfined ? [] : yield* this.texts.modulesMatching(words && wordPattern(words));
    yield* visitModules(this.workspace, [this.home.file.path, ...paths], visit);
  }

  /** What `find` gives for each of those modules. Those that are edited meanwhile are asked again. */
  *collect<Found>(words: readonly string[] | undefined, find: (module: Module) => Work<Found[]>): Work<Found[]> {
    const { workspace } = this;
    const byModule = new Map<string, Found[][]>();
    const edited = new Set<string>();
    const onChange = (path?: string): void => void (path && edited.add(path));
    function* visit(module: Module): Work<void> {
      const found = yield* find(module);
      cached(byModule, module.file.path, () => []).push(found);
    }
    workspace.changeListeners.add(onChange);
    try {
      yield* this.eachModule(words, visit);
      while (edited.size > 0) {
        const paths = [...edited].flatMap((path) => workspace.moduleAt(path)?.file.path ?? []);
        edited.clear();
        for (const path of paths) byModule.delete(path);
        yield* visitModules(workspace, paths, visit);
      }
    } finally {
      workspace.changeListeners.delete(onChange);
    }
    return [...byModule.values()].flat(2);
  }

  /** Lets go of the interfaces that the search loaded. Not for a search that is dropped: it restarts the others. */
  end(): void {
    if (!this.isConfined) this.workspace.trim();
  }
}

/** Symbols that a search looks for, whichever reading of their unit they come from. */
export class SymbolSet {
  private readonly symbols: PascalSymbol[] = [];
  private identities = new Set<Identity>();
  private revision: number;

  constructor(
    private readonly search: Search,
    symbols: readonly PascalSymbol[] = [],
  ) {
    this.revision = search.workspace.revision;
    for (const symbol of symbols) this.add(symbol);
  }

  add(symbol: PascalSymbol): void {
    if (this.has(symbol)) return;
    this.symbols.push(symbol);
    this.identities.add(this.search.identityOf(symbol));
  }

  has(symbol: PascalSymbol | undefined): boolean {
    const { workspace, identityOf } = this.search;
    if (this.revision !== workspace.revision) {
      this.revision = workspace.revision;
      this.identities = new Set(this.symbols.map(identityOf));
    }
    return symbol !== undefined && this.identities.has(identityOf(symbol));
  }
}

/** Does the work, from its start again whenever the workspace changes during one of its pauses. */
function* onSteadyText(workspace: Workspace, begin: () => Work<void>): Work<void> {
  let work = begin();
  try {
    while (!work.next().done) {
      const { revision } = workspace;
      yield;
      if (workspace.revision === revision) continue;
      work.return();
      work = begin();
    }
  } finally {
    work.return();
  }
}

export function* visitModules(
  workspace: Workspace,
  paths: readonly string[],
  visit: (module: Module) => Work<void>,
): Work<void> {
  const visited = new WeakSet<Module>();
  const distinct = [...new Set(paths)];
  for (const [index, path] of distinct.entries()) {
    yield index / distinct.length;
    const inUse = new Set<Module>();
    try {
      yield* onSteadyText(workspace, function* () {
        const module = workspace.moduleAt(path);
        if (!module || visited.has(module)) return;
        inUse.add(module);
        yield* visit(module);
        visited.add(module);
      });
    } finally {
      for (const module of inUse) workspace.release(module);
    }
  }
}
