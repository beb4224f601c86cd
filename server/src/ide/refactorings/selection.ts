import { typeOf } from '../../semantics/annotations';
import type { Type } from '../../semantics/model/types';
import type { Module } from '../../semantics/module';
import type { Expression, Node, Statement, While } from '../../syntax/tree';
import { tokenAt, type WrittenToken, writtenTokens } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, spanIn, startOf } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { type Cursor, cursorAt } from '../cursor';
import { isExpression } from '../editing/expressions';
import { isCompound, isStatement } from '../editing/statements';

const CONTROLLING: readonly Node['kind'][] = ['ifArm', 'caseArm', 'while', 'for', 'forIn', 'with', 'handler'];

/** An expression, or the first operands of a chain: `a + b` in `a + b + c`. */
export interface Operand {
  /** For the first operands of a chain, the chain. */
  readonly node: Expression;
  readonly span: Span;
  readonly type: Type | undefined;
  readonly isWhole: boolean;
}

/** What the user has selected, or where the cursor is. */
export class Selection {
  readonly module: Module;
  readonly file: SourceFile;
  /** The nodes around its start, outermost first. */
  readonly path: readonly Node[];
  readonly start: number;
  readonly isEmpty: boolean;
  /** The innermost node, when it is a cursor or lies within one name or keyword. */
  readonly pointedAt: Node | undefined;

  private constructor(
    readonly workspace: Workspace,
    readonly cursor: Cursor,
    /** The end of its code, short of any `;`. */
    readonly end: number,
    /** With the comments, the directives and the `;` at its edges. */
    readonly whole: Span,
    /** False when the editor asks of its own accord, to decide on a light bulb. */
    readonly isAsked: boolean,
  ) {
    ({ module: this.module, file: this.file, path: this.path, offset: this.start } = cursor);
    this.isEmpty = this.start === end;
    this.pointedAt = this.isEmpty || tokenAt(this.file, this.start)?.end === end ? this.path.at(-1) : undefined;
  }

  static of(workspace: Workspace, span: Span, { isAsked }: { isAsked: boolean }): Selection | undefined {
    const [file, from, to] = [fileOf(span), startOf(span), endOf(span)];
    const tokens = from < to ? writtenTokens(file, from, to) : [];
    const isCode = ({ kind, start, end }: WrittenToken): boolean =>
      kind !== 'comment' && kind !== 'directive' && file.slice(start, end) !== ';';
    const [first, last] = [tokens.find(isCode), tokens.findLast(isCode)];
    const cursor = cursorAt(workspace, file, first?.start ?? from);
    if (!cursor) return undefined;
    if (!first || !last) return new Selection(workspace, cursor, from, spanIn(file, from, from), isAsked);
    const opening = tokens.slice(0, tokens.indexOf(first)).findLastIndex(({ kind }) => kind === 'symbol') + 1;
    const whole = spanIn(file, tokens[opening].start, tokens[tokens.length - 1].end);
    return new Selection(workspace, cursor, last.end, whole, isAsked);
  }

  /** The innermost statement or arm, when the cursor is on its own words or in the expressions of its head. */
  get headed(): Node | undefined {
    return this.pointedAt && this.path.findLast((node) => !isExpression(node) && node.kind !== 'link');
  }

  /** The one statement under an `if`, an `else`, a loop or a label, when the cursor is in the head or on its first word. */
  controlled(): { owner: Node; body: Statement } | undefined {
    const { headed, start } = this;
    if (!headed) return undefined;
    if (headed.kind === 'if') {
      const isOnElse = start >= endOf(headed.arms[headed.arms.length - 1].body);
      return isOnElse && headed.otherwise ? { owner: headed, body: headed.otherwise } : undefined;
    }
    const bodyOf = (node: Node): Statement | undefined =>
      CONTROLLING.includes(node.kind) ? (node as While).body : undefined;
    const own = bodyOf(headed);
    if (own) return { owner: headed, body: own };
    const owner = this.parentOf(headed);
    const body = owner?.kind === 'if' ? owner.otherwise : owner && bodyOf(owner);
    return owner && body === headed && (this.isAsked || body.kind === 'block') ? { owner, body } : undefined;
  }

  parentOf(node: Node): Node | undefined {
    return this.path[this.path.indexOf(node) - 1];
  }

  /** The whole statements of one list that it covers, and nothing else. */
  statements(): readonly Statement[] | undefined {
    const { start, end } = this;
    const isFirst = (node: Node): node is Statement =>
      isStatement(node) && (node.kind !== 'block' || isCompound(node)) && startOf(node) === start && endOf(node) <= end;
    const first = this.isEmpty ? undefined : this.path.find(isFirst);
    const parent = first && this.parentOf(first);
    if (!first || !parent) return undefined;
    const list = parent.kind === 'block' ? parent.statements : [first];
    const last = list.findIndex((node) => fileOf(node) === this.file && endOf(node) === end);
    if (last < 0) return undefined;
    const isOwnBlock = parent.kind === 'body' && first.kind === 'block';
    const statements = isOwnBlock ? first.statements : list.slice(list.indexOf(first), last + 1);
    return statements.length > 0 ? statements : undefined;
  }

  /** The value among a body's statements that it covers exactly. */
  operand(): Operand | undefined {
    const { start, end, path } = this;
    const firstStatement = path.findLastIndex(({ kind }) => kind === 'body') + 1;
    if (this.isEmpty || firstStatement === 0 || path[firstStatement]?.kind !== 'block') return undefined;
    const span = spanIn(this.file, start, end);
    for (const node of path.slice(firstStatement)) {
      if (!isExpression(node) || startOf(node) !== start) continue;
      if (endOf(node) === end) return { node, span, type: typeOf(node), isWhole: true };
      const link = node.kind === 'chain' ? node.links.find(({ operand }) => endOf(operand) === end) : undefined;
      if (link) return { node, span, type: typeOf(link), isWhole: false };
    }
    return undefined;
  }
}
