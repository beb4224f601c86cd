import type { Module } from '../semantics/module';
import type { SourceFile, TextChange } from '../text/source-file';
import type { FileStore } from './file-store';
import { LoadedModule, type ModuleSource } from './loaded-module';
import { cached } from './projects/lazy';
import type { UnitContext } from './unit-context';

type Stage = 'head' | 'tail';

/** Comparing a module compares those that it uses first. Past this depth a build reads its own. */
const DEEPEST_COMPARISON = 200;

/**
 * The loaded modules and who uses whom. All invalidation happens here.
 *
 * A file has one module in each context. Contexts share it when they agree on all that its head consulted: the options,
 * the symbols that it tested, its includes and the modules of its units. Sharing saves work and never changes a result.
 */
export class ModuleGraph implements ModuleSource {
  private readonly all = new Map<Module, LoadedModule>();
  private readonly byFile = new Map<SourceFile, LoadedModule[]>();
  /** The module that each file last had in its own right. */
  private readonly roots = new Map<SourceFile, LoadedModule>();
  private readonly beingCompared = new Set<LoadedModule>();
  private clock = 0;

  constructor(
    readonly files: FileStore,
    private readonly contextFor: (file: SourceFile) => UnitContext,
    /** Told of each module whose diagnostics may have changed. */
    private readonly onStale: (loaded: LoadedModule) => void,
  ) {}

  known(file: SourceFile): LoadedModule | undefined {
    return this.roots.get(file);
  }

  includersOf(file: SourceFile): LoadedModule[] {
    return this.readersOf(file).filter((loaded) => loaded.file !== file);
  }

  /** The modules whose text the file is part of. */
  readersOf(file: SourceFile): LoadedModule[] {
    const readers = [];
    for (const loaded of this.all.values()) if (loaded.file === file || loaded.includes.has(file)) readers.push(loaded);
    return readers;
  }

  /** The module of a file as those in a context see it. Only its head is sure to be read as the context would. */
  unitFor(file: SourceFile, context: UnitContext): LoadedModule {
    const known = this.boundTo(file, context);
    if (known) return known;
    const shared = this.byFile.get(file)?.find((candidate) => this.canShare(candidate, context));
    // Where units use each other in a circle, the comparison has come to this file again.
    const loaded = this.boundTo(file, context) ?? shared ?? this.add(file, context);
    loaded.contexts.add(context);
    return loaded;
  }

  /** The module of a file in its own right, read whole in its own build. */
  rootFor(file: SourceFile): LoadedModule {
    const context = this.contextFor(file);
    const loaded = this.unitFor(file, context);
    if (loaded.context !== context) {
      this.release(loaded.module);
      loaded.consulted.context = context;
    }
    if (this.files.opened.has(file)) loaded.module.syntax.expectEdits();
    this.roots.set(file, loaded);
    this.touch(loaded);
    return loaded;
  }

  /** A file read whole in any context, which leaves its own reading as it is. */
  readingIn(file: SourceFile, context: UnitContext): LoadedModule {
    const loaded = this.unitFor(file, context);
    if (loaded.context === context) return loaded;
    return this.byFile.get(file)?.find((other) => other.context === context) ?? this.add(file, context);
  }

  applyEdit(file: SourceFile, change: TextChange): void {
    const changedHeads = this.readersOf(file).filter((loaded) => {
      this.onStale(loaded);
      if (loaded.module.applyEdit(file, change) === 'head') return true;
      // An error at a specialisation depends on the generic's bodies.
      if (loaded.users.size > 0 && loaded.exportsGenerics()) loaded.users.forEach(this.onStale);
      return false;
    });
    if (changedHeads.length > 0) this.invalidateUsers(changedHeads);
  }

  /** Frees a module's tail, and lets go of the units that only the tail used. */
  release(module: Module): void {
    module.release();
    const loaded = this.all.get(module);
    const kept = module.dependencies('head');
    for (const used of loaded?.used ?? []) if (!kept.includes(used.module)) unlink(loaded!, used);
  }

  removeReadersOf(file: SourceFile): void {
    this.remove(this.readersOf(file));
  }

  removeRefused(): void {
    this.remove([...this.all.values()].filter((loaded) => loaded.wasRefused));
  }

  /** After files have come or gone: removes the modules whose searches would now end otherwise. */
  removeOutdated(): void {
    const isCurrent = (loaded: LoadedModule): boolean =>
      [loaded.context, ...loaded.contexts].every(
        (context) =>
          loaded.consulted.isAnsweredAlike(context) &&
          this.findsSameUnits(loaded, context, context === loaded.context ? 'tail' : 'head', (file, owner) =>
            this.boundTo(file, owner),
          ),
      );
    this.remove([...this.all.values()].filter((loaded) => !isCurrent(loaded)));
  }

  clear(): void {
    for (const loaded of this.all.values()) this.onStale(loaded);
    for (const collection of [this.all, this.byFile, this.roots]) collection.clear();
  }

  touch(loaded: LoadedModule): void {
    loaded.lastUse = ++this.clock;
  }

  /** Keeps what `active` needs, and then what the latest roots need while there is room for more text. */
  evict(active: Iterable<LoadedModule>, spareCharacters: number): void {
    const kept = new Set<LoadedModule>();
    const keep = (root: LoadedModule): number => {
      let characters = 0;
      for (const queue = [root]; queue.length > 0;) {
        const loaded = queue.pop()!;
        if (kept.has(loaded)) continue;
        kept.add(loaded);
        for (const file of [loaded.file, ...loaded.includes]) characters += file.length;
        queue.push(...loaded.used);
      }
      return characters;
    };
    for (const loaded of active) keep(loaded);
    let room = spareCharacters;
    for (const loaded of [...this.roots.values()].sort((a, b) => b.lastUse - a.lastUse))
      if (room > 0) room -= keep(loaded);

    // Nothing that is kept uses what goes, so nothing becomes stale.
    for (const loaded of this.all.values()) if (!kept.has(loaded)) this.detach(loaded);
    const needed = new Set([...this.files.opened, ...[...kept].flatMap(({ file, includes }) => [file, ...includes])]);
    for (const file of this.files.all()) if (!needed.has(file)) this.files.forget(file);
  }

  private boundTo(file: SourceFile, context: UnitContext): LoadedModule | undefined {
    return this.byFile.get(file)?.find(({ contexts }) => contexts.has(context));
  }

  private canShare(loaded: LoadedModule, context: UnitContext): boolean {
    const { beingCompared } = this;
    const { consulted, module } = loaded;
    if (loaded.contexts.size === 0 || beingCompared.has(loaded) || beingCompared.size >= DEEPEST_COMPARISON)
      return false;
    if (!consulted.hasSameOptions(context)) return false;
    beingCompared.add(loaded);
    try {
      return (
        module.exports() !== undefined &&
        consulted.isAnsweredAlike(context) &&
        this.findsSameUnits(loaded, context, 'head', (file, owner) => this.unitFor(file, owner))
      );
    } finally {
      beingCompared.delete(loaded);
    }
  }

  /** Whether the units of a module, up to a stage, are the same modules in a context. */
  private findsSameUnits(
    loaded: LoadedModule,
    context: UnitContext,
    stage: Stage,
    moduleOf: (file: SourceFile, context: UnitContext) => LoadedModule | undefined,
  ): boolean {
    const inUse = new Set([...loaded.module.dependencies('head'), ...loaded.module.dependencies(stage)]);
    return [...loaded.searches.values()].every((search) => {
      const { unit, path } = search;
      if (unit && !inUse.has(unit.module)) return true;
      const found = loaded.repeat(search, context);
      return found?.path === path && (!found || !unit || moduleOf(unit.file, found.context) === unit);
    });
  }

  private add(file: SourceFile, context: UnitContext): LoadedModule {
    const loaded = new LoadedModule(file, context, this);
    this.all.set(loaded.module, loaded);
    cached(this.byFile, file, () => []).push(loaded);
    return loaded;
  }

  private remove(removed: readonly LoadedModule[]): void {
    this.invalidateUsers(removed);
    for (const loaded of removed) {
      this.onStale(loaded);
      this.detach(loaded);
    }
  }

  private detach(loaded: LoadedModule): void {
    const { file } = loaded;
    const others = this.byFile.get(file)?.filter((other) => other !== loaded) ?? [];
    if (others.length > 0) this.byFile.set(file, others);
    else this.byFile.delete(file);
    if (this.roots.get(file) === loaded) this.roots.delete(file);
    this.all.delete(loaded.module);
    for (const used of loaded.used) unlink(loaded, used);
    for (const user of loaded.users) unlink(user, loaded);
  }

  /** A changed interface spreads through interfaces, and stops at a unit that uses it only in its implementation. */
  private invalidateUsers(changed: readonly LoadedModule[]): void {
    // Invalidating a module makes it forget its dependencies, so all stages are settled first.
    const stages = new Map<LoadedModule, Stage>();
    const heads = new Set(changed);
    for (const { module, users } of heads) {
      for (const user of users) {
        if (user.module.dependencies('head').includes(module)) {
          stages.set(user, 'head');
          heads.add(user);
        } else if (!stages.has(user) && user.module.dependencies('tail').includes(module)) stages.set(user, 'tail');
      }
    }
    // A head that is read again may consult other things, so those who shared it must compare it again.
    for (const { contexts, context } of heads)
      for (const other of contexts) if (other !== context) contexts.delete(other);
    for (const [user, stage] of stages) {
      user.module.invalidate(stage);
      this.onStale(user);
    }
  }
}

function unlink(user: LoadedModule, used: LoadedModule): void {
  user.used.delete(used);
  used.users.delete(user);
  for (const [name, { unit }] of user.searches) if (unit === used) user.searches.delete(name);
}
