import type { Node } from '../../../syntax/tree';
import { endOf, type Span, startOf, type TextEdit } from '../../../text/span';
import { editedText } from '../../editing/change';
import { Layout } from '../../editing/layout';
import { isCompound } from '../../editing/statements';
import { hasConditionals, haveSameSwitches } from '../analysis/movable';
import { descendantsOf } from '../analysis/nodes';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { Region } from './region';

const overlap = (a: Span, b: Span): boolean => startOf(a) < endOf(b) && startOf(b) < endOf(a);

/** The text of a region's statements, with the comments and switches that were selected at its edges. */
export class MovedText {
  readonly start: number;
  readonly end: number;
  private readonly layout: Layout;

  constructor(private readonly region: Region) {
    const { selection, span } = region;
    const layout = (this.layout = Layout.at(span));
    // Selecting a routine's own `begin ... end` means the statements between.
    const edges = selection.start === startOf(span) ? selection.whole : span;
    const [from, to] = [endOf(span), endOf(edges)];
    this.start = startOf(edges);
    this.end = layout.comments(from, to).length > 0 || layout.hasDirective(from, to) ? to : from;
    if (hasConditionals(edges)) refuse(reasons.amongDirectives);
  }

  /** Whether the `;` after the last statement moves too. */
  get takesSemicolon(): boolean {
    return this.semicolonAfter(this.region.span, this.end);
  }

  /** Refuses unless the text is read under the same switches before `next`, and leaves them as it found them. */
  requireSameSwitches(next: Node): void {
    const { layout, region, start, end } = this;
    const edges: (Node | undefined)[] = layout.hasDirective(start, end) ? this.neighbours() : [region.statements[0]];
    if (!edges.every((node) => node && haveSameSwitches(node, next))) refuse(reasons.amongDirectives);
  }

  /** The text at a new margin, after the edits. A lone `begin ... end` gives up its two words. */
  at(indent: string, edits: readonly TextEdit[]): string {
    const { layout } = this;
    const { statements } = this.region;
    const [first] = statements;
    const isLone = isCompound(first) && this.start === startOf(first) && this.end === endOf(first);
    const inner = isLone ? first.statements : [];
    const [start, end] = inner.length > 0 ? layout.inside(first) : [this.start, this.end];
    const last = inner.at(-1) ?? statements[statements.length - 1];
    const margin = layout.indentAt(start);
    const shifts = layout.shift(start, end, margin, indent);
    const shifted = edits.map(({ span, text }) => ({
      span,
      text: text.replaceAll(layout.newline + margin, layout.newline + indent),
    }));
    const free = shifts.filter(({ span }) => !edits.some((edit) => overlap(edit.span, span)));
    const closing = this.semicolonAfter(last, end) ? [] : [layout.insert(endOf(last), ';')];
    return indent + editedText(layout.file, start, end, [...shifted, ...free, ...closing]);
  }

  private semicolonAfter(statement: Span, limit: number): boolean {
    let next = this.layout.next(endOf(statement));
    while (next?.kind === 'directive') next = this.layout.next(next.end);
    return next?.text === ';' && next.end <= limit;
  }

  /** The nodes whose switches are those just before the text and just after it; undefined where none shows them. */
  private neighbours(): (Node | undefined)[] {
    const { layout, region, start, end } = this;
    const nodes = descendantsOf(region.facts.body);
    const before = nodes.findLast((node) => startOf(node) < start);
    const after = nodes.find((node) => startOf(node) >= end);
    return [
      before && !layout.hasDirective(startOf(before), start) ? before : undefined,
      after && !layout.hasDirective(end, startOf(after)) ? after : undefined,
    ];
  }
}
