import { baseName } from '../../file-names';
import type { Disk } from '../disk';
import type { FolderIndex } from '../folder-index';
import { cached, lazy } from '../lazy';
import { isUnitFile, unitNameOf } from '../unit-source';
import type { Outlines } from './outline';
import { includedName } from './skim';

interface Source {
  readonly number: number;
  readonly next: () => readonly Source[];
}

/** The sources that one leads to. It goes no further than a question needs, and the next question goes on from there. */
class Walk {
  private isReached = new Uint8Array(0);
  private waiting: Source[] = [];
  private taken = 0;

  constructor(starts: readonly Source[]) {
    for (const source of starts) this.add(source);
  }

  reaches(goal: Source): boolean {
    while (!this.isReached[goal.number] && this.taken < this.waiting.length)
      for (const source of this.waiting[this.taken++].next()) if (!this.isReached[source.number]) this.add(source);
    if (this.taken === this.waiting.length) [this.waiting, this.taken] = [[], 0];
    return this.isReached[goal.number] === 1;
  }

  private add(source: Source): void {
    if (source.number >= this.isReached.length) {
      const old = this.isReached;
      (this.isReached = new Uint8Array(2 * source.number + 1)).set(old);
    }
    this.isReached[source.number] = 1;
    this.waiting.push(source);
  }
}

/**
 * Who may use whom in the workspace, by names alone and under any symbols. It is the same for every build, so it rules
 * out most projects far sooner than following each build would.
 */
export class Leads {
  private readonly unitsByName: () => ReadonlyMap<string, readonly string[]>;
  private readonly sources: () => Map<string, Source>;
  private readonly walks: () => Map<string, Walk>;

  constructor(
    private readonly disk: Disk,
    private readonly workspace: FolderIndex,
    private readonly outlines: Outlines,
  ) {
    this.sources = disk.memo(() => new Map());
    this.walks = disk.memo(() => new Map());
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

  /** Tells whether any of some sources may lead to `goal`. */
  to(goal: string): (roots: readonly string[]) => boolean {
    const { disk } = this;
    const isKnown = this.unitsByName()
      .get(unitNameOf(goal))
      ?.some((path) => disk.key(path) === disk.key(goal));
    return (roots) => !isKnown || roots.some((root) => this.walkFrom(root).reaches(this.sourceAt(goal)));
  }

  private walkFrom(root: string): Walk {
    return cached(this.walks(), root, () => {
      const path = this.disk.locate(root);
      return new Walk(path === undefined ? [] : [this.sourceAt(path)]);
    });
  }

  private sourceAt(path: string): Source {
    const sources = this.sources();
    return cached(sources, this.disk.key(path), () => ({
      number: sources.size,
      next: lazy(() => [...new Set(this.usedBy(path))].map((used) => this.sourceAt(used))),
    }));
  }

  private usedBy(path: string): readonly string[] {
    return this.outlines.of(path).steps.flatMap(([word, argument]) => {
      if (word === 'name') return this.unitsByName().get(argument) ?? [];
      if (word === 'in') return this.unitsByName().get(unitNameOf(argument)) ?? [];
      if (word !== 'i' && word !== 'include') return [];
      const name = baseName(includedName(argument)).toLowerCase();
      return this.workspace.named([name, `${name}.inc`], path);
    });
  }
}
