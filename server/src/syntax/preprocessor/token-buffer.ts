import type { Token } from '../lexer/token';
import type { Run } from './state';

/** A token's numbers within `TokenBuffer.data`. Offsets are in the file of its run. */
export const enum Field {
  Kind,
  Value,
  Start,
  End,
  Run,
  Size,
}

export interface BufferedToken {
  readonly kind: Token;
  readonly value: number;
  readonly start: number;
  readonly end: number;
  readonly run: number;
}

/** The tokens that the parser reads: directives obeyed, includes and macros expanded, and slips repaired. */
export class TokenBuffer {
  data = new Int32Array(256 * Field.Size);
  count = 0;
  readonly runs: Run[] = [];

  reserve(more: number): void {
    const needed = (this.count + more) * Field.Size;
    if (needed <= this.data.length) return;
    const old = this.data;
    this.data = new Int32Array(needed * 2);
    this.data.set(old);
  }

  /** Adds a token to the last run. There must be room for it. */
  push(kind: number, value: number, start: number, end: number): void {
    this.write(this.count++, kind, value, start, end, this.runs.length - 1);
  }

  at(index: number): BufferedToken {
    const { data } = this;
    const slot = index * Field.Size;
    return {
      kind: data[slot + Field.Kind],
      value: data[slot + Field.Value],
      start: data[slot + Field.Start],
      end: data[slot + Field.End],
      run: data[slot + Field.Run],
    };
  }

  field(index: number, field: Field): number {
    return this.data[index * Field.Size + field];
  }

  runAt(index: number): Run {
    return this.runs[this.field(index, Field.Run)];
  }

  /** Replaces `count` tokens at `index`, and returns them. */
  splice(index: number, count: number, tokens: readonly BufferedToken[]): BufferedToken[] {
    const removed = Array.from({ length: count }, (_, offset) => this.at(index + offset));
    this.reserve(tokens.length);
    this.data.copyWithin((index + tokens.length) * Field.Size, (index + count) * Field.Size, this.count * Field.Size);
    this.count += tokens.length - count;
    tokens.forEach(({ kind, value, start, end, run }, offset) =>
      this.write(index + offset, kind, value, start, end, run),
    );
    return removed;
  }

  private write(index: number, kind: number, value: number, start: number, end: number, run: number): void {
    const { data } = this;
    const slot = index * Field.Size;
    data[slot + Field.Kind] = kind;
    data[slot + Field.Value] = value;
    data[slot + Field.Start] = start;
    data[slot + Field.End] = end;
    data[slot + Field.Run] = run;
  }
}
