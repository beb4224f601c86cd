import { lexical, spaces } from '../../diagnostics/catalogue/lexical';
import { repairs } from '../../diagnostics/catalogue/syntax';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { textOf, type Span } from '../../text/span';
import type { Dialect } from '../dialect';

const NO_BREAK = /^[\u00a0\u2007\u202f]/;
const WITH_WIDTH = /\p{Zs}/gu;
const IDEOGRAPHIC = /^[\u3000 ]+$/;

/** The error for spaces that came from a web page or a word processor, unless the dialect takes them. */
export function explainOddSpace(span: Span, dialect: Dialect): Diagnostic | undefined {
  const text = textOf(span);
  if (dialect.hasUnicodeNames && IDEOGRAPHIC.test(text)) return undefined;
  const plain = ' '.repeat(text.match(WITH_WIDTH)?.length ?? 0);
  const other = plain ? spaces.unusual : spaces.invisible;
  const fix = { title: repairs.usePlainSpaces, args: [], edits: [{ span, text: plain }] };
  return { message: lexical.oddSpace, span, args: [NO_BREAK.test(text) ? spaces.noBreak : other], fix };
}
