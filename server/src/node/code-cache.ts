import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';

/** A missing cache is made at exit or after this long, by when the code that a start needs has been compiled. */
const SAVE_AFTER_MS = 30_000;
const KEEP_FOR_MS = 30 * 24 * 3600 * 1000;

export interface Bundle {
  start(installFolder: string): void;
  /** V8 rejects a cache that was made under other flags, so a run that will save one must set none. */
  readonly willSaveCache: boolean;
}

function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const inHome = HOME && join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  const base = XDG_CACHE_HOME || LOCALAPPDATA || inHome;
  return base && join(base, 'pascal-lsp');
}

function readCache(path: string | undefined): Buffer | undefined {
  try {
    return path ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function saveCache(script: Script, path: string): void {
  try {
    const folder = dirname(path);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const draft = `${path}.${process.pid}.cache`;
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, path);
    for (const other of readdirSync(folder).map((name) => join(folder, name))) {
      if (other.endsWith('.cache') && Date.now() - statSync(other).mtimeMs > KEEP_FOR_MS) rmSync(other);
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
  const willSaveCache = ownPath !== undefined && (!cachedData || script.cachedDataRejected === true);
  if (willSaveCache) {
    const save = (): void => saveCache(script, ownPath);
    process.once('exit', save);
    setTimeout(() => {
      process.off('exit', save);
      save();
    }, SAVE_AFTER_MS).unref();
  }
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, createRequire(path));
  return { ...(module.exports as Pick<Bundle, 'start'>), willSaveCache };
}
