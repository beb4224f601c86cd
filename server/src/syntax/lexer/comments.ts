/** How a comment that holds another opener is read. */
export const enum CommentStyle {
  Nested = 1,
  Flat,
  /** Nested where that closes properly, flat otherwise. */
  Either,
  /** Flat, and a `{` comment ends on its line. */
  Course,
  /** Added to one of the others where a backtick starts a string, which may hide openers. */
  WithBackticks = 8,
}

export const NOT_CLOSED = -1;

/** `Either` gives up on nesting here, which bounds the work on a text full of unbalanced openers. */
const DEEPEST_GUESS = 16;
const BRACES = /[{}]/g;
// As in fpc, the star of an inner opener may instead begin the closer.
const STARS = /\(\*(?![*)])|\*\)/g;
const LINE_END = /[\r\n]/g;
const RESUMES =
  /(?<![\r\n])[\r\n]+(?:(?:procedure|function|implementation|var|end)\b|.*(?:;|\b(?:begin|then|do))[ \t]*$)/gim;

export function lineEndFrom(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

/** The end of the comment whose opener ends at `from`, if comments do not nest. */
export function flatEnd(text: string, from: number, isBrace: boolean): number {
  const closer = text.indexOf(isBrace ? '}' : '*)', from);
  return closer < 0 ? NOT_CLOSED : closer + (isBrace ? 1 : 2);
}

export function nestedEnd(text: string, from: number, isBrace: boolean, deepest = Infinity): number {
  const marks = isBrace ? BRACES : STARS;
  marks.lastIndex = from;
  for (let depth = 1; depth <= deepest && marks.test(text);) {
    const last = text[marks.lastIndex - 1];
    depth += last === '}' || last === ')' ? -1 : 1;
    if (depth === 0) return marks.lastIndex;
  }
  return NOT_CLOSED;
}

/** The nested end, unless there is none or its closer seems to stand in a string or a `//` comment of later code. */
export function likelierEnd(text: string, from: number, isBrace: boolean, flat: number): number {
  const nested = nestedEnd(text, from, isBrace, DEEPEST_GUESS);
  if (nested === NOT_CLOSED) return flat;
  const before = text.slice(flat, nested);
  const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
  const isQuoted = line.split("'").length % 2 === 0 && text.slice(nested, lineEndFrom(text, nested)).includes("'");
  return isQuoted || line.trimStart().startsWith('//') ? flat : nested;
}

/** Where lexing goes on after a comment that is never closed: at the next line that is plainly code. */
export function openCommentEnd(text: string, from: number): number {
  RESUMES.lastIndex = from;
  return RESUMES.exec(text)?.index ?? text.length;
}
