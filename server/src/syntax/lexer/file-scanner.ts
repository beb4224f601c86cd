import type { SourceFile } from '../../text/source-file';
import type { CommentStyle } from './comments';
import { Scanner } from './scanner';
import { Token } from './token';

/** Scans a file from an offset through a window of whole lines, so that its text is never put together. */
export class FileScanner {
  /** Its offsets count from `base`. */
  scanner: Scanner;
  base: number;

  constructor(
    private readonly file: SourceFile,
    offset: number,
    private readonly style: CommentStyle,
  ) {
    this.base = offset;
    this.scanner = this.windowTo(offset);
  }

  next(): Token {
    for (;;) {
      const { scanner } = this;
      const kind = scanner.next();
      if (kind !== Token.EndOfFile && !scanner.looksFar) return kind;
      const windowEnd = this.base + scanner.text.length;
      if (windowEnd >= this.file.length) return kind;
      this.base += scanner.start;
      this.scanner = this.windowTo(windowEnd + (windowEnd - this.base));
    }
  }

  private windowTo(offset: number): Scanner {
    return new Scanner(this.file.slice(this.base, this.file.stretchEnd(offset)), this.style);
  }
}
