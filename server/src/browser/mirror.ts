import { posix } from 'node:path';
import type { FolderEntry, Host } from '../workspace/host';
import { causeOf } from '../workspace/refusal';
import { MIRRORED_ROOT, SHIPPED_UNITS } from './protocol';

export const MIRROR_LIMITS = { bytes: 64 << 20, folders: 5000 };

const PAST_LIMIT: ReadonlyMap<string, FolderEntry> = new Map();

/** The client's file system. */
export interface Remote {
  list(path: string): Promise<readonly FolderEntry[] | null>;
  /** Null for a file of more than `most` bytes. */
  read(path: string, most: number): Promise<Uint8Array | null>;
}

export interface Want {
  readonly kind: 'listing' | 'content';
  readonly path: string;
}

/** The files that have been fetched, as a synchronous `Host`. What is not here yet counts as absent, and is reported. */
export class Mirror implements Host {
  readonly platform = 'linux';
  readonly architecture = 'x64';
  readonly environment = {};
  readonly shippedUnits = SHIPPED_UNITS;
  onMiss: (want: Want) => void = () => undefined;
  onLimit: (path: string) => void = () => undefined;
  private readonly listings = new Map<string, ReadonlyMap<string, FolderEntry>>();
  /** A file's bytes, or why they cannot be had. */
  private readonly contents = new Map<string, Uint8Array | string>();
  private bytes = 0;

  /** `shipped` has the texts of the shipped interfaces, by their paths within `SHIPPED_UNITS`. */
  constructor(
    private readonly remote: Remote,
    private readonly shipped: Readonly<Record<string, string>>,
    private readonly limits = MIRROR_LIMITS,
  ) {
    const folders = new Map<string, Map<string, FolderEntry>>();
    for (const name of Object.keys(shipped)) {
      let kind: FolderEntry['kind'] = 'file';
      for (let path = posix.join(SHIPPED_UNITS, name); path !== '/'; path = posix.dirname(path), kind = 'folder') {
        const entries = folders.get(posix.dirname(path)) ?? new Map<string, FolderEntry>();
        folders.set(posix.dirname(path), entries.set(posix.basename(path), { name: posix.basename(path), kind }));
      }
    }
    for (const [path, entries] of folders) this.listings.set(path, entries);
  }

  kindOf(path: string): FolderEntry['kind'] | undefined {
    const [parent, name] = [posix.dirname(path), posix.basename(path)];
    // The folders above a workspace may be closed to us.
    if (this.listings.get(path)?.size || (parent === '/' && path.startsWith(MIRRORED_ROOT))) return 'folder';
    return this.listing(parent)?.get(name)?.kind;
  }

  list(folder: string, onFault?: (cause: string) => void): readonly FolderEntry[] {
    const listing = this.listing(posix.resolve('/', folder));
    if (listing === PAST_LIMIT) onFault?.(`only ${this.limits.folders} folders of a workspace are listed here`);
    return [...(listing?.values() ?? [])];
  }

  read(path: string): Uint8Array {
    const text = this.shippedText(path);
    if (text !== undefined) return new TextEncoder().encode(text);
    if (!path.startsWith(MIRRORED_ROOT)) throw new Error('there is no such file');
    const content = this.contents.get(path);
    if (content === undefined) this.onMiss({ kind: 'content', path });
    if (typeof content !== 'object') throw new Error(content ?? 'it has not been fetched yet');
    return content;
  }

  held(path: string): Uint8Array | undefined {
    const content = this.contents.get(path);
    return typeof content === 'object' ? content : undefined;
  }

  realPath(path: string): string {
    return path;
  }

  shippedText(path: string): string | undefined {
    const name = path.slice(SHIPPED_UNITS.length + 1);
    return path.startsWith(`${SHIPPED_UNITS}/`) && Object.hasOwn(this.shipped, name) ? this.shipped[name] : undefined;
  }

  has({ kind, path }: Want): boolean {
    return (kind === 'listing' ? this.listings : this.contents).has(path);
  }

  /** Fetches it anew. A failure is kept as the answer, so that nothing is asked for without end. */
  fetch({ kind, path }: Want): Promise<void> {
    return kind === 'listing' ? this.fetchListing(path) : this.fetchContent(path);
  }

  /** Forgets a file, or a folder with all that is under it. */
  forget(path: string): void {
    const isWithin = (other: string): boolean => other === path || other.startsWith(`${path}/`);
    for (const folder of this.listings.keys()) if (isWithin(folder)) this.listings.delete(folder);
    for (const file of this.contents.keys()) if (isWithin(file)) this.store(file, undefined);
  }

  private listing(folder: string): ReadonlyMap<string, FolderEntry> | undefined {
    const listing = this.listings.get(folder);
    if (!listing && folder.startsWith(MIRRORED_ROOT) && !this.isKnownAbsent(folder))
      this.onMiss({ kind: 'listing', path: folder });
    return listing;
  }

  private isKnownAbsent(folder: string): boolean {
    const parent = posix.dirname(folder);
    if (parent === '/') return false;
    const listing = this.listings.get(parent);
    return listing?.size ? !listing.has(posix.basename(folder)) : this.isKnownAbsent(parent);
  }

  private async fetchListing(path: string): Promise<void> {
    const hasRoom = this.listings.size < this.limits.folders || this.listings.has(path);
    if (!hasRoom) {
      this.listings.set(path, PAST_LIMIT);
      return this.onLimit(path);
    }
    const entries = await this.remote.list(path).catch(() => null);
    this.listings.set(path, new Map(entries?.map((entry) => [entry.name, entry])));
  }

  private async fetchContent(path: string): Promise<void> {
    const room = (): number => this.limits.bytes - this.bytes + sizeOf(this.contents.get(path));
    const content = await this.remote.read(path, room()).catch(causeOf);
    // Other files may have arrived meanwhile.
    if (content !== null && sizeOf(content) <= room()) return this.store(path, content);
    this.store(path, `the ${this.limits.bytes} bytes that are kept of a workspace here are used up`);
    this.onLimit(path);
  }

  private store(path: string, content: Uint8Array | string | undefined): void {
    this.bytes += sizeOf(content) - sizeOf(this.contents.get(path));
    if (content === undefined) this.contents.delete(path);
    else this.contents.set(path, content);
  }
}

const sizeOf = (content: Uint8Array | string | undefined): number => (typeof content === 'object' ? content.length : 0);
