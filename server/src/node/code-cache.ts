import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';

/** A missing cache is made at exit or after this long, by when the code that a start needs has been compiled. */
const SAVE_AFTER_MS = 30_000;
const KEEP_FOR_MS = 30 * 24 * 3600 * 1000;
const CHECKSUM_BYTES = 4;
/** The folder may be shared with other programs, so only files named so are ever deleted. */
const OWN_NAME = /^(?:server|command)-[\da-f]{16}-\w+-\d+\.cache(?:\.\d+)?$/;

export interface Bundle {
  start(installFolder: string): void;
  /** V8 rejects a cache that was made under other flags, so a run that will save one must set none until it has. */
  whenCached(action: () => void): void;
}

function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const inHome = HOME && join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  const base = XDG_CACHE_HOME || LOCALAPPDATA || inHome;
  return base && join(base, 'pascal-lsp');
}

/** V8 checks only a cache's header, and crashes on damage after it. Loading `node:crypto` would take longer than this. */
function checksumOf(bytes: Buffer): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let sum = bytes.length;
  for (let index = 0; index < words.length; index++) sum = Math.imul(sum ^ words[index], 0x9e3779b1) ^ (sum >>> 15);
  for (const byte of bytes.subarray(words.byteLength)) sum = Math.imul(sum ^ byte, 0x9e3779b1);
  return sum;
}

/** A cache's file is V8's data and then its checksum. */
function readCache(path: string | undefined): Buffer | undefined {
  if (!path) return undefined;
  try {
    const bytes = readFileSync(path);
    const data = bytes.subarray(0, -CHECKSUM_BYTES);
    return bytes.readInt32LE(data.length) === checksumOf(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function saveCache(script: Script, path: string): void {
  try {
    const folder = dirname(path);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const [data, checksum] = [script.createCachedData(), Buffer.alloc(CHECKSUM_BYTES)];
    checksum.writeInt32LE(checksumOf(data));
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, Buffer.concat([data, checksum]));
    renameSync(draft, path);
    for (const name of readdirSync(folder).filter((each) => OWN_NAME.test(each))) {
      if (Date.now() - statSync(join(folder, name)).mtimeMs > KEEP_FOR_MS) rmSync(join(folder, name));
    }
  } catch {
    // Without a cache the next start is only slower.
  }
}

/**
 * Runs a bundle from V8's compiled code where there is some. The build's suits only the Node that built it, under the
 * same flags; other runs keep theirs in the user's cache folder. `PASCAL_LSP_CACHE` names another folder; empty, none.
 */
export function loadBundle(path: string): Bundle {
  const source = readFileSync(path, 'latin1');
  // V8 compares only the source's length, so the name holds the hash that the build puts on the last line.
  const hash = /\/\/ (\w+)\n$/.exec(source.slice(-40))?.[1];
  const name = `${basename(path, '.js')}-${hash}-${process.arch}`;
  const folder = process.env.PASCAL_LSP_CACHE ?? userCacheFolder();
  // The tag stands for V8's version and flags, so that a run under other ones does not spoil this one's cache.
  const ownPath = hash && folder ? join(folder, `${name}-${cachedDataVersionTag()}.cache`) : undefined;
  const cachedData = readCache(ownPath) ?? readCache(join(dirname(path), `${name}.cache`));

  const script = new Script(source, { filename: path, cachedData });
  const waiting: (() => void)[] = [];
  const willSave = ownPath !== undefined && (!cachedData || script.cachedDataRejected === true);
  if (willSave) {
    const save = (): void => saveCache(script, ownPath);
    process.once('exit', save);
    setTimeout(() => {
      process.off('exit', save);
      save();
      for (const action of waiting) action();
    }, SAVE_AFTER_MS).unref();
  }
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, createRequire(path));
  const whenCached = (action: () => void): void => (willSave ? void waiting.push(action) : action());
  return { ...(module.exports as Pick<Bundle, 'start'>), whenCached };
}
