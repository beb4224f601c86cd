import { forms, wantedInForm } from '../../diagnostics/catalogue/forms';
import { limits } from '../../diagnostics/catalogue/limits';
import type { Argument, Diagnostic, Message, Phrase } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import type { SourceFile } from '../../text/source-file';
import { type Span, spanIn } from '../../text/span';
import type { FormName, FormObject, FormProperty } from './tree';

interface Token {
  readonly kind: 'name' | 'string' | 'number' | 'data' | 'symbol' | 'end';
  readonly text: string;
  readonly start: number;
  readonly startsLine: boolean;
}

export interface ParsedForm {
  readonly root: FormObject | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

const KINDS = ['name', 'string', 'number', 'data', 'symbol'] as const;
/** A string or binary data that is not closed is still one token. */
const TOKEN =
  /(\s*)(?:([\p{L}_][\p{L}\p{M}\d_]*)|('[^'\r\n]*'?|#\$?\w+)|(-?[\d$](?:[eE][+-]|[\w.])*)|(\{[\da-fA-F\s]*\}?)|(\S))/uy;
const OBJECT_WORDS = ['object', 'inherited', 'inline'] as const;

/** Reads a form's text. The designers write one thing on a line, so after an error it goes on with the next line. */
class FormParser {
  readonly diagnostics: Diagnostic[] = [];
  private readonly text: string;
  private token: Token;
  private following: Token;
  private previousEnd = 0;
  private depth = 0;

  constructor(private readonly file: SourceFile) {
    this.text = file.text;
    this.token = this.scan(0);
    this.following = this.scan(this.token.start + this.token.text.length);
  }

  root(): FormObject | undefined {
    if (this.objectWord) return this.object();
    if (this.token.kind !== 'end') this.expected(wantedInForm.object);
    return undefined;
  }

  /** A property may have the name of a keyword. */
  private get word(): string | undefined {
    const { token, following } = this;
    return token.kind === 'name' && following.text !== '=' && following.text !== '.'
      ? token.text.toLowerCase()
      : undefined;
  }

  private get objectWord(): FormObject['keyword'] | undefined {
    return OBJECT_WORDS.find((each) => each === this.word);
  }

  private object(): FormObject {
    const keyword = this.objectWord ?? 'item';
    const { start } = this.advance();
    const name = this.following.text === ':' ? this.nameOnLine() : undefined;
    this.skip(':');
    // Lazarus writes `unit/TClass` when two units have a class of that name.
    let className = keyword === 'item' ? undefined : this.dottedName().at(-1);
    if (this.skip('/')) className = this.dottedName().at(-1);
    if (!className && keyword !== 'item') this.expected(wantedInForm.className);
    // Its place among its siblings, or a generic's arguments.
    if (!this.token.startsLine && /^[[<]$/.test(this.token.text)) this.skipLine();
    const heading = spanIn(this.file, start, this.previousEnd);
    const object: FormObject = { keyword, name, className, properties: [], children: [], span: heading };
    if (++this.depth > LIMITS.nesting) this.giveUp(heading);
    this.members(object);
    this.depth--;
    object.span = spanIn(this.file, start, this.token.kind === 'end' ? this.text.length : this.previousEnd);
    return object;
  }

  private members(object: FormObject): void {
    const isItem = object.keyword === 'item';
    while (this.word !== 'end') {
      if (this.token.kind === 'end' || (isItem && (this.word === 'item' || this.token.text === '>'))) {
        if (this.token.kind !== 'end' || this.diagnostics.length === 0)
          this.report(forms.noEnd, object.span, object.name?.text ?? object.keyword);
        return;
      }
      if (this.objectWord) object.children.push(this.object());
      else if (this.token.kind === 'name') object.properties.push(this.property());
      else this.recover(wantedInForm.member);
    }
    this.advance();
  }

  private property(): FormProperty {
    const path = this.dottedName(this.name());
    const property = { path, value: [], members: [], items: [] };
    if (!this.skip('=')) {
      this.expected(wantedInForm.equals);
      this.skipLine();
      return property;
    }
    const { kind, text, startsLine } = this.token;
    if (kind === 'name' && !startsLine) return { ...property, value: this.dottedName() };
    if (text === '[') return { ...property, members: this.list(']') };
    if (text === '<') return { ...property, items: this.collection() };
    if (text === '(') this.list(')');
    else if (!this.literal()) {
      this.expected(wantedInForm.value);
      this.skipLine();
    }
    return property;
  }

  /** Passes over a number, binary data or the pieces of a string, and says whether there was one. */
  private literal(): boolean {
    const { kind } = this.token;
    if (kind !== 'string' && kind !== 'number' && kind !== 'data') return false;
    do {
      const { text, start } = this.advance();
      if (/^'[^']*$|^\{[^}]*$/.test(text)) this.report(forms.notClosed, spanIn(this.file, start, start + 1), text[0]);
    } while (
      kind === 'string' &&
      (this.skip('+') || this.token.start === this.previousEnd) &&
      this.token.kind === 'string'
    );
    return true;
  }

  /** Gives the names in brackets. */
  private list(closer: string): FormName[] {
    const opener = this.advance();
    const names: FormName[] = [];
    while (!this.skip(closer)) {
      const isName = this.word !== undefined && this.word !== 'end' && !this.objectWord;
      if (isName) names.push(this.name());
      else if (!this.skip(',') && !this.literal()) {
        this.report(forms.notClosed, this.spanOf(opener), opener.text);
        break;
      }
    }
    return names;
  }

  private collection(): FormObject[] {
    const opener = this.advance();
    const items: FormObject[] = [];
    while (this.word === 'item') items.push(this.object());
    if (!this.skip('>')) this.report(forms.notClosed, this.spanOf(opener), opener.text);
    return items;
  }

  private dottedName(first = this.nameOnLine()): FormName[] {
    const parts = first ? [first] : [];
    while (first && this.skip('.')) {
      const part = this.nameOnLine();
      if (part) parts.push(part);
    }
    return parts;
  }

  private nameOnLine(): FormName | undefined {
    return this.token.kind === 'name' && !this.token.startsLine ? this.name() : undefined;
  }

  private name(): FormName {
    const token = this.advance();
    return { span: this.spanOf(token), text: token.text };
  }

  private recover(wanted: Phrase): void {
    this.report(forms.expected, this.spanOf(this.advance()), wanted);
    this.skipLine();
  }

  /** Reports at the token, or at the end of the line that lacks it. */
  private expected(wanted: Phrase): void {
    const isLacking = this.token.startsLine && this.previousEnd > 0;
    this.report(
      forms.expected,
      isLacking ? spanIn(this.file, this.previousEnd - 1, this.previousEnd) : this.spanOf(this.token),
      wanted,
    );
  }

  private giveUp(span: Span): void {
    this.report(limits.nesting, span, LIMITS.nesting);
    this.token = this.following = this.scan(this.text.length);
  }

  private report(message: Message, span: Span, ...args: Argument[]): void {
    this.diagnostics.push({ message, span, args });
  }

  private skipLine(): void {
    while (!this.token.startsLine) this.advance();
  }

  private skip(symbol: string): boolean {
    const isThere = this.token.text === symbol;
    if (isThere) this.advance();
    return isThere;
  }

  private advance(): Token {
    const { token, following } = this;
    this.previousEnd = token.start + token.text.length;
    this.token = following;
    this.following = this.scan(following.start + following.text.length);
    return token;
  }

  private scan(from: number): Token {
    TOKEN.lastIndex = from;
    const match = TOKEN.exec(this.text);
    if (!match) return { kind: 'end', text: '', start: this.text.length, startsLine: true };
    const [, blank, ...groups] = match;
    const index = groups.findIndex((group) => group !== undefined);
    return { kind: KINDS[index], text: groups[index], start: from + blank.length, startsLine: /[\r\n]/.test(blank) };
  }

  private spanOf({ start, text }: Token): Span {
    return spanIn(this.file, start, start + text.length);
  }
}

export function parseForm(file: SourceFile): ParsedForm {
  const parser = new FormParser(file);
  return { root: parser.root(), diagnostics: parser.diagnostics };
}
