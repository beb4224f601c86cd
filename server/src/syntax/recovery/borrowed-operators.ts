import { lexical } from '../../diagnostics/catalogue/lexical';
import { repairs, syntax } from '../../diagnostics/catalogue/syntax';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { endOf, fileOf, type Span, spanOver, startOf } from '../../text/span';
import { textOfKind, Token } from '../lexer/token';
import type { Parser } from '../parser/parser';
import { code, fixOf } from './explanations';
import { tokenInPlaceOf, type Fault, type Patch } from './patches';

/** The operators of other languages, and Pascal's for each. */
const BORROWED: readonly (readonly [string, Token])[] = [
  ['==', Token.Equal],
  ['!=', Token.NotEqual],
  ['&&', Token.And],
  ['||', Token.Or],
  ['%', Token.Mod],
  ['!', Token.Not],
];

const isOneCharacter = (p: Parser, index: number): boolean =>
  p.rawKindAt(index) !== Token.EndOfFile && p.textAt(index).length === 1;

function borrowedAt(p: Parser, index: number): Patch | undefined {
  const first = p.spanAt(index);
  const written = fileOf(first).slice(startOf(first), startOf(first) + 2);
  const [text, kind] = BORROWED.find(([operator]) => written.startsWith(operator)) ?? [];
  // Each character of these is a token of its own.
  if (!text || !kind || !isOneCharacter(p, index) || !isOneCharacter(p, index + text.length - 1)) return undefined;
  const span = spanOver(first, p.spanAt(index + text.length - 1));
  const own = textOfKind(kind);
  const explain = (): Diagnostic => ({
    message: text === '==' ? syntax.wrongToken : lexical.borrowedOperator,
    span,
    args: [code(own), code(text)],
    fix: fixOf(repairs.replace, code(own), span, /\w/.test(own) ? spaced(own, span) : own),
  });
  return { index, removed: text.length, tokens: [tokenInPlaceOf(p, index, kind)], isGuess: true, explain };
}

/** A word needs the spaces that a sign can do without. */
function spaced(word: string, span: Span): string {
  const pad = (offset: number): string => (/[\s(]/.test(fileOf(span).slice(offset, offset + 1)) ? '' : ' ');
  return `${pad(startOf(span) - 1)}${word}${pad(endOf(span))}`;
}

/** `x^2`: the parser fails at the exponent, or at the caret if a number stands before it. */
function powerAt(p: Parser, index: number): Patch | undefined {
  if (p.rawKindAt(index) !== Token.Caret || p.rawKindAt(index + 1) !== Token.Integer) return undefined;
  const explain = (): Diagnostic => ({ message: syntax.noPowerOperator, span: p.spanAt(index), args: [] });
  return { index, removed: 1, tokens: [tokenInPlaceOf(p, index, Token.Star)], isGuess: true, explain };
}

/** The patches for an operator that is spelt as in C, Python or mathematics. */
export function borrowedOperators(p: Parser, { at, site }: Fault): Patch[] {
  const places = !p.block ? [] : at > site.mark.pos ? [at - 1, at] : [at];
  return places.flatMap((index) => borrowedAt(p, index) ?? powerAt(p, index) ?? []);
}
