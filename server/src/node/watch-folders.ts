import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Watch, Watcher } from '../workspace/host';

/** An editor saves in several steps; this is how long they take. */
const SETTLE_MS = 100;

class FolderWatcher implements Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  /** Those that are not there for now. The nearest folder above each is watched for its coming. */
  private readonly missing = new Set<string>();
  private readonly changed = new Set<string>();
  private wake = (): void => {};

  constructor(private readonly matters: (path: string) => boolean) {}

  add(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (_, name) => this.note(folder, name));
      watcher.on('error', () => this.note(folder, null));
      this.watchers.set(folder, watcher);
      this.missing.delete(folder);
    } catch {
      this.missing.add(folder);
      if (dirname(folder) !== folder) this.add(dirname(folder));
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string[]> {
    try {
      for (;;) {
        if (this.changed.size === 0) await new Promise<void>((resolve) => (this.wake = resolve));
        await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
        const batch = [...this.changed];
        this.changed.clear();
        for (const path of batch) this.renew(path);
        yield batch;
      }
    } finally {
      for (const watcher of this.watchers.values()) watcher.close();
    }
  }

  /** A folder that is itself removed or moved is reported under its own name, or under none. */
  private note(folder: string, name: string | null): void {
    const paths = name ? [join(folder, name)].filter(this.matters) : [];
    if (!name || name === basename(folder)) paths.push(folder);
    for (const path of paths) this.changed.add(path);
    if (paths.length > 0) this.wake();
  }

  /** A folder that was made anew needs a new watcher, and so do those under it. */
  private renew(path: string): void {
    if (!this.watchers.has(path) && !this.missing.has(path)) return;
    for (const folder of [...this.watchers.keys(), ...this.missing].filter((each) => each.startsWith(path))) {
      this.watchers.get(folder)?.close();
      this.watchers.delete(folder);
      this.add(folder);
    }
  }
}

export const watchFolders: Watch = (matters) => new FolderWatcher(matters);
