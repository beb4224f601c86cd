import { type Phrase, phrase } from '../diagnostics/diagnostic';
import { INTEGERS } from '../semantics/model/builtin-types';
import type { OrdinalType } from '../semantics/model/types';

const integer = ({ size, low, high }: OrdinalType): Phrase =>
  phrase(
    `An integer of ${size * 8} bits, from ${low} to ${high}.`,
    `Целое число, ${size * 8}-битное, от ${low} до ${high}.`,
  );

const real = (bytes: number, digits: number): Phrase =>
  phrase(
    `A floating-point number of ${bytes} bytes, with about ${digits} significant digits.`,
    `Число с плавающей точкой, ${bytes}-байтовое; значащих цифр около ${digits}.`,
  );

const pascalBoolean = (bits: number): Phrase =>
  phrase(`\`False\` (0) or \`True\` (1), in ${bits} bits.`, `\`False\` (0) или \`True\` (1), ${bits}-битное значение.`);

const cBoolean = (bits: number): Phrase =>
  phrase(
    `A truth value of ${bits} bits, as in C: anything but 0 is true.`,
    `Логическое ${bits}-битное значение, как в C: истинно всё, кроме 0.`,
  );

/** A sentence on each type and constant that the compiler itself provides. */
export const builtInTypeSummaries = (): Record<string, Phrase> => ({
  ...Object.fromEntries(INTEGERS.map((type) => [type.name, integer(type)])),
  Integer: phrase(
    'An integer: of 16 bits in the modes `tp` and `fpc`, and of 32 bits in `objfpc` and `delphi`.',
    'Целое число: 16-битное в режимах `tp` и `fpc`, 32-битное в режимах `objfpc` и `delphi`.',
  ),
  Boolean: phrase('`False` or `True`.', 'Логическое значение: `False` или `True`.'),
  Boolean8: pascalBoolean(8),
  Boolean16: pascalBoolean(16),
  Boolean32: pascalBoolean(32),
  Boolean64: pascalBoolean(64),
  ByteBool: cBoolean(8),
  WordBool: cBoolean(16),
  LongBool: cBoolean(32),
  QWordBool: cBoolean(64),
  False: phrase('The value of a condition that does not hold.', 'Ложь: условие не выполняется.'),
  True: phrase('The value of a condition that holds.', 'Истина: условие выполняется.'),
  Char: phrase('One character of one byte.', 'Один однобайтовый символ.'),
  WideChar: phrase('One UTF-16 code unit.', 'Одна кодовая единица UTF-16.'),
  Single: real(4, 7),
  Double: real(8, 15),
  Extended: phrase(
    'The most precise floating-point type: 10 bytes on most x86 systems, and `Double` elsewhere.',
    'Самый точный тип с плавающей точкой: 10 байт на большинстве систем x86, на остальных — `Double`.',
  ),
  CExtended: phrase('The `long double` of C.', 'Соответствует типу `long double` языка C.'),
  Currency: phrase(
    'An exact number with four decimals, for money.',
    'Точное число с четырьмя знаками после точки для денежных сумм.',
  ),
  Comp: phrase(
    'An integer of 64 bits that counts as a real type.',
    'Целое 64-битное число, которое считается вещественным типом.',
  ),
  string: phrase(
    'Text, indexed from 1: of any length under `{$H+}` and in Delphi, and else of at most 255 characters.',
    'Строка с нумерацией с 1: любой длины при `{$H+}` и в Delphi, иначе не длиннее 255 символов.',
  ),
  ShortString: phrase('A string of at most 255 one-byte characters.', 'Строка не длиннее 255 однобайтовых символов.'),
  OpenString: phrase(
    'A parameter that takes a short string of any capacity.',
    'Параметр, принимающий короткую строку любой ёмкости.',
  ),
  AnsiString: phrase(
    'A string of one-byte characters, of any length, freed automatically.',
    'Строка однобайтовых символов любой длины; освобождается автоматически.',
  ),
  WideString: phrase(
    'A UTF-16 string that COM can take on Windows.',
    'Строка в UTF-16, которую в Windows можно передавать в COM.',
  ),
  UnicodeString: phrase(
    'A UTF-16 string of any length, freed automatically.',
    'Строка в UTF-16 любой длины; освобождается автоматически.',
  ),
  Pointer: phrase('An address of data of no particular type.', 'Адрес данных без определённого типа.'),
  Text: phrase('A file of lines of text.', 'Текстовый файл, разбитый на строки.'),
  TypedFile: phrase('A parameter that takes any `file of` type.', 'Параметр, принимающий любой тип `file of`.'),
  Variant: phrase(
    'A value whose type is known only at run time.',
    'Значение, тип которого известен только во время выполнения.',
  ),
  OleVariant: phrase(
    'A `Variant` that holds only what COM understands.',
    '`Variant`, хранящий только те типы, которые понимает COM.',
  ),
});
