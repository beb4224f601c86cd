import { type FSWatcher, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isWatchedName } from '../workspace/file-names';

/** An editor saves in several steps; this is how long they take. */
const SETTLE_MS = 100;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Batches of the sources, projects and folders that change. `folders` is asked again after each batch. */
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
  try {
    for (;;) {
      for (const folder of folders()) {
        if (watchers.has(folder) || !isFolder(folder)) continue;
        const watcher = watch(folder, (_, name) => note(join(folder, name ?? '')));
        watchers.set(
          folder,
          watcher.on('error', () => unwatch(folder)),
        );
      }
      if (changed.size === 0) await new Promise<void>((resolve) => (wake = resolve));
      await sleep(SETTLE_MS);
      const batch = [...changed];
      changed.clear();
      yield batch;
    }
  } finally {
    for (const watcher of watchers.values()) watcher.close();
  }
}
