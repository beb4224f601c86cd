/** A replacement that has been made: `removed` characters at `start` gave way to `inserted` ones. */
export interface TextChange {
  readonly start: number;
  readonly removed: number;
  readonly inserted: number;
}

/** Both numbers count from 0; `character` counts UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** The current text of one file or editor buffer. Lines end in LF, CRLF or CR. */
export class SourceFile {
  version = 0;
  private starts: number[] | undefined;

  constructor(
    readonly path: string,
    private content: string,
  ) {}

  /** The whole text. It may have to be put together, so the keystroke path uses `slice`. */
  get text(): string {
    return this.content;
  }

  get length(): number {
    return this.content.length;
  }

  get lineCount(): number {
    return this.lineStarts().length;
  }

  slice(start: number, end: number): string {
    return this.content.slice(start, end);
  }

  replace(start: number, end: number, text: string): TextChange {
    this.content = this.content.slice(0, start) + text + this.content.slice(end);
    this.starts = undefined;
    this.version++;
    return { start, removed: end - start, inserted: text.length };
  }

  lineStart(line: number): number {
    return this.lineStarts()[line] ?? this.length;
  }

  /** The line without its line end. */
  lineText(line: number): string {
    return this.slice(this.lineStart(line), this.lineStart(line + 1)).replace(/\r?\n$|\r$/, '');
  }

  offsetAt({ line, character }: Position): number {
    return this.lineStart(line) + Math.min(character, this.lineText(line).length);
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: offset - starts[low] };
  }

  private lineStarts(): number[] {
    return (this.starts ??= [0, ...Array.from(this.content.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]);
  }
}
