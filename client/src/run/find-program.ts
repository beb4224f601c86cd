import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { EXECUTABLE_SUFFIX } from './plan';

export function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** `folders`, then the PATH. Relative folders are skipped: they would be the workspace's. */
export const searchedFolders = (folders: readonly string[]): string[] =>
  [...folders, ...(process.env.PATH ?? '').split(path.delimiter)].filter((folder) => path.isAbsolute(folder));

export function findProgram(name: string, folders: readonly string[] = []): string | undefined {
  return searchedFolders(folders)
    .map((folder) => path.join(folder, name + EXECUTABLE_SUFFIX))
    .find(isProgram);
}
