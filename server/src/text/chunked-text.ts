/** A chunk ends at the first line end after this many characters. */
const CHUNK_SIZE = 8192;
const LINE_END = /\r\n?|\n/g;

interface Chunk {
  readonly text: string;
  start: number;
  /** Valid in the chunks that have been numbered. */
  firstLine: number;
  /** The offset in `text` after each line end. */
  breaks: number[] | undefined;
}

function cut(text: string, start: number): Chunk[] {
  const chunks: Chunk[] = [];
  let from = 0;
  do {
    LINE_END.lastIndex = from + CHUNK_SIZE;
    const to = LINE_END.test(text) ? LINE_END.lastIndex : text.length;
    chunks.push({ text: text.slice(from, to), start: start + from, firstLine: 0, breaks: undefined });
    from = to;
  } while (from < text.length);
  return chunks;
}

function breaksOf(chunk: Chunk): number[] {
  if (chunk.breaks) return chunk.breaks;
  const breaks: number[] = [];
  LINE_END.lastIndex = 0;
  while (LINE_END.test(chunk.text)) breaks.push(LINE_END.lastIndex);
  return (chunk.breaks = breaks);
}

/** How many of the first `count` indices pass a test that holds for a prefix of them. */
export function countWhile(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Text as a list of chunks of whole lines, each with its own line map, so that an edit rebuilds only one of them. */
export class ChunkedText {
  private chunks: Chunk[];
  private numbered = 1;

  constructor(text: string) {
    this.chunks = cut(text, 0);
  }

  slice(start: number, end: number): string {
    let text = '';
    for (let index = this.indexAt(start); index < this.chunks.length && this.chunks[index].start < end; index++) {
      const chunk = this.chunks[index];
      text += chunk.text.slice(Math.max(0, start - chunk.start), end - chunk.start);
    }
    return text;
  }

  replace(start: number, end: number, text: string): void {
    // From one character back, so that a CR and the LF typed after it land in one chunk.
    const first = this.indexAt(start - 1);
    const last = this.indexAt(end);
    const from = this.chunks[first];
    const fresh = cut(this.slice(from.start, start) + text + this.slice(end, this.chunkEnd(end)), from.start);
    fresh[0].firstLine = from.firstLine;
    const rest = this.chunks.slice(last + 1);
    for (const chunk of rest) chunk.start += text.length - (end - start);
    this.chunks = this.chunks.slice(0, first).concat(fresh, rest);
    this.numbered = Math.min(this.numbered, first + 1);
  }

  chunkEnd(offset: number): number {
    const chunk = this.chunks[this.indexAt(offset)];
    return chunk.start + chunk.text.length;
  }

  lineAt(offset: number): number {
    const index = this.indexAt(offset);
    while (this.numbered <= index) this.numberNext();
    const chunk = this.chunks[index];
    return chunk.firstLine + this.breaksUpTo(chunk, offset);
  }

  lineStartAt(offset: number): number {
    const chunk = this.chunks[this.indexAt(offset)];
    return chunk.start + (breaksOf(chunk)[this.breaksUpTo(chunk, offset) - 1] ?? 0);
  }

  /** Undefined past the last line. */
  lineStart(line: number): number | undefined {
    const { chunks } = this;
    while (this.numbered < chunks.length && chunks[this.numbered - 1].firstLine < line) this.numberNext();
    const chunk = chunks[countWhile(this.numbered, (index) => chunks[index].firstLine <= line) - 1];
    if (!chunk) return undefined;
    const start = line === chunk.firstLine ? 0 : breaksOf(chunk)[line - chunk.firstLine - 1];
    return start === undefined ? undefined : chunk.start + start;
  }

  private breaksUpTo(chunk: Chunk, offset: number): number {
    const breaks = breaksOf(chunk);
    return countWhile(breaks.length, (index) => chunk.start + breaks[index] <= offset);
  }

  private numberNext(): void {
    const previous = this.chunks[this.numbered - 1];
    this.chunks[this.numbered++].firstLine = previous.firstLine + breaksOf(previous).length;
  }

  private indexAt(offset: number): number {
    return Math.max(0, countWhile(this.chunks.length, (index) => this.chunks[index].start <= offset) - 1);
  }
}
