import { countWhile } from '../../text/chunked-text';
import { KIND_COUNT, Token } from './token';

/** A token's numbers within `TokenStore.data`. The tag is its kind with the lexer's flags above it. */
export const enum Cell {
  Tag,
  Value,
  Start,
  End,
  Size,
}

/**
 * Tokens in a gap buffer. The gap sits at the last edit, and the tokens after it share one `shift`, so an edit moves
 * only the tokens between it and the edit before.
 */
export class TokenStore {
  data = new Int32Array(256 * Cell.Size);
  count = 0;
  /** The index of the first token after the gap. */
  gap = 0;
  /** To be added to the offsets of the tokens after the gap. */
  shift = 0;

  /** `estimate` is how many tokens there may be in the end. */
  constructor(private readonly estimate: number) {}

  slot(index: number): number {
    return index < this.gap ? index * Cell.Size : this.data.length - (this.count - index) * Cell.Size;
  }

  tag(index: number): number {
    return this.data[this.slot(index)];
  }

  kind(index: number): Token {
    return this.tag(index) & (KIND_COUNT - 1);
  }

  value(index: number): number {
    return this.data[this.slot(index) + Cell.Value];
  }

  start(index: number): number {
    return this.data[this.slot(index) + Cell.Start] + (index < this.gap ? 0 : this.shift);
  }

  end(index: number): number {
    return this.data[this.slot(index) + Cell.End] + (index < this.gap ? 0 : this.shift);
  }

  /** The index of the first stored token from `index` on that is a directive, or has flags. */
  plainUpTo(index: number): number {
    for (; index < this.count; index++) {
      const tag = this.tag(index);
      if (tag === Token.Directive || tag >= KIND_COUNT) break;
    }
    return index;
  }

  /** The index of the first stored token that ends after `offset`. */
  protected search(offset: number): number {
    return countWhile(this.count, (index) => this.end(index) <= offset);
  }

  protected moveGap(to: number): void {
    const { data, gap } = this;
    const width = data.length - this.count * Cell.Size;
    const low = Math.min(to, gap) * Cell.Size;
    const high = Math.max(to, gap) * Cell.Size;
    if (to > gap) data.copyWithin(low, low + width, high + width);
    const shift = to > gap ? this.shift : -this.shift;
    for (let slot = low; shift !== 0 && slot < high; slot += Cell.Size) {
      data[slot + Cell.Start] += shift;
      data[slot + Cell.End] += shift;
    }
    if (to < gap) data.copyWithin(low + width, low, high);
    this.gap = to;
  }

  /** Adds a token just before the gap. */
  protected insert(tag: number, value: number, start: number, end: number): void {
    if (this.count * Cell.Size === this.data.length) this.grow();
    const { data } = this;
    const slot = this.gap++ * Cell.Size;
    data[slot + Cell.Tag] = tag;
    data[slot + Cell.Value] = value;
    data[slot + Cell.Start] = start;
    data[slot + Cell.End] = end;
    this.count++;
  }

  /** Drops the token just after the gap. */
  protected remove(): void {
    this.count--;
  }

  private grow(): void {
    const old = this.data;
    const split = this.gap * Cell.Size;
    const { count } = this;
    this.data = new Int32Array(Math.max(count + (count >> 1), Math.min(count * 8, this.estimate)) * Cell.Size);
    this.data.set(old.subarray(0, split));
    this.data.set(old.subarray(split), this.data.length - (old.length - split));
  }
}
