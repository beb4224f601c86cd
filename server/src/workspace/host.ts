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
  /** Empty for a folder that cannot be listed. */
  list(folder: string): readonly FolderEntry[];
  /** Throws an error that names the cause. */
  read(path: string): Uint8Array;
  realPath(path: string): string;
}

/** Reports the paths that change in some folders, a batch at a time. It asks for the folders again now and then. */
export type Watch = (folders: () => readonly string[]) => AsyncIterable<readonly string[]>;
