import { ChunkedText } from './chunked-text';

/** A replacement that has been made: `removed` characters at `start` gave way to `inserted` ones. */
export interface TextChange {
  readonly start: number;
  readonly removed: number;
  readonly inserted: number;
}

/** A link in a file's history. Links point forwards, so the ones that nobody has yet to read are collected. */
export interface Revision extends TextChange {
  next: Revision | undefined;
}

/** The one change that has the effect of all those after `revision`. */
export function changeSince(revision: Revision): TextChange {
  let start = Infinity;
  let end = 0;
  let growth = 0;
  for (let change = revision.next; change; change = change.next) {
    start = Math.min(start, change.start);
    end = Math.max(end, change.start + change.removed) + change.inserted - change.removed;
    growth += change.inserted - change.removed;
  }
  return { start, removed: end - start - growth, inserted: end - start };
}

/** Both numbers count from 0; `character` counts UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** The current text of one file or editor buffer. Lines end in LF, CRLF or CR. */
export class SourceFile {
  version = 0;
  /** The latest change. Whoever keeps offsets into the text keeps this too, and catches up when it needs them. */
  revision: Revision = { start: 0, removed: 0, inserted: 0, next: undefined };
  private size: number;
  private whole: string | undefined;
  private chunked: ChunkedText | undefined = undefined;

  constructor(
    readonly path: string,
    content: string,
  ) {
    this.whole = content;
    this.size = content.length;
  }

  /** The whole text. It may have to be put together, so the keystroke path uses `slice`. */
  get text(): string {
    return (this.whole ??= this.chunks.slice(0, this.size));
  }

  get length(): number {
    return this.size;
  }

  get lineCount(): number {
    return this.chunks.lineAt(this.size) + 1;
  }

  private get chunks(): ChunkedText {
    return (this.chunked ??= new ChunkedText(this.whole ?? ''));
  }

  slice(start: number, end: number): string {
    return this.whole === undefined ? this.chunks.slice(start, end) : this.whole.slice(Math.max(0, start), end);
  }

  replace(start: number, end: number, text: string): TextChange {
    const from = Math.max(0, Math.min(start, this.size));
    const to = Math.max(from, Math.min(end, this.size));
    this.chunks.replace(from, to, text);
    this.whole = undefined;
    this.size += text.length - (to - from);
    this.version++;
    const change = { start: from, removed: to - from, inserted: text.length };
    this.revision = this.revision.next = { ...change, next: undefined };
    return change;
  }

  lineStart(line: number): number {
    return this.chunks.lineStart(line) ?? this.size;
  }

  /** The start of the line that holds `offset`. */
  lineStartAt(offset: number): number {
    return this.chunks.lineStartAt(offset);
  }

  /** The end of some line at or after `offset`, such that the text up to it is cheap to slice. */
  stretchEnd(offset: number): number {
    return this.chunks.chunkEnd(offset);
  }

  /** The line without its line end. */
  lineText(line: number): string {
    return this.slice(this.lineStart(line), this.lineStart(line + 1)).replace(/\r?\n$|\r$/, '');
  }

  offsetAt({ line, character }: Position): number {
    return this.lineStart(line) + Math.min(character, this.lineText(line).length);
  }

  positionAt(offset: number): Position {
    return { line: this.chunks.lineAt(offset), character: offset - this.chunks.lineStartAt(offset) };
  }
}
