import { Char, nextHash, Sort, SORTS, SYMBOLS } from './characters';
import { CommentStyle, flatEnd, likelierEnd, lineEndFrom, nestedEnd, NOT_CLOSED, openCommentEnd } from './comments';
import { intern, internText, spellings } from './spellings';
import { Token } from './token';

/** With the signs that formulas use as letters, which Delphi takes in a name. */
const WIDE_LETTER = /[\p{L}\p{M}\p{Nd}∂∆∇∏∑∞]/uy;
const BASED = /\$[\da-f][\da-f_]*|%[01][01_]*|&[0-7][0-7_]*/iy;
const EXPONENT = /e[+-]?\d+/iy;
const FRACTION = /\.(?:\d[\d_]*|(?=e[+-]?\d)|(?![.)\w]))/iy;
const NUMBER_DEBRIS = /(?:\.\d+)+|e[+-](?!\d)|e(?!\w)/iy;
const CODE = /#(?:\d+|\$[\da-f]+|%[01]+|&[0-7]+)/iy;
const QUOTED = /'[^'\r\n]*'/y;
const MULTILINE_OPENER = /'(?:'')+(?=[ \t]*[\r\n])/y;
const DOUBLE_QUOTED = /"(?:[^"\r\n{]|\{(?!\$))*"/y;
const FOREIGN_QUOTED = /[‘’‚“”„«`´](?:[^\r\n{]|\{(?!\$)){0,500}?[‘’“”»`´'"](?![\p{L}\p{Nd}])/uy;
const BACKTICKED = /(?:`[^`]*`)+/y;
const ODD_SPACES = /[\p{Zs}\u00ad\u200b-\u200f\u2060]+(?<! )/uy;
/** After `^`, these can only be control characters; letters and brackets are left to the parser. */
const CONTROL = /\^[\\?!"`~|%]/y;

/** Reads one token after another from a text. It keeps no state between tokens, so it can start at any of them. */
export class Scanner {
  kind = Token.EndOfFile;
  /** The spelling of a word, or of a directive's first word. */
  value = 0;
  start = 0;
  end = 0;
  /** The token is a comment that another style would read differently. */
  dependsOnStyle = false;
  /** Where the token ends was decided by text after its last line. */
  looksFar = false;

  constructor(
    readonly text: string,
    private readonly style: CommentStyle = CommentStyle.Flat,
  ) {}

  next(): Token {
    const { text } = this;
    let at = this.end;
    this.value = 0;
    this.dependsOnStyle = this.looksFar = false;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const sort = code < Char.FirstWide ? SORTS[code] : Sort.Other;
      if (sort === Sort.Blank || code === Char.ByteOrderMark) continue;
      this.start = at;
      if (sort === Sort.Letter) return (this.kind = this.word(at));
      return (this.kind = sort === Sort.Digit ? this.number(at) : this.other(at, code));
    }
    this.start = this.end = at;
    return (this.kind = Token.EndOfFile);
  }

  private word(start: number): Token {
    const { text } = this;
    let hash = 0;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < Char.FirstWide ? SORTS[code] < Sort.Digit : !this.isWideLetter(at)) break;
      hash = nextHash(hash, code);
    }
    this.end = at;
    if (at > start) this.value = intern(text, start, at, hash);
    return spellings[this.value].kind;
  }

  private isWideLetter(at: number): boolean {
    WIDE_LETTER.lastIndex = at;
    return WIDE_LETTER.test(this.text);
  }

  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : Char.Space;
  }

  /** Extends the token over a match at its end. */
  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    if (!pattern.test(this.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }

  private number(start: number): Token {
    let at = start;
    let code = this.codeAt(at);
    while ((code >= 48 && code <= 57) || code === 95) code = this.codeAt(++at);
    this.end = at;
    if (code !== Char.Dot && (code | 32) !== 101) return Token.Integer;
    const hasFraction = this.take(FRACTION);
    const hasExponent = this.take(EXPONENT);
    if (this.take(NUMBER_DEBRIS)) return Token.MalformedNumber;
    return hasFraction || hasExponent ? Token.Real : Token.Integer;
  }

  private other(at: number, code: number): Token {
    const following = this.codeAt(at + 1);
    this.end = at;
    switch (code) {
      case Char.Quote:
      case Char.Hash:
        return this.quoted();
      case Char.OpenBrace:
        return this.comment(at + 1, true);
      case Char.OpenParen:
        if (following === Char.Star) return this.comment(at + 2, false);
        break;
      case Char.Slash:
        if (following !== Char.Slash) break;
        this.end = lineEndFrom(this.text, at);
        return Token.Comment;
      case Char.Dollar:
      case Char.Percent:
      case Char.Ampersand:
        if (this.take(BASED)) return Token.Integer;
        if (code === Char.Ampersand && this.escapedName(at + 1)) return Token.Name;
        break;
      case Char.DoubleQuote:
        if (this.take(DOUBLE_QUOTED)) return Token.DoubleQuoted;
        break;
      case Char.Backtick:
        return this.backtick();
      case Char.Caret:
        if (this.take(CONTROL)) return Token.Text;
        break;
    }
    if (code >= Char.FirstWide) {
      if (this.isWideLetter(at)) return this.word(at);
      if (this.take(ODD_SPACES)) return Token.OddSpace;
      if (this.take(FOREIGN_QUOTED)) return Token.DoubleQuoted;
      this.end = at + ((this.text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
      return Token.Illegal;
    }
    const pair = following > 0 && following < Char.FirstWide ? SYMBOLS[code + following * Char.FirstWide] : 0;
    this.end = at + (pair ? 2 : 1);
    return pair || SYMBOLS[code] || Token.Illegal;
  }

  private escapedName(from: number): boolean {
    const start = this.codeAt(from) === Char.Ampersand ? from + 1 : from;
    if (SORTS[this.codeAt(start)] !== Sort.Letter) return false;
    this.word(start);
    // Only the first `&` escapes: Delphi's `&&op_Addition` names an operator.
    if (start > from) this.value = internText(this.text.slice(from, this.end));
    return true;
  }

  private backtick(): Token {
    const startsString = this.style >= CommentStyle.WithBackticks;
    this.dependsOnStyle = true;
    if (this.take(startsString ? BACKTICKED : FOREIGN_QUOTED))
      return startsString ? Token.MultilineText : Token.DoubleQuoted;
    this.looksFar = startsString;
    this.end++;
    return Token.Illegal;
  }

  private quoted(): Token {
    if (this.codeAt(this.start + 2) === Char.Quote && this.multiline()) return Token.MultilineText;
    for (;;) {
      const code = this.codeAt(this.end);
      if (code === Char.Quote) {
        if (this.take(QUOTED)) continue;
        this.end = lineEndFrom(this.text, this.end);
        return Token.OpenText;
      }
      if (code !== Char.Hash) return Token.Text;
      if (this.take(CODE)) continue;
      this.end += this.codeAt(this.end + 1) === Char.Dollar ? 2 : 1;
      return Token.MalformedCode;
    }
  }

  private multiline(): boolean {
    if (!this.take(MULTILINE_OPENER)) return false;
    const closer = new RegExp(`[\\r\\n][ \\t]*'{${this.end - this.start}}(?!')`, 'g');
    if (this.take(closer)) return true;
    this.end = this.start;
    this.looksFar = true;
    return false;
  }

  private comment(from: number, isBrace: boolean): Token {
    const { text } = this;
    const style = this.style % CommentStyle.WithBackticks;
    let end = flatEnd(text, from, isBrace);
    if (style === CommentStyle.Course) {
      const lineEnd = lineEndFrom(text, from);
      if (isBrace && (end === NOT_CLOSED || end > lineEnd)) {
        this.end = lineEnd;
        return Token.OpenComment;
      }
    } else if (end !== NOT_CLOSED && text.slice(from, end).includes(isBrace ? '{' : '(*')) {
      this.dependsOnStyle = true;
      this.looksFar = style === CommentStyle.Either;
      if (style === CommentStyle.Nested) end = nestedEnd(text, from, isBrace);
      else if (style === CommentStyle.Either) end = likelierEnd(text, from, isBrace, end);
    }
    if (end === NOT_CLOSED) {
      this.looksFar = true;
      this.end = openCommentEnd(text, from);
      return Token.OpenComment;
    }
    const isDirective = text.charCodeAt(from) === Char.Dollar;
    if (isDirective) this.word(from + 1);
    this.end = end;
    return isDirective ? Token.Directive : Token.Comment;
  }
}
