import { baseName } from '../../file-names';
import type { Disk } from '../disk';
import type { FolderIndex } from '../folder-index';
import { cached } from '../lazy';
import { isUnitFile, unitNameOf } from '../unit-source';
import type { Outlines } from './outline';
import { includedName } from './skim';

/**
 * Who may use whom in the workspace, by names alone and under any symbols. It is the same for every build, so it rules
 * out most projects far sooner than following each build would.
 */
export class Leads {
  private readonly unitsByName: () => ReadonlyMap<string, readonly string[]>;
  private readonly next: () => Map<string, readonly string[]>;

  constructor(
    private readonly disk: Disk,
    private readonly workspace: FolderIndex,
    private readonly outlines: Outlines,
  ) {
    this.next = disk.memo(() => new Map());
    this.unitsByName = disk.memo(() => {
      const index = new Map<string, string[]>();
      for (const path of workspace.files().filter(isUnitFile)) {
        // A unit scope name may stand for the first parts.
        const parts = unitNameOf(path).split('.');
        parts.forEach((_, first) => cached(index, parts.slice(first).join('.'), () => []).push(path));
      }
      return index;
    });
  }

  /** Tells whether any of some sources may lead to `goal`. The test remembers what does not. */
  to(goal: string): (roots: readonly string[]) => boolean {
    const { disk } = this;
    const isKnown = this.unitsByName()
      .get(unitNameOf(goal))
      ?.some((path) => disk.key(path) === disk.key(goal));
    const deadEnds = new Set<string>();
    return (roots) => {
      if (!isKnown) return true;
      const seen = new Set(roots.flatMap((root) => disk.locate(root) ?? []));
      for (const path of seen) {
        if (disk.key(path) === disk.key(goal)) return true;
        if (!deadEnds.has(path)) for (const used of this.usedBy(path)) seen.add(used);
      }
      for (const path of seen) deadEnds.add(path);
      return false;
    };
  }

  private usedBy(path: string): readonly string[] {
    return cached(this.next(), path, () =>
      this.outlines.of(path).steps.flatMap(([word, argument]) => {
        if (word === 'name') return this.unitsByName().get(argument) ?? [];
        if (word === 'in') return this.unitsByName().get(unitNameOf(argument)) ?? [];
        if (word !== 'i' && word !== 'include') return [];
        const name = baseName(includedName(argument)).toLowerCase();
        return this.workspace.named([name, `${name}.inc`], path);
      }),
    );
  }
}
