import { error, phrase } from '../diagnostic';

export const lexical = {
  openComment: error(
    'open-comment',
    'This comment is never closed: `{0}` is missing',
    'Комментарий не закрыт: нет `{0}`',
  ),
  unopenedComment: error(
    'unopened-comment',
    '`{0}` closes a comment that was never opened',
    '`{0}` закрывает комментарий, который не был открыт',
  ),
  openString: error(
    'open-string',
    "This string is not closed on its line: `'` is missing",
    "Строковая константа не закрыта до конца строки: нет `'`",
  ),
  malformedNumber: error('malformed-real', '`{0}` is not a well-formed number', '`{0}` — неверная запись числа'),
  largeInteger: error(
    'integer-too-large',
    'This integer is too large: the largest is {0}',
    'Слишком большое целое число: наибольшее — {0}',
  ),
  longName: error(
    'name-too-long',
    'This name is too long: the limit is {0} characters',
    'Слишком длинное имя: наибольшая длина — {0}',
  ),
  illegalCharacter: error('illegal-character', 'Pascal has no character `{0}`', 'В Паскале нет символа `{0}`'),
  borrowedOperator: error('illegal-character', 'Pascal writes {0} for {1}', 'В Паскале вместо {1} пишут {0}'),
  foreignLetter: error(
    'illegal-character',
    '`{0}` cannot be part of a name: only Latin letters, digits and `_` can',
    '`{0}` не может входить в имя: допустимы только латинские буквы, цифры и `_`',
  ),
  doubleQuotes: error(
    'illegal-character',
    'Strings in Pascal stand in single quotes, not in `"`',
    'Строки в Паскале заключают в апострофы, а не в `"`',
  ),
  typographicQuotes: error(
    'illegal-character',
    "Strings in Pascal stand in plain single quotes `'`, not in {0}",
    "Строки в Паскале заключают в простые апострофы `'`, а не в {0}",
  ),
  typographicSign: error(
    'illegal-character',
    '{1} is a typographic sign: Pascal needs {0}',
    '{1} — типографский знак: в Паскале нужен {0}',
  ),
  oddSpace: error(
    'illegal-character',
    'Here is {0}, as in text pasted from a web page: Pascal takes only plain spaces',
    'Здесь {0}, как в тексте с веб-страницы: в Паскале допустимы только обычные пробелы',
  ),
  malformedCode: error(
    'malformed-character-code',
    '`#` must be followed by the code of a character, as in `#13` or `#$0D`',
    'После `#` должен стоять код символа, например `#13` или `#$0D`',
  ),
};

export const spaces = {
  noBreak: phrase('a no-break space', 'неразрывный пробел'),
  unusual: phrase('a space of another width', 'пробел другой ширины'),
  invisible: phrase('an invisible character', 'невидимый символ'),
};
