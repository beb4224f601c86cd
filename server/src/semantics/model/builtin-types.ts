import { fileType, ordinalType, plainType, pointerType, realType, setType, stringType } from './type-factory';
import type { OrdinalType, Type } from './types';

function integer(name: string, size: number, isSigned: boolean): OrdinalType {
  const count = 1n << BigInt(size * 8);
  const low = isSigned ? -count / 2n : 0n;
  return ordinalType('integer', name, low, low + count - 1n, size);
}

const pascalBoolean = (name: string, size: number): OrdinalType => ordinalType('boolean', name, 0n, 1n, size);
const cBoolean = (name: string, size: number): OrdinalType => ordinalType('boolean', name, INT64.low, INT64.high, size);

export const UNKNOWN = plainType('unknown', 'Unknown');
export const DEPENDENT = plainType('dependent', 'generic');
export const VOID = plainType('void', 'no value');
export const UNTYPED = plainType('untyped', 'untyped');
export const NIL = plainType('nil', 'nil');
export const BRACKETS = plainType('brackets', '[…]');
export const ROUTINE = plainType('routine', 'routine');
export const VARIANT = plainType('variant', 'Variant');

export const SHORTINT = integer('ShortInt', 1, true);
export const BYTE = integer('Byte', 1, false);
export const SMALLINT = integer('SmallInt', 2, true);
export const WORD = integer('Word', 2, false);
export const LONGINT = integer('LongInt', 4, true);
export const LONGWORD = integer('LongWord', 4, false);
export const INT64 = integer('Int64', 8, true);
export const QWORD = integer('QWord', 8, false);
export const INTEGERS = [SHORTINT, BYTE, SMALLINT, WORD, LONGINT, LONGWORD, INT64, QWORD];

export const BOOLEAN = pascalBoolean('Boolean', 1);
export const CHAR = ordinalType('char', 'Char', 0n, 255n, 1);
export const WIDECHAR = ordinalType('char', 'WideChar', 0n, 65535n, 2);

export const SINGLE = realType('Single', 'single', 4);
export const DOUBLE = realType('Double', 'double', 8);
export const EXTENDED = realType('Extended', 'extended', 10);
export const CURRENCY = realType('Currency', 'currency', 8);

export const SHORTSTRING = stringType('ShortString', 'short', 255);
export const OPENSTRING = stringType('OpenString', 'short');
export const ANSISTRING = stringType('AnsiString', 'ansi');
export const WIDESTRING = stringType('WideString', 'wide');
export const UNICODESTRING = stringType('UnicodeString', 'unicode');
export const STRING_LITERAL = stringType('string', 'literal');
export const WIDE_LITERAL = stringType('UnicodeString', 'literal');
export const RAW_CODE_PAGE = 0xffff;
export const UTF8_CODE_PAGE = 65001;

/** `Integer` and `string` in a file that names no dialect: each stands for both of its meanings. */
export const EITHER_INTEGER = integer('Integer', 4, true);
export const EITHER_STRING = stringType('string', 'ansi');

/**
 * Delphi's `string` and `Char`. They are UTF-16, and yet must pass for the one-byte types that have these names in the
 * units that stand in for Delphi's library: each equals both kinds, and is identical to neither.
 */
export const DELPHI_STRING = stringType('string', 'ansi');
export const DELPHI_CHAR = ordinalType('char', 'Char', 0n, 65535n, 2);

export const POINTER = pointerType('Pointer', () => UNTYPED, true);
export const EMPTY_SET = setType('[]', VOID);
export const TEXT = fileType('Text', 'text', CHAR);
export const UNTYPED_FILE = fileType('file', 'untyped', UNTYPED);

/** The types that the compiler itself puts into System. */
export const BUILTIN_TYPES: readonly Type[] = [
  ...INTEGERS,
  BOOLEAN,
  ...[1, 2, 4, 8].map((size) => pascalBoolean(`Boolean${size * 8}`, size)),
  ...['ByteBool', 'WordBool', 'LongBool', 'QWordBool'].map((name, power) => cBoolean(name, 2 ** power)),
  CHAR,
  WIDECHAR,
  SINGLE,
  DOUBLE,
  EXTENDED,
  CURRENCY,
  realType('CExtended', 'extended', 16),
  realType('Comp', 'comp', 8),
  SHORTSTRING,
  OPENSTRING,
  ANSISTRING,
  WIDESTRING,
  UNICODESTRING,
  POINTER,
  TEXT,
  VARIANT,
  fileType('TypedFile', 'typed', UNTYPED),
  plainType('variant', 'OleVariant'),
];
