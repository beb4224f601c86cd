import type { Work } from '../ide/language';
import type { Workspace } from '../workspace/workspace';
import { nextTurn } from './timers';

/** How long work may keep the event loop waiting. */
const SLICE_MS = 4;

interface Supervisor {
  /** Asked after each pause; stops the work by throwing. */
  checkpoint(): void;
  /** The work copes with edits by itself, and so is never begun again. */
  readonly followsEdits?: boolean;
  /** Told at each pause how much is done, from 0 to 1, when the work knows. */
  onPause?(done: number | undefined): void;
}

/**
 * Does the work a slice at a time, so that messages are answered in between. When the workspace changes during a
 * pause, the work is begun again; the caches make that cheap. `deliver` sees the result while its spans are valid.
 */
export async function runInSlices<Result, Answer>(
  workspace: Pick<Workspace, 'revision'>,
  begin: () => Work<Result>,
  deliver: (result: Result) => Answer,
  supervisor: Supervisor,
): Promise<Answer> {
  let work = begin();
  let done: number | undefined;
  try {
    for (;;) {
      const deadline = performance.now() + SLICE_MS;
      do {
        const step = work.next();
        if (step.done) return deliver(step.value);
        if (typeof step.value === 'number') done = step.value;
      } while (performance.now() < deadline);

      supervisor.onPause?.(done);
      const { revision } = workspace;
      await nextTurn();
      supervisor.checkpoint();
      if (workspace.revision !== revision && !supervisor.followsEdits) {
        drop(work);
        work = begin();
      }
    }
  } finally {
    drop(work);
  }
}

/** Runs the work's `finally` blocks. */
function drop(work: Work<unknown>): void {
  work.return(undefined);
}
