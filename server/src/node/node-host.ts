import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { LIMITS } from '../diagnostics/limits';
import type { FolderEntry, Host } from '../workspace/host';

/** No encoding takes more than four bytes a character, so a larger file is past the limit unread. */
const MOST_BYTES = LIMITS.fileCharacters * 4;

function kindOfEntry(entry: Stats | Dirent): FolderEntry['kind'] {
  if (entry.isFile()) return 'file';
  return entry.isDirectory() ? 'folder' : 'other';
}

function kindOf(path: string): FolderEntry['kind'] | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && kindOfEntry(stats);
  } catch {
    return undefined;
  }
}

function causeOf(fault: unknown): string {
  const { errno, message } = fault as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

function list(folder: string, onFault?: (cause: string) => void): FolderEntry[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? (kindOf(join(folder, entry.name)) ?? 'other') : kindOfEntry(entry),
    }));
  } catch (fault) {
    onFault?.(causeOf(fault));
    return [];
  }
}

function read(path: string): Uint8Array {
  try {
    // Reading a pipe or a device could wait for ever.
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is a device or a pipe');
    if (stats.size > MOST_BYTES) throw new Error(`it is larger than the limit of ${MOST_BYTES} bytes`);
    return readFileSync(path);
  } catch (fault) {
    throw new Error(causeOf(fault), { cause: fault });
  }
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The real machine. `installFolder` holds `dist` and `server/units`. */
export function nodeHost(installFolder: string): Host {
  const { platform } = process;
  return {
    platform: platform === 'win32' || platform === 'darwin' ? platform : 'linux',
    architecture: process.arch,
    environment: process.env,
    shippedUnits: join(installFolder, 'server', 'units'),
    kindOf,
    list,
    read,
    realPath,
  };
}
