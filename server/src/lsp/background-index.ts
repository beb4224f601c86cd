import type { Session } from './session';
import { sleep } from './timers';

/** Indexing goes on only when nothing has been typed for this long. */
const QUIET_MS = 150;

/** Builds the index of unused units a unit at a time, in the pauses of typing. */
export class BackgroundIndex {
  private wanted: string | undefined;
  private lastEdit = -Infinity;

  constructor(private readonly session: Session) {
    session.listen(({ kind }) => {
      if (kind === 'edited') this.lastEdit = performance.now();
    });
  }

  /** Only the file that was last asked for is served. */
  request(path: string): void {
    const isRunning = this.wanted !== undefined;
    this.wanted = path;
    if (!isRunning) this.session.guard('indexing units', () => this.run());
  }

  private async run(): Promise<void> {
    const { workspace } = this.session;
    let [path, revision] = [this.wanted, NaN];
    let work: Iterator<void> | undefined;
    try {
      do {
        do await sleep(Math.max(0, this.lastEdit + QUIET_MS - performance.now()));
        while (performance.now() < this.lastEdit + QUIET_MS);
        if (!work || path !== this.wanted || revision !== workspace.revision) {
          [path, revision] = [this.wanted, workspace.revision];
          work = workspace.unitIndex.build(path!, 'all');
        }
      } while (!work.next().done);
    } finally {
      this.wanted = undefined;
    }
  }
}
