import type { SourceFile } from '../text/source-file';
import { baseName, isIncludeName, isModuleName, pathsOf } from './file-names';
import type { FileStore } from './file-store';
import type { LoadedModule } from './loaded-module';
import type { ModuleGraph } from './module-graph';
import { refusalOf } from './refusal';

/** The search for an owner reads at most this many files, and parses at most this many. */
const MOST_READ = 1500;
const MOST_PARSED = 12;
const OPENING_LENGTH = 8192;

const MAIN_UNIT = /\{%MainUnit\s+([^}]+?)\s*\}/i;
const INCLUDE_DIRECTIVE = /(?:\{|\(\*)\$(?:i|include)\s+'?([^}'*\r\n]+)/gi;
const COMMENT = /\{[^}]*\}?|\(\*[^]*?(?:\*\)|$)|\/\/.*/g;

const openingOf = (file: SourceFile): string => file.slice(0, Math.min(file.length, OPENING_LENGTH));
export const stemOf = (path: string): string =>
  baseName(path.trim())
    .toLowerCase()
    .replace(/\.\w*$/, '');

/** The names in a text's include directives, active or not. */
export const includedNames = (text: string): string[] =>
  Array.from(text.matchAll(INCLUDE_DIRECTIVE), (match) => match[1].trim());

/** Old programs include `.pas` files. Such a file has neither a heading nor a final `end.`. */
function looksLikeFragment(file: SourceFile): boolean {
  const code = openingOf(file).replace(COMMENT, ' ');
  if (/^\s*(?:(?:unit|program|library|package|uses)\b|$)/i.test(code)) return false;
  return !/\bend\s*\./i.test(file.slice(Math.max(0, file.length - OPENING_LENGTH), file.length));
}

function isIncludedBy({ module: { syntax } }: LoadedModule, file: SourceFile): boolean {
  const isMet = (): boolean => syntax.inclusions().some((inclusion) => inclusion.file === file);
  syntax.head();
  if (isMet()) return true;
  syntax.tail();
  return isMet();
}

/** Finds the unit or program through which an include file is analysed. */
export class IncludeOwners {
  /** Null where the search found none. */
  private owners = new WeakMap<SourceFile, SourceFile | null>();

  constructor(
    private readonly files: FileStore,
    private readonly graph: ModuleGraph,
    private readonly workspaceFiles: () => readonly string[],
  ) {}

  forget(): void {
    this.owners = new WeakMap();
  }

  /** The owner found earlier, if it is still loaded. */
  known(file: SourceFile): LoadedModule | undefined {
    const owner = this.owners.get(file);
    return owner ? this.graph.known(owner) : undefined;
  }

  find(file: SourceFile): LoadedModule | undefined {
    const known = this.known(file);
    const last = known && this.graph.rootFor(known.file);
    if (last && isIncludedBy(last, file)) return last;
    const includers = this.graph.includersOf(file);
    if (this.owners.get(file) === null && includers.length === 0) return undefined;
    const owner = isIncludeName(file.path) || looksLikeFragment(file) ? this.search(file, includers) : undefined;
    this.owners.set(file, owner?.file ?? null);
    return owner;
  }

  private search(file: SourceFile, includers: readonly LoadedModule[]): LoadedModule | undefined {
    let parsed = 0;
    for (const candidate of this.candidates(file)) {
      if (candidate === file || refusalOf(candidate)) continue;
      const loaded = this.graph.rootFor(candidate);
      if (isIncludedBy(loaded, file)) return loaded;
      if (++parsed === MOST_PARSED) break;
    }
    // What happens to be loaded comes last, so that the owner does not depend on what was opened before.
    const loaded = includers.slice(0, MOST_PARSED).map((includer) => this.graph.rootFor(includer.file));
    return loaded.find((includer) => isIncludedBy(includer, file));
  }

  private *candidates(file: SourceFile): Generator<SourceFile> {
    yield* this.mainUnitOf(file);

    // An include may be reached through others, so each one that names it is looked for in turn.
    const stemsByPath = new Map<string, ReadonlySet<string>>();
    const wanted = new Set([stemOf(file.path)]);
    for (const paths of this.neighbourhoods(file)) {
      for (const path of paths) {
        if (stemsByPath.size >= MOST_READ) break;
        if (!stemsByPath.has(path)) stemsByPath.set(path, this.includedStems(path));
      }
      for (const stem of wanted) {
        for (const [path, stems] of stemsByPath) {
          if (!stems.has(stem)) continue;
          stemsByPath.set(path, new Set());
          if (isIncludeName(path)) wanted.add(stemOf(path));
          else yield* this.tryLoad(path);
        }
      }
    }
  }

  private mainUnitOf(file: SourceFile): SourceFile[] {
    const name = MAIN_UNIT.exec(openingOf(file))?.[1];
    const { dirname, resolve } = pathsOf(this.files.overlay);
    return name ? this.tryLoad(resolve(dirname(file.path), name.replaceAll('\\', '/'))) : [];
  }

  /** Ever wider sets of sources: beside the file, above it, in the folders next to it, in the workspace. */
  private *neighbourhoods(file: SourceFile): Generator<readonly string[]> {
    const { dirname, join } = pathsOf(this.files.overlay);
    const entriesOf = (folder: string, kind: string): string[] =>
      this.files.overlay.list(folder).flatMap((entry) => (entry.kind === kind ? [join(folder, entry.name)] : []));
    const sourcesIn = (folder: string): string[] =>
      entriesOf(folder, 'file').filter((path) => isModuleName(path) || isIncludeName(path));
    const folder = dirname(file.path);
    yield sourcesIn(folder);
    if (!isIncludeName(file.path)) return;
    yield sourcesIn(dirname(folder));
    yield entriesOf(dirname(folder), 'folder').slice(0, MOST_READ).flatMap(sourcesIn);
    yield this.workspaceFiles();
  }

  private includedStems(path: string): Set<string> {
    try {
      const text = this.files.known(path)?.text ?? this.files.textOnDisk(path);
      return new Set(includedNames(text).map(stemOf));
    } catch {
      return new Set();
    }
  }

  private tryLoad(path: string): SourceFile[] {
    const file = this.files.tryLoad(path);
    return file ? [file] : [];
  }
}
