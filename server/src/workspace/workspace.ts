import type { Module } from '../semantics/module';
import { leastEdit } from '../text/edits';
import type { SourceFile } from '../text/source-file';
import { isDetached } from './detached';
import { folderOf, isFormName, isIncludeName } from './file-names';
import { type DiskChange, FileStore } from './file-store';
import type { Host } from './host';
import { IncludeOwners } from './include-owners';
import type { LoadedModule } from './loaded-module';
import { ModuleGraph } from './module-graph';
import { PascalAbcFiles } from './pascal-abc-files';
import { ProjectSystem } from './projects/project-system';
import { refusalOf } from './refusal';
import { projectSettings, type RawSettings } from './settings';
import type { Outdated, Projects, UnitContext } from './unit-context';
import { UnitIndex } from './unit-index';

export interface Configuration {
  readonly settings: RawSettings;
  readonly folders: readonly string[];
  /** The settings of each workspace folder that has its own. */
  readonly folderSettings?: Readonly<Record<string, RawSettings>>;
  /** Whether programs that the workspace names may be run. */
  readonly trusted: boolean;
  /** False where hints are not shown, and so need not be found. */
  readonly showsHints?: boolean;
  /** Whether inactive branches are given as hints, for a client that dims those. */
  readonly dimsHints?: boolean;
}

/** How much text the modules that no open file needs may keep loaded, in case they are wanted again. */
const SPARE_CHARACTERS = 4 * 1024 * 1024;

/** The files, their modules and their projects. An edit only marks things stale; a request forces what it needs. */
export class Workspace {
  /** Grows with each change that makes unfinished work invalid. */
  revision = 0;
  /** The place of the last edit. */
  focus: { readonly file: SourceFile; readonly offset: number } | undefined;
  /** Told of each file or folder whose text may have changed; with no path, that all may read differently. */
  readonly changeListeners = new Set<(path?: string) => void>();
  readonly unitIndex: UnitIndex;
  readonly pascalAbc: PascalAbcFiles = new PascalAbcFiles(this, (file, context) => this.moduleIn(file, context));
  private readonly files: FileStore;
  private readonly graph: ModuleGraph;
  private readonly owners: IncludeOwners;
  private readonly stale = new Set<SourceFile>();
  private projectSystem: Projects | undefined;

  constructor(
    readonly host: Host,
    private current: Configuration,
  ) {
    this.files = new FileStore(host);
    this.unitIndex = new UnitIndex(this.files, () => this.projects);
    this.changeListeners.add((path) => this.unitIndex.forget(path));
    this.graph = new ModuleGraph(
      this.files,
      (file) =>
        this.pascalAbc.evidenceFor(file) ? this.projects.asPascalAbc(file.path) : this.projects.contextFor(file.path),
      (loaded) => this.markStale(loaded),
    );
    this.owners = new IncludeOwners(this.files, this.graph, () => this.projects.workspaceFiles());
  }

  get configuration(): Configuration {
    return this.current;
  }

  get projects(): Projects {
    return (this.projectSystem ??= new ProjectSystem(this.files.overlay, projectSettings(this.current)));
  }

  /** The settings of the workspace folder that a file lies in. */
  settingsFor(path: string): RawSettings {
    const { settings, folders, folderSettings } = this.current;
    return folderSettings?.[folderOf(path, folders, this.host) ?? ''] ?? settings;
  }

  get openFiles(): ReadonlySet<SourceFile> {
    return this.files.opened;
  }

  /** The editor's text of the file, else the disk's. Throws an error that names the cause when it cannot be read. */
  file(path: string): SourceFile {
    return this.files.load(path);
  }

  readableFile(path: string): SourceFile | undefined {
    return this.files.tryLoad(path);
  }

  /** The same text without keeping it; undefined when the file cannot be read. */
  peek(path: string): string | undefined {
    try {
      return this.files.known(path)?.text ?? this.files.textOnDisk(path);
    } catch {
      return undefined;
    }
  }

  isOpen(path: string): boolean {
    const file = this.files.known(path);
    return file !== undefined && this.files.opened.has(file);
  }

  /**
   * The module in which a file is analysed: its own, or for an include that of a unit that includes it.
   * There is none for an include that nothing includes, a binary file, or one that is too large.
   */
  moduleOf(file: SourceFile): Module | undefined {
    return this.loadedModuleOf(file)?.module;
  }

  loadedModuleOf(file: SourceFile): LoadedModule | undefined {
    if (refusalOf(file) || isFormName(file.path)) return undefined;
    return this.owners.find(file) ?? (isIncludeName(file.path) ? undefined : this.graph.rootFor(file));
  }

  /** The module of any file, for work over many; undefined when it cannot be read. Call `release` when done with it. */
  moduleAt(path: string): Module | undefined {
    const file = this.readableFile(path);
    return file && this.moduleOf(file);
  }

  /**
   * A file in its own build, and then in each other build that reads it differently. Check each before asking for the
   * next: what it consulted decides which builds differ.
   */
  *readingsOf(path: string): Generator<Module, void> {
    const file = this.readableFile(path);
    const own = file && this.loadedModuleOf(file);
    if (!own) return;
    yield own.module;
    const read = [own];
    for (const { context } of this.projects.buildsOf(own.file.path)) {
      if (read.some((loaded) => loaded.readsAlike(context))) continue;
      read.push(this.moduleIn(own.file, context));
      yield read[read.length - 1].module;
    }
  }

  /** A file as another context than its own reads it. */
  moduleIn(file: SourceFile, context: UnitContext): LoadedModule {
    return this.graph.readingIn(file, context);
  }

  /** The user's own sources that are built along with the open files. */
  *filesOfOpenBuilds(): Generator<void, string[]> {
    const mainFiles = [...this.files.opened].flatMap((file) => this.loadedModuleOf(file)?.file.path ?? []);
    const found = new Set<string>();
    for (const path of mainFiles) for (const each of yield* this.projects.builtWith(path)) found.add(each);
    return [...found];
  }

  /** Frees the bodies of a module, unless an open file is analysed in it. */
  release(module: Module): void {
    if (!this.activeModules().some((loaded) => loaded.module === module)) this.graph.release(module);
  }

  /** Drops modules that no open file needs, beyond those that fit in `spareCharacters`. */
  trim(spareCharacters = SPARE_CHARACTERS): void {
    this.graph.evict(this.activeModules(), spareCharacters);
  }

  /** An untitled document has a made-up path, and is hidden from the search for units. */
  open(path: string, text: string, isUntitled = false): SourceFile {
    const known = this.files.known(path);
    const file = known ?? this.files.add(path, text);
    this.files.opened.add(file);
    this.stale.add(file);
    if (known) this.setText(file, text);
    if (!isUntitled) {
      this.files.setUnsaved(file, this.host.kindOf(path) === undefined);
      this.drop(this.tellProjects(path, 'changed'));
    }
    // It may be the owner that an open include lacks.
    for (const other of this.files.opened) {
      if (isIncludeName(other.path) && !this.owners.known(other)) this.stale.add(other);
    }
    return file;
  }

  edit(file: SourceFile, start: number, end: number, text: string): void {
    const wasRefused = refusalOf(file) !== undefined;
    const change = file.replace(start, end, text);
    this.revision++;
    this.focus = { file, offset: start + text.length };
    this.announce(file.path);
    if (this.files.opened.has(file)) this.stale.add(file);
    if (wasRefused) this.graph.removeRefused();
    else if (refusalOf(file)) this.graph.removeReadersOf(file);
    else this.graph.applyEdit(file, change);
  }

  /** Makes the least edit that gives this text, so that what lies outside it stays valid. */
  setText(file: SourceFile, text: string): void {
    if (file.text === text) return;
    const { start, end, inserted } = leastEdit(file.text, text);
    this.edit(file, start, end, inserted);
  }

  close(file: SourceFile): void {
    const loaded = this.owners.known(file) ?? this.graph.known(file);
    this.files.opened.delete(file);
    this.stale.delete(file);
    this.pascalAbc.forget(file);
    if (loaded) {
      this.graph.touch(loaded);
      this.release(loaded.module);
    }
    if (this.graph.readersOf(file).length > 0) this.reload(file);
    else this.files.forget(file);
    this.graph.removeRefused();
    this.files.setUnsaved(file, false);
    this.drop(this.tellProjects(file.path, 'changed'));
    this.focus = undefined;
    this.revision++;
    this.trim();
  }

  /** Takes in changes to files and folders on disk. Open files keep the editor's text. */
  changedOnDisk(changes: readonly { readonly path: string; readonly change?: DiskChange }[]): void {
    const outdated = new Set<Outdated>();
    for (const { path, change = this.likelyChange(path) } of changes) {
      for (const file of this.files.within(path)) {
        if (!this.files.opened.has(file)) this.reload(file);
        else this.files.setUnsaved(file, this.host.kindOf(file.path) === undefined);
      }
      outdated.add(this.tellProjects(path, change));
      this.announce(path);
    }
    this.drop(...outdated);
    this.graph.removeRefused();
  }

  /** Keeps all that was analysed unless the way that files compile has changed. */
  configure(change: Partial<Configuration>): void {
    const identity = (configuration: Configuration): string => JSON.stringify(projectSettings(configuration));
    const old = this.current;
    this.current = { ...old, ...change };
    if (identity(old) !== identity(this.current)) {
      this.projectSystem = undefined;
      this.drop('builds');
    } else if (JSON.stringify(old) !== JSON.stringify(this.current)) this.markAllStale();
  }

  /** Starts afresh from the texts, as after a fault that may have left a module half updated. */
  forgetAnalysis(): void {
    this.revision++;
    this.graph.clear();
    this.owners.forget();
    this.announce();
  }

  /** Forgets all that was learnt of which files there are, for a host that has come to see more of them. */
  forgetDisk(): void {
    for (const file of this.files.opened) {
      if (!isDetached(file.path)) this.files.setUnsaved(file, this.host.kindOf(file.path) === undefined);
    }
    this.projectSystem = undefined;
    this.drop('builds');
  }

  /** The open files whose diagnostics may have changed since the last call. */
  takeStale(): SourceFile[] {
    const files = [...this.stale];
    this.stale.clear();
    return files;
  }

  private announce(path?: string): void {
    for (const listener of this.changeListeners) listener(path);
  }

  private likelyChange(path: string): DiskChange {
    if (this.host.kindOf(path) === undefined) return 'deleted';
    return this.files.known(path) ? 'changed' : 'created';
  }

  /** Editors that save by renaming report a creation, and a new file may be opened before it is reported at all. */
  private tellProjects(path: string, reported: DiskChange): Outdated {
    this.unitIndex.forgetListings();
    const change = this.files.changeSinceListed(path) ?? reported;
    const outdated = this.projectSystem?.noteChange(path, change) ?? 'nothing';
    if (outdated !== 'nothing') this.files.forgetListingsAround(path);
    return outdated;
  }

  private drop(...outdated: Outdated[]): void {
    if (outdated.includes('builds')) {
      this.files.forgetListings();
      this.forgetAnalysis();
    } else if (outdated.includes('searches')) {
      this.revision++;
      this.owners.forget();
      this.graph.removeOutdated();
    } else return;
    this.markAllStale();
  }

  private markAllStale(): void {
    for (const file of this.files.opened) this.stale.add(file);
  }

  private reload(file: SourceFile): void {
    let text;
    try {
      text = this.files.textOnDisk(file.path);
    } catch {
      this.graph.removeReadersOf(file);
      this.files.forget(file);
      return;
    }
    this.setText(file, text);
  }

  private activeModules(): LoadedModule[] {
    return [...this.files.opened].flatMap((file) => this.owners.known(file) ?? this.graph.known(file) ?? []);
  }

  private markStale(loaded: LoadedModule): void {
    this.revision++;
    // A form is checked against its unit and that unit's ancestors.
    for (const file of this.files.opened) {
      if (file === loaded.file || loaded.includes.has(file) || isFormName(file.path)) this.stale.add(file);
    }
  }
}
