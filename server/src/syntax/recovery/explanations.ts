import { repairs, syntax, wanted } from '../../diagnostics/catalogue/syntax';
import type { Argument, Diagnostic, Fix, Message } from '../../diagnostics/diagnostic';
import { endOf, fileOf, spanOver, startOf, type Span } from '../../text/span';
import { FIRST_RESERVED, textOfKind, Token } from '../lexer/token';
import type { Expectation, Parser } from '../parser/parser';
import { lineStartOf } from '../parser/layout';

const LONGEST_QUOTE = 40;

export const code = (text: string): string =>
  `\`${(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text).replace(/[\r\n][^]*/, '…')}\``;

export const nameOf = (expected: Expectation): Argument =>
  typeof expected === 'number' ? code(textOfKind(expected)) : expected;

/** The token at `index` as a message names it. */
export function found(p: Parser, index: number): Argument {
  const kind = p.rawKindAt(index);
  if (kind === Token.EndOfFile) return wanted.endOfText;
  if (kind === Token.Cut) return wanted.endOfLine;
  if (kind === Token.Hole) return wanted.expression;
  return code(p.textAt(index) || textOfKind(kind));
}

/** The place where a token before `index` would be typed. */
export function placeBefore(p: Parser, index: number): Span {
  const { origin, start, end } = p.spanAt(Math.max(p.floor, index - 1));
  const offset = index > p.floor ? end : start;
  return { origin, start: offset, end: offset };
}

export const fixOf = (title: Fix['title'], subject: Argument, span: Span, text: string): Fix => ({
  title,
  args: [subject],
  edits: [{ span, text }],
});

function insertedText(p: Parser, index: number, kind: Token): string {
  const isSpaced = kind >= FIRST_RESERVED || kind === Token.Assign || kind === Token.Equal;
  if (!isSpaced) return textOfKind(kind);
  const place = placeBefore(p, index);
  const isTight =
    /\S/.test(fileOf(place).slice(endOf(place), endOf(place) + 1)) && p.rawKindAt(index) !== Token.Semicolon;
  return ` ${textOfKind(kind)}${isTight ? ' ' : ''}`;
}

/** `text` on a new line that is indented like the line of the token at `model`. */
export function onNewLine(p: Parser, model: number, text: string): string {
  const start = lineStartOf(p, model);
  const file = fileOf(p.spanAt(model));
  const lineEnd = /\r\n$|\r$/.exec(file.slice(start - 2, start))?.[0] ?? '\n';
  return `${lineEnd}${/^[ \t]*/.exec(file.slice(start, startOf(p.spanAt(model))))?.[0]}${text}`;
}

export function explainInsertion(p: Parser, index: number, kind: Token): Diagnostic {
  if (index <= p.floor) return explainLeadingWord(p, index, kind);
  const span = placeBefore(p, index);
  const subject = nameOf(kind);
  const fix = fixOf(repairs.insert, subject, span, insertedText(p, index, kind));
  return { message: syntax.missingAfter, span, args: [subject, found(p, index - 1)], fix };
}

/** For a keyword that is missing at the start of the declaration or statements at `index`. */
export function explainLeadingWord(p: Parser, index: number, kind: Token): Diagnostic {
  const span = p.spanAt(index);
  const subject = nameOf(kind);
  const word = textOfKind(kind);
  const isHeader = kind === Token.Procedure || kind === Token.Function;
  const startsLine = fileOf(span).slice(lineStartOf(p, index), startOf(span)).trim() === '';
  const text = startsLine && !isHeader ? word + onNewLine(p, index, '') : `${word} `;
  const fix = fixOf(repairs.insert, subject, { ...span, end: span.start }, text);
  return { message: syntax.missingBefore, span, args: [subject, found(p, index)], fix };
}

/** For something that is absent and cannot be guessed. */
export function explainAbsence(p: Parser, index: number, expected: Expectation): Diagnostic {
  if (index <= p.floor) return explainSurprise(p, index, expected);
  const args = [nameOf(expected), found(p, index - 1), found(p, index)];
  return { message: syntax.expectedAfter, span: placeBefore(p, index), args };
}

export function explainSurprise(p: Parser, index: number, expected: Expectation): Diagnostic {
  return { message: syntax.expected, span: p.spanAt(index), args: [nameOf(expected), found(p, index)] };
}

export function explainRemoval(p: Parser, index: number, count = 1, message: Message = syntax.extra): Diagnostic {
  const span = spanOver(p.spanAt(index), p.spanAt(index + count - 1));
  const subject = found(p, index);
  return { message, span, args: [subject], fix: fixOf(repairs.remove, subject, span, '') };
}

/** A word needs the spaces that a sign can do without. */
export function spaced(word: string, span: Span): string {
  const pad = (offset: number): string => (/[\w')\]]/.test(fileOf(span).slice(offset, offset + 1)) ? ' ' : '');
  return /\w/.test(word) ? `${pad(startOf(span) - 1)}${word}${pad(endOf(span))}` : word;
}

export function explainReplacement(p: Parser, index: number, text: string, message: Message): Diagnostic {
  const span = p.spanAt(index);
  const subject = code(text);
  const isWord = p.rawKindAt(index) === Token.Name || p.rawKindAt(index) >= FIRST_RESERVED;
  return {
    message,
    span,
    args: [subject, found(p, index)],
    fix: fixOf(repairs.replace, subject, span, isWord ? text : spaced(text, span)),
  };
}
