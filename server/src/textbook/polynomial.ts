import { formulas, toolPhrases } from '../diagnostics/catalogue/tools';
import type { Argument, Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile } from '../text/source-file';
import { Cursor } from './front-end/cursor';
import { decimalNumbers, type Lexicon } from './front-end/scanner';

export const MAX_DEGREE = 255;

/** The coefficient of each power of x, from the constant term up. The last one is not zero. */
export type Polynomial = readonly bigint[];

const lexicon: Lexicon = {
  keywords: ['x'],
  keywordsIgnoreCase: true,
  symbols: ['+', '-', '*', '^'],
  afterName: [],
  ...decimalNumbers(),
};

function trimmed(coefficients: readonly bigint[]): Polynomial {
  return coefficients.slice(0, coefficients.findLastIndex((each) => each !== 0n) + 1);
}

// term = number [ [ "*" ] power ] | power
function term(cursor: Cursor): { coefficient: bigint; degree: number } {
  if (!cursor.at('number')) return { coefficient: 1n, degree: power(cursor, toolPhrases.term) };
  const { text, isSuspect } = cursor.advance();
  const hasPower = cursor.accept('*') || cursor.at('x');
  return { coefficient: isSuspect ? 0n : BigInt(text), degree: hasPower ? power(cursor, '`x`') : 0 };
}

// power = "x" [ "^" number ]
function power(cursor: Cursor, wanted: Argument): number {
  if (!cursor.accept('x')) cursor.expected(wanted);
  else if (!cursor.accept('^')) return 1;
  else if (!cursor.at('number')) cursor.expected(toolPhrases.exponent);
  else {
    const { text, span, isSuspect } = cursor.advance();
    if (Number(text) > MAX_DEGREE) cursor.report(formulas.highDegree, span, MAX_DEGREE);
    else if (!isSuspect) return Number(text);
  }
  return 0;
}

// polynomial = [ "+" | "-" ] term { ( "+" | "-" ) term }
export function parsePolynomial(file: SourceFile): { polynomial: Polynomial; fault: Diagnostic | undefined } {
  const cursor = new Cursor(file, lexicon);
  const coefficients = new Array<bigint>(MAX_DEGREE + 1).fill(0n);
  do {
    const isNegative = cursor.at('+', '-') && cursor.advance().kind === '-';
    const { coefficient, degree } = term(cursor);
    coefficients[degree] += isNegative ? -coefficient : coefficient;
  } while (cursor.at('+', '-'));
  if (!cursor.atEnd) cursor.expected(toolPhrases.sign);
  const [fault] = cursor.diagnostics().toSorted((a, b) => a.span.start - b.span.start);
  return { polynomial: trimmed(coefficients), fault };
}

export function multiply(left: Polynomial, right: Polynomial): Polynomial {
  const product = new Array<bigint>(left.length + right.length).fill(0n);
  left.forEach((a, i) => right.forEach((b, j) => (product[i + j] += a * b)));
  return trimmed(product);
}

/** The terms by falling degree, as in `3x^2-x+5`. */
export function showPolynomial(polynomial: Polynomial): string {
  const terms = polynomial.map((coefficient, degree) => {
    if (coefficient === 0n) return '';
    const size = coefficient < 0n ? -coefficient : coefficient;
    const power = ['', 'x'][degree] ?? `x^${degree}`;
    return `${coefficient < 0n ? '-' : '+'}${size === 1n && power ? '' : size}${power}`;
  });
  return terms.reverse().join('').replace(/^\+/, '') || '0';
}
