import type { Phrase } from '../../diagnostics/diagnostic';
import type { FoundUnit, UnitContext } from '../unit-context';
import type { Disk } from './disk';
import { firstOf, lazy } from './lazy';

/** One place where units are looked for. */
export interface UnitSource {
  /** What to call the place when a unit is not found. */
  readonly label?: Phrase;
  /** `name` is in lower case. */
  find(name: string, fromFile: string): FoundUnit | undefined;
  /** The paths of the sources here. */
  files(): readonly string[];
}

export const unitFileNames = (name: string): string[] => [`${name}.pp`, `${name}.pas`, `${name}.p`];

export const isUnitFile = (name: string): boolean => /\.(pas|pp)$/i.test(name);

export const unitFilesIn = (disk: Disk, folders: readonly string[]): string[] =>
  folders.flatMap((folder) =>
    disk
      .entries(folder)
      .filter(({ name, kind }) => kind === 'file' && isUnitFile(name))
      .map(({ name }) => disk.path.join(folder, name)),
  );

export function folderSource(
  disk: Disk,
  folders: () => readonly string[],
  contextOf: (path: string) => UnitContext,
  label?: Phrase,
): UnitSource {
  return {
    label,
    find(name) {
      const path = disk.findFile(folders(), unitFileNames(name));
      return path === undefined ? undefined : { path, context: contextOf(path) };
    },
    files: () => unitFilesIn(disk, folders()),
  };
}

/** Several places in turn; the list is made when it is first needed. */
export function sourceChain(make: () => readonly UnitSource[], label?: Phrase): UnitSource {
  const sources = lazy(make);
  return {
    label,
    find: (name, fromFile) => firstOf(sources(), (source) => source.find(name, fromFile)),
    files: () => sources().flatMap((source) => source.files()),
  };
}

export function restricted(source: UnitSource, admits: (name: string, fromFile: string) => boolean): UnitSource {
  return {
    files: source.files,
    find: (name, fromFile) => (admits(name, fromFile) ? source.find(name, fromFile) : undefined),
  };
}
