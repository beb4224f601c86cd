import { changeSince, type Revision, type SourceFile, type TextChange } from '../../text/source-file';
import { CommentStyle } from './comments';
import { FileScanner } from './file-scanner';
import { takePlainTokens } from './plain-tokens';
import type { Scanner } from './scanner';
import { Token } from './token';
import { TokenStore } from './token-store';

/** The bits of a tag from here up hold the style that a comment was read in, if another would read it differently. */
export const STYLE_SHIFT = 8;
const BATCH = 256;
const CHARACTERS_PER_TOKEN = 6;

/** The part of the current text outside which the last edit left every token as it was. */
export interface Damage {
  readonly start: number;
  readonly end: number;
}

/** The written tokens of a file, comments and directives included. They are lexed on demand and mended after edits. */
export class TokenList extends TokenStore {
  /** A new list knows of no edit that it could vouch for. */
  damage: Damage = { start: 0, end: Infinity };
  /** Some token is what it is only because of the directives that a parse obeyed. */
  dependsOnStyle = false;
  /** How many tokens have been lexed in all, which shows how little an edit costs. */
  lexed = 0;
  private style = CommentStyle.Either;
  private seen: Revision;
  private frontier: FileScanner | undefined = undefined;
  /** The starts of the tokens whose extent depends on text far after them. */
  private farSighted: number[] = [];

  constructor(private readonly file: SourceFile) {
    super(Math.ceil(file.length / CHARACTERS_PER_TOKEN));
    this.seen = file.revision;
  }

  /** Whether there is a token at `index`, lexing up to it if need be. */
  has(index: number): boolean {
    while (index >= this.count) if (!this.extend()) return false;
    return true;
  }

  /** The index of the first token that ends after `offset`; `count` if there is none. */
  indexAfter(offset: number): number {
    while ((this.count === 0 || this.end(this.count - 1) <= offset) && this.extend());
    return this.search(offset);
  }

  /** Sets how comments are read from now on. Those already read keep their reading until `restyle`. */
  useStyle(style: CommentStyle): void {
    if (style === this.style) return;
    if (style === CommentStyle.Course || this.style === CommentStyle.Course) {
      this.count = this.gap = 0;
      this.farSighted = [];
    }
    this.style = style;
    this.frontier = undefined;
  }

  /** Reads the comment at `index` again, in another style. */
  restyle(index: number, style: CommentStyle): void {
    this.useStyle(style);
    this.relex(index, { start: this.start(index), removed: 1, inserted: 1 });
  }

  catchUp(): void {
    if (!this.seen.next) return;
    const change = changeSince(this.seen);
    this.seen = this.file.revision;
    // An ordinary token looks no further than the end of its line.
    const lineStart = this.file.lineStartAt(change.start);
    const upset = this.farSighted.find((start) => start < lineStart && !this.readsAsBefore(start));
    this.damage = this.relex(this.search(upset ?? lineStart - 1), change);
  }

  private readsAsBefore(start: number): boolean {
    const index = this.search(start);
    const reader = new FileScanner(this.file, start, this.tag(index) >> STYLE_SHIFT || this.style);
    return reader.next() === this.kind(index) && reader.base + reader.scanner.end === this.end(index);
  }

  /** Lexes from the token at `first` until a token after the change starts where an old one did. */
  private relex(first: number, change: TextChange): Damage {
    this.frontier = undefined;
    this.moveGap(first);
    const from = first > 0 ? this.end(first - 1) : 0;
    const growth = change.inserted - change.removed;
    const changeEnd = change.start + change.inserted;
    const farther = this.farSighted.filter((start) => start >= from);
    this.farSighted.length -= farther.length;

    const reader = new FileScanner(this.file, from, this.style);
    let damageStart = change.start;
    let damageEnd = changeEnd;
    while (reader.next() !== Token.EndOfFile) {
      const { scanner, base } = reader;
      const start = base + scanner.start;
      const end = base + scanner.end;
      if (start < damageStart && !this.isAfterGap(scanner.kind, start, end)) damageStart = start;
      if (start < damageStart && end <= change.start) this.remove();
      else if (start >= changeEnd && this.dropUpTo(start - growth)) {
        this.shift += growth;
        this.farSighted.push(...farther.filter((old) => old >= start - growth).map((old) => old + growth));
        return { start: damageStart, end: damageEnd };
      } else {
        damageStart = Math.min(damageStart, start);
        damageEnd = Math.max(damageEnd, end);
      }
      this.store(scanner, base);
      this.lexed++;
      if (this.gap === this.count && start >= changeEnd) break;
    }
    this.count = this.gap;
    return { start: damageStart, end: this.file.length };
  }

  private isAfterGap(kind: Token, start: number, end: number): boolean {
    const { gap } = this;
    return gap < this.count && this.kind(gap) === kind && this.start(gap) === start && this.end(gap) === end;
  }

  /** Drops the old tokens that start before `offset`, and tells whether the next one starts there. */
  private dropUpTo(offset: number): boolean {
    while (this.gap < this.count && this.start(this.gap) < offset) this.remove();
    return this.gap < this.count && this.start(this.gap) === offset;
  }

  private extend(): boolean {
    const { count } = this;
    const reader = (this.frontier ??= new FileScanner(this.file, count > 0 ? this.end(count - 1) : 0, this.style));
    while (this.count < count + BATCH && reader.next() !== Token.EndOfFile) {
      if (this.gap < this.count) this.moveGap(this.count);
      this.store(reader.scanner, reader.base);
      takePlainTokens(reader.scanner, reader.base, this);
    }
    this.lexed += this.count - count;
    return this.count > count;
  }

  private store(scanner: Scanner, base: number): void {
    const tag = scanner.dependsOnStyle ? scanner.kind | (this.style << STYLE_SHIFT) : scanner.kind;
    this.insert(tag, scanner.value, base + scanner.start, base + scanner.end);
    this.dependsOnStyle ||= scanner.dependsOnStyle;
    if (scanner.looksFar) this.farSighted.push(base + scanner.start);
  }
}

const lists = new WeakMap<SourceFile, TokenList>();

/** The tokens of a file's current text. Every module that reads the file shares them. */
export function tokensOf(file: SourceFile): TokenList {
  let list = lists.get(file);
  if (!list) lists.set(file, (list = new TokenList(file)));
  list.catchUp();
  return list;
}

/** Frees the tokens of a file, if lexing it again would give the same. */
export function forgetTokens(file: SourceFile): void {
  if (!lists.get(file)?.dependsOnStyle) lists.delete(file);
}
