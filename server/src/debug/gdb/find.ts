import { statSync } from 'node:fs';
import path from 'node:path';
import { DebugError, starting } from '../messages';
import type { Cpu } from '../dwarf/image';

const IS_WINDOWS = process.platform === 'win32';

const isFile = (file: string): boolean => statSync(file, { throwIfNoEntry: false })?.isFile() === true;

/** Relative folders of the PATH are skipped: they would be the workspace's. */
export function findOnPath(name: string, first: readonly string[] = []): string | undefined {
  return [...first, ...(process.env.PATH ?? '').split(path.delimiter)]
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, IS_WINDOWS ? `${name}.exe` : name))
    .find(isFile);
}

/** The gdb that was named, or else the one that Lazarus brings on Windows, or else the one on the PATH. */
export function findGdb({ gdbPath, lazarusPath }: { gdbPath?: string; lazarusPath?: string }, cpu: Cpu): string {
  const advice = IS_WINDOWS ? starting.getGdbOnWindows : starting.getGdbOnLinux;
  if (gdbPath) {
    const named = path.isAbsolute(gdbPath) ? [gdbPath].find(isFile) : findOnPath(gdbPath);
    if (!named) throw new DebugError(starting.noNamedGdb, gdbPath, advice);
    return named;
  }
  const target = cpu === 'i386' ? 'i386-win32' : `${cpu}-win64`;
  const found = findOnPath('gdb', IS_WINDOWS ? [path.join(lazarusPath ?? 'C:\\lazarus', 'mingw', target, 'bin')] : []);
  if (!found) throw new DebugError(starting.noGdb, advice);
  return found;
}
