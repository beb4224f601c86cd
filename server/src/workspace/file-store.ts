import { decodeSource } from '../text/encodings';
import { SourceFile } from '../text/source-file';
import { contains, pathsOf } from './file-names';
import type { FolderEntry, Host } from './host';

export type DiskChange = 'created' | 'changed' | 'deleted';

/** One `SourceFile` for each file, however its path is spelt: the editor's text when it is open, else the disk's. */
export class FileStore {
  readonly opened = new Set<SourceFile>();
  /** The disk, with the open files that were never saved laid over it. */
  readonly overlay: Host;
  private readonly byKey = new Map<string, SourceFile>();
  private readonly keys = new Map<string, string>();
  private readonly unsaved = new Set<SourceFile>();
  /** What each folder held when it was first listed through the overlay. */
  private readonly listings = new Map<string, readonly FolderEntry[]>();

  constructor(private readonly host: Host) {
    this.overlay = Object.assign(Object.create(host) as Host, {
      kindOf: (path: string) => host.kindOf(path) ?? (this.isUnsaved(path) ? 'file' : undefined),
      list: (folder: string, onFault?: (cause: string) => void) => {
        const entries = this.withUnsaved(host.list(folder, onFault), folder);
        if (!this.listings.has(this.fold(folder))) this.listings.set(this.fold(folder), entries);
        return entries;
      },
    });
  }

  all(): SourceFile[] {
    return [...this.byKey.values()];
  }

  known(path: string): SourceFile | undefined {
    return this.byKey.get(this.keyOf(path));
  }

  /** Throws an error that names the cause when the file cannot be read. */
  load(path: string): SourceFile {
    return this.known(path) ?? this.add(path, this.textOnDisk(path));
  }

  tryLoad(path: string): SourceFile | undefined {
    try {
      return this.load(path);
    } catch {
      return undefined;
    }
  }

  add(path: string, text: string): SourceFile {
    const file = new SourceFile(path, text);
    this.byKey.set(this.keyOf(path), file);
    return file;
  }

  forget(file: SourceFile): void {
    this.byKey.delete(this.keyOf(file.path));
    this.keys.delete(file.path);
  }

  textOnDisk(path: string): string {
    return decodeSource(this.host.read(path)).text;
  }

  setUnsaved(file: SourceFile, isUnsaved: boolean): void {
    if (isUnsaved) this.unsaved.add(file);
    else this.unsaved.delete(file);
  }

  /** How a path differs from the listing that the projects saw of its folder; undefined when they saw none. */
  changeSinceListed(path: string): DiskChange | undefined {
    const { basename, dirname } = pathsOf(this.host);
    const name = this.fold(basename(path));
    const wasThere = this.listings.get(this.fold(dirname(path)))?.some((entry) => this.fold(entry.name) === name);
    if (wasThere === undefined) return undefined;
    const isThere = this.overlay.kindOf(path) !== undefined;
    return wasThere === isThere ? 'changed' : isThere ? 'created' : 'deleted';
  }

  /** Forgets those of the folders above and below a path, which the projects will list again. */
  forgetListingsAround(path: string): void {
    for (const folder of this.listings.keys()) {
      if (contains(folder, path, this.host) || contains(path, folder, this.host)) this.listings.delete(folder);
    }
  }

  forgetListings(): void {
    this.listings.clear();
  }

  /** The files read so far from that path, or from under it when it is a folder. */
  within(path: string): SourceFile[] {
    const file = this.known(path);
    if (file) return [file];
    const prefix = this.fold(path + pathsOf(this.host).sep);
    return this.all().filter((candidate) => this.fold(candidate.path).startsWith(prefix));
  }

  private isUnsaved(path: string): boolean {
    return [...this.unsaved].some((file) => this.fold(file.path) === this.fold(path));
  }

  private withUnsaved(entries: readonly FolderEntry[], folder: string): readonly FolderEntry[] {
    if (this.unsaved.size === 0) return entries;
    const { basename, dirname } = pathsOf(this.host);
    const added = [...this.unsaved]
      .filter((file) => this.fold(dirname(file.path)) === this.fold(folder))
      .map((file): FolderEntry => ({ name: basename(file.path), kind: 'file' }))
      .filter(({ name }) => !entries.some((entry) => entry.name === name));
    return [...entries, ...added];
  }

  private keyOf(path: string): string {
    let key = this.keys.get(path);
    if (key === undefined) this.keys.set(path, (key = this.fold(this.host.realPath(path))));
    return key;
  }

  private fold(path: string): string {
    const normal = pathsOf(this.host).normalize(path);
    return this.host.platform === 'linux' ? normal : normal.toLowerCase();
  }
}
