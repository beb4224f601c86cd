import { teachingLexical } from '../../diagnostics/catalogue/teaching';
import type { Fault, Lexicon, Token } from '../front-end/scanner';

const KEYWORDS =
  'program var begin end if else while for to then do read write true false integer real boolean as'.split(' ');
export const RELATIONS = ['NE', 'EQ', 'LT', 'LE', 'GT', 'GE'];
export const ADDING = ['plus', 'min', 'or'];
export const MULTIPLYING = ['mult', 'div', 'and'];
const UNARY = ['~'];
const DELIMITERS = ['[', ']', '(', ')', ',', ':', ';', '.', '=', '<', '>'];

/** Tables 1 to 6. Numbers and names fill tables 7 and 8 as they are met. */
const TABLES = [KEYWORDS, RELATIONS, ADDING, MULTIPLYING, UNARY, DELIMITERS];

const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, h: 16 };

export const isReal = (text: string): boolean => /^(\d*\.\d+(e[+-]?\d+)?|\d+e[+-]?\d+)$/i.test(text);

function numberFault(text: string): Fault | undefined {
  if (isReal(text)) return undefined;
  const suffixBase = BASES[text.slice(-1).toLowerCase()];
  const digits = suffixBase ? text.slice(0, -1) : text;
  if (!/^[\da-f]+$/i.test(digits)) return { message: teachingLexical.badNumber, args: [text] };
  const base = suffixBase ?? 10;
  const wrong = [...digits].find((digit) => parseInt(digit, 16) >= base);
  return wrong === undefined ? undefined : { message: teachingLexical.badDigit, args: [wrong, base] };
}

export const lexicon: Lexicon = {
  keywords: [...KEYWORDS, ...RELATIONS, ...ADDING, ...MULTIPLYING],
  keywordsIgnoreCase: true,
  symbols: [...UNARY, ...DELIMITERS],
  afterName: ['as', ',', ':'],
  comment: { open: '/*', close: '*/', nests: false },
  number: /\.?\d[\w.]*((?<=e)[+-]\d[\w.]*)?/iy,
  numberFault,
};

/** The (table, index) of each token. Both count from 1. */
export function pairs(tokens: readonly Token[]): [number, number][] {
  const met = { number: new Map<string, number>(), name: new Map<string, number>() };
  return tokens.map(({ kind, text }) => {
    if (kind === 'number' || kind === 'name') {
      const index = met[kind].get(text) ?? met[kind].size + 1;
      met[kind].set(text, index);
      return [TABLES.length + (kind === 'number' ? 1 : 2), index];
    }
    const table = TABLES.findIndex((entries) => entries.includes(kind));
    return [table + 1, TABLES[table].indexOf(kind) + 1];
  });
}
