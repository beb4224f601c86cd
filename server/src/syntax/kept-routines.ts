import { startOf } from '../text/span';
import { isInMainText, mayBeSkipped } from './kept-items';
import { countUpTo, type OutermostBody, sameWords } from './outermost-body';
import type { ListRule } from './parser/lists';
import type { ItemReader, Mark, Parser } from './parser/parser';
import { readAlike } from './preprocessor/state';
import { Field } from './preprocessor/token-buffer';
import type { Declaration } from './tree';

/** What edits have left of the last tail: the bodies in the main file, and the declarations among which they stood. */
export interface SpareRoutines {
  readonly bodies: readonly OutermostBody[];
  readonly declarations: readonly Declaration[];
}

/** Reads the declarations of a tail that is being edited, and passes over the runs of routines that are as they were. */
export class RoutineKeeper implements ItemReader {
  private item: Mark | undefined = undefined;

  constructor(
    private readonly spare: SpareRoutines,
    /** Those of the new tail. */
    private readonly bodies: OutermostBody[],
  ) {}

  read<T>(p: Parser, rule: ListRule<T>, items: T[]): void {
    if (p.start !== 0) p.splitRegion();
    this.item = p.site?.mark;
    rule.item(p, items);
    this.item = undefined;
  }

  /** At the start of a body: whether its header has neither an error nor a directive in it. */
  hasPlainHeader(p: Parser): boolean {
    const { item } = this;
    const run = p.buffer.runAt(p.pos);
    if (!item || item.pos < p.floor || p.buffer.runAt(item.pos) !== run || !isInMainText(run)) return false;
    const isMended = p.forgiven >= item.pos || p.damage.some((index) => index >= item.pos);
    return !isMended && p.reports.length === item.reportCount && p.demoted === item.demoted;
  }

  skip<T>(p: Parser, rule: ListRule<T>, items: T[]): boolean {
    if (rule.isSection || !mayBeSkipped(p)) return false;
    const { state, frame, noteCount } = p.buffer.runAt(p.pos);
    const run = this.runAt(p.buffer.field(p.pos, Field.Start));
    // How a body ends depends on what follows it, so the last one is left to the parser.
    run.pop();
    const end = run.at(-1)?.reusableEnd;
    if (end === undefined || !readAlike(run[0].entry.state, state) || !sameWords(run[0].entry.demoted, p.demoted))
      return false;

    for (const body of run) {
      body.place = items.push(this.spare.declarations[body.place - 1] as T);
      if (body.entry.state.conditionals !== state.conditionals) body.enterAt({ ...body.entry, state });
      this.bodies.push(body);
    }
    p.source.notes.length = noteCount;
    p.skipTo(state, frame, end);
    p.startRegion();
    p.resetRecovery();
    return true;
  }

  /** The bodies of the correct routines that follow each other from an offset on. */
  private runAt(offset: number): OutermostBody[] {
    const { bodies, declarations } = this.spare;
    const first = countUpTo(bodies, offset);
    let end = first;
    for (let start: number | undefined = offset; bodies[end]?.hasPlainHeader; end++) {
      const routine = declarations[bodies[end].place - 1];
      if (routine?.kind !== 'routine' || routine.body !== bodies[end] || startOf(routine) !== start) break;
      start = bodies[end].reusableEnd;
    }
    return bodies.slice(first, end);
  }
}
