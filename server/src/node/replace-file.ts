import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

/** At every moment the file has all its old content or all the new. It keeps its mode, and a link stays a link. */
export function replaceFile(path: string, content: Uint8Array): void {
  const target = realpathSync(path);
  // A rename would go through although the file is read-only.
  accessSync(target, constants.W_OK);
  const { mode, uid, gid } = statSync(target);
  const draft = join(dirname(target), `.pascal-lsp-${randomUUID()}.tmp`);
  const descriptor = openSync(draft, 'wx', 0o600);
  try {
    try {
      writeFileSync(descriptor, content);
      if (process.getuid?.() === 0) fchownSync(descriptor, uid, gid);
      fchmodSync(descriptor, mode);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } catch (fault) {
    rmSync(draft, { force: true });
    throw fault;
  }
}
