import { type FSWatcher, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isWatchedName } from '../workspace/file-names';

/** An editor saves in several steps; this is how long they take. */
const SETTLE_MS = 100;
const REVIEW_FOLDERS_MS = 2000;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Batches of the sources, projects and folders that change. */
export async function* watchFolders(folders: () => readonly string[]): AsyncGenerator<string[]> {
  const watchers = new Map<string, FSWatcher>();
  const changed = new Set<string>();
  let wake = (): void => {};
  const unwatch = (folder: string): void => {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  };
  const note = (path: string): void => {
    if (!isWatchedName(path) && !watchers.has(path) && !isFolder(path)) return;
    // A folder that was made anew needs a new watcher.
    unwatch(path);
    changed.add(path);
    wake();
  };
  const review = (): void => {
    for (const folder of folders()) {
      if (watchers.has(folder)) continue;
      try {
        const watcher = watch(folder, (_, name) => note(join(folder, name ?? '')));
        watcher.on('error', () => unwatch(folder));
        watchers.set(folder, watcher);
      } catch {
        // The folder is missing or closed to us for now; the next review tries again.
      }
    }
  };
  const timer = setInterval(review, REVIEW_FOLDERS_MS);
  try {
    for (;;) {
      review();
      if (changed.size === 0) await new Promise<void>((resolve) => (wake = resolve));
      await sleep(SETTLE_MS);
      const batch = [...changed];
      changed.clear();
      yield batch;
    }
  } finally {
    clearInterval(timer);
    for (const watcher of watchers.values()) watcher.close();
  }
}
