export interface FolderEntry {
  readonly name: string;
  /** Links are followed. `other` is a device, a pipe or a broken link. */
  readonly kind: 'file' | 'folder' | 'other';
}

/** The outside world, supplied by a shell, so that the core can run in memory. */
export interface Host {
  readonly platform: 'linux' | 'win32' | 'darwin';
  readonly architecture: string;
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** The folder of the shipped unit interfaces. */
  readonly shippedUnits: string;
  kindOf(path: string): FolderEntry['kind'] | undefined;
  /** Empty for a folder that cannot be listed, and then `onFault` is told the cause. */
  list(folder: string, onFault?: (cause: string) => void): readonly FolderEntry[];
  /** Throws an error that names the cause. */
  read(path: string): Uint8Array;
  realPath(path: string): string;
}

/** Gives the paths that change in its folders, a batch at a time. */
export interface Watcher extends AsyncIterable<readonly string[]> {
  /** The folder need not exist yet. Those under it are not watched. */
  add(folder: string): void;
}

export type Watch = (matters: (path: string) => boolean) => Watcher;
