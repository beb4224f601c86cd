import { lexical } from '../../diagnostics/catalogue/lexical';
import { constructs, wanted } from '../../diagnostics/catalogue/syntax';
import type { Phrase } from '../../diagnostics/diagnostic';
import { integerValue, LARGEST_INTEGER, multilineValue, realValue, textValue } from '../lexer/literal-values';
import { NOT_ASCII, PORTABLE_NAME_LENGTH, spellings } from '../lexer/spellings';
import { Token } from '../lexer/token';
import { keyOf, NO_NAME } from '../names';
import { Field } from '../preprocessor/token-buffer';
import type { Expression, Missing, Name, Region, StringLiteral } from '../tree';
import { requireDelphiOrSwitch, requireFreePascal } from './features';
import type { Parser } from './parser';

const LONGEST_NAME = 255;
const LARGEST_COURSE_INTEGER = 32767n;

export function nameAt(origin: Region, start: number, end: number, text: string, key = keyOf(text)): Name {
  return { kind: 'name', origin, start, end, key, text, typeSlot: undefined, symbolSlot: undefined };
}

function missingAt(origin: Region, start: number, end: number, isOmitted = false): Missing {
  return { kind: 'missing', origin, start, end, isOmitted, typeSlot: undefined };
}

/** Stands where the next token would be typed. */
export const missingHere = (p: Parser): Missing => missingAt(p.lastRegion, p.lastEnd, p.lastEnd);

export const omittedHere = (p: Parser): Missing => missingAt(p.lastRegion, p.lastEnd, p.lastEnd, true);

/** For a rule that finds nothing that it can read. */
export function parseMissing(p: Parser, expected: Phrase): Missing {
  const { region, start, end } = p;
  if (p.accept(Token.Hole)) return missingAt(region, start, end);
  p.fail(expected);
  return missingHere(p);
}

function checkSpelling(p: Parser, text: string): void {
  const longest = p.options.course ? PORTABLE_NAME_LENGTH : LONGEST_NAME;
  const foreign = NOT_ASCII.exec(text);
  if (foreign && !p.dialect.hasUnicodeNames) {
    const start = p.region.fromMacro ? p.start : p.end - text.length + foreign.index;
    p.report(lexical.foreignLetter, { origin: p.region, start, end: p.end }, foreign[0]);
  } else if (text.length > longest && !p.dialect.hasLongNames) p.report(lexical.longName, p.span, longest);
}

/** Takes the current token, whatever word it is, as a name. */
export function takeName(p: Parser): Name {
  const { text, key, kind, isUnusual } = spellings[p.value];
  if (isUnusual) checkSpelling(p, text);
  if (kind !== Token.Name && p.isSoft && !p.demoted.includes(kind) && p.rawKindAt(p.pos - 1) !== Token.Dot) {
    p.demoted = [...p.demoted, kind];
  }
  const name = nameAt(p.region, p.start, p.end, text, key);
  p.advance();
  return name;
}

export function parseName(p: Parser): Name {
  if (p.kind === Token.Name) return takeName(p);
  const { origin, end } = parseMissing(p, wanted.name);
  return nameAt(origin, end, end, '', NO_NAME);
}

export function parseLabel(p: Parser): Name {
  if (p.kind !== Token.Integer) return parseName(p);
  // Only standard Pascal takes `01` and `1` for one label.
  const text = p.textAt(p.pos);
  const name = nameAt(p.region, p.start, p.end, p.switches.features.nonlocalgoto ? String(integerValue(text)) : text);
  p.advance();
  return name;
}

function checkNumber(p: Parser, text: string): void {
  if (text.includes('_'))
    requireDelphiOrSwitch(p, 'hasDigitSeparators', 'underscoreisseparator', constructs.digitSeparators);
  else if (text[0] === '%') requireFreePascal(p, 'hasBinaryNumbers', constructs.binaryNumbers);
  else if (p.options.course && text.endsWith('.')) p.report(lexical.malformedNumber, p.span, text);
}

function readInteger(p: Parser, text: string): Expression {
  const { region: origin, start, end } = p;
  const value = integerValue(text);
  const isDecimal = text[0] >= '0';
  const largest = p.options.course ? LARGEST_COURSE_INTEGER : LARGEST_INTEGER;
  if (value <= largest) return { kind: 'integer', origin, start, end, value, isDecimal, typeSlot: undefined };
  if (isDecimal && !p.options.course) {
    return { kind: 'real', origin, start, end, value: Number(value), isWhole: true, typeSlot: undefined };
  }
  p.report(lexical.largeInteger, p.span, String(largest));
  return missingAt(origin, start, end);
}

export function parseNumber(p: Parser): Expression {
  const { region: origin, start, end, kind } = p;
  const text = p.textAt(p.pos);
  let node: Expression;
  if (kind === Token.MalformedNumber) {
    p.report(lexical.malformedNumber, p.span, text);
    node = missingAt(origin, start, end);
  } else {
    checkNumber(p, text);
    node =
      kind === Token.Integer
        ? readInteger(p, text)
        : { kind: 'real', origin, start, end, value: realValue(text), isWhole: false, typeSlot: undefined };
  }
  p.advance();
  return node;
}

/** Whether the current token is the `^` of a control character such as `^M`. */
export function atControl(p: Parser): boolean {
  if (p.kind !== Token.Caret || p.peek(1) === Token.EndOfFile) return false;
  const next = p.buffer.at(p.pos + 1);
  return next.start === p.buffer.field(p.pos, Field.End) && next.end === next.start + 1;
}

const touchesLast = (p: Parser): boolean => p.start === p.lastEnd && p.region === p.lastRegion;

function stringNode(p: Parser, origin: Region, start: number, value: string, isWide: boolean): StringLiteral {
  return { kind: 'string', origin, start, end: p.endIn(origin, start), value, isWide, typeSlot: undefined };
}

/** The current multi-line string as a piece in plain quotes. */
function quotedMultiline(p: Parser): string {
  requireDelphiOrSwitch(p, 'hasTripleQuotedStrings', 'multilinestrings', constructs.multilineStrings);
  return `'${multilineValue(p.textAt(p.pos)).replaceAll("'", "''")}'`;
}

/** Call at a string token or a control character. */
export function parseString(p: Parser): StringLiteral | Missing {
  const { region: origin, start } = p;
  let text = '';
  let isWellFormed = true;
  do {
    if (p.accept(Token.Caret)) text += '^';
    isWellFormed &&= p.kind !== Token.MalformedCode;
    text += p.at(Token.MultilineText) ? quotedMultiline(p) : p.textAt(p.pos);
    p.advance();
  } while (touchesLast(p) && (p.at(Token.Text) || p.at(Token.MultilineText) || atControl(p)));
  const { value, isWide, isValid } = textValue(text);
  if (isWellFormed && isValid) return stringNode(p, origin, start, value, isWide);
  const node = missingAt(origin, start, p.endIn(origin, start));
  p.report(lexical.malformedCode, node);
  return node;
}
