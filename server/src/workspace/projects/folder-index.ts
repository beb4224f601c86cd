import type { Disk, Walk } from './disk';
import { cached } from './lazy';

const INDEXED = /\.(pas|pp|p|inc|lpr|dpr|dpk|lpi|lpk|dproj)$/i;

/** The files under some folders, scanned when first needed, shallowest first. */
export class FolderIndex {
  /** The Pascal sources and projects. */
  readonly files: () => readonly string[];
  readonly walked: () => Walk;
  private readonly foldersByName: () => ReadonlyMap<string, readonly string[]>;

  constructor(
    private readonly disk: Disk,
    roots: readonly string[],
  ) {
    this.walked = disk.memo(() => disk.walk(roots));
    this.files = disk.memo(() =>
      this.walked().folders.flatMap((folder) =>
        disk
          .entries(folder)
          .flatMap(({ name, kind }) => (kind === 'file' && INDEXED.test(name) ? disk.path.join(folder, name) : [])),
      ),
    );
    this.foldersByName = disk.memo(() => {
      const index = new Map<string, string[]>();
      for (const folder of this.walked().folders) {
        for (const { name } of disk.entries(folder)) cached(index, name.toLowerCase(), () => []).push(folder);
      }
      return index;
    });
  }

  /** Whether there are more folders than a scan goes through. */
  get isCutShort(): boolean {
    return this.walked().isCutShort;
  }

  /** The files with one of these lower-case names, those closest to `path` first. */
  named(names: readonly string[], path: string): string[] {
    const filesNamed = (name: string): string[] =>
      (this.foldersByName().get(name) ?? []).flatMap((folder) => this.disk.findFile([folder], [name]) ?? []);
    return this.byNearness(names.flatMap(filesNamed), path);
  }

  byNearness(files: string[], path: string): string[] {
    if (files.length < 2) return files;
    const above = [...this.disk.ancestors(this.disk.path.dirname(path))];
    const steps = (file: string): number => {
      const shared = above.findIndex((folder) => this.disk.contains(folder, file));
      return shared < 0 ? above.length : shared;
    };
    return files
      .map((file) => ({ file, steps: steps(file) }))
      .sort((a, b) => a.steps - b.steps)
      .map(({ file }) => file);
  }
}
