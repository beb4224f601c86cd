import { countWhile } from '../text/chunked-text';
import type { Token } from './lexer/token';
import type { Damage } from './lexer/token-list';
import { sameWords } from './outermost-body';
import type { ListRule } from './parser/lists';
import type { ItemReader, Parser } from './parser/parser';
import { readAlike, type Note, type Run, type State, type TextRegion } from './preprocessor/state';
import { Field } from './preprocessor/token-buffer';

/** A correct declaration of a head that leaves the state as it found it. */
export interface KeptItem {
  readonly rule: ListRule<unknown>;
  readonly nodes: readonly unknown[];
  readonly notes: readonly Note[];
  readonly state: State;
  readonly demoted: readonly Token[];
  /** It starts a region, from whose base the offsets count. */
  readonly region: TextRegion;
  readonly lastToken: number;
  /** The token after it, unless a directive stands between them. */
  readonly nextToken: number | undefined;
  /** How far the parser had looked. */
  readonly reach: number;
  /** An error may come next, and recovery will then need its tokens. */
  readonly isBeforeDamage: boolean;
}

/** Thrown when recovery goes back over tokens that were skipped. The head is then read with nothing kept. */
export const NEEDS_TOKENS = Symbol('needs tokens');

const LOOK_AHEAD = 2;

export const isInMainText = ({ frame, region }: Run): boolean => !frame.parent && !region.fromMacro;
const isRepeatable = ({ kind }: Note): boolean => kind === 'inactive' || kind === 'directive';

/** Whether the tokens from here on are as written in the main file, and the parser has looked at only the first few. */
export function mayBeSkipped(p: Parser): boolean {
  const isCalm = p.furthest <= p.pos + LOOK_AHEAD && p.forgiven < p.pos && p.damage.every((index) => index < p.pos);
  return isCalm && isInMainText(p.buffer.runAt(p.pos));
}

/** The items that an edit has left alone. */
export function untouchedBy(items: readonly KeptItem[], damage: Damage): KeptItem[] {
  const first = countWhile(items.length, (index) => items[index].region.base <= damage.end);
  const before = items.slice(0, first).filter(({ region, reach }) => region.base + reach < damage.start);
  return markLast(before).concat(items.slice(first));
}

function markLast(items: KeptItem[]): KeptItem[] {
  const last = items.pop();
  if (last) items.push({ ...last, isBeforeDamage: true });
  return items;
}

/** Reads the declarations of a head that is being edited, and passes over those that the last parse left in `spare`. */
export class ItemKeeper implements ItemReader {
  readonly kept: KeptItem[] = [];
  private skippedAt = -1;

  constructor(private readonly spare: readonly KeptItem[]) {}

  read<T>(p: Parser, rule: ListRule<T>, items: T[]): void {
    const { pos, demoted } = p;
    const first = p.splitRegion();
    const { state, frame, noteCount, region } = first;
    const [itemCount, reportCount] = [items.length, p.reports.length];
    while ((this.kept.at(-1)?.region.base ?? -1) >= region.base && !frame.parent) this.kept.pop();
    const keptCount = this.kept.length;
    rule.item(p, items);

    if (p.forgiven >= pos || p.damage.some((index) => index >= pos)) {
      this.kept.push(...markLast(this.kept.splice(Math.max(0, keptCount - 1), 1)));
      return;
    }
    const last = p.buffer.runAt(p.pos - 1);
    const notes = p.source.notes.slice(noteCount, last.noteCount);
    const isAsWritten = [first, last, p.buffer.runAt(p.furthest)].every(isInMainText);
    const isNeutral = last.state.conditionals === state.conditionals && readAlike(last.state, state);
    const isPlain = p.reports.length === reportCount && p.demoted === demoted && notes.every(isRepeatable);
    const nodes = items.slice(itemCount);
    // A section is made anew, of the items that were kept for it.
    const isSection = nodes.some((node) => (node as { kind?: string }).kind === 'section');
    if (!isAsWritten || !isNeutral || !isPlain || isSection) return;
    const offsetOf = (index: number, field = Field.Start): number => p.buffer.field(index, field) - region.base;
    const [lastToken, reach] = [offsetOf(p.pos - 1), offsetOf(p.furthest, Field.End)];
    const nextToken = p.buffer.runAt(p.pos) === last ? offsetOf(p.pos) : undefined;
    this.kept.push({ rule, nodes, notes, state, demoted, region, lastToken, nextToken, reach, isBeforeDamage: false });
  }

  skip<T>(p: Parser, rule: ListRule<T>, items: T[]): boolean {
    if (!mayBeSkipped(p)) return false;
    const { state, frame, noteCount } = p.buffer.runAt(p.pos);
    const stretch = this.stretchAt(p.buffer.field(p.pos, Field.Start), rule);
    const last = stretch.at(-1);
    if (!last || !readAlike(stretch[0].state, state) || !sameWords(stretch[0].demoted, p.demoted)) return false;

    p.source.notes.length = noteCount;
    for (const item of stretch) {
      for (const node of item.nodes) items.push(node as T);
      for (const note of item.notes) p.source.notes.push(note);
      this.kept.push(item);
    }
    this.skippedAt = p.pos;
    p.skipTo(state, frame, last.region.base + last.lastToken);
    p.advance();
    return true;
  }

  goBackTo(index: number): void {
    if (index < this.skippedAt) throw NEEDS_TOKENS;
  }

  /** The items of one list that follow each other from an offset on. */
  private stretchAt(offset: number, rule: ListRule<unknown>): KeptItem[] {
    const { spare } = this;
    const first = countWhile(spare.length, (index) => spare[index].region.base < offset);
    let end = first;
    for (
      let start = offset;
      spare[end]?.region.base === start && spare[end].rule === rule && !spare[end].isBeforeDamage;
      end++
    ) {
      start += spare[end].nextToken ?? NaN;
    }
    return spare.slice(first, end);
  }
}
