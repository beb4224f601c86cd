import { join } from 'node:path';
import { nodeHost } from '../../src/node/node-host';
import { pathsOf } from '../../src/workspace/file-names';
import type { FolderEntry, Host } from '../../src/workspace/host';

export const REPOSITORY = join(__dirname, '..', '..', '..');
const disk = nodeHost(REPOSITORY);

/** Stands for a device or a pipe among the files. */
export const DEVICE = Symbol('device');
/** An `Error` stands for a file that cannot be read. */
export type Content = string | Uint8Array | Error | typeof DEVICE;

/** A machine with no compiler: some files in memory, and the shipped units from the repository. */
export class MemoryHost implements Host {
  readonly architecture = 'x64';
  readonly environment: Record<string, string> = {};
  readonly root: string;
  readonly shippedUnits: string;
  readonly lockedFolders = new Set<string>();
  private readonly contents = new Map<string, { path: string; content: Content }>();

  constructor(
    files: Record<string, Content> = {},
    readonly platform: Host['platform'] = 'linux',
  ) {
    this.root = platform === 'win32' ? 'C:\\project' : '/project';
    this.shippedUnits = this.pathOf('/shipped');
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  /** The absolute path of a name relative to the project's folder. */
  pathOf(name: string) {
    return pathsOf(this).resolve(this.root, name);
  }

  write(name: string, content: Content) {
    this.contents.set(this.keyOf(name), { path: this.pathOf(name), content });
  }

  delete(name: string) {
    this.contents.delete(this.keyOf(name));
  }

  kindOf(path: string): FolderEntry['kind'] | undefined {
    const shipped = this.onDisk(path);
    if (shipped) return disk.kindOf(shipped);
    const entry = this.contents.get(this.keyOf(path));
    if (entry) return entry.content === DEVICE ? 'other' : 'file';
    return this.list(path).length > 0 ? 'folder' : undefined;
  }

  list(folder: string, onFault?: (cause: string) => void): readonly FolderEntry[] {
    if (this.lockedFolders.has(folder)) {
      onFault?.('permission denied');
      return [];
    }
    const shipped = this.onDisk(folder);
    if (shipped) return disk.list(shipped);
    const { relative, sep } = pathsOf(this);
    const entries = new Map<string, FolderEntry>();
    for (const { path, content } of this.contents.values()) {
      const [name, ...rest] = relative(folder, path).split(sep);
      if (name === '..' || name === '' || name.endsWith(':')) continue;
      entries.set(name, { name, kind: rest.length > 0 ? 'folder' : content === DEVICE ? 'other' : 'file' });
    }
    return [...entries.values()];
  }

  read(path: string) {
    const shipped = this.onDisk(path);
    if (shipped) return disk.read(shipped);
    const content = this.contents.get(this.keyOf(path))?.content ?? new Error('no such file or directory');
    if (content === DEVICE) throw new Error('it is a device or a pipe');
    if (content instanceof Error) throw content;
    return typeof content === 'string' ? Buffer.from(content) : content;
  }

  realPath(path: string) {
    return path;
  }

  private keyOf(name: string) {
    return this.platform === 'linux' ? this.pathOf(name) : this.pathOf(name).toLowerCase();
  }

  private onDisk(path: string) {
    if (!path.startsWith(this.shippedUnits)) return undefined;
    return disk.shippedUnits + path.slice(this.shippedUnits.length).replaceAll('\\', '/');
  }
}
