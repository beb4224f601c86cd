import { decimalNumbers, type Lexicon } from '../front-end/scanner';

/** The book's compiler keeps this many characters of a name or a number. */
const SIGNIFICANT = 16;

export const lexicon: Lexicon = {
  keywords: ['IF', 'ELSE', 'ENDIF', 'END'],
  keywordsIgnoreCase: true,
  symbols: ['=', '+', '-', '*', '/', '(', ')'],
  afterName: ['='],
  ...decimalNumbers(10n ** BigInt(SIGNIFICANT) - 1n),
};

/** The form in which names are compared and printed. */
export const canonical = (name: string): string => name.slice(0, SIGNIFICANT).toUpperCase();
