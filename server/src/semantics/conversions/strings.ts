import type { Switches } from '../../syntax/dialect';
import { ANSISTRING, DELPHI_STRING, EITHER_STRING, UTF8_CODE_PAGE } from '../model/builtin-types';
import { isCharArray, isCharPointer, isInterface, isOrdinal, isWideText } from '../model/type-queries';
import { type StringType, type Type } from '../model/types';
import type { Value } from '../model/value';
import { equalTypes } from './equality';
import { EQUAL, EXACT, type Fit, step, UNFIT } from './fit';

type Target = 'short' | 'utf8' | 'ansi' | 'otherAnsi' | 'unicode' | 'wide';

/** The steps from each kind of text to each kind of string; 0 is no conversion. Overloads are chosen by these. */
const STEPS = {
  short: { short: 1, utf8: 2, ansi: 3, otherAnsi: 4, unicode: 5, wide: 6 },
  ansi: { short: 6, utf8: 1, ansi: 2, otherAnsi: 3, unicode: 4, wide: 5 },
  unicode: { short: 3, utf8: 2, ansi: 2, otherAnsi: 2, unicode: 0, wide: 1 },
  wide: { short: 3, utf8: 2, ansi: 2, otherAnsi: 2, unicode: 1, wide: 0 },
  char: { short: 1, utf8: 2, ansi: 2, otherAnsi: 2, unicode: 3, wide: 4 },
  wideChar: { short: 4, utf8: 3, ansi: 3, otherAnsi: 3, unicode: 1, wide: 2 },
  shortLiteral: { short: 0, utf8: 1, ansi: 1, otherAnsi: 1, unicode: 3, wide: 3 },
  ansiLiteral: { short: 1, utf8: 0, ansi: 0, otherAnsi: 0, unicode: 3, wide: 3 },
  unicodeLiteral: { short: 5, utf8: 4, ansi: 4, otherAnsi: 4, unicode: 0, wide: 1 },
  shortArray: { short: 1, utf8: 2, ansi: 2, otherAnsi: 2, unicode: 3, wide: 3 },
  longArray: { short: 2, utf8: 1, ansi: 1, otherAnsi: 1, unicode: 3, wide: 3 },
  pointer: { short: 4, utf8: 2, ansi: 2, otherAnsi: 2, unicode: 3, wide: 3 },
  wideBuffer: { short: 3, utf8: 3, ansi: 3, otherAnsi: 3, unicode: 1, wide: 1 },
} as const satisfies Record<string, Record<Target, number>>;

function targetOf({ form, codePage, original }: StringType): Target {
  if (form === 'literal') return 'ansi';
  if (form !== 'ansi') return form;
  if (codePage === UTF8_CODE_PAGE) return 'utf8';
  return original ? 'otherAnsi' : 'ansi';
}

function sourceOf({ type }: Value, switches: Switches): keyof typeof STEPS | undefined {
  const isWide = isWideText(type);
  if (type.kind === 'string') {
    if (type.form !== 'literal') return type.form;
    if (isWide) return 'unicode';
    if (!switches.longStrings) return 'shortLiteral';
    return switches.features.unicodestrings ? 'unicodeLiteral' : 'ansiLiteral';
  }
  if (type.kind === 'char') return isWide ? 'wideChar' : 'char';
  if (isCharPointer(type) && switches.dialect.convertsPCharToString) return isWide ? 'wideBuffer' : 'pointer';
  if (type.kind !== 'array' || !isCharArray(type)) return undefined;
  if (isWide) return 'wideBuffer';
  return type.form === 'static' && isOrdinal(type.index) && type.index.high - type.index.low < 255n
    ? 'shortArray'
    : 'longArray';
}

export function rankToString(value: Value, to: StringType, switches: Switches): Fit {
  const from = value.type;
  if ((from === EITHER_STRING && to === ANSISTRING) || (from === ANSISTRING && to === EITHER_STRING)) return EXACT;
  if (from.kind === 'string' && equalTypes(from, to))
    return from === DELPHI_STRING && to.form !== 'ansi' ? step(1) : EQUAL;
  const source = sourceOf(value, switches);
  if (source) return step(STEPS[source][targetOf(to)]);
  // A CORBA interface is identified by a string.
  return isInterface(from) && from.isCorba ? step(1) : UNFIT;
}

/** Under `{$codepage utf8}` a plain `AnsiString` is a `UTF8String`. */
export function shareSourceCodePage(a: Type, b: Type, { codePage }: Switches): boolean {
  const isUtf8 = (type: Type): boolean =>
    type.kind === 'string' && type.form === 'ansi' && (type.codePage === 0 || type.codePage === UTF8_CODE_PAGE);
  return /^(utf-?8|cp65001)$/.test(codePage) && isUtf8(a) && isUtf8(b);
}
