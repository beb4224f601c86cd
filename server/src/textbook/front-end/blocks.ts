import { teachingSyntax } from '../../diagnostics/catalogue/teaching';
import { fileOf } from '../../text/span';
import type { Cursor } from './cursor';
import type { Token } from './scanner';

function indentation({ span }: Token): number {
  const file = fileOf(span);
  return file.slice(file.lineStart(file.positionAt(span.start).line), span.start + 1).search(/\S|$/);
}

/**
 * Closes blocks. One that has lost its closer takes that of the block around it, so the parser misses one only further
 * out. The indentation shows which block it was.
 */
export class Blocks {
  /** The openers that met a closer indented less than themselves. */
  private readonly outdented: Token[] = [];

  constructor(private readonly cursor: Cursor) {}

  /** `isTaken` says that the closer at the cursor belongs to something else. */
  close(opener: Token, closer: string, isTaken = false): void {
    const { cursor } = this;
    if (cursor.startsLine && !cursor.atEnd && indentation(cursor.token) < indentation(opener))
      this.outdented.push(opener);
    cursor.mendKeyword(closer);
    if (!isTaken && cursor.accept(closer)) return;
    const open = this.outdented.find(({ span }) => span.start >= opener.span.start);
    if (open) cursor.syntaxError({ message: teachingSyntax.neverClosed, span: open.span, args: [open.text, closer] });
    else if (isTaken) cursor.lacks(`\`${closer}\``);
    else cursor.expect(closer);
  }
}
