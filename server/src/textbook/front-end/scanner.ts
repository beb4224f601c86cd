import { teachingLexical } from '../../diagnostics/catalogue/teaching';
import type { Argument, Diagnostic, Message } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../text/source-file';
import { type Span, spanIn } from '../../text/span';

export interface Token {
  /** `name`, `number`, `end of text`, or a keyword or symbol as the lexicon spells it. */
  readonly kind: string;
  readonly text: string;
  readonly span: Span;
  /** The token is malformed, or malformed text came just before it. A syntax error here would only repeat that. */
  readonly isSuspect: boolean;
}

export interface Fault {
  readonly message: Message;
  readonly args: readonly Argument[];
}

/** All that the scanner needs to know of a language. */
export interface Lexicon {
  readonly keywords: readonly string[];
  readonly keywordsIgnoreCase: boolean;
  /** A symbol comes before any that it starts with. */
  readonly symbols: readonly string[];
  /** Tokens that show the word before them to be a name, however like a keyword it looks. */
  readonly afterName: readonly string[];
  readonly comment?: { readonly open: string; readonly close: string; readonly nests: boolean };
  /** Sticky. It takes all that looks like one number, so that a malformed one is one error. */
  readonly number: RegExp;
  numberFault(text: string): Fault | undefined;
}

export const END_OF_TEXT = 'end of text';

// Ctrl-Z ends files saved under DOS.
const BLANKS = new Set(' \t\r\n\f\v\x1a\ufeff');
const WORD = /[a-z][a-z0-9]*/iy;
const FOREIGN = /[\p{L}_][\p{L}\p{N}_]*/uy;
// A student brings these from Pascal. Each is one error, not one for every word in it.
const PASCAL_COMMENT = /\{[^}\r\n]*\}?|\/\/.*/y;
const PASCAL_STRING = /'[^'\r\n]*'|"[^"\r\n]*"/y;

export class Scanner {
  readonly diagnostics: Diagnostic[] = [];
  private readonly text: string;
  private position = 0;
  private isSuspect = false;

  constructor(
    readonly file: SourceFile,
    private readonly lexicon: Lexicon,
  ) {
    this.text = file.text;
  }

  next(): Token {
    this.isSuspect = false;
    const { comment } = this.lexicon;
    for (;;) {
      while (BLANKS.has(this.text[this.position])) this.position++;
      if (this.position >= this.text.length) return this.take(END_OF_TEXT, '');
      if (comment && this.at(comment.open)) this.skipComment(comment);
      else if (comment && this.at(comment.close)) this.skipFaulty(comment.close, teachingLexical.strayCommentEnd);
      else if (!this.skipPascalComment()) {
        const token = this.word() ?? this.number() ?? this.symbol() ?? this.pascalString();
        if (token) return token;
        this.skipFaulty(this.characterAt(this.position), teachingLexical.badCharacter);
      }
    }
  }

  private word(): Token | undefined {
    const latin = this.match(WORD) ?? '';
    const text = this.match(FOREIGN);
    if (text === undefined) return undefined;
    if (text !== latin) {
      // Still a name, so that the statement around it is read as meant.
      const start = this.position + latin.length;
      const character = this.characterAt(start);
      this.report(start, character, { message: teachingLexical.badCharacter, args: [character] });
    }
    const { keywords, keywordsIgnoreCase } = this.lexicon;
    const folded = text.toLowerCase();
    const keyword = keywords.find((word) => (keywordsIgnoreCase ? word.toLowerCase() === folded : word === text));
    return this.take(keyword ?? 'name', text);
  }

  private number(): Token | undefined {
    const text = this.match(this.lexicon.number);
    if (text === undefined) return undefined;
    const fault = this.lexicon.numberFault(text);
    if (fault) this.report(this.position, text, fault);
    return this.take('number', text);
  }

  private symbol(): Token | undefined {
    const symbol = this.lexicon.symbols.find((each) => this.at(each));
    return symbol === undefined ? undefined : this.take(symbol, symbol);
  }

  /** Stands for an operand of no known type, as a malformed number does. */
  private pascalString(): Token | undefined {
    const text = this.match(PASCAL_STRING);
    if (text === undefined) return undefined;
    this.report(this.position, text, { message: teachingLexical.noStrings, args: [] });
    return this.take('number', text);
  }

  private skipPascalComment(): boolean {
    const text = this.match(PASCAL_COMMENT);
    if (text === undefined) return false;
    const { comment } = this.lexicon;
    const message = comment ? teachingLexical.foreignComment : teachingLexical.noComments;
    this.report(this.position, text, { message, args: comment ? [comment.open, comment.close] : [] });
    this.position += text.length;
    return true;
  }

  private skipComment({ open, close, nests }: NonNullable<Lexicon['comment']>): void {
    const start = this.position;
    let depth = 0;
    while (this.position < this.text.length) {
      if (this.at(open) && (nests || depth === 0)) {
        this.position += open.length;
        depth++;
      } else if (this.at(close)) {
        this.position += close.length;
        if (--depth === 0) return;
      } else this.position++;
    }
    this.report(start, open, { message: teachingLexical.openComment, args: [close] });
  }

  private skipFaulty(text: string, message: Message): void {
    if (!this.isSuspect) this.report(this.position, text, { message, args: [text] });
    this.position += text.length;
  }

  private take(kind: string, text: string): Token {
    const span = spanIn(this.file, this.position, (this.position += text.length));
    return { kind, text, span, isSuspect: this.isSuspect };
  }

  private report(start: number, text: string, fault: Fault): void {
    this.diagnostics.push({ ...fault, span: spanIn(this.file, start, start + text.length) });
    this.isSuspect = true;
  }

  private at(text: string): boolean {
    return this.text.startsWith(text, this.position);
  }

  private characterAt(position: number): string {
    return String.fromCodePoint(this.text.codePointAt(position) ?? 0);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }
}

/** Every token up to the end of the text, which is left out. */
export function scanAll(file: SourceFile, lexicon: Lexicon): Token[] {
  const scanner = new Scanner(file, lexicon);
  const tokens: Token[] = [];
  for (let token = scanner.next(); token.kind !== END_OF_TEXT; token = scanner.next()) tokens.push(token);
  return tokens;
}

/** The number rule of a language that has only decimal integers. */
export function decimalNumbers(greatest?: bigint): Pick<Lexicon, 'number' | 'numberFault'> {
  return {
    number: /\d+(\.\d+)?/y,
    numberFault(text) {
      if (text.includes('.')) return { message: teachingLexical.notInteger, args: [text] };
      return greatest !== undefined && BigInt(text) > greatest
        ? { message: teachingLexical.largeNumber, args: [String(greatest)] }
        : undefined;
    },
  };
}
