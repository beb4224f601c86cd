import { searching } from '../../diagnostics/catalogue/renaming';
import { type Phrase, phrase, render } from '../../diagnostics/diagnostic';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import { anchored } from '../../text/anchor';
import type { Span } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import type { Work } from '../language';
import { type Identity, identityOf, originalOf, placeKey } from './identity';
import { isSource, SourceTexts, wordPattern } from './source-texts';

/** How many characters of used units stay loaded in a check of many files. With fewer they are read again and again. */
export const SPARE_WHILE_WALKING = 24 * 1024 * 1024;
/** A search goes through many builds, whose units it seldom meets again. */
const SPARE_WHILE_SEARCHING = 8 * 1024 * 1024;
const MODULES_PER_TRIM = 8;

/** `reading` counts the builds that read the module's file differently, from 0 for its own. */
type Visit = (module: Module, reading: number) => Work<void>;

/** Told by each search that ends without having seen all, and why. */
export const gapListeners = new WeakMap<Workspace, (cause: Phrase) => void>();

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

  /** Why it cannot see the whole workspace. All causes are known once a module has been visited. */
  get gap(): Phrase | undefined {
    if (this.isConfined) return undefined;
    const [path] = [...this.texts.unreadable, ...this.workspace.projects.unreadableFolders()];
    if (path) return phrase(render(searching.unreadable, [path], 'en'), render(searching.unreadable, [path], 'ru'));
    return this.workspace.projects.isCutShort() ? searching.tooManyFolders : undefined;
  }

  get isCutShort(): boolean {
    return this.gap !== undefined;
  }

  /** Visits each module whose text may hold one of the words, in every build that reads it differently, and frees its bodies afterwards. */
  *eachModule(words: readonly string[] | undefined, visit: Visit): Work<void> {
    const paths = this.isConfined ? [] : yield* this.texts.modulesMatching(words && wordPattern(words));
    yield* visitModules(this.workspace, [this.home.file.path, ...paths], visit);
  }

  /** What `find` gives for each of those modules. Those that are edited meanwhile are asked again. */
  *collect<Found>(words: readonly string[] | undefined, find: (module: Module) => Work<Found[]>): Work<Found[]> {
    const { workspace } = this;
    const byModule = new Map<string, Found[][]>();
    const edited = new Set<string>();
    const onChange = (path?: string): void => void (path && workspace.isOpen(path) && edited.add(path));
    function* visit(module: Module, reading: number): Work<void> {
      if (reading === 0) byModule.set(module.file.path, []);
      const found = yield* find(module);
      byModule.get(module.file.path)?.push(found);
    }
    workspace.changeListeners.add(onChange);
    try {
      yield* this.eachModule(words, visit);
      while (edited.size > 0) {
        const paths = [...edited].filter((path) => isSource(path) || path === this.home.file.path);
        edited.clear();
        yield* visitModules(workspace, paths, visit);
      }
    } finally {
      workspace.changeListeners.delete(onChange);
    }
    return [...byModule.values()].flat(2);
  }

  /** Lets go of the interfaces that the search loaded. */
  end(): void {
    if (!this.isConfined) this.workspace.trim();
  }

  /** The same for a search whose results are shown although they may be incomplete. */
  endWithNotice(): void {
    const { gap } = this;
    if (gap) gapListeners.get(this.workspace)?.(gap);
    this.end();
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

export function* visitModules(workspace: Workspace, paths: readonly string[], visit: Visit): Work<void> {
  const visited = new Set<string>();
  for (const [index, path] of paths.entries()) {
    yield index / paths.length;
    // A fragment stands for the unit that includes it.
    const main = workspace.moduleAt(path)?.file.path;
    if (main === undefined || visited.has(main)) continue;
    visited.add(main);
    const inUse = new Set<Module>();
    try {
      yield* onSteadyText(workspace, function* () {
        let reading = 0;
        for (const module of workspace.readingsOf(main)) {
          inUse.add(module);
          yield* visit(module, reading++);
        }
      });
    } finally {
      for (const module of inUse) workspace.release(module);
    }
    if (visited.size % MODULES_PER_TRIM === 0) workspace.trim(SPARE_WHILE_SEARCHING);
  }
}
