import type { Argument, Message } from '../../diagnostics/diagnostic';
import { anchoredSpan } from '../../text/anchor';
import { endOf, type Span } from '../../text/span';
import type { CompileOptions, Switches } from '../dialect';
import { CommentStyle } from '../lexer/comments';
import { spellings } from '../lexer/spellings';
import { KIND_COUNT, Token } from '../lexer/token';
import { STYLE_SHIFT, tokensOf, type TokenList } from '../lexer/token-list';
import { Cell } from '../lexer/token-store';
import type { ConditionResolver, DeclaredSoFar, IncludeResolver } from '../parsed-module';
import { mayAskAboutDeclarations } from './conditionals';
import { obey } from './directives';
import { expandMacro } from './macros';
import { commentStyleOf, kindTableOf } from './modes';
import { explainOddSpace } from './odd-spaces';
import { TextRegion, type Checkpoint, type Definition, type Frame, type Note, type State } from './state';
import { Field, TokenBuffer } from './token-buffer';
import { directiveIn, type WrittenDirective } from './written-directive';
import { splitInterpolations } from '../pascalabc/interpolation';

/** What one module is compiled with. */
export interface Environment {
  readonly options: CompileOptions;
  readonly includes: IncludeResolver;
  readonly conditions: ConditionResolver;
}

const BATCH = 128;

/**
 * Turns written tokens into those that the parser reads. It obeys a directive only when the parser needs the token
 * after it, because `{$IF}` can ask about the declarations before it.
 */
export class Preprocessor {
  readonly buffer = new TokenBuffer();
  readonly notes: Note[] = [];
  state: State;
  frame: Frame;
  tokens: TokenList;
  /** Of the next written token. */
  index = 0;
  /** Directives for the whole module, such as `{$mode}`, still count. */
  isAtHeading = false;
  hasNamedMode = false;
  /** Text anywhere may have had a say in how other text was read, so no part of this parse can be redone alone. */
  isEntangled = false;
  /** Counts towards the limits. */
  readonly spent = { inclusions: 0, macroTokens: 0, openConditionals: 0 };
  private startsRun = true;
  private known: Map<string, Definition> | undefined = undefined;
  /** The spellings that have been found to be no macros. */
  private noMacros: Set<number> | undefined = undefined;

  constructor(
    readonly environment: Environment,
    from: Checkpoint,
    readonly soFar: (switches: Switches) => DeclaredSoFar,
  ) {
    this.state = from.state;
    this.frame = from.frame;
    this.tokens = tokensOf(from.frame.file);
    this.seek(from.frame, from.at.base);
  }

  get style(): CommentStyle {
    const { switches } = this.state;
    const style = commentStyleOf(switches, this.environment.options);
    return switches.features.multilinestrings ? style + CommentStyle.WithBackticks : style;
  }

  seek(frame: Frame, offset: number): void {
    this.frame = frame;
    this.tokens = tokensOf(frame.file);
    this.tokens.useStyle(this.style);
    this.index = this.tokens.indexAfter(offset);
    this.startsRun = true;
  }

  /** Goes on from elsewhere, as if the text between had been read. */
  jump(state: State, frame: Frame, offset: number): void {
    if (state.definitions !== this.state.definitions) this.known = this.noMacros = undefined;
    this.state = state;
    this.seek(frame, offset);
  }

  /** Adds tokens to the buffer. Unless `mayAsk`, it gives up at a condition that could ask about declarations. */
  fill(mayAsk: boolean): boolean {
    const { buffer } = this;
    const { count } = buffer;
    while (buffer.count === count) {
      const kind = this.skipComments();
      if (kind === Token.EndOfFile) {
        if (!this.leaveInclude()) this.emit(kind, 0, this.frame.file.length, this.frame.file.length, false);
      } else if (kind === Token.Directive) {
        if (!mayAsk && mayAskAboutDeclarations(this.directiveWord())) return false;
        obey(this, this.takeDirective());
        this.startsRun = true;
      } else if (kind === Token.OddSpace) this.dropOddSpace();
      else if (kind === Token.CloseBracket && this.partsDotFromBracket()) this.index++;
      else if (this.state.switches.macros && this.macroNamed(this.tokens.value(this.index)) !== undefined) {
        expandMacro(this, this.index++);
        this.startsRun = true;
      } else this.copyTokens();
    }
    return true;
  }

  /** Moves to the next token that is not a comment, reading comments in the style of the mode. */
  skipComments(): Token {
    const { tokens } = this;
    for (; tokens.has(this.index); this.index++) {
      const style = tokens.tag(this.index) >> STYLE_SHIFT;
      if (style !== 0 && style !== this.style) tokens.restyle(this.index, this.style);
      const kind = tokens.kind(this.index);
      if (kind !== Token.Comment) return kind;
    }
    return Token.EndOfFile;
  }

  /** The same, and on to the next directive. */
  skipToDirective(): Token {
    const { tokens } = this;
    for (; ; this.index++) {
      this.index = tokens.plainUpTo(this.index);
      const kind = this.skipComments();
      if (kind === Token.Directive || kind === Token.EndOfFile) return kind;
    }
  }

  setConditionals(conditionals: State['conditionals']): void {
    const { switches, definitions, pushed, includePaths } = this.state;
    this.state = { switches, definitions, conditionals, pushed, includePaths };
  }

  leaveInclude(): boolean {
    const { parent, includedAt } = this.frame;
    if (!parent || !includedAt) return false;
    this.seek(parent, endOf(includedAt));
    return true;
  }

  directiveWord(): string {
    return spellings[this.tokens.value(this.index)].folded;
  }

  takeDirective(): WrittenDirective {
    const word = this.directiveWord();
    const start = this.tokens.start(this.index);
    const end = this.tokens.end(this.index++);
    return directiveIn(this.frame.file.slice(start, end), word, anchoredSpan(this.frame.file, start, end));
  }

  emit(kind: number, value: number, start: number, end: number, fromMacro: boolean): void {
    if (this.startsRun || this.buffer.runs.at(-1)?.region.fromMacro !== fromMacro) this.startRun(start, fromMacro);
    this.buffer.reserve(1);
    this.buffer.push(kind, value, start, end);
  }

  report(message: Message, span: Span, ...args: Argument[]): void {
    this.notes.push({ kind: 'diagnostic', value: { message, span, args } });
  }

  setSwitches(switches: Switches): void {
    if (switches !== this.state.switches) this.state = { ...this.state, switches };
  }

  /** `name` is in upper case. */
  lookUp(name: string): Definition {
    const definition = (this.known ?? this.indexDefinitions()).get(name);
    const { defines } = this.environment.options;
    return definition ?? { name, isDefined: defines.has(name), value: defines.get(name) };
  }

  define(definition: Definition): void {
    const { switches, definitions: rest, conditionals, pushed, includePaths } = this.state;
    this.state = { switches, definitions: { top: definition, rest }, conditionals, pushed, includePaths };
    if (definition.value !== undefined) this.noMacros = undefined;
    this.known?.set(definition.name, definition);
  }

  /** The text that a word stands for when macros are on. */
  macroNamed(spelling: number): string | undefined {
    if (spelling === 0 || this.noMacros?.has(spelling)) return undefined;
    const { value } = this.lookUp(spellings[spelling].text.toUpperCase());
    if (value === undefined) (this.noMacros ??= new Set()).add(spelling);
    return value;
  }

  /** `.)` is an old spelling of `]`. Within `(` it is a dot, typed before a bracket that the editor has closed. */
  private partsDotFromBracket(): boolean {
    const [start, end] = [this.tokens.start(this.index), this.tokens.end(this.index)];
    if (end - start === 1 || this.buffer.openBracket() !== Token.OpenParen) return false;
    this.emit(Token.Dot, 0, start, start + 1, false);
    this.emit(Token.CloseParen, 0, start + 1, end, false);
    return true;
  }

  private dropOddSpace(): void {
    const span = anchoredSpan(this.frame.file, this.tokens.start(this.index), this.tokens.end(this.index++));
    const value = explainOddSpace(span, this.state.switches.dialect);
    if (value) this.notes.push({ kind: 'diagnostic', value });
    this.startsRun = true;
  }

  private indexDefinitions(): Map<string, Definition> {
    const known = new Map<string, Definition>();
    for (let link = this.state.definitions; link; link = link.rest) {
      if (!known.has(link.top.name)) known.set(link.top.name, link.top);
    }
    return (this.known = known);
  }

  private startRun(offset: number, fromMacro: boolean): void {
    const { state, frame } = this;
    const region = new TextRegion(frame, offset, state.switches, fromMacro);
    this.buffer.runs.push({ region, state, frame, noteCount: this.notes.length });
    this.startsRun = false;
  }

  /** The hot loop: copies tokens up to the next one that needs thought. */
  private copyTokens(): void {
    const { tokens, buffer } = this;
    const first = this.index;
    if (this.startsRun) this.startRun(tokens.start(first), false);
    const kinds = kindTableOf(this.state.switches);
    const { macros } = this.state.switches;
    const { data } = tokens;
    const isBeforeGap = first < tokens.gap;
    const shift = isBeforeGap ? 0 : tokens.shift;
    const last = Math.min(first + BATCH, isBeforeGap ? tokens.gap : tokens.count);
    buffer.reserve(BATCH);
    const target = buffer.data;
    const run = buffer.runs.length - 1;
    const copiedFrom = buffer.count;
    let to = buffer.slot(copiedFrom);
    let index = first;
    for (let slot = tokens.slot(first); index < last; index++, slot += Cell.Size) {
      const tag = data[slot + Cell.Tag];
      if (tag === Token.Comment) continue;
      const value = data[slot + Cell.Value];
      const isDigraph = tag === Token.CloseBracket && data[slot + Cell.End] - data[slot + Cell.Start] > 1;
      const needsThought = isDigraph || tag === Token.Directive || tag === Token.OddSpace || tag >= KIND_COUNT;
      if (index > first && (needsThought || (macros && value !== 0 && this.macroNamed(value) !== undefined))) break;
      target[to + Field.Kind] = kinds[tag & (KIND_COUNT - 1)];
      target[to + Field.Value] = value;
      target[to + Field.Start] = data[slot + Cell.Start] + shift;
      target[to + Field.End] = data[slot + Cell.End] + shift;
      target[to + Field.Run] = run;
      to += Field.Size;
      buffer.count++;
    }
    this.index = index;
    if (this.state.switches.dialect.hasInterpolation) splitInterpolations(buffer, copiedFrom, kinds);
  }
}
