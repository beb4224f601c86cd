import { repairs } from '../../../diagnostics/catalogue/syntax';
import type { Argument, Diagnostic, Message } from '../../../diagnostics/diagnostic';
import { spanOver, textOf, type Span } from '../../../text/span';
import { spellings } from '../../lexer/spellings';
import { Token } from '../../lexer/token';
import type { Parser } from '../../parser/parser';
import { Field, type BufferedToken } from '../../preprocessor/token-buffer';
import { code, fixOf } from '../explanations';
import { tokenInPlaceOf, type Fault, type Patch } from '../patches';

/** Knows one way of writing that comes from another language or from mathematics. `index` is near the fault. */
export type Habit = (p: Parser, index: number, fault: Fault) => Patch | undefined;

interface Reading {
  /** The tokens that it takes the place of: from `first` up to, but without, `end`. */
  readonly first: number;
  readonly end: number;
  /** What the parser reads instead. */
  readonly as: readonly (Token | BufferedToken)[];
  readonly message: Message;
  readonly args?: readonly Argument[];
  /** Where the error is shown, if not on those tokens. */
  readonly span?: Span;
  /** Pascal's text for that span, where it is sure. */
  readonly text?: string | undefined;
}

export const spanOfTokens = (p: Parser, first: number, end: number): Span =>
  spanOver(p.spanAt(first), p.spanAt(Math.max(first, end - 1)));

export const textOfTokens = (p: Parser, first: number, end: number): string => textOf(spanOfTokens(p, first, end));

/** The name at `index` in lower case, or nothing. */
export const nameAt = (p: Parser, index: number): string =>
  p.rawKindAt(index) === Token.Name ? spellings[p.buffer.field(index, Field.Value)].folded : '';

/** Whether nothing stands between a token and the one after it. */
export const touchesNext = (p: Parser, index: number): boolean =>
  p.rawKindAt(index + 1) !== Token.EndOfFile && p.buffer.at(index).end === p.buffer.at(index + 1).start;

export function readAs(p: Parser, { first, end, as, message, args = [], text, ...reading }: Reading): Patch {
  const span = reading.span ?? spanOfTokens(p, first, end);
  const explain = (): Diagnostic => ({
    message,
    span,
    args,
    ...(text !== undefined && { fix: fixOf(repairs.replace, code(text.trim()), span, text) }),
  });
  const tokens = as.map((token) => (typeof token === 'number' ? tokenInPlaceOf(p, first, token) : token));
  return { index: first, removed: end - first, tokens, isGuess: true, isEvident: true, reachesBack: true, explain };
}
