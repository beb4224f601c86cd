import { error, phrase, warning } from '../diagnostic';

/** Errors of the scanners of the model language, Oberon-0 and KISS. */
export const teachingLexical = {
  openComment: error(
    'open-comment',
    'This comment is never closed with `{0}`',
    'Комментарий не закрыт символами `{0}`',
  ),
  strayCommentEnd: error(
    'unopened-comment',
    '`{0}` closes a comment that was never opened',
    '`{0}` закрывает комментарий, который не был открыт',
  ),
  badCharacter: error('illegal-character', 'The language has no character `{0}`', 'В языке нет символа `{0}`'),
  foreignComment: error(
    'illegal-character',
    'A comment in this language stands between `{0}` and `{1}`',
    'Комментарий в этом языке стоит между `{0}` и `{1}`',
  ),
  noComments: error('illegal-character', 'The language has no comments', 'В языке нет комментариев'),
  noStrings: error('illegal-character', 'The language has no strings', 'В языке нет строк'),
  badNumber: error('malformed-real', '`{0}` is not a number', '`{0}` не является числом'),
  notInteger: error(
    'malformed-real',
    '`{0}` is not an integer, and the language has no other numbers',
    '`{0}` не целое, а других чисел в языке нет',
  ),
  badDigit: error('bad-digit', 'Base {1} has no digit `{0}`', 'В системе с основанием {1} нет цифры `{0}`'),
  largeNumber: error('integer-too-large', 'This number is greater than {0}', 'Это число больше {0}'),
};

export const teachingSyntax = {
  missing: error('missing-token', 'Expected {0} after `{1}`', 'После `{1}` ожидается {0}'),
  expected: error('unexpected-token', 'Expected {0}, found {1}', 'Ожидается {0}, а найдено: {1}'),
  misspeltKeyword: error('misspelt-keyword', 'Did you mean `{0}`?', 'Возможно, имелось в виду `{0}`?'),
  unexpected: error('extra-token', '{0} cannot stand here', 'Здесь не может стоять {0}'),
  neverClosed: error('missing-token', 'This `{0}` has no `{1}`', 'Для этого `{0}` нет `{1}`'),
  noFor: error(
    'extra-token',
    'Oberon-0 has no `FOR` statement: use `WHILE`',
    'В Oberon-0 нет оператора `FOR`: используйте `WHILE`',
  ),
  textAfterEnd: warning(
    'text-after-end',
    'Text after the end of the program is ignored',
    'Текст после конца программы не читается',
  ),
  endName: error(
    'end-name-mismatch',
    'The name after this `END` must be `{0}`',
    'После этого `END` должно стоять имя `{0}`',
  ),
  sectionOrder: error(
    'section-order',
    'Declarations come in the order `CONST`, `TYPE`, `VAR`, `PROCEDURE`, with one section of each of the first three',
    'Объявления идут в порядке `CONST`, `TYPE`, `VAR`, `PROCEDURE`, по одному разделу каждого из первых трёх видов',
  ),
};

export const teachingMeaning = {
  undeclared: error('undeclared-name', '`{0}` is not declared', 'Имя `{0}` не объявлено'),
  declaredTwice: error('duplicate-name', '`{0}` is already declared', 'Имя `{0}` уже объявлено'),
  mismatch: error(
    'incompatible-types',
    'Expected a value of type `{0}`, found `{1}`',
    'Ожидается значение типа `{0}`, а найдено `{1}`',
  ),
  notNumber: error('incompatible-types', '`{0}` needs a number, not `{1}`', 'Для `{0}` нужно число, а не `{1}`'),
  separateTypes: error(
    'incompatible-types',
    'These are two separate types, though both are written `{0}`: declare it once under `TYPE`',
    'Это два разных типа, хотя оба записаны как `{0}`: объявите его один раз в разделе `TYPE`',
  ),
  notType: error('type-expected', '`{0}` is not a type', '`{0}` не является типом'),
  notValue: error('value-expected', '`{0}` has no value', '`{0}` не имеет значения'),
  notVariable: error('variable-expected', 'A variable is needed here', 'Здесь нужна переменная'),
  notConstant: error('constant-expected', 'A constant is needed here', 'Здесь нужна константа'),
  notProcedure: error('not-callable', '`{0}` is not a procedure', '`{0}` не является процедурой'),
  notArray: error('not-indexable', 'A value of type `{0}` has no elements', 'У значения типа `{0}` нет элементов'),
  noField: error('unknown-member', '`{0}` has no field `{1}`', 'У `{0}` нет поля `{1}`'),
  argumentCount: error(
    'argument-count',
    'Wrong number of arguments for `{0}`: it takes {1}, not {2}',
    'Неверное число аргументов `{0}`: нужно {1}, а не {2}',
  ),
  badLength: error('invalid-range', 'The length of an array must be above 0', 'Длина массива должна быть больше 0'),
  badIndex: error('constant-out-of-range', 'The index {0} is outside 0..{1}', 'Индекс {0} вне диапазона 0..{1}'),
  divisionByZero: error('division-by-zero', 'Division by zero', 'Деление на ноль'),
  overflow: error('constant-overflow', 'The result does not fit in `INTEGER`', 'Результат не помещается в `INTEGER`'),
};

export const teachingPhrases = {
  name: phrase('a name', 'имя'),
  type: phrase('a type', 'тип'),
  expression: phrase('an expression', 'выражение'),
  statement: phrase('a statement', 'оператор'),
  declaration: phrase('a declaration', 'объявление'),
  endOfText: phrase('the end of the text', 'конец текста'),
  firstDeclared: phrase('First declared here', 'Первое объявление'),
  write: phrase('Write `{0}`', 'Написать `{0}`'),
  nothingToRename: phrase('There is no declared name here', 'Здесь нет объявленного имени'),
  predeclared: phrase('`{0}` belongs to the language', '`{0}` — имя, встроенное в язык'),
  notAName: phrase('`{0}` is not a name in this language', '`{0}` не может быть именем в этом языке'),
  clash: phrase(
    '`{0}` would clash with another name or change its meaning (line {1})',
    '`{0}` совпадёт с другим именем или изменит его смысл (строка {1})',
  ),
};
