import { phrase } from '../../../diagnostics/diagnostic';
import type { Node } from '../../../syntax/tree';
import { endOf, startOf, type TextEdit, textOf } from '../../../text/span';
import { inCaseOf, type Layout } from '../../editing/layout';
import { isLoop } from '../../editing/statements';
import { type Jump, type JumpKind, jumpsOutOf } from '../analysis/jumps';
import { refuse } from '../refactoring';
import type { Region } from './region';

const HAS_FAIL = phrase(
  '`Fail` means something only in its constructor.',
  '`Fail` имеет смысл только в своём конструкторе.',
);

/** The jump that does the same as coming to the end of the region, if nothing follows that. */
function fallingInto({ statements, ancestors }: Region): JumpKind | undefined {
  let node: Node = statements[statements.length - 1];
  for (const parent of ancestors) {
    if (parent.kind === 'body') return 'Exit';
    if (isLoop(parent)) return 'Continue';
    if (parent.kind === 'block' && parent.statements.at(-1) !== node) return undefined;
    node = parent;
  }
  return undefined;
}

/** What the new routine does in place of a jump. */
interface Ending {
  /** The names of the old routine's result, and of the new one's. */
  readonly oldResult: string;
  readonly newResult: string;
  /** Statements that must run however the routine ends. */
  readonly epilogue: readonly string[];
}

/** The text around and between the statements that replace a jump, which starts at `from`. */
interface Wrapping {
  readonly from: number;
  readonly opening: string;
  readonly gap: string;
  readonly closing: string;
}

/**
 * The jumps that leave a region. Each becomes an `Exit` from the new routine, whose result tells the caller which jump
 * to make: as a Boolean when there is one kind, and as a number when there are more.
 */
export class Exits {
  readonly jumps: readonly Jump[];
  /** One jump of each kind that the caller must make. */
  private readonly signalled: readonly Jump[];

  constructor(private readonly region: Region) {
    this.jumps = jumpsOutOf(region.statements);
    if (this.jumps.some(({ kind }) => kind === 'Fail')) refuse(HAS_FAIL);
    const needless = fallingInto(region);
    this.signalled = this.jumps.filter(
      (jump) => jump.kind !== needless && this.jumps.find(({ kind }) => kind === jump.kind) === jump,
    );
  }

  /** The type of the new routine's result, if it needs one. */
  get signalType(): string | undefined {
    return [undefined, 'Boolean', 'Integer'][Math.min(this.signalled.length, 2)];
  }

  get givesValue(): boolean {
    return this.jumps.some(({ value }) => value !== undefined);
  }

  prologue(newResult: string): string[] {
    return this.signalType ? [`${newResult} := ${this.signal(undefined)}`] : [];
  }

  edits(layout: Layout, ending: Ending): TextEdit[] {
    return this.jumps.flatMap((jump) => this.rewrite(jump, layout, ending));
  }

  /** The statement that stands for the region. `indent` is that of its first line. */
  callText(call: string, layout: Layout, indent: string, cased: (keyword: string) => string): string {
    const words = this.signalled.map(wordOf);
    const inner = layout.newline + indent + layout.step;
    if (words.length === 0) return call;
    if (words.length > 1) {
      const arms = words.map((word, index) => `${inner}${index + 1}: ${word};`).join('');
      return `${cased('case')} ${call} ${cased('of')}${arms}${layout.newline}${indent}${cased('end')}`;
    }
    const test = `${cased('if')} ${call} ${cased('then')}`;
    if (this.region.ancestors[0].kind === 'block') return `${test}${inner}${words[0]}`;
    // An `else` that follows must not be taken for this `if`'s.
    return `${cased('begin')} ${test} ${words[0]} ${cased('end')}`;
  }

  private signal(kind: JumpKind | undefined): string {
    const number = this.signalled.findIndex((jump) => jump.kind === kind) + 1;
    if (this.signalled.length > 1) return String(number);
    return number > 0 ? 'True' : 'False';
  }

  private rewrite(jump: Jump, layout: Layout, { oldResult, newResult, epilogue }: Ending): TextEdit[] {
    const { kind, statement, value } = jump;
    const signal = this.signalled.some((other) => other.kind === kind) ? [`${newResult} := ${this.signal(kind)}`] : [];
    const steps = [...epilogue, ...signal, kind === 'Exit' ? wordOf(jump) : inCaseOf(wordOf(jump), 'exit')];
    const { from, opening, gap, closing } = this.wrappingOf(
      statement,
      layout,
      steps.length + Number(value !== undefined),
    );
    const [start, end] = [startOf(statement), endOf(statement)];
    const rest = steps.join(`;${gap}`) + closing;
    if (!value) return [layout.replace(from, end, opening + layout.commentsInLine(start, end) + rest)];
    return [
      layout.replace(from, startOf(value), `${opening}${layout.commentsInLine(start, startOf(value))}${oldResult} := `),
      layout.replace(endOf(value), end, `;${gap}${layout.commentsInLine(endOf(value), end)}${rest}`),
    ];
  }

  /** How so many statements are laid out in place of one: in a block where it stood alone, and on lines if it had its own. */
  private wrappingOf(statement: Node, layout: Layout, count: number): Wrapping {
    const { facts } = this.region;
    const [start, owner] = [startOf(statement), facts.parentOf(statement)!];
    const keyword = layout.previous(start)!;
    const isOnOwnLine = layout.startsLine(start);
    const gap = isOnOwnLine ? layout.newline + layout.indentAt(start) : ' ';
    if (count === 1 || owner.kind === 'block' || keyword.start < startOf(this.region.span))
      return { from: start, opening: '', gap, closing: '' };
    const [opening, closing] = ['begin', 'end'].map((word) => layout.cased(word, startOf(facts.body.block)));
    if (!isOnOwnLine || layout.comments(keyword.end, start).length > 0)
      return { from: start, opening: `${opening} `, gap: ' ', closing: ` ${closing}` };
    const outer = layout.newline + layout.indentAt(keyword.text === 'else' ? keyword.start : startOf(owner));
    const lead = layout.opensBlocksOnTheLine ? ' ' : outer;
    return { from: keyword.end, opening: lead + opening + gap, gap, closing: `;${outer}${closing}` };
  }
}

/** `Exit` or `Break`, as the author spelt it. */
function wordOf({ statement: { expression } }: Jump): string {
  return textOf(expression.kind === 'call' ? expression.callee : expression);
}
