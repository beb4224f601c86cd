import { endOf, type Span } from '../../text/span';
import { spellings } from '../lexer/spellings';
import { KIND_COUNT, Token } from '../lexer/token';
import { SOFT } from '../preprocessor/modes';
import type { Preprocessor } from '../preprocessor/preprocessor';
import { TextRegion, type Frame, type Run, type State } from '../preprocessor/state';
import { Field, type BufferedToken, type TokenBuffer } from '../preprocessor/token-buffer';
import type { Region } from '../tree';
import { isNameHere } from './soft-words';

/** Thrown when a trial parse has gone far enough to count as a success. */
export const FAR_ENOUGH = Symbol('far enough');

/** A position in the preprocessed tokens, which are fetched as it moves. It can look ahead and go back. */
export class Cursor {
  readonly buffer: TokenBuffer;
  /** The index of the current token. */
  pos = 0;
  kind = Token.EndOfFile;
  value = 0;
  /** The current token in lower case if it is a name, and else empty. */
  word = '';
  region!: TextRegion;
  /** Like `end`, it counts from the base of `region`. */
  start = 0;
  end = 0;
  /** Where the token before ends. */
  lastRegion!: TextRegion;
  lastEnd = 0;
  /** Nothing looks back past this token, so that a body and the text after it can be parsed apart. */
  floor = 0;
  /** A trial parse stops here. Negative in a real parse. */
  horizon = -1;
  /** The unreserved words that this module has used as names, such as a Turbo Pascal procedure `Try`. */
  demoted: readonly Token[] = [];
  private seen = 0;
  private run = -1;
  private base = 0;

  constructor(readonly source: Preprocessor) {
    this.buffer = source.buffer;
  }

  get isTrial(): boolean {
    return this.horizon >= 0;
  }

  /** The index of the furthest token that has been looked at. */
  get furthest(): number {
    return Math.max(this.seen, this.pos);
  }

  /** The current token is a word that the mode does not reserve. */
  get isSoft(): boolean {
    return this.buffer.field(this.pos, Field.Kind) >= SOFT;
  }

  at(kind: Token): boolean {
    return this.kind === kind;
  }

  advance(): void {
    this.lastRegion = this.region;
    this.lastEnd = this.end;
    if (this.pos + 1 === this.horizon) throw FAR_ENOUGH;
    this.load(this.pos + 1);
  }

  accept(kind: Token): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  acceptWord(word: string): boolean {
    if (this.word !== word) return false;
    this.advance();
    return true;
  }

  /** Takes the first character of `>=` or `>>`, and leaves the second as a token of kind `rest`. */
  takeHalf(rest: Token): void {
    this.lastRegion = this.region;
    this.lastEnd = ++this.start;
    this.kind = rest;
  }

  peek(distance: number): Token {
    return this.kindAt(this.pos + distance);
  }

  /** The word `distance` tokens ahead in lower case, reserved or not. */
  peekWord(distance: number): string {
    this.reach(this.pos + distance);
    return spellings[this.buffer.field(this.pos + distance, Field.Value)].folded;
  }

  kindAt(index: number): Token {
    const { buffer } = this;
    if (index >= buffer.count) this.reach(index);
    else if (index > this.seen) this.seen = index;
    const kind = buffer.data[(index - buffer.first) * Field.Size + Field.Kind];
    return kind < SOFT ? kind : isNameHere(this, index, kind - SOFT) ? Token.Name : kind - SOFT;
  }

  /** The kind of a token if every word that some mode reserves is taken as reserved. */
  rawKindAt(index: number): Token {
    if (index < this.floor) return Token.Semicolon;
    this.reach(index);
    return this.buffer.field(index, Field.Kind) & (KIND_COUNT - 1);
  }

  textAt(index: number): string {
    const { buffer } = this;
    const value = buffer.field(index, Field.Value);
    if (value !== 0) return spellings[value].text;
    return buffer.runAt(index).frame.file.slice(buffer.field(index, Field.Start), buffer.field(index, Field.End));
  }

  spanAt(index: number): Span {
    const { start, end, run } = this.buffer.at(index);
    const origin = this.buffer.runs[run].region;
    return { origin, start: start - origin.base, end: end - origin.base };
  }

  /** The end, for a node that starts in `origin` at `start`, of the last token taken. */
  endIn(origin: Region, start: number): number {
    if (origin === this.lastRegion) return this.lastEnd > start ? this.lastEnd : start;
    let end = this.lastRegion.base + this.lastEnd;
    for (let frame = this.buffer.runAt(Math.max(this.floor, this.pos - 1)).frame; frame.file !== origin.file;) {
      // A node that starts in an include and ends outside it covers the rest of the include.
      if (!frame.parent || !frame.includedAt) return origin.file.length - origin.base;
      end = endOf(frame.includedAt);
      frame = frame.parent;
    }
    return Math.max(start, end - origin.base);
  }

  moveTo(index: number): void {
    this.seen = this.furthest;
    this.run = -1;
    if (index > this.floor) this.load(index - 1);
    const { region, end } = this;
    this.load(index);
    this.lastRegion = index > this.floor ? region : this.region;
    this.lastEnd = index > this.floor ? end : this.start;
  }

  /** Makes the current token the first of a new region. */
  splitRegion(): Run {
    const run = this.buffer.runAt(this.pos);
    run.region = new TextRegion(run.frame, this.base + this.start, run.state.switches, run.region.fromMacro);
    this.moveTo(this.pos);
    return run;
  }

  /** The same, and makes it the floor. */
  startRegion(): Run {
    this.floor = this.pos;
    this.buffer.release(this.pos);
    return this.splitRegion();
  }

  /** Goes on from elsewhere: the token there takes the place of the current one. */
  skipTo(state: State, frame: Frame, offset: number): void {
    this.buffer.count = this.seen = this.pos;
    this.source.jump(state, frame, offset);
    this.moveTo(this.pos);
  }

  /** Replaces tokens, and returns the old ones. The cursor must be moved before it is used again. */
  splice(index: number, count: number, tokens: readonly BufferedToken[]): BufferedToken[] {
    const { furthest } = this;
    this.seen = Math.max(furthest >= index ? furthest + tokens.length - count : furthest, index + tokens.length - 1);
    this.pos = this.floor;
    return this.buffer.splice(index, count, tokens);
  }

  private reach(index: number): void {
    while (index >= this.buffer.count) if (!this.source.fill(this.horizon < 0)) throw FAR_ENOUGH;
    if (index > this.seen) this.seen = index;
  }

  private load(index: number): void {
    if (index >= this.buffer.count) this.reach(index);
    const { data, first } = this.buffer;
    const slot = (index - first) * Field.Size;
    if (data[slot + Field.Run] !== this.run) {
      this.run = data[slot + Field.Run];
      this.region = this.buffer.runs[this.run].region;
      this.base = this.region.base;
    }
    this.pos = index;
    this.value = data[slot + Field.Value];
    this.start = data[slot + Field.Start] - this.base;
    this.end = data[slot + Field.End] - this.base;
    const kind = data[slot + Field.Kind];
    this.kind = kind < SOFT ? kind : this.kindAt(index);
    this.word = this.kind === Token.Name ? spellings[this.value].folded : '';
  }
}
