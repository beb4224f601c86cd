import { type Diagnostic, severityOf } from '../../diagnostics/diagnostic';
import type { Module } from '../../semantics/module';
import { NO_NAME } from '../../syntax/names';
import type { SourceFile } from '../../text/source-file';
import { isDetached } from '../../workspace/detached';
import { isModuleName } from '../../workspace/file-names';
import { stemOf } from '../../workspace/include-owners';
import { cached } from '../../workspace/projects/lazy';
import type { Workspace } from '../../workspace/workspace';
import type { PartialLanguage, Work } from '../language';
import { SPARE_WHILE_WALKING } from '../search/search';
import { isUnder, sourcePaths } from '../search/source-texts';
import { type Effect, type Names, UnitMap } from './unit-map';

const WORD = /[\p{L}_][\p{L}\d_]*/gu;
const CHECKS_PER_TRIM = 32;

/** The errors of a closed file and its includes. They are valid until the next edit. */
export interface Verdict {
  readonly path: string;
  readonly errors: readonly Diagnostic[];
}

/** A check reads all the interfaces under a unit without a pause, unless they have been read so beforehand. */
function* readInterfaces(module: Module, map: UnitMap): Work<void> {
  const reached = new Set([module]);
  // Binding the tail would tell its units too, but only after reading them all.
  for (const { name, path } of module.syntax.tail().uses?.units ?? []) {
    const unit = name.key !== NO_NAME && module.host.findUnit(name.text, path?.value);
    if (unit) reached.add(unit);
  }
  yield;
  for (const each of reached) {
    const isRead = each.dependencies('head').length > 0 && map.has(each.file.path);
    each.head();
    map.prepare(each);
    for (const used of each.dependencies('head')) reached.add(used);
    if (!isRead) yield;
  }
}

/** Knows which closed files are to be checked, and after a change which of them again. */
export class ProjectCheck {
  private readonly map: UnitMap;
  private scope = new Set<string>();
  private isScopeStale = true;
  private readonly unchecked = new Set<string>();
  /** The files that a change may have broken or mended: those that hold one of its names. They go first. */
  private readonly suspects = new Map<string, Names[]>();
  private readonly changed = new Set<string>();
  /** The files that have left the scope, whose errors are to be taken back. */
  private readonly dropped = new Set<string>();
  private readonly knownToExist = new Set<string>();
  private checks = 0;

  constructor(private readonly workspace: Workspace) {
    const isOwn = (path: string): boolean =>
      this.scope.has(path) || workspace.configuration.folders.some((folder) => isUnder(workspace, folder, path));
    this.map = new UnitMap(isOwn);
    workspace.changeListeners.add((path) => (path === undefined ? this.startAgain() : this.changed.add(path)));
  }

  /** About how many steps are left. */
  get left(): number {
    return Number(this.isScopeStale) + this.changed.size + this.dropped.size + this.suspects.size + this.unchecked.size;
  }

  startAgain(): void {
    this.map.clear();
    this.suspects.clear();
    for (const path of this.scope) this.unchecked.add(path);
    this.isScopeStale = true;
  }

  /** Call when a file has been opened or closed: it may bring its project, and closing drops what was not saved. */
  noteTab({ path }: SourceFile): void {
    this.isScopeStale = true;
    if (this.scope.has(path)) this.unchecked.add(path);
    if (!this.workspace.isOpen(path)) this.changed.add(path);
  }

  /** Leaves a file out until something changes. */
  skip(path: string): void {
    for (const waiting of [this.suspects, this.unchecked]) waiting.delete(path);
  }

  /** The file that the next step checks, if that is what it does. */
  get next(): string | undefined {
    if (this.isScopeStale || this.changed.size + this.dropped.size > 0) return undefined;
    const [[suspect], [unchecked]] = [this.suspects, this.unchecked];
    if (!suspect) return unchecked;
    return suspect[1].includes('all') ? suspect[0] : undefined;
  }

  /** Does one thing, and may be dropped at any pause. `language` is that of the `next` file, if it can be read. */
  *step(language: PartialLanguage | undefined): Work<Verdict | undefined> {
    const [[changed], [dropped], [suspect], { next }] = [this.changed, this.dropped, this.suspects.keys(), this];
    if (next !== undefined) return yield* this.check(next, language);
    if (changed !== undefined) this.takeIn(changed);
    else if (this.isScopeStale) yield* this.findScope();
    else if (this.dropped.delete(dropped)) return { path: dropped, errors: [] };
    else if (suspect !== undefined) this.sift(suspect);
    return undefined;
  }

  private *findScope(): Work<void> {
    const { workspace } = this;
    const { configuration } = workspace;
    const wanted = configuration.settings.checkScope;
    let paths: readonly string[] = [];
    try {
      if (wanted === 'workspace') paths = sourcePaths(workspace);
      else if (wanted !== 'openFiles') paths = yield* workspace.filesOfOpenBuilds();
    } catch (fault) {
      // Work that is dropped is begun again, but one that fails would fail for ever.
      this.isScopeStale = false;
      throw fault;
    }
    this.isScopeStale = workspace.configuration !== configuration;
    const scope = new Set(paths.filter(isModuleName));
    for (const path of this.scope) {
      if (scope.has(path)) continue;
      this.skip(path);
      this.dropped.add(path);
    }
    for (const path of scope) if (!this.scope.has(path)) this.unchecked.add(path);
    this.scope = scope;
  }

  private takeIn(path: string): void {
    const { workspace } = this;
    this.changed.delete(path);
    if (isDetached(path)) return;
    const readers = this.map.readersOf((source) => source.startsWith(path) && isUnder(workspace, path, source));
    for (const reader of readers) {
      const effects = [this.map.update(reader, workspace.moduleAt(reader)), this.map.genericsOf(reader)];
      for (const effect of [{ users: new Set([reader]), names: 'all' as const }, ...effects]) this.suspect(effect);
    }
    this.isScopeStale = true;
    if (readers.length === 0) this.takeInStranger(path);
  }

  /** What nobody has read matters only by coming or going, and then to those that may have looked for it. */
  private takeInStranger(path: string): void {
    const kind = this.workspace.isOpen(path) ? 'file' : this.workspace.host.kindOf(path);
    if (kind && this.knownToExist.has(path)) return;
    if (kind) this.knownToExist.add(path);
    else this.knownToExist.delete(path);
    if (kind === 'folder') for (const each of this.scope) this.unchecked.add(each);
    else this.suspect({ users: this.scope, names: new Set(stemOf(path).match(WORD)?.slice(-1)) });
  }

  private suspect({ users, names }: Effect): void {
    for (const path of users) if (this.scope.has(path)) cached(this.suspects, path, () => []).push(names);
  }

  /** Clears a suspect whose text holds none of the changed names, and makes any other due. */
  private sift(path: string): void {
    const texts = this.map.sourcesOf(path).map((source) => this.workspace.peek(source) ?? '');
    const words = texts.join(' ').toLowerCase().match(WORD) ?? [];
    const changes = this.suspects.get(path) ?? [];
    if (changes.some((names) => names === 'all' || words.some((word) => names.has(word))))
      this.suspects.set(path, ['all']);
    else this.suspects.delete(path);
  }

  private *check(path: string, language: PartialLanguage | undefined): Work<Verdict> {
    const { workspace, map } = this;
    const file = workspace.readableFile(path);
    const module = file && workspace.moduleOf(file);
    // An open file has a check of its own, and a fragment is checked through the unit that includes it.
    const isDue = language && module && module.file === file && !workspace.isOpen(path);
    if (isDue) yield* readInterfaces(module, map);
    const found = isDue ? yield* language.diagnostics(file, 'errors') : [];
    // A unit that has turned up may have changed what this one's interface means.
    if (module?.file === file && this.suspects.has(path) && map.has(path)) this.suspect(map.update(path, module));
    else if (module) map.add(module);
    this.skip(path);
    if (module) workspace.release(module);
    if (++this.checks % CHECKS_PER_TRIM === 0) workspace.trim(SPARE_WHILE_WALKING);
    return { path, errors: found.filter((each) => severityOf(each) === 'error') };
  }
}
