import type { SourceFile, TextChange } from '../text/source-file';
import type { FileStore } from './file-store';
import { LoadedModule, type ModuleSource } from './loaded-module';
import type { UnitContext } from './unit-context';

type Stage = 'head' | 'tail';

/**
 * The loaded modules and who uses whom. All invalidation happens here. A file has one module, or two when both Delphi
 * and Free Pascal code use it, since the two have different standard units.
 */
export class ModuleGraph implements ModuleSource {
  private readonly all = new Set<LoadedModule>();
  private readonly forFpc = new Map<SourceFile, LoadedModule>();
  private readonly forDelphi = new Map<SourceFile, LoadedModule>();
  private clock = 0;

  constructor(
    readonly files: FileStore,
    private readonly contextFor: (path: string) => UnitContext,
    /** Told of each module whose diagnostics may have changed. */
    private readonly onStale: (loaded: LoadedModule) => void,
  ) {}

  known(file: SourceFile): LoadedModule | undefined {
    const delphi = this.forDelphi.get(file);
    return delphi?.hasOwnContext ? delphi : (this.forFpc.get(file) ?? delphi);
  }

  includersOf(file: SourceFile): LoadedModule[] {
    return this.readersOf(file).filter((loaded) => loaded.file !== file);
  }

  /** The module of a file that another uses. */
  unitFor(file: SourceFile, context: UnitContext): LoadedModule {
    if (this.files.opened.has(file) && !this.known(file)) this.rootFor(file);
    return this.tableFor(context).get(file) ?? this.add(file, context);
  }

  /** The module of a file in its own right, compiled as its own project says. */
  rootFor(file: SourceFile): LoadedModule {
    const known = this.known(file);
    if (known?.hasOwnContext) return known;
    const context = this.contextFor(file.path);
    let loaded = this.tableFor(context).get(file);
    if (loaded?.context !== context) {
      if (loaded) this.remove(loaded);
      loaded = this.add(file, context);
    }
    loaded.hasOwnContext = true;
    return loaded;
  }

  applyEdit(file: SourceFile, change: TextChange): void {
    const changedHeads = this.readersOf(file).filter((loaded) => {
      this.onStale(loaded);
      return loaded.module.applyEdit(file, change) === 'head';
    });
    if (changedHeads.length > 0) this.invalidateUsers(changedHeads);
  }

  removeReadersOf(file: SourceFile): void {
    for (const loaded of this.readersOf(file)) this.remove(loaded);
  }

  removeRefused(): void {
    for (const loaded of [...this.all]) if (loaded.wasRefused) this.remove(loaded);
  }

  clear(): void {
    for (const loaded of this.all) this.onStale(loaded);
    for (const collection of [this.all, this.forFpc, this.forDelphi]) collection.clear();
  }

  /** Marks the modules, and all that they use, as the most recently used. */
  touch(roots: Iterable<LoadedModule>): void {
    this.clock++;
    const reached = new Set(roots);
    for (const loaded of reached) {
      loaded.lastUse = this.clock;
      for (const used of loaded.used) reached.add(used);
    }
  }

  /** Drops modules that `roots` do not need, least recently used first, until their text fits `spareCharacters`. */
  evict(roots: Iterable<LoadedModule>, spareCharacters: number): void {
    this.touch(roots);
    const spare = [...this.all].filter((loaded) => loaded.lastUse < this.clock);
    let room = spareCharacters;
    for (const loaded of spare.sort((a, b) => b.lastUse - a.lastUse)) {
      room -= loaded.file.length;
      for (const include of loaded.includes) room -= include.length;
      if (room < 0) this.remove(loaded);
    }
    const needed = new Set(this.files.opened);
    for (const loaded of this.all) {
      needed.add(loaded.file);
      for (const include of loaded.includes) needed.add(include);
    }
    for (const file of this.files.all()) if (!needed.has(file)) this.files.forget(file);
  }

  private tableFor({ options }: UnitContext): Map<SourceFile, LoadedModule> {
    return options.modernDelphi ? this.forDelphi : this.forFpc;
  }

  private add(file: SourceFile, context: UnitContext): LoadedModule {
    const loaded = new LoadedModule(file, context, this);
    this.all.add(loaded);
    this.tableFor(context).set(file, loaded);
    return loaded;
  }

  private remove(loaded: LoadedModule): void {
    this.onStale(loaded);
    this.invalidateUsers([loaded]);
    this.all.delete(loaded);
    this.tableFor(loaded.context).delete(loaded.file);
    for (const used of loaded.used) used.users.delete(loaded);
    for (const user of loaded.users) user.used.delete(loaded);
  }

  /** The modules whose text the file is part of. */
  readersOf(file: SourceFile): LoadedModule[] {
    const readers = [];
    for (const loaded of this.all) if (loaded.file === file || loaded.includes.has(file)) readers.push(loaded);
    return readers;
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
    for (const [user, stage] of stages) {
      user.module.invalidate(stage);
      this.onStale(user);
    }
  }
}
