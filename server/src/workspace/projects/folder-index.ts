import type { Disk } from './disk';
import { cached, lazy } from './lazy';

/** Folders of tools and of old copies, whose units would hide the real ones. */
const SKIPPED = /^(\..*|node_modules|backup|__history|__recovery)$/i;
const INDEXED = /\.(pas|pp|p|inc|lpr|dpr|dpk|lpi|lpk|dproj)$/i;

/** Bounds the scan when the workspace is a home folder or a whole disk. */
const FOLDER_LIMIT = 20_000;

/** The Pascal files and projects under some folders, scanned when first needed, shallowest first. */
export class FolderIndex {
  readonly files = lazy(() => this.scan());
  private readonly byName = lazy(() => {
    const index = new Map<string, string[]>();
    for (const path of this.files()) cached(index, this.disk.path.basename(path).toLowerCase(), () => []).push(path);
    return index;
  });

  constructor(
    private readonly disk: Disk,
    private readonly roots: readonly string[],
  ) {}

  /** The files with one of these lower-case names, those closest to `path` first. */
  named(names: readonly string[], path: string): string[] {
    return this.byNearness(
      names.flatMap((name) => this.byName().get(name) ?? []),
      path,
    );
  }

  byNearness(files: readonly string[], path: string): string[] {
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

  private scan(): string[] {
    const { disk } = this;
    const files: string[] = [];
    const queue = [...this.roots];
    const seen = new Set<string>();
    for (let next = 0; next < queue.length && next < FOLDER_LIMIT; next++) {
      const folder = queue[next];
      const entries = disk.entries(folder);
      const real = entries.length > 0 && disk.host.realPath(folder);
      if (!real || seen.has(real)) continue;
      seen.add(real);
      for (const { name, kind } of entries) {
        if (kind === 'folder' && !SKIPPED.test(name)) queue.push(disk.path.join(folder, name));
        else if (kind === 'file' && INDEXED.test(name)) files.push(disk.path.join(folder, name));
      }
    }
    return files;
  }
}
