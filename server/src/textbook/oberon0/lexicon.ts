import { decimalNumbers, type Lexicon } from '../front-end/scanner';

export const MAX_INTEGER = 2 ** 31 - 1;

export const lexicon: Lexicon = {
  keywords:
    'ARRAY BEGIN CONST DIV DO ELSE ELSIF END IF MOD MODULE OF OR PROCEDURE RECORD REPEAT THEN TYPE UNTIL VAR WHILE'.split(
      ' ',
    ),
  keywordsIgnoreCase: false,
  symbols: ':= <= >= * & + - = # < > ~ . , : ; ( ) [ ]'.split(' '),
  afterName: [':=', '=', ':', ',', '.', '['],
  comment: { open: '(*', close: '*)', nests: true },
  ...decimalNumbers(BigInt(MAX_INTEGER)),
};

/** The symbols at which recovery synchronises. No error skips past one. */
export const DECLARATION_KEYWORDS = ['CONST', 'TYPE', 'VAR', 'PROCEDURE', 'BEGIN'];
export const STATEMENT_KEYWORDS = ['IF', 'WHILE', 'REPEAT'];
export const SEQUENCE_ENDS = ['END', 'ELSE', 'ELSIF', 'UNTIL'];
export const STRONG = [';', ...STATEMENT_KEYWORDS, ...SEQUENCE_ENDS, ...DECLARATION_KEYWORDS];
