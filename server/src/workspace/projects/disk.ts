import { posix, win32, type PlatformPath } from 'node:path';
import { decodeSource } from '../../text/encodings';
import { contains } from '../file-names';
import type { FolderEntry, Host } from '../host';

/** Enough for a licence and a change log above a unit's heading. */
const HEADING_BYTES = 64_000;
const ROUGH = new TextDecoder();

/** Folders of tools and of old copies, whose units would hide the real ones. */
const SKIPPED = /^(\..*|node_modules|backup|__history|__recovery)$/i;

/** Bounds a walk when the workspace is a home folder or a whole disk. */
export const FOLDER_LIMIT = 20_000;

export interface Walk {
  readonly folders: string[];
  readonly unreadable: readonly string[];
  /** Whether it stopped at the limit. */
  readonly isCutShort: boolean;
}

interface Listing {
  realPath?: string;
  readonly isUnreadable: boolean;
  readonly entries: readonly FolderEntry[];
  /** By lower-case name. Of names that differ only in case, the lower-case one wins, as in fpc. */
  readonly byName: ReadonlyMap<string, FolderEntry>;
}

/** The file system as Pascal sees it: names in any case, either slash, and each folder listed once. */
export class Disk {
  readonly path: PlatformPath;
  private readonly listings = new Map<string, Listing>();
  private generation = 0;

  constructor(
    readonly host: Host,
    /** Opening a network share sends the user's identity to it, so an untrusted workspace may not name one. */
    private readonly mayOpen: (share: string) => boolean,
  ) {
    this.path = host.platform === 'win32' ? win32 : posix;
  }

  get home(): string | undefined {
    return this.host.environment.HOME ?? this.host.environment.USERPROFILE;
  }

  /** Like `lazy`, for a value that is computed again after `outdate`. */
  memo<T>(compute: () => T): () => T {
    let box: { value: T; generation: number } | undefined;
    return () => {
      if (box?.generation !== this.generation) box = { value: compute(), generation: this.generation };
      return box.value;
    };
  }

  /** Call when a source has come to use other units, or with the path of a file or folder that has come or gone. */
  outdate(path?: string): void {
    this.generation++;
    if (path === undefined) return;
    for (const folder of this.listings.keys()) {
      if (this.contains(path, folder) || this.contains(folder, path)) this.listings.delete(folder);
    }
  }

  /** Makes a path from a project or an option absolute. */
  resolve(base: string, written: string): string {
    const expanded = written.replace(/^~(?=[\\/]|$)/, () => this.home ?? '~');
    return this.path.resolve(base, this.path === posix ? expanded.replaceAll('\\', '/') : expanded);
  }

  /** A form under which two spellings of one path are equal. */
  key(path: string): string {
    return this.host.platform === 'linux' ? path : path.toLowerCase();
  }

  contains(folder: string, path: string): boolean {
    return contains(folder, path, this.host);
  }

  /** The folder and those above it, nearest first. */
  *ancestors(folder: string): Generator<string> {
    for (let previous = ''; folder !== previous; previous = folder, folder = this.path.dirname(folder)) yield folder;
  }

  entries(folder: string): readonly FolderEntry[] {
    return this.listing(folder).entries;
  }

  subfolders(folder: string): string[] {
    return this.entries(folder)
      .filter(({ kind }) => kind === 'folder')
      .map(({ name }) => this.path.join(folder, name));
  }

  /** The first of the lower-case `names` that is a file, in the first folder that has one. */
  findFile(folders: Iterable<string>, names: readonly string[]): string | undefined {
    for (const folder of folders) {
      const { byName } = this.listing(folder);
      for (const name of names) {
        const entry = byName.get(name);
        if (entry?.kind === 'file') return this.path.join(folder, entry.name);
      }
    }
    return undefined;
  }

  /** The path as it is spelt on disk, if anything is there. */
  locate(path: string): string | undefined {
    if (!this.reachable(path)) return undefined;
    if (this.host.platform === 'linux' && this.host.kindOf(path)) return path;
    const parent = this.path.dirname(path);
    const folder = parent === path ? undefined : this.entries(parent).length > 0 ? parent : this.locate(parent);
    const entry = folder && this.listing(folder).byName.get(this.path.basename(path).toLowerCase());
    if (entry) return this.path.join(folder, entry.name);
    return this.host.kindOf(path) && path;
  }

  /** The folders that a path with `*` or `**` in its parts stands for. Before the first `*`, case does not matter. */
  expand(pattern: string): string[] {
    const star = pattern.indexOf('*');
    const fixed = star < 0 ? pattern : this.path.dirname(pattern.slice(0, star + 1));
    const located = this.locate(fixed) ?? fixed;
    return star < 0 ? [located] : this.glob(located + pattern.slice(fixed.length));
  }

  /** The same for a path whose case is right, which spares listing the large folders of a system. */
  glob(pattern: string): string[] {
    if (!pattern.includes('*'))
      return this.reachable(pattern) && this.host.kindOf(pattern) === 'folder' ? [pattern] : [];
    const last = this.path.basename(pattern);
    const parents = this.glob(this.path.dirname(pattern));
    if (last === '**') return this.walk(parents).folders;
    return parents.flatMap((parent) =>
      last.includes('*')
        ? this.subfolders(parent).filter((folder) =>
            matches(this.path.basename(folder).toLowerCase(), last.toLowerCase()),
          )
        : [this.path.join(parent, last)].filter((folder) => this.host.kindOf(folder) === 'folder'),
    );
  }

  /** The folders and those under them, shallowest first, but for those of tools and of old copies. */
  walk(roots: readonly string[]): Walk {
    const folders: string[] = [];
    const unreadable: string[] = [];
    const queue = [...roots];
    const seen = new Set<string>();
    for (let next = 0; next < queue.length && next < FOLDER_LIMIT; next++) {
      const folder = queue[next];
      const listing = this.listing(folder);
      if (listing.isUnreadable) unreadable.push(folder);
      const real = listing.entries.length > 0 && (listing.realPath ??= this.host.realPath(folder));
      if (!real || seen.has(real)) continue;
      seen.add(real);
      folders.push(folder);
      for (const { name, kind } of listing.entries) {
        if (kind === 'folder' && !SKIPPED.test(name)) queue.push(this.path.join(folder, name));
      }
    }
    return { folders, unreadable, isCutShort: queue.length > FOLDER_LIMIT };
  }

  /** Throws an error that names the cause. */
  read(path: string): string {
    return decodeSource(this.bytes(path)).text;
  }

  /** Empty when the file cannot be read. */
  readIfAble(path: string): string {
    return orEmpty(() => this.read(path));
  }

  /** A file, or nothing. Only its ASCII is right, which spares finding out the encoding. */
  roughText(path: string, length?: number): string {
    const text = orEmpty(() => ROUGH.decode(this.bytes(path).subarray(0, length)));
    return text.replaceAll('\0', '').replace(/^[^\t-~]+/, '');
  }

  hasByteOrderMark(path: string): boolean {
    return orEmpty(() => this.bytes(path).subarray(0, 3).join()) === '239,187,191';
  }

  heading(path: string): string {
    return this.roughText(path, HEADING_BYTES);
  }

  /** Whether the file was there when its folder was listed. */
  isListed(path: string): boolean {
    const name = this.path.basename(path);
    return this.listings.get(this.key(this.path.dirname(path)))?.entries.some((each) => each.name === name) ?? false;
  }

  private bytes(path: string): Uint8Array {
    if (!this.reachable(path)) throw new Error('it is on a network share, and the workspace is not trusted');
    const kind = this.host.kindOf(path);
    if (kind !== 'file') throw new Error(kind ? 'it is not a regular file' : 'there is no such file');
    return this.host.read(path);
  }

  private reachable(path: string): boolean {
    return !path.startsWith('\\\\') || this.mayOpen(path);
  }

  private listing(folder: string): Listing {
    let listing = this.listings.get(this.key(folder));
    if (!listing) {
      let isUnreadable = false;
      const entries = this.reachable(folder) ? this.host.list(folder, () => (isUnreadable = true)) : [];
      const byName = new Map<string, FolderEntry>();
      for (const entry of entries) {
        const lower = entry.name.toLowerCase();
        if (lower === entry.name || !byName.has(lower)) byName.set(lower, entry);
      }
      this.listings.set(this.key(folder), (listing = { entries, byName, isUnreadable }));
    }
    return listing;
  }
}

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** Whether a name fits a pattern with `*`. */
export function matches(name: string, pattern: string): boolean {
  const [first, ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return name === first;
  let position = name.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = position < 0 ? -1 : name.indexOf(part, position);
    position = found < 0 ? -1 : found + part.length;
  }
  return position >= 0 && name.slice(position).endsWith(last);
}
