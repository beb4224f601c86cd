import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { causeOf } from '../workspace/refusal';

const spareIn = (folder: string): string => join(folder, `.pascal-lsp-${randomUUID()}.tmp`);

function write(path: string, flags: 'wx' | 'r+', content: Uint8Array, likeness?: Stats): void {
  const descriptor = openSync(path, flags, 0o600);
  try {
    // Changing the owner clears some bits of the mode, so it comes first.
    if (likeness) fchownSync(descriptor, likeness.uid, likeness.gid);
    writeFileSync(descriptor, content);
    ftruncateSync(descriptor, content.length);
    if (likeness) fchmodSync(descriptor, likeness.mode);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** False when the system lets this user make no file like the old one beside it. */
function swapIn(target: string, content: Uint8Array, stats: Stats): boolean {
  const draft = spareIn(dirname(target));
  try {
    write(draft, 'wx', content, stats);
    renameSync(draft, target);
    return true;
  } catch (fault) {
    rmSync(draft, { force: true });
    if (['EPERM', 'EACCES', 'EBUSY', 'EINVAL', 'ENOTSUP'].includes((fault as NodeJS.ErrnoException).code ?? ''))
      return false;
    throw fault;
  }
}

function overwrite(target: string, content: Uint8Array): void {
  const backup = spareIn(tmpdir());
  write(backup, 'wx', readFileSync(target));
  try {
    write(target, 'r+', content);
  } catch (fault) {
    throw new Error(`${causeOf(fault)}; its old content is in ${backup}`, { cause: fault });
  }
  rmSync(backup);
}

/**
 * Keeps the file's owner, group, mode and links. A new file takes its place in one step where that keeps them all;
 * any other is written in place, with a copy of its old content kept until that is done.
 */
export function replaceFile(path: string, content: Uint8Array): void {
  const target = realpathSync(path);
  // A rename would go through although the file is read-only.
  accessSync(target, constants.W_OK);
  const stats = statSync(target);
  // On Windows a new file would not get the old one's owner and access list.
  const mayBeSwapped = stats.nlink === 1 && process.platform !== 'win32';
  if (!mayBeSwapped || !swapIn(target, content, stats)) overwrite(target, content);
}
