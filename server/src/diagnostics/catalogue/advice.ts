import { type Diagnostic, type Message, type Phrase, phrase } from '../diagnostic';

/** What Pascal wants, said after a type error that comes of another language's habits. */
export const advice = {
  integerToText: phrase(
    'turn the number into text with `IntToStr` or `Str`',
    'превратите число в текст с помощью `IntToStr` или `Str`',
  ),
  realToText: phrase(
    'turn the number into text with `FloatToStr` or `Str`',
    'превратите число в текст с помощью `FloatToStr` или `Str`',
  ),
  textToInteger: phrase(
    'read the number from the text with `StrToInt` or `Val`',
    'получите число из текста с помощью `StrToInt` или `Val`',
  ),
  textToReal: phrase(
    'read the number from the text with `StrToFloat` or `Val`',
    'получите число из текста с помощью `StrToFloat` или `Val`',
  ),
  quotedNumber: phrase('write a number without quotes', 'число пишется без кавычек'),
  realToInteger: phrase(
    'drop the fraction with `Round` or `Trunc`',
    'избавьтесь от дробной части с помощью `Round` или `Trunc`',
  ),
  quotientToInteger: phrase(
    '`/` always gives a real, and `div` an integer',
    '`/` всегда даёт вещественное число, а `div` — целое',
  ),
  characterToCode: phrase(
    'a character is no number, and `Ord` gives its code',
    'символ не является числом, его код даёт `Ord`',
  ),
  codeToCharacter: phrase('`Chr` gives the character of a code', 'символ по коду даёт `Chr`'),
  stringToCharacter: phrase(
    'a `Char` holds exactly one character, such as `s[1]`',
    '`Char` хранит ровно один символ, например `s[1]`',
  ),
  numberAsTruth: phrase(
    'write `True` or `False`, or a comparison such as `x <> 0`',
    'напишите `True`, `False` или сравнение вроде `x <> 0`',
  ),
  textAsTruth: phrase("compare it, as in `s <> ''`", "напишите сравнение вроде `s <> ''`"),
  addressAsTruth: phrase('compare it with `nil`', 'сравните значение с `nil`'),
  truthToNumber: phrase('`Ord` turns `False` and `True` into 0 and 1', '`Ord` превращает `False` и `True` в 0 и 1'),
  zeroAsNil: phrase('the empty pointer is `nil`', 'пустой указатель — это `nil`'),
  listAsArray: phrase(
    'an array with bounds is filled one element at a time',
    'массив с границами заполняется по одному элементу',
  ),
  arraysOfTwoTypes: phrase(
    'declare both arrays with one named type',
    'объявите оба массива через один именованный тип',
  ),
  compareParts: phrase('compare them part by part', 'сравнивайте их по частям'),
  power: phrase('use `Sqr`, or `Power` from the unit `Math`', 'используйте `Sqr` или `Power` из модуля `Math`'),
  realRemainder: phrase('only integers have a remainder', 'остаток есть только у целых чисел'),
  repeatText: phrase('repeat a character with `StringOfChar`', 'повторить символ можно с помощью `StringOfChar`'),
  findText: phrase('search in a string with `Pos`', 'для поиска в строке используйте `Pos`'),
  findElement: phrase(
    '`in` takes a set, so search an array with a loop',
    '`in` работает с множеством, а в массиве ищут циклом',
  ),
  severalValues: phrase(
    "compare with each value, or write `c in ['a', 'b']`",
    "сравните с каждым значением или напишите `c in ['a', 'b']`",
  ),
  countInLoop: phrase('count with `for i := 1 to n do`', 'для счёта используйте `for i := 1 to n do`'),
  indexInBrackets: phrase('an index goes in square brackets', 'индекс пишется в квадратных скобках'),
  readLine: phrase('read a line with `ReadLn(s)`', 'строку читает `ReadLn(s)`'),
  strIsProcedure: phrase(
    'write `Str(x, s)`, or use `IntToStr` for a value',
    'напишите `Str(x, s)` или используйте `IntToStr`',
  ),
  readIntoArgument: phrase(
    'it reads into its argument, as in `ReadLn(x)`',
    'значение читается в аргумент: `ReadLn(x)`',
  ),
};

interface AdvisedMessage extends Message {
  readonly advice?: Phrase;
}

/** The message with the advice after it, if there is any. */
export function advised(message: Message, text: Phrase | undefined): AdvisedMessage {
  return text
    ? { ...message, advice: text, en: `${message.en}: ${text.en}`, ru: `${message.ru}: ${text.ru}` }
    : message;
}

export const adviceOf = ({ message }: Diagnostic): Phrase | undefined => (message as AdvisedMessage).advice;
