import type { Span } from '../../text/span';

export interface WrittenDirective {
  /** In lower case. */
  readonly word: string;
  readonly argument: string;
  readonly span: Span;
  /** Where `argument` starts within the span. */
  readonly argumentStart: number;
}

/** `text` is the whole directive, with its brackets. */
export function directiveIn(text: string, word: string, span: Span): WrittenDirective {
  const delimiter = text[0] === '{' ? 1 : 2;
  const rest = text.slice(delimiter + 1 + word.length, -delimiter).trimStart();
  return { word, argument: rest.trimEnd(), span, argumentStart: text.length - delimiter - rest.length };
}
