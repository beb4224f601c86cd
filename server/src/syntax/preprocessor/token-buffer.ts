import { Token } from '../lexer/token';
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

const RELEASED_AT_ONCE = 2048;
const LONGEST_BRACKETS = 200;

/** The tokens that the parser reads: directives obeyed, includes and macros expanded, and slips repaired. */
export class TokenBuffer {
  data = new Int32Array(256 * Field.Size);
  /** The index of the first token in `data`, and the index after the last. */
  first = 0;
  count = 0;
  readonly runs: Run[] = [];

  slot(index: number): number {
    return (index - this.first) * Field.Size;
  }

  /** The tokens before `index` will not be read again, so their room may be used for others. */
  release(index: number): void {
    if (index - this.first < RELEASED_AT_ONCE) return;
    this.data.copyWithin(0, this.slot(index), this.slot(this.count));
    this.first = index;
  }

  reserve(more: number): void {
    const needed = this.slot(this.count + more);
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
    const slot = this.slot(index);
    return {
      kind: data[slot + Field.Kind],
      value: data[slot + Field.Value],
      start: data[slot + Field.Start],
      end: data[slot + Field.End],
      run: data[slot + Field.Run],
    };
  }

  field(index: number, field: Field): number {
    return this.data[(index - this.first) * Field.Size + field];
  }

  runAt(index: number): Run {
    return this.runs[this.field(index, Field.Run)];
  }

  /** The innermost bracket that the last tokens leave open since their last `;`, if it is near. */
  openBracket(): Token | undefined {
    const first = Math.max(this.first, this.count - LONGEST_BRACKETS);
    for (let index = this.count - 1, depth = 0; index >= first; index--) {
      const kind = this.field(index, Field.Kind);
      if (kind === Token.Semicolon) break;
      if (kind === Token.CloseParen || kind === Token.CloseBracket) depth++;
      else if ((kind === Token.OpenParen || kind === Token.OpenBracket) && depth-- === 0) return kind;
    }
    return undefined;
  }

  /** Replaces `count` tokens at `index`, and returns them. */
  splice(index: number, count: number, tokens: readonly BufferedToken[]): BufferedToken[] {
    const removed = Array.from({ length: count }, (_, offset) => this.at(index + offset));
    this.reserve(tokens.length);
    this.data.copyWithin(this.slot(index + tokens.length), this.slot(index + count), this.slot(this.count));
    this.count += tokens.length - count;
    tokens.forEach(({ kind, value, start, end, run }, offset) =>
      this.write(index + offset, kind, value, start, end, run),
    );
    return removed;
  }

  private write(index: number, kind: number, value: number, start: number, end: number, run: number): void {
    const { data } = this;
    const slot = this.slot(index);
    data[slot + Field.Kind] = kind;
    data[slot + Field.Value] = value;
    data[slot + Field.Start] = start;
    data[slot + Field.End] = end;
    data[slot + Field.Run] = run;
  }
}
