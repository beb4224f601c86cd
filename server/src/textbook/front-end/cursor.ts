import { limits } from '../../diagnostics/catalogue/limits';
import { teachingPhrases, teachingSyntax } from '../../diagnostics/catalogue/teaching';
import type { Argument, Diagnostic, Fix, Message } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import type { TreeItem } from '../../ide/language';
import { likeness } from '../../syntax/likeness';
import type { SourceFile } from '../../text/source-file';
import { type Span, spanIn, spanOver } from '../../text/span';
import { ErrorLog } from './error-log';
import { END_OF_TEXT, type Lexicon, Scanner, type Token } from './scanner';

const ENDS_STRETCH = /^(;|then|do)$/i;
const CLOSES_BRACKET = /^[^(]*\)/;
const LONGEST_LINE = 200;

class TooDeep extends Error {}

/** A short keyword is too like too many names, so only its case or the order of two letters may be wrong. */
function isMisspelling(word: string, keyword: string): boolean {
  const [written, meant] = [word.toLowerCase(), keyword.toLowerCase()];
  const like = likeness(written, meant);
  return written === meant || like === 'close' || (meant.length > 3 && like === 'loose');
}

const quoted = (text: string): string => `\`${text}\``;
const fixTo = (span: Span, text: string): Fix => ({
  title: teachingPhrases.write,
  args: [text.trim()],
  edits: [{ span, text }],
});

/**
 * A parser's place in the tokens. It keeps the syntax tree of what has been read, and follows Wirth's rule for errors:
 * after one, no other is reported until a token has been accepted.
 */
export class Cursor {
  token: Token;
  readonly errors = new ErrorLog();
  private previous: Token | undefined;
  private following: Token | undefined;
  private readonly scanner: Scanner;
  /** Tokens and finished nodes that wait for their parent. */
  private readonly items: TreeItem[] = [];
  private depth = 0;
  private isRecovering = false;

  constructor(
    private readonly file: SourceFile,
    private readonly lexicon: Lexicon,
  ) {
    this.scanner = new Scanner(file, lexicon);
    this.token = this.scanner.next();
    this.errors.noteToken(this.token.span.start, true);
  }

  /** The errors of scanning, of parsing and of meaning so far. */
  diagnostics(): Diagnostic[] {
    return [...this.scanner.diagnostics, ...this.errors.kept()];
  }

  /** Reads the whole text by `rule`. */
  run(label: string, rule: () => void): TreeItem {
    try {
      rule();
    } catch (thrown) {
      if (!(thrown instanceof TooDeep)) throw thrown;
      this.errors.syntax.push({ message: limits.nesting, span: this.token.span, args: [LIMITS.nesting] });
    }
    return { label, span: spanIn(this.file, 0, this.file.length), children: this.items };
  }

  /** Makes a node of what `rule` reads. All recursion passes through here, which bounds its depth. */
  node<Result>(label: string, rule: () => Result): Result {
    if (++this.depth > LIMITS.nesting) throw new TooDeep();
    const mark = this.mark();
    const result = rule();
    this.wrap(label, mark);
    this.depth--;
    return result;
  }

  mark(): number {
    return this.items.length;
  }

  /** Makes a node of all read since `mark`. */
  wrap(label: string, mark: number): void {
    if (mark < this.items.length)
      this.items.push({ label, span: this.spanFrom(mark), children: this.items.splice(mark) });
  }

  spanFrom(mark: number): Span {
    const last = this.items.length - 1;
    return mark > last ? this.token.span : spanOver(this.items[mark].span, this.items[last].span);
  }

  /** Reads `operand { operator operand }`, applying the operators from the left. */
  chain<Value>(
    label: string,
    operators: readonly string[],
    operand: (isFirst: boolean) => Value,
    apply: (left: Value, operator: Token, right: () => Value) => Value,
  ): Value {
    const mark = this.mark();
    let value = operand(true);
    if (!this.at(...operators)) return value;
    while (this.at(...operators)) value = apply(value, this.advance(), () => operand(false));
    this.wrap(label, mark);
    return value;
  }

  at(...kinds: string[]): boolean {
    return kinds.includes(this.token.kind);
  }

  get atEnd(): boolean {
    return this.at(END_OF_TEXT);
  }

  get startsLine(): boolean {
    return !this.previous || /[\r\n]/.test(this.file.slice(this.previous.span.end, this.token.span.start));
  }

  /** The token after the current one. */
  peek(): Token {
    return (this.following ??= this.scanner.next());
  }

  advance(): Token {
    const token = this.token;
    const label = token.kind === 'name' || token.kind === 'number' ? `${token.kind} ${token.text}` : token.text;
    this.items.push({ label, span: token.span, children: [] });
    this.previous = token;
    this.token = this.peek();
    this.following = undefined;
    this.errors.noteToken(this.token.span.start, ENDS_STRETCH.test(token.kind) || this.startsLine);
    this.isRecovering = false;
    return token;
  }

  accept(kind: string): boolean {
    if (!this.at(kind)) return false;
    this.advance();
    return true;
  }

  /** Takes a keyword or symbol, or one of its usual `mistakes` in its place. When it is missing, goes on as if it were there. */
  expect(kind: string, ...mistakes: string[]): void {
    this.mendKeyword(kind);
    if (this.accept(kind)) return;
    if (this.at(...mistakes)) {
      this.expected(quoted(kind), fixTo(this.token.span, kind));
      this.advance();
    } else if (!this.startsLine && this.peek().kind === kind && !this.atEnd && !this.at(...this.lexicon.keywords)) {
      this.skipUnexpected();
      this.advance();
    } else if (this.previous) this.missing(kind, this.previous);
    else this.expectOpening(kind);
  }

  /** Takes a keyword that opens a part of the program. When it is missing, the error is where that part starts. */
  expectOpening(keyword: string): void {
    this.mendKeyword(keyword);
    if (!this.accept(keyword)) this.expected(quoted(keyword));
  }

  expectName(): Token | undefined {
    if (this.at('name')) return this.advance();
    this.lacks(teachingPhrases.name);
    return undefined;
  }

  /** Reads `name { "," name }`. */
  names(): Token[] {
    const names: Token[] = [];
    for (;;) {
      const name = this.expectName();
      if (name) names.push(name);
      if (!this.at(',') && (!this.at('name') || ![',', ':'].includes(this.peek().kind))) return names;
      this.expect(',');
    }
  }

  /** Reads `item { "," item }` inside brackets. A `;` is taken for a comma when the line goes on to close them. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.at(',') || (this.at(';') && CLOSES_BRACKET.test(this.restOfLine()))) {
      this.expect(',', ';');
      items.push(item());
    }
    return items;
  }

  /** Reads a name that looks like one of `keywords` as that keyword, unless what follows shows it to be a name. */
  mendKeyword(...keywords: string[]): void {
    if (!this.at('name')) return;
    const kind = keywords.find((word) => this.lexicon.keywords.includes(word) && isMisspelling(this.token.text, word));
    if (kind === undefined || this.lexicon.afterName.includes(this.peek().kind)) return;
    this.syntaxError({
      message: teachingSyntax.misspeltKeyword,
      span: this.token.span,
      args: [kind],
      fix: fixTo(this.token.span, kind),
    });
    this.token = { ...this.token, kind };
  }

  /** Reports that `what` should come next: at the end of the line when the line stops short, and here otherwise. */
  lacks(what: Argument): void {
    if (!this.previous || !this.startsLine) return this.expected(what);
    this.syntaxError({ message: teachingSyntax.missing, span: this.previous.span, args: [what, this.previous.text] });
  }

  expected(what: Argument, fix?: Fix): void {
    const found = this.atEnd ? teachingPhrases.endOfText : quoted(this.token.text);
    this.syntaxError({ message: teachingSyntax.expected, span: this.token.span, args: [what, found], fix });
  }

  /** Reports the current token and drops it. */
  skipUnexpected(): void {
    this.syntaxError({ message: teachingSyntax.unexpected, span: this.token.span, args: [quoted(this.token.text)] });
    this.node('skipped', () => this.advance());
    this.isRecovering = true;
  }

  /** Synchronises after an error: drops tokens until `isSafe` holds. */
  skipUntil(isSafe: () => boolean): void {
    this.node('skipped', () => {
      while (!this.atEnd && !isSafe()) this.advance();
    });
    this.isRecovering = true;
  }

  /** Leaves the rest of the text unread, as the books' compilers do. After a slip the end may only seem early. */
  ignoreRest(): void {
    if (!this.atEnd && this.errors.syntax.length === 0)
      this.syntaxError({ message: teachingSyntax.textAfterEnd, span: this.token.span, args: [] });
  }

  /** Reports an error of meaning. */
  report(message: Message, span: Span, ...args: Argument[]): void {
    this.errors.meaning.push({ message, span, args });
  }

  private restOfLine(): string {
    const { start } = this.token.span;
    return this.file.slice(start, Math.min(this.file.length, start + LONGEST_LINE)).split(/[\r\n]/)[0];
  }

  private missing(kind: string, after: Token): void {
    const place = spanIn(this.file, after.span.end, after.span.end);
    this.syntaxError({
      message: teachingSyntax.missing,
      span: after.span,
      args: [quoted(kind), after.text],
      fix: fixTo(place, /\w|=/.test(kind) ? ` ${kind}` : kind),
    });
  }

  syntaxError(diagnostic: Diagnostic): void {
    const { token, previous, errors } = this;
    // In `NOT done` the unknown word is the mistake, and not the name after it.
    const followsUnknownWord =
      diagnostic.span === token.span && !this.startsLine && errors.isUndeclared(previous?.span);
    if (!this.isRecovering) errors.noteSlip(diagnostic, token.isSuspect || followsUnknownWord);
    this.isRecovering = true;
  }
}
