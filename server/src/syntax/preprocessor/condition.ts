import { limits } from '../../diagnostics/catalogue/limits';
import { preprocessor } from '../../diagnostics/catalogue/preprocessor';
import type { Argument, Message } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import type { Span } from '../../text/span';
import { integerValue, realValue, textValue } from '../lexer/literal-values';
import { Level, LEVELS } from '../lexer/precedence';
import { Scanner } from '../lexer/scanner';
import { spellings } from '../lexer/spellings';
import { Token } from '../lexer/token';
import type { ConditionResolver, ConditionValue, DeclaredSoFar } from '../parsed-module';
import { applyOperator, truthOf } from './condition-values';
import type { Preprocessor } from './preprocessor';
import type { WrittenDirective } from './written-directive';
import { isLetterOn } from './switch-directives';

/** Delphi's own constants, for when no System unit declares them. */
const DELPHI_VERSIONS = new Set(['COMPILERVERSION', 'RTLVERSION']);
const NEWEST_DELPHI = 37;
/** What the compiler itself supplies may still be written with its unit's name. */
const OF_SYSTEM = /^system\.(?=(?:compilerversion|rtlversion|sizeof|declared|defined|high|low|ord|true|false)$)/i;
const QUESTIONS = new Set(['option', 'declared', 'sizeof', 'high', 'low']);

class ConditionFault {
  constructor(
    readonly message: Message,
    readonly args: Argument[],
  ) {}
}

/** Evaluates while it parses. The operand that `and` or `or` does not need is parsed with `isLive` off. */
class Evaluator {
  /** The first name that is neither a symbol with a value nor a constant. fpc reads it as its own text. */
  unknown: string | undefined;
  private readonly scanner: Scanner;
  private isLive = true;

  constructor(
    private readonly source: Preprocessor,
    text: string,
    private depth: number,
    private readonly macroDepth: number,
  ) {
    this.scanner = new Scanner(text, source.style);
    this.advance();
  }

  expression(level = Level.Relation): ConditionValue {
    let left = this.factor();
    while (this.levelHere() >= level) {
      const isNegated = this.accept(Token.Not);
      const operator = this.scanner.kind;
      const text = this.advance();
      const wasLive = this.isLive;
      const isSettled = left === (operator === Token.Or) && (operator === Token.Or || operator === Token.And);
      if (isSettled) this.isLive = false;
      const right = this.expression(LEVELS[operator] + 1);
      if (this.isLive) left = applyOperator(operator, left, right) ?? this.fail(preprocessor.wrongOperands, text);
      if (isNegated) left = !left;
      this.isLive = wasLive;
    }
    return left;
  }

  fail(message: Message, ...args: Argument[]): never {
    throw new ConditionFault(message, args);
  }

  /** After an operand, `not` can only be that of `not in`. */
  private levelHere(): Level {
    const { kind } = this.scanner;
    return kind === Token.Not && this.source.state.switches.dialect.hasNegatedOperators ? Level.Relation : LEVELS[kind];
  }

  /** Returns the text of the token that it leaves. */
  private advance(): string {
    const { scanner } = this;
    const text = scanner.text.slice(scanner.start, scanner.end);
    while (scanner.next() === Token.Comment);
    return text;
  }

  private accept(kind: Token): boolean {
    if (this.scanner.kind !== kind) return false;
    this.advance();
    return true;
  }

  private close<T>(kind: Token, value: T): T {
    return this.accept(kind) ? value : this.fail(preprocessor.malformedCondition);
  }

  private factor(): ConditionValue {
    if (++this.depth > LIMITS.nesting) this.fail(limits.nesting, LIMITS.nesting);
    const value = this.operand();
    this.depth--;
    return value;
  }

  private operand(): ConditionValue {
    const { kind } = this.scanner;
    if (kind === Token.Name) return this.named();
    const text = this.advance();
    switch (kind) {
      case Token.Integer:
        return integerValue(text);
      case Token.Real:
        return realValue(text);
      case Token.Text:
        return textValue(text).value;
      case Token.OpenParen:
        return this.close(Token.CloseParen, this.expression());
      case Token.OpenBracket:
        return this.set();
      case Token.Not:
      case Token.Minus:
      case Token.Plus: {
        const value = this.factor();
        if (!this.isLive) return value;
        const result = kind === Token.Not ? applyOperator(Token.Xor, true, value) : applyOperator(kind, 0n, value);
        return result ?? (typeof value === 'bigint' ? ~value : this.fail(preprocessor.wrongOperands, text));
      }
      default:
        return this.fail(preprocessor.malformedCondition);
    }
  }

  private set(): ConditionValue {
    const members = new Set<bigint>();
    while (!this.accept(Token.CloseBracket)) {
      const member = this.expression();
      if (typeof member === 'bigint') members.add(member);
      this.accept(Token.Comma);
    }
    return members;
  }

  private dottedName(): string {
    const parts: string[] = [];
    do {
      parts.push(spellings[this.scanner.value].text || this.fail(preprocessor.malformedCondition));
      this.advance();
    } while (this.accept(Token.Dot));
    return parts.join('.');
  }

  private named(): ConditionValue {
    const name = this.dottedName().replace(OF_SYSTEM, '');
    const word = name.toLowerCase();
    const { switches } = this.source.state;
    if (word === 'true' || word === 'false') return word === 'true';
    if (word === 'defined' || (word === 'undefined' && switches.dialect.hasSetcDirectives)) {
      const isBracketed = this.accept(Token.OpenParen);
      const result = this.source.lookUp(this.dottedName().toUpperCase()).isDefined === (word === 'defined');
      return isBracketed ? this.close(Token.CloseParen, result) : result;
    }
    if (!this.accept(Token.OpenParen)) return this.isLive && this.valueOf(name);
    if (word === 'fileexists') return this.close(Token.CloseParen, this.exists(this.expression()));
    // Anything else with an argument is `Ord` or a cast.
    if (!QUESTIONS.has(word)) return this.close(Token.CloseParen, this.expression());

    const subject = this.dottedName();
    if (word === 'option') return this.close(Token.CloseParen, isLetterOn(switches, subject.toLowerCase()));
    if (word === 'declared') {
      const count = this.close(Token.CloseParen, this.typeParameterCount());
      return this.isLive && this.ask((resolver, soFar) => resolver.isDeclared(subject, count, soFar));
    }
    if (!this.close(Token.CloseParen, this.isLive)) return false;
    const measure = this.ask((resolver, soFar) => resolver.measure(word as 'sizeof' | 'high' | 'low', subject, soFar));
    return measure ?? this.fail(preprocessor.unknownInCondition, subject);
  }

  private exists(name: ConditionValue): boolean {
    const { environment, frame } = this.source;
    return this.isLive && environment.includes.findInclude(String(name), frame.file, []) !== 'missing';
  }

  /** Reads the `<,>` of `declared(TPair<,>)`. */
  private typeParameterCount(): number {
    if (this.accept(Token.NotEqual)) return 1;
    if (!this.accept(Token.Less)) return 0;
    let count = 1;
    while (this.accept(Token.Comma)) count++;
    return this.close(Token.Greater, count);
  }

  private valueOf(name: string): ConditionValue {
    const { source } = this;
    const symbol = name.toUpperCase();
    const { value } = source.lookUp(symbol);
    if (value !== undefined) {
      if (this.macroDepth >= LIMITS.macroDepth) this.fail(limits.macroDepth, name, LIMITS.macroDepth);
      if (++source.spent.macroTokens > LIMITS.macroTokens) this.fail(limits.macroTokens, name, LIMITS.macroTokens);
      return new Evaluator(source, value, this.depth, this.macroDepth + 1).expression();
    }
    const constant = this.ask((resolver, soFar) => resolver.constant(name, soFar));
    if (constant !== undefined) return constant;
    if (source.state.switches.dialect.hasCompilerVersion && DELPHI_VERSIONS.has(symbol)) {
      return source.environment.options.delphiVersion ?? NEWEST_DELPHI;
    }
    this.unknown ??= name;
    return symbol;
  }

  private ask<T>(question: (resolver: ConditionResolver, soFar: DeclaredSoFar) => T): T {
    const { source } = this;
    if (source.notes.at(-1)?.kind !== 'question') source.notes.push({ kind: 'question', value: undefined });
    return question(source.environment.conditions, source.soFar(source.state.switches));
  }
}

function evaluate<T>(source: Preprocessor, text: string, span: Span, read: (evaluator: Evaluator) => T): T | undefined {
  const evaluator = new Evaluator(source, text, 0, 0);
  try {
    return read(evaluator);
  } catch (fault) {
    if (!(fault instanceof ConditionFault)) throw fault;
    const { unknown } = evaluator;
    const { message, args } = unknown ? new ConditionFault(preprocessor.unknownInCondition, [unknown]) : fault;
    // Unless we know the compiler's options, the name may come from them or from a unit that we cannot see.
    const isSure = source.environment.options.strict && source.state.switches.missingInclude === undefined;
    if (message !== preprocessor.unknownInCondition || isSure) {
      source.report(message, span, ...args);
    }
    return undefined;
  } finally {
    // Answering may have parsed other modules, which share the tokens of includes.
    source.seek(source.frame, span.origin.base + span.end);
  }
}

/** The value of a compile-time expression; undefined after an error. */
export const valueOf = (source: Preprocessor, text: string, span: Span): ConditionValue | undefined =>
  evaluate(source, text, span, (evaluator) => evaluator.expression());

/** Whether the condition of an `{$IF}` holds. One with an error does not. */
export function holds(source: Preprocessor, { argument, span }: WrittenDirective): boolean {
  const read = (evaluator: Evaluator): boolean =>
    truthOf(evaluator.expression()) ?? evaluator.fail(preprocessor.conditionNotBoolean);
  return evaluate(source, argument, span, read) ?? false;
}
