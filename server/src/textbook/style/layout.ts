import { style, styleFixes } from '../../diagnostics/catalogue/style';
import type { Argument, Diagnostic, Message } from '../../diagnostics/diagnostic';
import { marginOf, type Piece, type Sheet } from '../../ide/format/sheet';
import type { If, Node, Statement } from '../../syntax/tree';
import { lineEndOf } from '../../text/edits';
import { spanIn } from '../../text/span';

/** The statement that ends `node` with no `end` after it: the last branch of an `if`, or the body of a loop. */
function openBody(node: Node): Statement | undefined {
  if (node.kind === 'if') return node.otherwise ?? node.arms.at(-1)?.body;
  const isLoop = node.kind === 'while' || node.kind === 'for' || node.kind === 'forIn' || node.kind === 'with';
  return isLoop ? node.body : undefined;
}

/** Finds lines that mislead about the structure of statements. */
export class LayoutCheck {
  readonly findings: Diagnostic[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly step: string,
  ) {}

  check(node: Node): void {
    if (node.kind === 'block') this.sequence(node.statements);
    else if (node.kind === 'if') {
      for (const body of [...node.arms.map((arm) => arm.body), node.otherwise]) this.body(node, body);
      this.danglingElse(node);
    } else this.body(node, openBody(node));
  }

  private sequence(statements: readonly Statement[]): void {
    /** The last statement that is where it belongs. */
    let model: Piece | undefined;
    let open: Piece | undefined;
    for (const statement of statements) {
      const piece = this.sheet.first(statement);
      const before = piece && this.sheet.pieces[piece.index - 1];
      if (piece && model && !piece.startsLine && before?.word === ';')
        this.report(style.sharedLine, piece, this.marginAt(model));
      else if (piece?.startsLine && model && open?.startsLine && piece.column > open.column) {
        this.report(style.seemsInside, piece, this.marginAt(model), open.word);
        continue;
      } else model = piece;
      const body = openBody(statement);
      open = body && body.kind !== 'block' ? piece : undefined;
    }
  }

  private body(owner: Node, body: Statement | undefined): void {
    const [head, piece] = [this.sheet.first(owner), body?.kind === 'block' ? undefined : this.sheet.first(body)];
    if (head?.startsLine && piece?.startsLine && piece.column <= head.column) {
      this.report(style.seemsOutside, piece, this.marginAt(head) + this.step, head.word);
    }
  }

  /** An `else` under an `if` that has none belongs to the `if` which ends that one's branch. */
  private danglingElse(outer: If): void {
    const { sheet } = this;
    const head = sheet.first(outer);
    if (outer.otherwise || !head) return;
    let inner = openBody(outer);
    while (inner && inner.kind !== 'if') inner = openBody(inner);
    const owner = sheet.first(inner);
    if (!inner || !owner || owner.column === head.column) return;
    for (const arm of inner.arms) {
      const piece = sheet.after(sheet.last(arm), 'else');
      if (!piece?.startsLine || piece.column !== head.column || (arm === inner.arms.at(-1) && !inner.otherwise))
        continue;
      this.report(style.strayElse, piece, this.marginAt(owner), sheet.file.positionAt(owner.start).line + 1);
    }
  }

  /** The white space that puts a line's first piece under `piece`. */
  private marginAt(piece: Piece): string {
    const { file } = this.sheet;
    return file.slice(file.lineStart(file.positionAt(piece.start).line), piece.start).replace(/[^\t]/g, ' ');
  }

  /** Reports a piece, with the fix of starting its line with `margin`. */
  private report(message: Message, piece: Piece, margin: string, ...args: Argument[]): void {
    const { file } = this.sheet;
    const written = marginOf(piece.gap);
    const edit = {
      span: spanIn(file, piece.start - written.length, piece.start),
      text: piece.startsLine ? margin : lineEndOf(file) + margin,
    };
    const fix = { title: piece.startsLine ? styleFixes.indent : styleFixes.newLine, args: [], edits: [edit] };
    this.findings.push({ message, span: spanIn(file, piece.start, piece.end), args, fix });
  }
}
