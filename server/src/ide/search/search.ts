import type { Module } from '../../semantics/module';
import type { Workspace } from '../../workspace/workspace';
import type { Work } from '../language';
import { SourceTexts, wordPattern } from './source-texts';

/** One request's way through the modules of the workspace. */
export class Search {
  readonly texts: SourceTexts;

  /** `home` is always searched, since it may lie outside the workspace. With `isConfined`, nothing else is. */
  constructor(
    readonly workspace: Workspace,
    readonly home: Module,
    readonly isConfined = false,
  ) {
    this.texts = new SourceTexts(workspace);
  }

  /** Visits each module whose text may hold one of the words, and frees its bodies afterwards. */
  *eachModule(words: readonly string[] | undefined, visit: (module: Module) => Work<void>): Work<void> {
    const paths = this.isConfined ? [] : yield* this.texts.modulesMatching(words && wordPattern(words));
    yield* visitModules(this.workspace, [this.home.file.path, ...paths], visit);
  }

  /** Lets go of the interfaces that the search loaded. Not for a search that is dropped: it restarts the others. */
  end(): void {
    if (!this.isConfined) this.workspace.trim();
  }
}

export function* visitModules(
  workspace: Workspace,
  paths: readonly string[],
  visit: (module: Module) => Work<void>,
): Work<void> {
  const visited = new Set<Module>();
  for (const [index, path] of paths.entries()) {
    yield index / paths.length;
    const module = workspace.moduleAt(path);
    if (!module || visited.has(module)) continue;
    visited.add(module);
    try {
      yield* visit(module);
    } finally {
      workspace.release(module);
    }
  }
}
