import { lexical } from '../../../diagnostics/catalogue/lexical';
import { syntax } from '../../../diagnostics/catalogue/syntax';
import { endOf, fileOf, startOf, type Span } from '../../../text/span';
import { internText } from '../../lexer/spellings';
import { textOfKind, Token } from '../../lexer/token';
import type { Parser } from '../../parser/parser';
import { code, spaced } from '../explanations';
import { nextLine } from '../fences';
import { tokenInPlaceOf } from '../patches';
import { readAs, spanOfTokens, textOfTokens, touchesNext, type Habit } from './habit';

/** The operators of other languages, and Pascal's for each. */
const BORROWED: readonly (readonly [string, ...Token[]])[] = [
  ['==', Token.Equal],
  ['!=', Token.NotEqual],
  ['=>', Token.GreaterEqual],
  ['=<', Token.LessEqual],
  ['&&', Token.And],
  ['||', Token.Or],
  ['->', Token.Caret, Token.Dot],
  ['&', Token.And],
  ['|', Token.Or],
  ['%', Token.Mod],
  ['!', Token.Not],
];

// prettier-ignore
const TYPOGRAPHIC: readonly (readonly [string, Token])[] = [
  ['‐‑‒–—―−', Token.Minus], ['×·∙⋅∗', Token.Star], ['÷', Token.Slash], ['≤⩽', Token.LessEqual],
  ['≥⩾', Token.GreaterEqual], ['≠', Token.NotEqual], ['…', Token.DotDot], ['≔', Token.Assign],
  ['；\u037e', Token.Semicolon], ['，', Token.Comma], ['：', Token.Colon], ['（', Token.OpenParen], ['）', Token.CloseParen],
];

const LONGEST_COMMENT = 400;

const isOneCharacter = (p: Parser, index: number): boolean =>
  p.rawKindAt(index) !== Token.EndOfFile && p.textAt(index).length === 1;

const textFrom = (span: Span, length: number): string => fileOf(span).slice(startOf(span), startOf(span) + length);

const borrowedOperator: Habit = (p, first) => {
  const written = textFrom(p.spanAt(first), 2);
  const [sign, ...as] = BORROWED.find(([operator]) => written.startsWith(operator)) ?? [''];
  const end = first + sign.length;
  // Each character of these is a token of its own.
  if (!p.block || !sign || !isOneCharacter(p, first) || !isOneCharacter(p, end - 1)) return undefined;
  const own = as.map(textOfKind).join('');
  const message = sign === '==' ? syntax.wrongToken : lexical.borrowedOperator;
  const text = spaced(own, spanOfTokens(p, first, end));
  return readAs(p, { first, end, as, message, args: [code(own), code(sign)], text });
};

const typographicSign: Habit = (p, first) => {
  const sign = p.rawKindAt(first) === Token.Illegal ? p.textAt(first) : '';
  const kind = sign && TYPOGRAPHIC.find(([signs]) => signs.includes(sign))?.[1];
  if (!kind) return undefined;
  const text = textOfKind(kind);
  const args = [code(text), code(sign)];
  return readAs(p, { first, end: first + 1, as: [kind], message: lexical.typographicSign, args, text });
};

/** `x^2`: the parser fails at the exponent, or at the caret if a number stands before it. */
const power: Habit = (p, first) => {
  if (!p.block || p.rawKindAt(first) !== Token.Caret || p.rawKindAt(first + 1) !== Token.Integer) return undefined;
  return readAs(p, { first, end: first + 1, as: [Token.Star], message: syntax.noPowerOperator });
};

const decimalComma: Habit = (p, comma) => {
  const [first, end] = [comma - 1, comma + 2];
  if (p.rawKindAt(comma) !== Token.Comma || first < p.floor || p.rawKindAt(comma + 1) === Token.EndOfFile)
    return undefined;
  const written = textOfTokens(p, first, end);
  if (!/^\d+,\d+(e[+-]?\d+)?$/i.test(written)) return undefined;
  const text = written.replace(',', '.');
  const real = { ...tokenInPlaceOf(p, first, Token.Real, internText(text)), end: p.buffer.at(end - 1).end };
  return readAs(p, { first, end, as: [real], message: syntax.decimalComma, args: [code(text)], text });
};

/** `0x1F`, `2x`, `2(a + b)`, or `2nd` for a name. */
const gluedToNumber: Habit = (p, first, { at }) => {
  const [kind, next] = [p.rawKindAt(first), p.rawKindAt(first + 1)];
  const isNumber = kind === Token.Integer || kind === Token.Real;
  if (!isNumber || (next !== Token.Name && next !== Token.OpenParen) || !touchesNext(p, first)) return undefined;
  const end = first + 2;
  const written = textOfTokens(p, first, end);
  if (/^0x[\da-f]+$/i.test(written)) {
    const text = `$${written.slice(2)}`;
    return readAs(p, { first, end, as: [Token.Hole], message: syntax.foreignWord, args: [code(text), '`0x`'], text });
  }
  if (first === at || p.rawKindAt(end) === Token.Assign) {
    return readAs(p, { first, end, as: [Token.Hole], message: syntax.nameStartsWithDigit });
  }
  const [span, number] = [p.spanAt(first), p.textAt(first)];
  const as = [p.buffer.at(first), Token.Star];
  const text = `${number} * `;
  return readAs(p, { first, end: first + 1, as, message: syntax.impliedProduct, args: [code(number)], span, text });
};

/** `# words`, and C's `#include`. */
const hashLine: Habit = (p, first) => {
  const end = p.rawKindAt(first) === Token.MalformedCode && p.textAt(first) === '#' && nextLine(p, first);
  if (!end) return undefined;
  const span = p.spanAt(first);
  if (textFrom(span, 8) !== '#include') {
    return readAs(p, { first, end, as: [], message: syntax.foreignComment, span, text: '//' });
  }
  return readAs(p, { first, end, as: [], message: syntax.foreignWord, args: ['`uses`', '`#include`'] });
};

const slashStarComment: Habit = (p, first) => {
  const opener = p.spanAt(first);
  if (p.rawKindAt(first) !== Token.Slash || textFrom(opener, 2) !== '/*') return undefined;
  const inside = /^\/\*([^]*?)\*\//.exec(textFrom(opener, LONGEST_COMMENT * 10))?.[1];
  if (inside === undefined) return undefined;
  const span = { ...opener, end: opener.start + inside.length + 4 };
  let end = first;
  while (p.rawKindAt(end) !== Token.EndOfFile && end < first + LONGEST_COMMENT && startOf(p.spanAt(end)) < endOf(span))
    end++;
  return readAs(p, { first, end, as: [], message: syntax.foreignComment, span, text: `(*${inside}*)` });
};

// prettier-ignore
export const SIGN_HABITS: readonly Habit[] = [
  borrowedOperator, typographicSign, power, decimalComma, gluedToNumber, hashLine, slashStarComment,
];
