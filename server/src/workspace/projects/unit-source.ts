import type { Phrase } from '../../diagnostics/diagnostic';
import { baseName } from '../file-names';
import type { FoundUnit, UnitContext } from '../unit-context';
import type { Disk } from './disk';
import { cached, firstOf, lazy } from './lazy';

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

/** In lower case. */
export const unitNameOf = (path: string): string =>
  baseName(path)
    .replace(/\.\w+$/, '')
    .toLowerCase();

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
  const found = disk.memo(() => new Map<string, string | undefined>());
  return {
    label,
    find(name) {
      const path = cached(found(), name, () => disk.findFile(folders(), unitFileNames(name)));
      return path === undefined ? undefined : { path, context: contextOf(path) };
    },
    files: () => unitFilesIn(disk, folders()),
  };
}

/** The folder of the file that uses the unit. */
export const besideSource = (disk: Disk, contextOf: (path: string) => UnitContext): UnitSource => ({
  find(name, fromFile) {
    const path = disk.findFile([disk.path.dirname(fromFile)], unitFileNames(name));
    return path === undefined ? undefined : { path, context: contextOf(path) };
  },
  files: () => [],
});

/** Units whose paths a project gives one by one. */
export function listedSource(
  disk: Disk,
  paths: () => readonly string[],
  contextOf: (path: string) => UnitContext,
): UnitSource {
  const byName = disk.memo(
    () =>
      new Map(
        paths()
          .toReversed()
          .map((path) => [unitNameOf(path), path]),
      ),
  );
  const found = disk.memo(() => new Map<string, string | undefined>());
  return {
    find(name) {
      const listed = byName().get(name);
      const path = listed && cached(found(), name, () => disk.locate(listed));
      return path ? { path, context: contextOf(path) } : undefined;
    },
    files: paths,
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
    get label() {
      return source.label;
    },
    files: source.files,
    find: (name, fromFile) => (admits(name, fromFile) ? source.find(name, fromFile) : undefined),
  };
}
